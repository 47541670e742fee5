using AmbientVib.Modal;
using AmbientVib.Surveys.Review;
using AmbientVib.Web.Charts;
using Plotly.Blazor.Traces.ScatterLib.MarkerLib;

namespace AmbientVib.Web.Review;

/// <summary>The names, in lower case, end the resources' keys.</summary>
internal enum SpectrumView
{
    Channels,
    Singular,
    Stabilisation,
    Ratio,
}

/// <summary>The review page's chart against frequency. Two that are equal draw alike.</summary>
internal sealed record SpectrumPlots(RecordReview Review, SpectrumView View, AxisRange Band, Mode? Chosen)
{
    private const int HeightPx = 390;

    /// <summary>More would hide the record's own curves.</summary>
    private const int MostEarlierVisits = 3;

    /// <summary>Signs nearer than this share of a phone's axis would run into each other.</summary>
    private const double LabelSpacing = 0.04;

    public bool IsLinear { get; init; }

    public bool ShowsEarlierVisits { get; init; }

    private ModalEvidence Evidence => Review.Automatic.Modal.Evidence;

    /// <summary>The first singular value of the record that counts for each, the latest last.</summary>
    public static IReadOnlyList<(string Label, SpectrumCurves Curve)> EarlierVisits(RecordReview review) =>
    [
        .. (from visit in review.Building.Visits
            where visit.Visit?.Date < review.Visit.Date
            let curve = visit.Periods.Select(period => period.Record.Spectrum).FirstOrDefault()
            where curve is { Densities.Count: > 0 }
            select (visit.Label, curve)).TakeLast(MostEarlierVisits),
    ];

    public Plot Build() => Marked(View switch
    {
        SpectrumView.Channels => Spectra(Evidence.ChannelSpectra, Evidence.ChannelSpectra.Names),
        SpectrumView.Singular => Spectra(Evidence.SingularValues, ["σ1", "σ2", "σ3"]),
        SpectrumView.Stabilisation => Stabilisation(),
        _ => Ratios(),
    }).Build(HeightPx);

    private static Pen EarlierPen(int index) => Pens.Reference(index + 1) with { WidthPx = 1 };

    /// <summary>The coherences lie beneath the ratios.</summary>
    private PlotBuilder Ratios()
    {
        var ratios = Evidence.Ratios;
        var levels = LevelsOf(ratios.Select(ratio => new SpectrumCurves(ratio.FrequenciesHz, [], [ratio.Gains], "")));
        var title = Phrase.Text("page.view.ratio");
        var plot = Frequencies(title, new(title, levels, IsLog: true));
        foreach (var (index, ratio) in ratios.Index())
        {
            var pen = Pens.Series(index);
            plot.Line($"{ratio.TopChannel} / {ratio.BaseChannel}", ratio.FrequenciesHz, ratio.Gains, pen)
                .Share(Phrase.Text("modal.coherence"), ratio.FrequenciesHz, ratio.Coherences, pen with { WidthPx = 1 });
        }

        return plot;
    }

    private PlotBuilder Spectra(SpectrumCurves curves, IReadOnlyList<string> names)
    {
        var earlier = Earlier(curves);
        var levels = LevelsOf([curves, .. earlier.Select(visit => visit.Curve)]);
        var plot = Frequencies(Phrase.Text("page.chart.spectra"), new(TimePlots.Density(curves.Unit), levels, IsLog: true));
        foreach (var (index, (label, curve)) in earlier.Index())
            plot.Line(label, curve.FrequenciesHz, curve.Densities[0], EarlierPen(index));
        foreach (var (index, densities) in curves.Densities.Index())
            plot.Line(names[index], curves.FrequenciesHz, densities, Pens.Series(index) with { WidthPx = 1.3 });
        if (Chosen is not null && Fitted(Chosen, curves) is { } fit)
            plot.Line(Phrase.Text("page.chart.fit"), fit.FrequenciesHz, fit.Densities, new(Pens.Ink, 2.2));
        return plot;
    }

