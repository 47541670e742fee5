using AmbientVib.Modal.Resonance;
using AmbientVib.Reports.Figures;
using OxyPlot;
using OxyPlot.Axes;

namespace AmbientVib.Reports.Checks;

/// <summary>The envelope of each try, on a linear scale to show the build-up and a logarithmic one to show the decay.</summary>
internal static class EnvelopeFigure
{
    private const int MostTries = 4;
    private const int HeightPx = 220;

    public static Figure? Of(ResonanceResult result)
    {
        var (symbol, perSi) = ResonanceWords.AmplitudeUnit(result.Quantity);
        var label = Phrase.Text("check.amplitude", ("unit", symbol));
        var drawn = result.Tries.Index().Where(row => row.Item.Try.Envelope.Count > 0)
            .OrderByDescending(row => ReferenceEquals(row.Item, result.Lead)).Take(MostTries).OrderBy(row => row.Index).ToList();
        var panels = new List<Panel>();
        foreach (var (index, (one, _, _)) in drawn)
        {
            var title = TitleOf(one, index + 1);
            var highest = one.Envelope.Select(point => point.Amplitude).Where(double.IsFinite).Max() * perSi;
            var lowest = Math.Max(one.AmbientAmplitude * perSi / 5, highest / 2000);
            panels.Add(PanelOf(one, perSi, title, FigureStyle.Linear(AxisPosition.Left, label, 0, 1.1 * highest)));
            panels.Add(PanelOf(
                one, perSi, Phrase.Text("check.figure.logarithmic", ("title", title)),
                FigureStyle.Logarithmic(AxisPosition.Left, label, lowest, 2 * highest)));
        }

        List<LegendEntry> legend = [new(Phrase.Text("check.figure.envelope"), Palette.Blue)];
        if (drawn.Exists(row => row.Item.Try.BeatHz is not null))
            legend.Add(new(Phrase.Text("check.figure.push"), Palette.Wash(Palette.Orange), LegendMark.Area));
        legend.Add(new(Phrase.Text("check.figure.fit"), Palette.Vermilion, LegendMark.Dashed));
        legend.Add(new(Phrase.Text("check.figure.ambient"), Palette.Grey, LegendMark.Dashed));
        var caption = Phrase.Text("check.figure.caption", ("frequencyHz", result.Lead.Try.CentreHz));
        return panels.Count == 0 ? null : new(caption, panels, legend);
    }

    private static string TitleOf(PushedTry one, int number) => one switch
    {
        { IsFreeDecay: true } => Phrase.Text("check.figure.decay", ("number", number)),
        { BeatHz: null } => Phrase.Text("check.figure.strongest"),
        _ => Phrase.Text("check.figure.try", ("number", number)),
    };

    private static Panel PanelOf(PushedTry one, double perSi, string title, Axis amplitudeAxis)
    {
        double fromS = one.Envelope[0].TimeS, toS = one.Envelope[^1].TimeS;
        fromS = one.BeatHz is null ? fromS : Math.Max(fromS, one.Pushed.StartS - one.Pushed.DurationS);
        var timeAxis = FigureStyle.Linear(AxisPosition.Bottom, Phrase.Text("check.figure.time"), fromS, toS);
        var plot = FigureStyle.Plot(timeAxis, amplitudeAxis);
        plot.Title = title;
        if (one.BeatHz is not null)
            plot.Annotations.Add(FigureStyle.Strip(one.Pushed.StartS, one.Pushed.EndS, Palette.Orange));
        var ambient = one.AmbientAmplitude * perSi;
        plot.Series.Add(FigureStyle.Line([new(fromS, ambient), new(toS, ambient)], Palette.Grey, LineStyle.Dash));
        plot.Series.Add(
            FigureStyle.Line(one.Envelope.Select(point => new DataPoint(point.TimeS, point.Amplitude * perSi)), Palette.Blue));
        if (one.RingDown is { } ring && Burst.AreInOneBand(ring.FrequencyHz, one.CentreHz))
        {
            var timesS = one.Envelope.Select(point => point.TimeS)
                .Where(timeS => timeS >= ring.Range.StartS && timeS <= ring.Range.EndS);
            var fitted = FigureStyle.Line(
                timesS.Select(timeS => new DataPoint(timeS, ring.AmplitudeAt(timeS) * perSi)), Palette.Vermilion, LineStyle.Dash);
            fitted.StrokeThickness = 2;
            plot.Series.Add(fitted);
        }

        return new(plot, HeightPx, Panel.FullWidthPx / 2);
    }
}
