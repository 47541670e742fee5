using AmbientVib.Modal;
using AmbientVib.Reports.Figures;
using AmbientVib.Signals;
using AmbientVib.UseCases.Analysis;
using OxyPlot;
using OxyPlot.Axes;

namespace AmbientVib.Reports.Analysis;

/// <summary>The channels' spectra and the singular values, with what was picked marked on them.</summary>
internal static class SpectrumFigures
{
    private const int HeightPx = 340;
    private const int Strips = 450;
    private const double DecadesShown = 5;
    private const string OrderAxisKey = "order";

    private const int MostModeLabels = 30;

    /// <summary>Beyond this many, tones or rejected peaks keep their lines but would push the modes' labels astray.</summary>
    private const int MostOtherLabels = 6;

    /// <summary>Unstable poles are thinned to about this many, since they only show where the model fits noise.</summary>
    private const int MostUnstablePoles = 400;

    public static Figure? Channels(ModalResult modal)
    {
        var curves = modal.Evidence.ChannelSpectra;
        if (PlotOf(curves, modal) is not { } plot)
            return null;
        return new(
            Phrase.Text("modal.spectra-caption"),
            [new(plot, HeightPx)],
            [.. CurveLegend(curves), .. MarkLegend(modal)]);
    }

    public static Figure? SingularValues(ModalResult modal)
    {
        var curves = modal.Evidence.SingularValues;
        if (PlotOf(curves, modal) is not { } plot)
            return null;
        var caption = Phrase.Text("modal.singular-caption");
        List<LegendEntry> legend = [.. CurveLegend(curves)];

        var poles = modal.Evidence.Poles.Where(pole => modal.Band.Contains(pole.FrequencyHz)).ToList();
        if (poles.Count > 0)
        {
            AddPoles(plot, poles);
            legend.AddRange(
                [new(Phrase.Text("modal.stable"), Palette.Ink, LegendMark.Dot),
                    new(Phrase.Text("modal.unstable"), Palette.Grey, LegendMark.Dot)]);
            caption += $" {Phrase.Text("modal.poles-caption")}";
        }

        return new(caption, [new(plot, HeightPx)], [.. legend, .. MarkLegend(modal)]);
    }

    private static PlotModel? PlotOf(SpectrumCurves curves, ModalResult modal)
    {
        var lines = curves.Densities.Select(densities => Amplitudes(curves.FrequenciesHz, densities, modal.Band)).ToList();
        var points = lines.SelectMany(line => line).ToList();
        if (points.Count == 0 || points.Min(point => point.X) == points.Max(point => point.X))
            return null;

        var highest = points.Max(point => point.Y);
        var lowest = Math.Max(points.Min(point => point.Y), highest / Math.Pow(10, DecadesShown));
        var lowHz = points.Min(point => point.X);
        var unit = curves.Unit is "" or "unit"
            ? Phrase.Text("modal.raw-unit")
            : curves.Unit.Replace("s2", "s²", StringComparison.Ordinal);
        var plot = FigureStyle.Plot(
            FigureStyle.Logarithmic(AxisPosition.Bottom, Phrase.Text("modal.frequency"), lowHz, points.Max(point => point.X)),
            FigureStyle.Logarithmic(
                AxisPosition.Left, Phrase.Text("modal.amplitude", ("unit", unit)), lowest / 1.2, highest * 1.5));
        foreach (var (index, line) in lines.Index())
            plot.Series.Add(FigureStyle.Line(line, Palette.Series(index), IsDashed(index) ? LineStyle.Dash : LineStyle.Solid));
        AddMarks(plot, modal, lowHz);
        return plot;
    }

    private static IReadOnlyList<DataPoint> Amplitudes(double[] frequenciesHz, double[] densities, FrequencyBand band)
    {
        var envelope = new Envelope();
        var firstHz = Math.Max(band.LowHz, frequenciesHz.FirstOrDefault(hz => hz > 0));
        foreach (var (hz, density) in frequenciesHz.Zip(densities))
        {
            if (hz >= firstHz && hz <= band.HighHz && density > 0 && double.IsFinite(density))
                envelope.Add((long)(Strips * Math.Log(hz / firstHz) / Math.Log(band.HighHz / firstHz)), hz, Math.Sqrt(density));
        }

        return envelope.Points();
    }