    /// <summary>The singular values share the axis of the orders, on a logarithmic scale of their own.</summary>
    private PlotBuilder Stabilisation()
    {
        var (curves, top) = (Evidence.SingularValues, Evidence.Poles.Select(pole => pole.Order).DefaultIfEmpty(1).Max() + 2);
        var plot = Frequencies(
            Phrase.Text("page.chart.poles"), new(Phrase.Text("page.chart.order"), new(0, top)));
        var earlier = Earlier(curves);
        var (low, high) = LevelsOf([curves, .. earlier.Select(visit => visit.Curve)]);
        double Height(double density) => top * Math.Log(density / low) / Math.Log(high / low);
        foreach (var (index, (label, curve)) in earlier.Index())
            plot.Line(label, curve.FrequenciesHz, curve.Densities[0].Select(Height), EarlierPen(index));
        foreach (var (index, densities) in curves.Densities.Index())
        {
            var name = index == 0 ? Phrase.Text("page.chart.singular") : null;
            plot.Line(name, curves.FrequenciesHz, densities.Select(Height), new(index == 0 ? Pens.Grey : Pens.Grid, 1.2));
        }

        List<PlotPoint> Poles(bool areStable) =>
            [.. Evidence.Poles.Where(pole => pole.IsStable == areStable).Select(
                pole => new PlotPoint(pole.FrequencyHz, pole.Order))];
        return plot.Dots(Phrase.Text("page.chart.stable"), Poles(true), Pens.Series(0) with { SizePx = 6 })
            .Dots(Phrase.Text("page.chart.unstable"), Poles(false), new(Pens.Grey) { Symbol = SymbolEnum.X, SizePx = 5 });
    }

    /// <summary>A curve in another unit cannot share the axis, so it is brought to the same height.</summary>
    private List<(string Label, SpectrumCurves Curve)> Earlier(SpectrumCurves own) =>
    [
        .. (ShowsEarlierVisits ? EarlierVisits(Review) : []).Select(visit =>
        {
            if (visit.Curve.Unit == own.Unit)
                return visit;
            var scale = LevelsOf([own]).High / LevelsOf([visit.Curve]).High;
            var scaled =
                visit.Curve with { Densities = [Array.ConvertAll(visit.Curve.Densities[0], density => scale * density)] };
            return (Phrase.Text("page.chart.scaled", ("visit", visit.Label)), scaled);
        }),
    ];

    /// <summary>Over the curve that is highest at the peak.</summary>
    private FittedPeak? Fitted(Mode mode, SpectrumCurves curves)
    {
        if (curves.Densities.Count == 0)
            return null;
        var line = curves.FrequenciesHz.Index().MinBy(each => Math.Abs(each.Item - mode.FrequencyHz)).Index;
        var others = Review.Modes.Peaks.Select(peak => peak.Mode.FrequencyHz);
        return FittedPeak.Of(mode, curves.FrequenciesHz, curves.Densities.MaxBy(densities => densities[line])!, others);
    }

    private AxisRange LevelsOf(IEnumerable<SpectrumCurves> all)
    {
        var seen = (
            from curves in all
            from densities in curves.Densities
            from line in curves.FrequenciesHz.Zip(densities)
            where line.Second > 0 && line.First >= Band.Low && line.First <= Band.High
            select line.Second).DefaultIfEmpty(1).ToList();
        return new(Math.Max(seen.Min(), seen.Max() * 1e-9) / 1.5, seen.Max() * 2);
    }

    private PlotBuilder Frequencies(string description, PlotAxis y) =>
        new(description, new(Phrase.Text("report.frequency-hz"), Band, IsLog: !IsLinear), y) { PicksAlongX = true, Zooms = true };

    /// <summary>Along the axis, from 0 to 1.</summary>
    private double ShareAt(double hz) =>
        IsLinear ? (hz - Band.Low) / (Band.High - Band.Low) : Math.Log(hz / Band.Low) / Math.Log(Band.High / Band.Low);

    private PlotBuilder Marked(PlotBuilder plot)
    {
        var modal = Review.Modes.Modal;
        if (Chosen is not null)
        {
            var least = 0.006 * (IsLinear ? (Band.High - Band.Low) / Chosen.FrequencyHz : Math.Log(Band.High / Band.Low));
            var share = Math.Max(Chosen.DampingRatio, least);
            plot.Shade(Chosen.FrequencyHz * (1 - share), Chosen.FrequencyHz * (1 + share), Pens.Highlight);
        }

        List<double> labelledHz = [];
        string? IfRoom(double hz, string label)
        {
            if (labelledHz.Exists(other => Math.Abs(ShareAt(hz) - ShareAt(other)) < LabelSpacing))
                return null;
            labelledHz.Add(hz);
            return label;
        }

        plot.Fundamentals(modal.Fundamentals, new(Pens.Ink, 1));
        foreach (var mode in modal.Modes.Except(modal.Fundamentals.Select(fundamental => fundamental.Mode)))
            plot.Upright(mode.FrequencyHz, IfRoom(mode.FrequencyHz, "▲"), new(Pens.Ink, 0.8, "dash"));
        foreach (var hz in modal.Rejected.Select(peak => peak.FrequencyHz).Concat(modal.Tones.Select(tone => tone.FrequencyHz)))
            plot.Upright(hz, IfRoom(hz, "×"), new(Pens.Grey, 0.8, "dot"));
        return plot;
    }
}
