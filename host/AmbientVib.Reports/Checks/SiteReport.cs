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
        _ when site.Findings.FirstOrDefault(finding => finding.Code == "site-upper-floor") is { } upper => upper.Cause,
        { IsSensorNoise: true } => Phrase.Text("site.headline.noise"),
        { Peak: not { } } => Phrase.Text("site.headline.no-peak"),
        { Peak: var peak } => Phrase.Text(
            site.Verdict == SiteVerdict.Clear ? "site.headline.clear" : "site.headline.unclear",
            ("frequencyHz", peak.FrequencyHz), ("ratio", peak.Ratio)),
    };

    public static string Basis(SiteResult site)
    {
        var basis = Phrase.Text(
            "site.basis", ("windows", site.WindowCount), ("windowS", site.WindowS), ("rejected", site.RejectedWindowCount),
            ("lowHz", site.Curve.FrequenciesHz[0]), ("highHz", site.Curve.FrequenciesHz[^1]));
        return site.FurtherPeaksHz.Count == 0
            ? basis
            : $"{basis} {Phrase.Text("site.further-peaks", ("frequenciesHz", site.FurtherPeaksHz.Order()))}";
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
            (Phrase.Text("site.setting.window"), Phrase.Text(
                request.Settings.WindowS is null ? "site.window-automatic" : "site.window", ("windowS", site.WindowS))),
            (Phrase.Text("site.setting.smoothing"), Phrase.Text("site.smoothing", ("bandwidth", request.Settings.Bandwidth))),
            (Phrase.Text("site.setting.horizontals"), Phrase.Text("site.quadratic-mean")),
            (Phrase.Text("site.setting.factor"), Invariant($"{request.Factor}")),
            .. AnalysisSettings.OfReading(request.Reading),
        ];
        string?[] summary = [Basis(site), Shown.ReadTheWarnings(check.Findings.Warnings().Count)];
        return new HtmlDocument(Phrase.Text("site.title"), Path.GetFileName(request.Files[0]))
            .Verdict(tone, Headline(site), check.Findings, summary.OfType<string>())
            .Section(Phrase.Text("site.ratio-title"))
            .Figure(RatioFigure(check))
            .Table(SiteTables.Building(check))
            .Table(SiteTables.Criteria(site))
            .Note(Phrase.Text("site.criteria-note"))
            .Figure(SpectraFigure(site))
            .Findings(check.Findings)
            .Provenance(settings, [.. request.Files, .. check.FurtherPaths])
            .ToString();
    }

    private static Figure RatioFigure(SiteCheck check)
    {
        var curve = check.Site.Curve;
        var highest = 1.05 * Math.Max(3, curve.Upper.Max());
        var plot = PlotOf(curve, FigureStyle.Linear(AxisPosition.Left, Phrase.Text("site.column.ratio"), 0, highest));
        List<LegendEntry> legend =
        [
            new(Phrase.Text("site.figure.mean"), Palette.Blue),
            new(Phrase.Text("site.figure.sd"), Palette.Grey, LegendMark.Dashed),
        ];
        plot.Series.Add(FigureStyle.Line(Points(curve, curve.Upper), Palette.Grey, LineStyle.Dash));
        plot.Series.Add(FigureStyle.Line(Points(curve, curve.Lower), Palette.Grey, LineStyle.Dash));
        plot.Series.Add(FigureStyle.Line(Points(curve, curve.Means), Palette.Blue));
        if (check.Site.Peak is { } peak)
        {
            plot.Series.Add(FigureStyle.Dots([new(peak.FrequencyHz, peak.Ratio)], Palette.Vermilion));
            legend.Add(new(Phrase.Text("site.figure.peak", ("hz", peak.FrequencyHz)), Palette.Vermilion, LegendMark.Dot));
        }

        foreach (var building in check.Building)
        {
            plot.Annotations.Add(FigureStyle.Strip(building.EarthquakeHz, building.AmbientHz, Palette.Orange));
            plot.Annotations.Add(FigureStyle.VerticalLine(building.AmbientHz, Palette.Orange, LineStyle.Solid));
        }

        if (check.Building.Count > 0)
            legend.Add(new(Phrase.Text("site.figure.building"), Palette.Wash(Palette.Orange), LegendMark.Area));
        return new(Phrase.Text("site.figure.ratio-caption"), [new(plot)], legend);
    }

    private static Figure SpectraFigure(SiteResult site)
    {
        var highest = Math.Max(site.Horizontal.Max(), site.Vertical.Max());
        var lowest = Math.Min(0.1, Math.Min(site.Horizontal.Min(), site.Vertical.Min()) / highest);
        var plot = PlotOf(
            site.Curve, FigureStyle.Logarithmic(AxisPosition.Left, Phrase.Text("site.figure.amplitude"), lowest / 1.5, 1.5));
        plot.Series.Add(FigureStyle.Line(Points(site.Curve, site.Horizontal.Select(level => level / highest)), Palette.Blue));
        plot.Series.Add(FigureStyle.Line(Points(site.Curve, site.Vertical.Select(level => level / highest)), Palette.Green));
        return new(
            Phrase.Text("site.figure.spectra-caption"),
            [new(plot, HeightPx: 240)],
            [new(Phrase.Text("site.figure.horizontal"), Palette.Blue), new(Phrase.Text("site.figure.vertical"), Palette.Green)]);
    }

    private static PlotModel PlotOf(RatioCurve curve, Axis upright) =>
        FigureStyle.Plot(FigureStyle.Logarithmic(
            AxisPosition.Bottom, Phrase.Text("check.frequency-hz"), curve.FrequenciesHz[0], curve.FrequenciesHz[^1]), upright);

    private static IEnumerable<DataPoint> Points(RatioCurve curve, IEnumerable<double> values) =>
        curve.FrequenciesHz.Zip(values, (hz, value) => new DataPoint(hz, value));
}
