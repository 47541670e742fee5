using System.Numerics;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Tones;

/// <summary>The lines around a centre, and their power by their distance from it.</summary>
/// <param name="lines">In the order of a <see cref="Baseband"/> band.</param>
/// <param name="independentShare">Independent values for each line.</param>
internal sealed class LineBand(Complex[] lines, double independentShare)
{
    /// <summary>The most by which a mode's skirts fall from one ring to the next, each half as far out again.</summary>
    private const double SteepestModeFall = 3;

    public LineBand(BlockSpectrum block, int channel, int centre, int leastCount)
        : this(Baseband.Around(block.Lines(channel), centre, (int)BitOperations.RoundUpToPowerOf2((uint)leastCount)),
            block.IndependentShare)
    {
    }

    public Complex this[int offset] => lines[Baseband.IndexOf(offset, lines.Length)];

    public int Count => lines.Length;

    public Complex[] Series() => Series(Count / 2);

    /// <summary>Of the lines within <paramref name="reach"/> of the centre.</summary>
    public Complex[] Series(int reach)
    {
        var series = new Complex[Count];
        Baseband.CopyLines(lines, series, reach);
        Baseband.ToTime(series);
        return series;
    }

    public int Strongest(int first, int last)
    {
        var strongest = first;
        for (var offset = first; offset <= last; offset++)
            strongest = PowerAt(offset) > PowerAt(strongest) ? offset : strongest;
        return strongest;
    }

    /// <summary>
    /// The offsets that hold all but the outer fiftieths of the power by which the core exceeds what lies beyond it.
    /// </summary>
    public (int First, int Last) Occupied(int reach)
    {
        var background = Mean(2 * reach, 4 * reach);
        var tail = 0.02 * (PowerWithin(reach) - (((2 * reach) + 1) * background));
        int End(int side)
        {
            var offset = side * reach;
            for (double sum = 0; offset != -side * reach && (sum += PowerAt(offset) - background) < tail;)
                offset -= side;
            return offset;
        }

        var (first, last) = (End(-1), End(+1));
        return (Math.Min(first, last), Math.Max(first, last));
    }

    /// <summary>
    /// The log likelihood ratio that a ring's lines mirror each other about the centre. The side lines of a swinging
    /// load do, and those of a wandering speed; the building's own motion does not.
    /// </summary>
    public double MirrorEvidence(int inner, int outer)
    {
        Complex mirrored = 0;
        for (var offset = inner + 1; offset <= outer; offset++)
            mirrored += this[offset] * this[-offset];
        var coherence = mirrored.Magnitude / (outer - inner) / Mean(inner, outer);
        return -Math.Max(0, ((outer - inner) * independentShare) - 1) * Math.Log(1 - Math.Min(0.9999, coherence * coherence));
    }

    public double PowerWithin(int reach) => Sum(-reach, reach, PowerAt);

    /// <summary>The mean power beyond <paramref name="inner"/> lines, up to <paramref name="outer"/>, on both sides.</summary>
    public double Mean(int inner, int outer) => (Mean(inner, outer, -1) + Mean(inner, outer, +1)) / 2;

    public double Centroid(int reach) => Sum(-reach, reach, offset => offset * PowerAt(offset)) / PowerWithin(reach);

    /// <summary>By how many standard deviations the core stands above the lines beyond it.</summary>
    public double CoreExcess(int reach, double floorDensity)
    {
        var outer = (4 * reach) + 32;
        return Deviations(PowerWithin(reach) / ((2 * reach) + 1) / (floorDensity + Mean(reach, outer)), reach, outer - reach);
    }

    /// <summary>Whether, on both sides, a ring stands higher above what lies beyond it than a mode's skirt could.</summary>
    public bool EndsAbruptly(int inner, int outer, double floorDensity)
    {
        var beyond = Math.Max(2 * outer, outer + 8);
        double Fall(int side) => Mean(inner, outer, side) / (floorDensity + Mean(outer, beyond, side));
        var fall = Mean(inner, outer) / (floorDensity + Mean(outer, beyond));
        return Math.Min(Fall(-1), Fall(+1)) > 1.5 && Deviations(fall / SteepestModeFall, outer - inner, beyond - outer) > 2;
    }

    /// <summary>
    /// By how many standard deviations the lines beyond the core fall short of the skirts that it would have as a mode.
    /// A mode's density is c / (x^2 + h^2) at a distance x, so the core gives the least c that any half-width h allows.
    /// </summary>
    /// <param name="skirts">The same lines, or those lines less what the core's switching spreads into them.</param>
    public double SkirtDeficit(LineBand skirts, int reach, double leastHalfWidth)
    {
        const double Margin = 1.3;
        var outer = Math.Max(3 * reach, reach + 16);
        var ring = skirts.Mean(reach, outer);
        var background = Math.Min(ring, Math.Min(skirts.Mean(outer, 2 * outer, -1), skirts.Mean(outer, 2 * outer, +1)));
        var centroid = Centroid(reach);
        double Spread(int offset) => ((offset - centroid) * (offset - centroid)) + (leastHalfWidth * leastHalfWidth);
        var strength = Sum(-reach, reach, offset => Spread(offset) * (PowerAt(offset) - background)) / ((2 * reach) + 1);
        var expected = background + (strength * Sum(reach + 1, outer, offset => 1 / Spread(offset)) / (outer - reach));
        return strength > 0 ? Deviations(expected / ring / Margin, reach, outer - reach) : double.NegativeInfinity;
    }

    /// <summary>
    /// Of a ratio of two mean powers, each over that many lines on either side, by Paulson's (1942) approximation.
    /// </summary>
    private double Deviations(double ratio, int upperLines, int lowerLines)
    {
        double upper = 1 / (18 * upperLines * independentShare), lower = 1 / (18 * lowerLines * independentShare);
        var root = Math.Cbrt(ratio);
        return (((1 - lower) * root) - (1 - upper)) / Math.Sqrt((lower * root * root) + upper);
    }

    private double Mean(int inner, int outer, int side)
    {
        double sum = 0;
        for (var offset = inner + 1; offset <= outer; offset++)
            sum += PowerAt(side * offset);
        return sum / (outer - inner);
    }

    private static double Sum(int first, int last, Func<int, double> value)
    {
        double sum = 0;
        for (var offset = first; offset <= last; offset++)
            sum += value(offset);
        return sum;
    }

    private double PowerAt(int offset) => this[offset].SquaredMagnitude();
}
