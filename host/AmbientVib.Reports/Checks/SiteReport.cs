using AmbientVib.Modal.Site;
using AmbientVib.Reports.Analysis;
using AmbientVib.Reports.Figures;
using AmbientVib.Reports.Html;
using AmbientVib.UseCases.Checks;
using OxyPlot;
using OxyPlot.Axes;
using static System.FormattableString;

namespace AmbientVib.Reports.Checks;

internal static class SiteReport
{
    public static string Headline(SiteResult site) => site switch
    {
        { IsSensorNoise: true } => "The record is only sensor noise: its spectra are featureless on all three axes.",
        { Peak: not { } } => "The ratio has no peak above 2: the ground is stiff, or has no sharp change of stiffness below it.",
        { Verdict: SiteVerdict.Clear, Peak: var peak } =>
            Invariant($"The ground's frequency is {peak.FrequencyHz:G3} Hz, a clear peak of {peak.Ratio:0.0} in the ratio."),
        { Peak: var peak } =>
            Invariant($"The ratio peaks at {peak.FrequencyHz:G3} Hz, where it is {peak.Ratio:0.0}, but the peak is not proven."),
    };

    public static string Basis(SiteResult site)
    {
        var lower = string.Join(", ", site.FurtherPeaksHz.Order().Select(hz => Invariant($"{hz:G3}")));
        return Invariant($"{Shown.Count(site.WindowCount, "window")} of {site.WindowS:G3} s were used, ")
            + Invariant($"and {site.RejectedWindowCount} lost to transients. ")
            + Invariant($"The curve runs from {site.Curve.FrequenciesHz[0]:G3} to {site.Curve.FrequenciesHz[^1]:G3} Hz.")
            + (lower.Length == 0 ? "" : $" Lower peaks: {lower} Hz.");
    }

    public static string Html(SiteCheck check)
    {
        var (request, site, _) = check;
        var tone = site.Verdict switch
        {
            SiteVerdict.SensorNoise => VerdictTone.Bad,
            _ => check.Findings.Warnings().Count > 0 ? VerdictTone.Caution : VerdictTone.Good,
        };
        (string, string)[] settings =
        [
            ("Window", Invariant($"{site.WindowS} s{(request.Settings.WindowS is null ? " (automatic)" : "")}")),
            ("Smoothing", Invariant($"Konno and Ohmachi, b = {request.Settings.Bandwidth}")),
            ("Horizontals", "quadratic mean"),
            ("Earthquake factor", Invariant($"{request.Factor}")),
            .. AnalysisSettings.OfReading(request.Reading),
        ];
        return new HtmlDocument("Site report", Path.GetFileName(request.Files[0]))
            .Verdict(tone, Headline(site), new[] { Basis(site), Shown.ReadTheWarnings(check.Findings.Warnings().Count) }.OfType<string>())
            .Section("Horizontal-to-vertical spectral ratio")
            .Figure(RatioFigure(check))
            .Table(SiteTables.Building(check))
            .Table(SiteTables.Criteria(site))
            .Note("A reliable curve passes all three tests of reliability, and a clear peak five of the six of clarity. "
                + "The peak's height is no measure of how much the ground amplifies an earthquake.")
            .Figure(SpectraFigure(site))
            .Findings(check.Findings)
            .Provenance(settings, [.. request.Files, .. check.FurtherPaths])
            .ToString();
    }

    private static Figure RatioFigure(SiteCheck check)
    {
        var curve = check.Site.Curve;
        var plot = PlotOf(
            curve, FigureStyle.Linear(AxisPosition.Left, "Horizontal / vertical", 0, 1.05 * Math.Max(3, curve.Upper.Max())));
        List<LegendEntry> legend =
            [new("Geometric mean", Palette.Blue), new("One standard deviation", Palette.Grey, LegendMark.Dashed)];
        plot.Series.Add(FigureStyle.Line(Points(curve, curve.Upper), Palette.Grey, LineStyle.Dash));
        plot.Series.Add(FigureStyle.Line(Points(curve, curve.Lower), Palette.Grey, LineStyle.Dash));
        plot.Series.Add(FigureStyle.Line(Points(curve, curve.Means), Palette.Blue));
        if (check.Site.Peak is { } peak)
        {
            plot.Series.Add(FigureStyle.Dots([new(peak.FrequencyHz, peak.Ratio)], Palette.Vermilion));
            legend.Add(new(Invariant($"Peak, {peak.FrequencyHz:G3} Hz"), Palette.Vermilion, LegendMark.Dot));
        }

        foreach (var building in check.Building)
        {
            plot.Annotations.Add(FigureStyle.Strip(building.EarthquakeHz, building.AmbientHz, Palette.Orange));
            plot.Annotations.Add(FigureStyle.VerticalLine(building.AmbientHz, Palette.Orange, LineStyle.Solid));
        }

        if (check.Building.Count > 0)
            legend.Add(new("The building, from earthquake level to ambient", Palette.Wash(Palette.Orange), LegendMark.Area));
        return new("The ratio over all windows.", [new(plot)], legend);
    }

    private static Figure SpectraFigure(SiteResult site)
    {
        var highest = Math.Max(site.Horizontal.Max(), site.Vertical.Max());
        var lowest = Math.Min(0.1, Math.Min(site.Horizontal.Min(), site.Vertical.Min()) / highest);
        var plot = PlotOf(site.Curve, FigureStyle.Logarithmic(AxisPosition.Left, "Relative amplitude", lowest / 1.5, 1.5));
        plot.Series.Add(FigureStyle.Line(Points(site.Curve, site.Horizontal.Select(level => level / highest)), Palette.Blue));
        plot.Series.Add(FigureStyle.Line(Points(site.Curve, site.Vertical.Select(level => level / highest)), Palette.Green));
        return new(
            "The smoothed spectra. Soil lifts the horizontal or dents the vertical; a machine raises a narrow peak in both.",
            [new(plot, HeightPx: 240)],
            [new("Horizontal", Palette.Blue), new("Vertical", Palette.Green)]);
    }

    private static PlotModel PlotOf(RatioCurve curve, Axis upright) =>
        FigureStyle.Plot(FigureStyle.Logarithmic(
            AxisPosition.Bottom, "Frequency (Hz)", curve.FrequenciesHz[0], curve.FrequenciesHz[^1]), upright);

    private static IEnumerable<DataPoint> Points(RatioCurve curve, IEnumerable<double> values) =>
        curve.FrequenciesHz.Zip(values, (hz, value) => new DataPoint(hz, value));
}
