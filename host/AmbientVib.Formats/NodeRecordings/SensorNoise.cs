using System.Numerics;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Formats.NodeRecordings;

/// <summary>
/// Holds the spectrum of a recording to its sensors' declared noise, and says when that noise hides the building.
/// </summary>
internal static class SensorNoise
{
    public const string Code = "sensor-too-noisy";

    /// <summary>Any less, and too few spectra are averaged to tell a peak from chance.</summary>
    private const double ShortestS = 110;

    /// <summary>Where fundamentals lie: above the drift of sun and draughts, and below most machines.</summary>
    private static readonly FrequencyBand Band = new(0.15, 10);

    /// <summary>
    /// A mode five times the noise is clear (hardware/budget.md), and the spectrum holds both. Chance alone reaches about half.
    /// </summary>
    private const double ClearPeakToNoise = 6;

    /// <summary>A floor above twice the declared amplitude is the site's own, and a quieter sensor would not lower it.</summary>
    private const double HighestSensorFloor = 4;

    /// <summary>Lines of about 0.01 Hz, which is as narrow as a tower's mode.</summary>
    private const double LongestWindowS = 150;

    private const int FewestWindows = 5;

    /// <summary>Bounds the work on a long recording.</summary>
    private const int MostWindows = 32;

    /// <summary>The lightest damping that is usual, which leaves a mode the fewest lines.</summary>
    private const double DampingRatio = 0.01;

    /// <summary>
    /// A mode's height over the noise, times the root of its lines, between hardware/budget.md's marginal and clear.
    /// </summary>
    private const double NeededSignificance = 10;

    /// <summary>A mode that does not show yet is taken to be a tower's, and as high as the highest peak lets it be.</summary>
    private const double HiddenModeHz = 0.3;

    /// <summary>Keeps the advice finite where the spectrum lies at or under the declared noise.</summary>
    private const double LowestHeight = 0.5;

    /// <summary>
    /// Null where every horizontal axis has a clear peak at some sensor, or the recording is too short to tell.
    /// </summary>
    public static Finding? Check(IReadOnlyList<(Channel Channel, SensorDescription Sensor)> channels)
    {
        var hidden = channels.Where(each => each.Channel.Direction != Axis.Z).GroupBy(each => each.Channel.Direction)
            .Select(axis => axis.Select(each => HighestPeak(each.Channel, each.Sensor)).OfType<Peak>()
                .MaxBy(peak => peak.ToNoise))
            .OfType<Peak>().Where(peak => peak.ToNoise < ClearPeakToNoise).ToList();
        if (hidden.MinBy(peak => peak.ToNoise) is not { } weakest)
            return null;
        return Finding.Caution(
            "sensor-too-noisy",
            ("axes", hidden.Select(peak => peak.Axis == Axis.X ? "x" : "y").ToList()),
            ("model", weakest.Sensor.Model),
            ("noiseMicroGPerRootHz", weakest.Sensor.NoiseGPerRootHz * 1e6),
            ("peakToNoise", weakest.ToNoise),
            ("clearPeakToNoise", ClearPeakToNoise),
            ("minutes", 10 * Math.Ceiling(hidden.Max(NeededS) / 600)));
    }

    private static double NeededS(Peak peak)
    {
        var (frequencyHz, height) =
            (peak.IsBeyondChance ? peak.FrequencyHz : HiddenModeHz, Math.Max(LowestHeight, peak.ToNoise - 1));
        return Math.Max(2 * peak.RecordedS, Math.Pow(NeededSignificance / height, 2) / (2 * DampingRatio * frequencyHz));
    }

    private static Peak? HighestPeak(Channel channel, SensorDescription sensor)
    {
        var recordedS = channel.SampleCount / channel.RateHz;
        if (recordedS < ShortestS || channel.RateHz < 2 * Band.LowHz * FewestWindows)
            return null;
        var (spectrum, windows) = Spectrum(channel, Math.Min(LongestWindowS, recordedS / FewestWindows));
        var declared = Math.Pow(sensor.NoiseGPerRootHz * sensor.CountsPerG, 2);
        var lines = spectrum.FrequenciesHz.Zip(spectrum.Densities[0]).Where(line => Band.Contains(line.First))
            .OrderBy(line => line.Second).ToList();
        var floor = lines[lines.Count / 2].Second;
        var (frequencyHz, density) = lines[^1];
        var toNoise = floor is 0 || floor > HighestSensorFloor * declared
            ? double.PositiveInfinity
            : density / Math.Max(floor, declared);

        // Chernoff's bound on the mean of so many exponential values, for one false peak in a hundred spectra.
        var isBeyondChance = toNoise > 1 && windows * (toNoise - 1 - Math.Log(toNoise)) > Math.Log(100.0 * lines.Count);
        return new(channel.Direction, sensor, frequencyHz, toNoise, isBeyondChance, recordedS);
    }

    /// <summary>Of the last windows of the channel, with its gaps closed: they blur a peak but do not hide it.</summary>
    private static (Welch Spectrum, int Windows) Spectrum(Channel channel, double longestWindowS)
    {
        var length = 1 << BitOperations.Log2((uint)(longestWindowS * channel.RateHz));
        var samples = new double[Math.Min(channel.SampleCount, (long)MostWindows * length)];
        var room = samples.Length;
        foreach (var segment in channel.Segments.Reverse())
        {
            var count = Math.Min(room, segment.Samples.Length);
            segment.Samples.Span[^count..].CopyTo(samples.AsSpan(room -= count));
        }

        var spectrum = new Welch(1, channel.RateHz, length);
        for (var first = 0; first + length <= samples.Length; first += length / 2)
            spectrum.AddSegment(new(0, channel.RateHz, [WithoutTrend(samples.AsSpan(first, length))], new bool[length]), 0);
        return (spectrum, samples.Length / length);
    }

    private static double[] WithoutTrend(ReadOnlySpan<double> samples)
    {
        var line = new LineFit();
        for (var i = 0; i < samples.Length; i++)
            line.Add(i, samples[i], 1);
        var rest = samples.ToArray();
        for (var i = 0; i < rest.Length; i++)
            rest[i] -= line.At(i, line.Sxy / line.Sxx);
        return rest;
    }

    /// <param name="ToNoise">As a ratio of powers; infinite where the noise is not the sensor's.</param>
    private sealed record Peak(
        Axis? Axis, SensorDescription Sensor, double FrequencyHz, double ToNoise, bool IsBeyondChance, double RecordedS);
}