    private static void AddMarks(PlotModel plot, ModalResult modal, double lowHz)
    {
        var modes = modal.Modes.Select((mode, i) => new AxisLabel(
            mode.FrequencyHz,
            $"{i + 1}: {Shown.RoughHertz(mode.FrequencyHz)} {Initial(mode)}",
            Palette.Ink,
            IsBold: modal.Fundamentals.Any(fundamental => fundamental.Mode.FrequencyHz == mode.FrequencyHz)));
        var tones = modal.Tones.Select(tone =>
            new AxisLabel(
                tone.FrequencyHz, Phrase.Text("modal.tone", ("frequency", Shown.RoughHertz(tone.FrequencyHz))), Palette.Purple));
        var rejected = modal.Rejected.Where(peak => modal.Tones.All(tone => tone.FrequencyHz != peak.FrequencyHz))
            .Select(peak => new AxisLabel(peak.FrequencyHz, $"× {Shown.RoughHertz(peak.FrequencyHz)}", Palette.Grey));
        var marks = Within(modes.Concat(tones).Concat(rejected));
        if (marks.Count == 0)
            return;

        foreach (var mark in marks)
        {
            var colour = mark.IsBold ? mark.Colour : OxyColor.FromAColor(120, mark.Colour);
            plot.Annotations.Add(FigureStyle.VerticalLine(mark.X, colour));
        }

        var others = new[] { Within(tones), Within(rejected) }.Where(kind => kind.Count <= MostOtherLabels);
        plot.Annotations.Add(new AxisLabels([.. Within(modes).Take(MostModeLabels), .. others.SelectMany(kind => kind)]));
        plot.Padding = new(plot.Padding.Left, AxisLabels.HeightPx, plot.Padding.Right, plot.Padding.Bottom);

        List<AxisLabel> Within(IEnumerable<AxisLabel> all) =>
            [.. all.Where(mark => mark.X >= lowHz && mark.X <= modal.Band.HighHz)];
    }

    private static string Initial(Mode mode) => mode.Direction switch
    {
        null => "Hz",
        ModeDirection.Torsion => Phrase.Text("modal.torsion-short"),
        ModeDirection.Vertical => Phrase.Text("modal.vertical-short"),
        { } direction => direction.Word(),
    };

    private static void AddPoles(PlotModel plot, List<StabilisationPole> poles)
    {
        var orders = FigureStyle.Linear(AxisPosition.Right, Phrase.Text("modal.order"), 0, poles.Max(pole => pole.Order) * 1.03);
        orders.Key = OrderAxisKey;
        orders.MajorGridlineStyle = LineStyle.None;
        plot.Axes.Add(orders);

        var unstable = poles.Where(pole => !pole.IsStable).ToList();
        var stride = 1 + (unstable.Count / MostUnstablePoles);
        Add(unstable.Where((_, i) => i % stride == 0), OxyColor.FromAColor(130, Palette.Grey), radiusPx: 1.1);
        Add(poles.Where(pole => pole.IsStable), Palette.Ink, radiusPx: 1.8);

        void Add(IEnumerable<StabilisationPole> some, OxyColor colour, double radiusPx)
        {
            var dots = FigureStyle.Dots(some.Select(pole => new DataPoint(pole.FrequencyHz, pole.Order)), colour, radiusPx);
            dots.YAxisKey = OrderAxisKey;
            plot.Series.Add(dots);
        }
    }

    private static bool IsDashed(int curve) => curve / Palette.SeriesCount % 2 == 1;

    private static IEnumerable<LegendEntry> CurveLegend(SpectrumCurves curves) =>
        curves.Names.Select(
            (name, i) => new LegendEntry(name, Palette.Series(i), IsDashed(i) ? LegendMark.Dashed : LegendMark.Line));

    private static IEnumerable<LegendEntry> MarkLegend(ModalResult modal)
    {
        if (modal.Modes.Count > 0)
            yield return new(Phrase.Text("modal.legend-mode"), Palette.Ink, LegendMark.Dashed);
        if (modal.Tones.Count > 0)
            yield return new(Phrase.Text("modal.legend-tone"), Palette.Purple, LegendMark.Dashed);
        if (modal.Rejected.Count > 0)
            yield return new(Phrase.Text("modal.legend-rejected"), Palette.Grey, LegendMark.Dashed);
    }
}
