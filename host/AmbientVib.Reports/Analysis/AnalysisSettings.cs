using AmbientVib.Formats;
using AmbientVib.Formats.Reading;
using AmbientVib.Modal;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.Reports.Analysis;

/// <summary>Every setting that bore on an analysis, in words.</summary>
internal static class AnalysisSettings
{
    public static IEnumerable<(string Name, string Value)> Of(AnalysisResult result)
    {
        var request = result.Record.Request;
        var band = result.Modal.Band;
        var excluded = request.Settings.Excluded.Select(ModalTables.Range);
        var formats = result.Record.Recordings.Select(recording => recording.Format).OfType<string>().Distinct();
        return Given(
        [
            (Phrase.Text("settings.kind"), Chosen(result.Modal.Kind.Label(), request.Settings.Kind is null)),
            (Phrase.Text("settings.method"), Method(result.Modal)),
            (Phrase.Text("settings.band"), Chosen(
                Phrase.Of("settings.band-value", ("lowHz", band.LowHz), ("highHz", band.HighHz)), request.Settings.Band is null)),
            (Phrase.Text("settings.duration"), Shown.Duration(result.Modal.UsedDurationS)),
            (Phrase.Text("settings.excluded"), string.Join(", ", excluded)),
            (Phrase.Text("settings.setups"), request.AreSetups ? Phrase.Text("settings.setups-value") : null),
            (Phrase.Text("settings.factor"), Invariant($"{result.Assessment.Factor}")),
            (Phrase.Text("settings.precision"), Invariant($"{result.Precision:0.##%}")),
            (Phrase.Text("settings.format"), string.Join(", ", formats.Select(FormatNames.For))),
        ]).Concat(OfReading(request.Reading));
    }

    /// <summary>The reading options that were given.</summary>
    public static IEnumerable<(string Name, string Value)> OfReading(ReadOptions reading) => Given(
    [
        (Phrase.Text("settings.rate"), reading.RateHz is { } rateHz ? Invariant($"{rateHz} Hz") : null),
        (Phrase.Text("settings.unit"), reading.Unit?.Symbol),
        (Phrase.Text("settings.time-column"), reading.TimeColumn),
        (Phrase.Text("settings.time-unit"), reading.TimeUnit?.ToString()),
        (Phrase.Text("settings.decimal"), reading.DecimalMark?.ToString()),
        (Phrase.Text("settings.encoding"), reading.Encoding),
        (Phrase.Text("settings.layout"), reading.Layout?.ToString()),
        (Phrase.Text("settings.sheet"), reading.Sheet),
        (Phrase.Text("settings.channels"), reading.Channels.Count > 0 ? Phrase.Text("settings.channels-value") : null),
    ]);

    private static IEnumerable<(string Name, string Value)> Given((string Name, string? Value)[] settings) =>
        settings.Where(setting => !string.IsNullOrEmpty(setting.Value)).Select(setting => (setting.Name, setting.Value!));

    private static string Chosen(Phrase value, bool isAutomatic) =>
        isAutomatic ? Phrase.Text("settings.automatic", ("value", value)) : value.ToString();

    /// <summary>The default method uses the estimator that suits the kind of record.</summary>
    private static string Method(ModalResult modal) => modal.Method == IdentificationMethod.Combined
        ? Phrase.Text($"settings.estimator.{modal.Kind.Word()}")
        : Phrase.Text($"settings.estimator.{modal.Method.Word()}");
}
