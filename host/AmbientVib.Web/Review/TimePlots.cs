using System.Globalization;
using AmbientVib.Reports.Checks;
using AmbientVib.Signals;
using AmbientVib.Surveys.Review;
using AmbientVib.Web.Charts;

namespace AmbientVib.Web.Review;

/// <summary>The review page's charts against time.</summary>
internal static class TimePlots
{
    /// <summary>Both charts of time have this margin, so that their axes line up.</summary>
    private const int TimeLeftPx = 104;

    /// <summary>Over all rows. A row of a few channels then has about one for each pixel.</summary>
    private const int StripsInAll = 3000;

    private const int MostStrips = 700, FewestStrips = 200;
    private const int LongestRowName = 13;

    /// <summary>The title of an axis of spectral density.</summary>
    public static string Density(string unit) => Phrase.Text("page.chart.density", ("unit", DensityUnit(unit)));

    public static Plot History(RecordReview review, AxisRange window)
    {
        var count = review.Recording.Channels.Count;
        var rows = HistoryWindow.Of(
            review.Recording, new(window.Low, window.High), Math.Clamp(StripsInAll / count, FewestStrips, MostStrips));
        var channels = new PlotAxis("", new(0.5 - count, 0.5))
        {
            Ticks = [.. rows.Select((row, index) => (-(double)index, Label(row)))],
        };
        var plot = Times(Phrase.Text("page.chart.history"), window, channels);
        foreach (var (index, row) in rows.Index())
        {
            var scale = row.Reach > 0 ? 0.47 / row.Reach : 0;
            plot.Line(
                null,
                row.TimesS,
                row.Values.Select(value => (value * scale) - index),
                Pens.Series(0) with { WidthPx = 1 });
        }

        foreach (var stretch in review.Automatic.Modal.LeftOut)
            plot.Shade(stretch.Range.StartS, stretch.Range.EndS, Pens.Highlight);
        return plot.Build(54 + Math.Max(40 * count, Math.Min(70 * count + 50, 260)));
    }

    /// <summary>Null for a record too short to have one.</summary>
    public static Plot? Spectrogram(RecordReview review, AxisRange window, AxisRange band)
    {
        var (timesS, frequenciesHz, densities, unit) = review.Automatic.Modal.Evidence.Spectrogram;
        var decibels = densities.Select(row => Array.ConvertAll(row, density => 10 * Math.Log10(density)))
            .ToList();
        if (decibels.SelectMany(row => row).Where(double.IsFinite).ToArray() is not { Length: > 0 } sorted)
            return null;
        Array.Sort(sorted);
        return SpectrogramAxes(window, band)
            .Heat(
                Phrase.Text("page.chart.decibels", ("unit", DensityUnit(unit))),
                timesS,
                frequenciesHz,
                decibels,
                new(sorted[sorted.Length / 10], sorted[^1]))
            .Build(350);
    }

    /// <summary>The same spectrogram over other times or frequencies, with no need to send its values again.</summary>
    public static Plot Zoomed(Plot spectrogram, AxisRange window, AxisRange band) =>
        spectrogram with { Layout = SpectrogramAxes(window, band).Build(spectrogram.HeightPx).Layout };

    private static PlotBuilder SpectrogramAxes(AxisRange window, AxisRange band) =>
        Times(Phrase.Text("page.chart.spectrogram"), window, new(Phrase.Text("report.frequency-hz"), band, IsLog: true));

    private static string DensityUnit(string unit) =>
        $"{(unit.Contains('/', StringComparison.Ordinal) ? $"({Raised(unit)})" : UnitName(unit))}²/Hz";

    private static string UnitName(string unit) =>
        unit is "unit" || unit == SampleUnit.Unknown.Symbol ? Phrase.Text("page.chart.units") : Raised(unit);

    private static string Raised(string unit) => unit.Replace("s2", "s²", StringComparison.Ordinal);

    private static string Label(HistoryRow row)
    {
        var name = row.Channel.Name.Length > LongestRowName ? $"…{row.Channel.Name[^(LongestRowName - 1)..]}" : row.Channel.Name;
        var unit = row.Channel.Unit;
        var (symbol, perSi) = unit.SiPerUnit is null ? (UnitName(unit.Symbol), 1) : ResonanceWords.AmplitudeUnit(unit.Quantity);
        var reach = row.Reach * perSi * (unit.SiPerUnit ?? 1);
        var format = reach switch { >= 10 and < 1e6 => "0", >= 1e-4 and < 10 => "G2", _ => "0.0e0" };
        return $"{name} \n±{reach.ToString(format, CultureInfo.InvariantCulture)} {symbol} ";
    }

    private static PlotBuilder Times(string description, AxisRange window, PlotAxis y) =>
        new(description, new(Phrase.Text("page.chart.time"), window), y) { Zooms = true, LeftPx = TimeLeftPx, FontPx = 12 };
}
