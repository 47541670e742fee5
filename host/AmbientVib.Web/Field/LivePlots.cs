using AmbientVib.Modal;
using AmbientVib.Surveys.Review;
using AmbientVib.Web.Charts;

namespace AmbientVib.Web.Field;

/// <summary>The field page's two charts, in thick lines for sunlight.</summary>
internal sealed record LivePlots(Plot Trace, Plot Spectrum)
{
    private const int HeightPx = 200;

    public static LivePlots Of(LiveMotion motion, IReadOnlyList<Fundamental> fundamentals)
    {
        // Scales move in steps of two, so that the picture does not breathe with every frame.
        static double Above(double value) => Math.Pow(2, Math.Ceiling(Math.Log2(Math.Max(value, 0.01))));
        var reach = Above(motion.TracesMicroG.SelectMany(trace => trace).Max(Math.Abs));
        var top = Above(motion.SpectraMicroG.SelectMany(spectrum => spectrum).DefaultIfEmpty().Max());
        var endS = Math.Max(motion.TimesS[^1], LiveMotion.ShownS);
        var trace = Chart(
            Phrase.Text("page.live.trace"),
            new(Phrase.Text("page.chart.time"), new(endS - LiveMotion.ShownS, endS)),
            new(Phrase.Text("page.live.acceleration"), new(-reach, reach)));
        var spectrum = Chart(
            Phrase.Text("page.live.spectrum"),
            new(Phrase.Text("report.frequency-hz"), new(LiveMotion.Band.LowHz, LiveMotion.Band.HighHz), IsLog: true),
            new(Phrase.Text("page.live.density"), new(0, top)));
        foreach (var (index, name) in motion.Names.Index())
        {
            trace.Line(name, motion.TimesS, motion.TracesMicroG[index], Pens.Series(index));
            spectrum.Line(null, motion.FrequenciesHz, motion.SpectraMicroG[index], Pens.Series(index) with { WidthPx = 2.2 });
        }

        spectrum.Fundamentals(fundamentals, new(Pens.Ink, 1, "dot"));
        return new(trace.Build(HeightPx), spectrum.Build(HeightPx));
    }

    private static PlotBuilder Chart(string description, PlotAxis x, PlotAxis y) =>
        new(description, x, y) { FontPx = 14, LeftPx = 68 };
}
