using AmbientVib.Signals;
using AmbientVib.Signals.Conditioning;

namespace AmbientVib.Modal.Resonance;

/// <summary>The power of one channel in one band, frame by frame, as a sinusoid's squared amplitude.</summary>
/// <param name="Powers">A frame in a gap repeats the one before it.</param>
/// <param name="QuietPower">Its mean where nothing is going on.</param>
internal sealed record BandLevels(double FrequencyHz, double FirstS, double StepS, double[] Powers, double QuietPower)
{
    private const int FrameSamples = 32;
    private const int StepSamples = FrameSamples / 2;

    /// <summary>Each octave has the lines from this to twice this, so a frame spans six to twelve cycles.</summary>
    private const int FirstLine = 6;

    private const int LastLineBelowNyquist = 13;

    /// <summary>What lies this far beneath a channel's strongest motion may be leakage from it.</summary>
    private const double LeakageShare = 1e-6;

    private static readonly double[][] Cosines = Taps(Math.Cos), Sines = Taps(Math.Sin);

    public double TimeS(int frame) => FirstS + (frame * StepS);

    public double MeanPower(double startS, double endS)
    {
        var first = (int)Math.Clamp(Math.Round((startS - FirstS) / StepS), 0, Powers.Length - 1);
        var last = (int)Math.Clamp(Math.Round((endS - FirstS) / StepS), first, Powers.Length - 1);
        return Powers[first..(last + 1)].Average();
    }

    /// <summary>Bands a sixth of an octave apart, each octave from samples at half the rate of the one above.</summary>
    public static List<BandLevels> Of(EvenBlock block, int channel, FrequencyBand band)
    {
        var levels = new List<BandLevels>();
        ReadOnlyMemory<double> samples = block.Samples[channel].AsMemory(0, block.Length);
        for (var factor = 1; samples.Length >= 2 * FrameSamples; factor *= 2)
        {
            var rateHz = block.RateHz / factor;
            for (var line = factor == 1 ? LastLineBelowNyquist : (2 * FirstLine) - 1; line >= FirstLine; line--)
            {
                if (!band.Contains(line * rateHz / FrameSamples))
                    continue;
                var powers = PowersOf(samples.Span, line, block.IsLeftOut, factor);
                var stepS = StepSamples / rateHz;
                levels.Add(new(line * rateHz / FrameSamples, block.StartS + stepS, stepS, powers, QuietOf(powers)));
            }

            if (FirstLine * rateHz / FrameSamples < band.LowHz)
                break;
            samples = Decimator.Apply(samples, 2);
        }

        var floor = LeakageShare * levels.Select(level => level.Powers.Max()).DefaultIfEmpty().Max();
        return levels.ConvertAll(level => level with { QuietPower = Math.Max(level.QuietPower, floor) });
    }

    private static double[] PowersOf(ReadOnlySpan<double> samples, int line, bool[] isLeftOut, int factor)
    {
        var powers = new double[((samples.Length - FrameSamples) / StepSamples) + 1];
        Vectors.Dots(Cosines[line], samples, StepSamples, powers);
        Vectors.Multiply(powers, powers);
        Span<double> part = stackalloc double[256];
        for (var first = 0; first < powers.Length; first += part.Length)
        {
            var imaginary = part[..Math.Min(part.Length, powers.Length - first)];
            Vectors.Dots(Sines[line], samples[(first * StepSamples)..], StepSamples, imaginary);
            Vectors.AddProduct(powers.AsSpan(first, imaginary.Length), imaginary, imaginary, 1);
        }

        for (var frame = 1; frame < powers.Length; frame++)
        {
            var middle = isLeftOut.AsSpan(((frame * StepSamples) + (StepSamples / 2)) * factor, StepSamples * factor);
            if (middle.Contains(true))
                powers[frame] = powers[frame - 1];
        }

        return powers;
    }

    /// <summary>Climbs from the faintest frames to the mean of all that are within four times that mean.</summary>
    private static double QuietOf(double[] powers)
    {
        const double Reach = 4;
        const double ShareOfMeanWithinReach = 0.925;
        const int MostFrames = 512;
        var stride = (powers.Length / MostFrames) + 1;
        var some = new double[powers.Length / stride];
        for (var i = 0; i < some.Length; i++)
            some[i] = powers[i * stride];
        Array.Sort(some);
        var quiet = some[(int)Math.Round(0.15 * (some.Length - 1))];
        double sum = 0;
        for (var count = 0; count < some.Length && some[count] <= Reach * quiet; count++)
        {
            sum += some[count];
            quiet = Math.Max(quiet, sum / (count + 1) / ShareOfMeanWithinReach);
        }

        return quiet;
    }

    private static double[][] Taps(Func<double, double> wave)
    {
        var taps = new double[LastLineBelowNyquist + 1][];
        for (var line = 0; line < taps.Length; line++)
        {
            taps[line] = new double[FrameSamples];
            for (var i = 0; i < FrameSamples; i++)
            {
                taps[line][i] =
                    (1 - Math.Cos(Math.Tau * i / FrameSamples)) * wave(Math.Tau * line * i / FrameSamples) * 2 / FrameSamples;
            }
        }

        return taps;
    }
}
