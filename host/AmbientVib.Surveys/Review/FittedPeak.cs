using AmbientVib.Modal;

namespace AmbientVib.Surveys.Review;

/// <summary>
/// A mode's resonance curve over a measured spectrum. Its frequency and damping are the mode's own; only its height and the
/// level beneath it are fitted here, so a wrong frequency or damping shows as a misfit.
/// </summary>
internal sealed record FittedPeak(double[] FrequenciesHz, double[] Densities)
{
    /// <summary>Either side, in half-power half-widths. The curve has fallen to a fiftieth there.</summary>
    private const double Reach = 7;

    private const int FewestLinesASide = 4, DrawnPoints = 121, Reweightings = 8;

    /// <param name="othersHz">The other modes, whose peaks must stay out of the fit.</param>
    /// <returns>Null where the spectrum shows no peak there.</returns>
    public static FittedPeak? Of(Mode mode, double[] frequenciesHz, double[] densities, IEnumerable<double> othersHz)
    {
        if (frequenciesHz.Length < 2)
            return null;
        var hz = mode.FrequencyHz;
        var reachHz = Math.Max(
            Math.Min(Reach * mode.DampingRatio, 0.4) * hz, FewestLinesASide * (frequenciesHz[1] - frequenciesHz[0]));
        var halfways = othersHz.Where(other => other != hz).Select(other => (other + hz) / 2).ToList();
        var lowHz = halfways.Where(each => each < hz).Append(hz - reachHz).Max();
        var highHz = halfways.Where(each => each > hz).Append(hz + reachHz).Min();
        var lines = frequenciesHz.Zip(densities).Where(line => line.First >= lowHz && line.First <= highHz && line.Second > 0)
            .Select(line => (Gain: Gain(mode, line.First), Density: line.Second)).ToList();
        if (lines.Count < FewestLinesASide || Levels(lines) is not ( > 0 and var peak, var floor))
            return null;
        double[] drawnHz = [.. Enumerable.Range(0, DrawnPoints).Select(i => lowHz + ((highHz - lowHz) * i / (DrawnPoints - 1)))];
        return new(drawnHz, Array.ConvertAll(drawnHz, each => (peak * Gain(mode, each)) + floor));
    }

    /// <summary>Of an oscillator's velocity under white forcing, with 1 at resonance.</summary>
    private static double Gain(Mode mode, double hz) =>
        1 / (1 + Math.Pow(((hz / mode.FrequencyHz) - (mode.FrequencyHz / hz)) / (2 * mode.DampingRatio), 2));

    /// <summary>Whittle's likelihood by reweighted least squares: a spectrum's scatter is in proportion to its level.</summary>
    private static (double Peak, double Floor) Levels(List<(double Gain, double Density)> lines)
    {
        var (peak, floor) = (0.0, lines.Average(line => line.Density));
        for (var round = 0; round < Reweightings; round++)
        {
            double Sum(Func<(double Gain, double Density), double> term) =>
                lines.Sum(line => term(line) / Math.Pow((peak * line.Gain) + floor, 2));
            var (one, g, gg) = (Sum(_ => 1), Sum(line => line.Gain), Sum(line => line.Gain * line.Gain));
            var (d, gd) = (Sum(line => line.Density), Sum(line => line.Gain * line.Density));
            floor = Math.Max(0, ((gg * d) - (g * gd)) / ((gg * one) - (g * g)));
            peak = (gd - (floor * g)) / gg;
            if (!(peak > 0))
                break;
        }

        return (peak, floor);
    }
}
