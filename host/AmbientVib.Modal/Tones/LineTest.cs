using System.Numerics;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Tones;

/// <summary>
/// Tests for a sinusoid that keeps its phase through a block. It is Thomson's (1982) test in spirit: a line is a tone when
/// the best sinusoid is far stronger than what is left right beside it. No mode passes it, because a mode's peak has a width.
/// </summary>
internal static class LineTest
{
    private const int RingValues = 32;
    private const int TestLines = 256;

    // Noise offers a million lines that might pass by chance; modes offer only their few dozen peaks.
    private const double ChanceInNoise = 3e-10;
    private const double ChanceOnMode = 1e-4;

    /// <returns>The sinusoid's frequency in lines, or null if there is none.</returns>
    public static double? Passes(BlockSpectrum block, int channel, int line, double floorDensity)
    {
        var window = block.WindowThroughTime(TestLines);
        var series = new LineBand(block, channel, line, TestLines).Series();
        var offsetLines = BestOffset(series, window);
        var rest = new ToneFit(series, Baseband.Carrier(window, offsetLines), 0, block.IndependentShare).Rest;
        double MeanPower(double reachValues)
        {
            var reach = Math.Min((TestLines / 2) - 1, (int)Math.Round(reachValues / block.IndependentShare));
            return floorDensity + (rest.PowerWithin(reach) / Math.Max(1, (2 * reach) + 1 - (1.5 / block.IndependentShare)));
        }

        var linePower = Amplitude(series, window, offsetLines).SquaredMagnitude() * Math.Pow(window.Sum(), 2);
        var modeHalfWidth = Machine.LeastModeDamping * line * block.IndependentShare;
        var nearValues = Math.Clamp(modeHalfWidth, 4, RingValues);
        var inNoise = ThresholdRatio(RingValues, ChanceInNoise) * MeanPower(RingValues);
        var onMode = ThresholdRatio(nearValues, ChanceOnMode) * Sharpness(modeHalfWidth, nearValues) * MeanPower(nearValues);
        return linePower > Math.Max(inNoise, onMode) ? line + offsetLines : null;
    }

    /// <summary>The F distribution's quantile, for one complex value against the mean of those on both sides.</summary>
    private static double ThresholdRatio(double reachValues, double chance)
    {
        var count = (2 * reachValues) - 0.5;
        return count * (Math.Pow(chance, -1 / count) - 1);
    }

    /// <summary>How far the top of the narrowest mode stands above its neighbours. It soars in a record of few cycles.</summary>
    private static double Sharpness(double halfWidth, double reachValues)
    {
        var neighbours = (Math.Atan((reachValues + 0.5) / halfWidth) - Math.Atan(0.5 / halfWidth)) / reachValues;
        return 2 * Math.Atan(0.5 / halfWidth) / neighbours;
    }

    /// <summary>Golden-section search for the frequency at which a sinusoid explains most, within a line either way.</summary>
    private static double BestOffset(Complex[] series, double[] window)
    {
        const double Golden = 0.6180339887498949;
        const int Steps = 24;
        double Fit(double offset) => Amplitude(series, window, offset).SquaredMagnitude();
        double low = -0.75, high = 0.75, left = high - (Golden * (high - low)), right = low + (Golden * (high - low));
        double leftFit = Fit(left), rightFit = Fit(right);
        for (var step = 0; step < Steps; step++)
        {
            if (leftFit > rightFit)
            {
                (high, right, rightFit) = (right, left, leftFit);
                left = high - (Golden * (high - low));
                leftFit = Fit(left);
            }
            else
            {
                (low, left, leftFit) = (left, right, rightFit);
                right = low + (Golden * (high - low));
                rightFit = Fit(right);
            }
        }

        return (low + high) / 2;
    }

    /// <summary>Of the sinusoid that explains most under the window.</summary>
    private static Complex Amplitude(Complex[] series, double[] window, double offsetLines)
    {
        Complex sum = 0, phase = 1, turn = Complex.FromPolarCoordinates(1, -2 * Math.PI * offsetLines / window.Length);
        for (var i = 0; i < series.Length; i++, phase *= turn)
            sum += series[i] * phase.Times(window[i]);
        return sum / Vectors.Dot(window, window);
    }
}
