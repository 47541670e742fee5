using AmbientVib.Formats;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Structures.Demand;

namespace AmbientVib.UseCases.Design;

/// <summary>The horizontal channels of ground-motion files. Each is scaled before use, so its unit does not matter.</summary>
/// <param name="Directions">Each motion's own direction, where its file gives one.</param>
internal sealed record GroundMotions(
    IReadOnlyList<GroundMotion> Motions,
    IReadOnlyList<Axis?> Directions,
    IReadOnlyList<string> Paths,
    IReadOnlyList<Finding> Findings)
{
    /// <summary>The longest strong shaking on record lasted about ten minutes.</summary>
    private const double LongestS = 1200;

    /// <summary>A building's higher modes need content up to 10 Hz.</summary>
    private const double LeastRateHz = 20;

    /// <summary>A mean above this share of the peak is a sensor's offset, or gravity.</summary>
    private const double MostOffset = 0.2;

    public static GroundMotions None { get; } = new([], [], [], []);

    public static GroundMotions Read(IReadOnlyList<string> paths, ReadOptions options)
    {
        List<(GroundMotion Motion, Axis? Direction)> found = [];
        List<Finding> findings = [];
        foreach (var path in paths)
        {
            var recording = RecordingReader.Read([path], options);
            var name = Path.GetFileName(path);
            findings.AddRange(recording.Findings.About(name));
            var channels = recording.Channels.Where(channel => channel.Direction != Axis.Z).ToList();
            if (channels.Count == 0)
                throw new InputException("It has no horizontal channel.", "Name a file of horizontal ground acceleration.", path);
            found.AddRange(channels.Select(channel =>
                (MotionOf(channel, channels.Count > 1 ? $"{name}: {channel.Name}" : name, path), channel.Direction)));
        }

        return new([.. found.Select(each => each.Motion)], [.. found.Select(each => each.Direction)], paths, findings);
    }

    /// <summary>The first motion along that direction, or else the first of all.</summary>
    public GroundMotion Along(PlanDirection direction) =>
        Motions[Math.Max(0, Directions.ToList().IndexOf(direction == PlanDirection.X ? Axis.X : Axis.Y))];

    private static GroundMotion MotionOf(Channel channel, string name, string path)
    {
        InputException Refusal(string cause, string remedy) => new(cause, remedy, path, $"channel {channel.Name}");
        if (channel.Unit.Quantity is Quantity.Velocity or Quantity.Displacement)
            throw Refusal($"It is in {channel.Unit.Symbol}, which is no acceleration.", "Name the record of acceleration.");
        if (channel.Segments is not [{ IsEven: true } segment])
            throw Refusal("It has gaps or uneven time steps.", "A ground motion must be whole and evenly sampled.");
        if (channel.RateHz < LeastRateHz || channel.EndS - channel.StartS > LongestS)
        {
            throw Refusal(
                $"It lasts {Wording.Number(channel.EndS - channel.StartS)} s at {Wording.Number(channel.RateHz)} Hz.",
                $"A ground motion needs {Wording.Number(LeastRateHz)} Hz or more and may last "
                    + $"{Wording.Number(LongestS)} s; check --rate.");
        }

        var values = segment.Samples.ToArray();
        if (!(Math.Abs(values.Average()) < MostOffset * values.Max(Math.Abs)))
            throw Refusal("It is flat, or does not swing about zero.", "Name a baseline-corrected record of an earthquake.");
        return new GroundMotion(name, 1 / channel.RateHz, values).Scaled(channel.Unit.SiPerUnit ?? Units.Gravity);
    }
}
