using AmbientVib.Modal.Decomposition;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Peaks;

/// <summary>
/// Classic peak picking: maxima of each channel's Welch spectrum, with the frequency interpolated by a parabola through
/// the logarithms and the damping taken from the half-power width.
/// </summary>
internal static class WelchPeaks
{
    /// <summary>
    /// The spectrum is smoothed over this share of the frequency either way, or its raggedness would be the peaks.
    /// </summary>
    private const double SmoothingShare = 0.01;

    private const double WidestDamping = 0.065;

    /// <summary>A Hann window's own half-power width, in lines.</summary>
    private const double WindowWidthLines = 1.44;

    /// <summary>The tallest first. A peak that several channels show is listed once.</summary>
    public static List<Peak> Find(RecordSpectra spectra, SpectrumCurves welch)
    {
        var picks = new List<Peak>();
        for (var channel = 0; channel < welch.Densities.Count; channel++)
        {
            if (spectra.IsGround[channel])
                continue;
            var smooth = Smoothed(welch.Densities[channel]);
            for (var line = 2; line < smooth.Length - 1; line++)
            {
                var isMaximum = smooth[line] > smooth[line - 1] && smooth[line] >= smooth[line + 1];
                if (isMaximum && spectra.Band.Contains(welch.FrequenciesHz[line])
                    && Pick(spectra, smooth, line, welch.FrequenciesHz[1], channel) is { } peak)
                {
                    picks.Add(peak);
                }
            }
        }

        return EvidentPeaks.Distinct(spectra, picks);
    }

    private static double[] Smoothed(double[] densities)
    {
        var smooth = new double[densities.Length];
        for (var line = 0; line < smooth.Length; line++)
        {
            double reach = Math.Max(1, SmoothingShare * line), total = 0;
            var last = Math.Min(smooth.Length - 1, line + reach);
            for (var other = Math.Max(0, (int)Math.Ceiling(line - reach)); other <= last; other++)
            {
                var weight = 1 - (Math.Abs(other - line) / reach);
                smooth[line] += weight * densities[other];
                total += weight;
            }

            smooth[line] /= total;
        }

        return smooth;
    }

    private static Peak? Pick(RecordSpectra spectra, double[] smooth, int line, double lineSpacingHz, int channel)
    {
        if (HalfPowerLine(smooth, line, -1) is not { } lower || HalfPowerLine(smooth, line, +1) is not { } upper)
            return null;
        double before = Math.Log(smooth[line - 1]), top = Math.Log(smooth[line]), after = Math.Log(smooth[line + 1]);
        var centre = line + (0.5 * (before - after) / (before - (2 * top) + after));
        if (!double.IsFinite(centre))
            return null;

        // The window and the smoothing widen a peak about as the root of the sum of squares.
        var squaredBlur = (WindowWidthLines * WindowWidthLines) + Math.Pow(SmoothingShare * line, 2);
        var widthLines = Math.Sqrt(Math.Max(Math.Pow(upper - lower, 2) - squaredBlur, 0.05 * squaredBlur));
        return WithShape(spectra, centre * lineSpacingHz, widthLines / (2 * centre), channel);
    }

    /// <summary>Where the spectrum has fallen to half the peak on one side; null if it first climbs above the peak.</summary>
    private static double? HalfPowerLine(double[] smooth, int peak, int side)
    {
        var half = smooth[peak] / 2;
        for (var line = peak + side; line > 0 && line < smooth.Length && smooth[line] <= smooth[peak]; line += side)
        {
            if (smooth[line] <= half)
                return line - (side * (half - smooth[line]) / (smooth[line - side] - smooth[line]));
        }

        return null;
    }

    /// <summary>The shape is the singular vector of the peak's core in which the picked channel has most power.</summary>
    private static Peak? WithShape(RecordSpectra spectra, double frequencyHz, double dampingRatio, int channel)
    {
        var cross = spectra.Cross;
        var window = PeakWindow.Around(cross, frequencyHz, dampingRatio);
        if (!window.IsComplete)
            return null;
        var weights = spectra.WeightsAt(frequencyHz);
        var direction = SingularDirections.Of(spectra, window.Core, frequencyHz, 2)
            .MaxBy(vector => vector[channel] * vector[channel] * cross.Density(window.Core, Vectors.Product(vector, weights)))!;

        // A ragged top has a narrow half-power width, and shows its height only against flanks that lie farther out.
        double[] widenings = [1, 2, 4];
        var peak = widenings.Where(widening => widening == 1 || widening * dampingRatio < WidestDamping)
            .Select(widening => spectra.Sight(frequencyHz, widening * dampingRatio, direction, IdentificationMethod.Peaks))
            .MaxBy(sighted => sighted.SignalToNoise)!;
        return peak.Evidence > 0 ? peak with { DampingRatio = dampingRatio } : null;
    }
}
