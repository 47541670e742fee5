using AmbientVib.Formats;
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
        var excluded = request.Settings.Excluded.Select(range => Invariant($"{range.StartS} to {range.EndS} s"));
        var chosen = request.Settings.Band is null ? " (automatic)" : "";
        var formats = result.Record.Recordings.Select(recording => recording.Format).OfType<string>().Distinct();
        return Given(
        [
            ("Method", $"{result.Modal.Method.Word()}: {Description(result.Modal.Method)}"),
            ("Band searched", Invariant($"{band.LowHz:G3} to {band.HighHz:G3} Hz{chosen}")),
            ("Duration used", Shown.Duration(result.Modal.UsedDurationS)),
            ("Excluded by hand", string.Join(", ", excluded)),
            ("Roving set-ups", request.AreSetups ? "each file is one" : null),
            ("Earthquake factor", Invariant($"{result.Assessment.Factor}")),
            ("Precision aimed for", Invariant($"{result.Precision:0.##%}")),
            ("Format", string.Join(", ", formats)),
        ]).Concat(OfReading(request.Reading));
    }

    /// <summary>The reading options that were given.</summary>
    public static IEnumerable<(string Name, string Value)> OfReading(ReadOptions reading) => Given(
    [
        ("Rate given", reading.RateHz is { } rateHz ? Invariant($"{rateHz} Hz") : null),
        ("Unit given", reading.Unit?.Symbol),
        ("Time column", reading.TimeColumn),
        ("Time unit", reading.TimeUnit?.ToString()),
        ("Decimal mark", reading.DecimalMark?.ToString()),
        ("Encoding", reading.Encoding),
        ("Layout", reading.Layout?.ToString()),
        ("Sheet", reading.Sheet),
        ("Channel options", reading.Channels.Count > 0 ? "given; the table of channels shows their effect" : null),
    ]);

    private static IEnumerable<(string Name, string Value)> Given((string Name, string? Value)[] settings) =>
        settings.Where(setting => !string.IsNullOrEmpty(setting.Value)).Select(setting => (setting.Name, setting.Value!));

    private static string Description(IdentificationMethod method) => method switch
    {
        IdentificationMethod.Peaks => "peaks of the Welch spectra, with half-power damping",
        IdentificationMethod.Decomposition => "frequency domain decomposition",
        IdentificationMethod.Subspace => "covariance-driven stochastic subspace identification",
        IdentificationMethod.Bayesian => "Bayesian FFT fit",
        _ => "spectra and subspace identification propose modes, and a Bayesian FFT fit tests and measures them",
    };
}
