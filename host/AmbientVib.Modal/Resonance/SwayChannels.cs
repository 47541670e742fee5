using AmbientVib.Signals;

namespace AmbientVib.Modal.Resonance;

/// <summary>The few channels on which a push shows best, so that looking for one costs the same however many there are.</summary>
internal static class SwayChannels
{
    private const int SampledSteps = 512;

    /// <summary>Steps over this long see a building's sway, but neither drift nor much of the sensor's noise.</summary>
    private const double StepS = 0.15;

    /// <summary>
    /// The highest, and then the most moving, along x and along y, and three of those whose direction is not known.
    /// </summary>
    public static List<Channel> Of(Recording recording) =>
    [
        .. recording.Channels
            .Where(channel => channel.Direction != Axis.Z && !channel.Placement.IsGround)
            .GroupBy(channel => channel.Direction)
            .SelectMany(alike => alike.OrderByDescending(channel => channel.Placement.Floor ?? 0)
                .ThenByDescending(MeanStep)
                .Take(alike.Key is null ? 3 : 1)),
    ];

    private static double MeanStep(Channel channel)
    {
        var samples = channel.Segments.MaxBy(segment => segment.Samples.Length)!.Samples.Span;
        var lag = Math.Max(1, (int)(StepS * channel.RateHz));
        double sum = 0;
        var count = 0;
        for (var i = lag; i < samples.Length; i += (samples.Length / SampledSteps) + 1, count++)
            sum += Math.Abs(samples[i] - samples[i - lag]);
        return sum / Math.Max(1, count) * (channel.Unit.SiPerUnit ?? 1);
    }
}
