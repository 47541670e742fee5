using System.Text.RegularExpressions;
using AmbientVib.Formats;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Structures.Demand;

namespace AmbientVib.UseCases.Design;

/// <summary>The horizontal channels of ground-motion files. Each is scaled before use, so its unit does not matter.</summary>
/// <param name="Directions">Each motion's own direction, where its file gives one.</param>
internal sealed partial record GroundMotions(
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
        List<(GroundMotion Motion, Axis? Direction, string Source)> found = [];
        List<Finding> findings = [];
        foreach (var path in paths)
        {
            var recording = RecordingReader.Read([path], options);
            var name = Path.GetFileName(path);
            findings.AddRange(recording.Findings.About(name));
            var channels = recording.Channels.Where(channel => channel.Direction != Axis.Z).ToList();
            if (channels.Count == 0)
                throw new InputException(Finding.Serious("ground-motion-not-horizontal"), path);
            found.AddRange(channels.Select(channel =>
                (MotionOf(channel, channels.Count > 1 ? $"{name}: {channel.Name}" : name, path), channel.Direction,
                    Component().Replace(Path.ChangeExtension(path, null), ""))));
        }

        var paired =
            found.CountBy(each => each.Source).Where(source => source.Value == 2).Select(source => source.Key).ToHashSet();
        var motions = found.Select(each => each.Motion with { Pair = paired.Contains(each.Source) ? each.Source : null });
        return new([.. motions], [.. found.Select(each => each.Direction)], paths, findings);
    }

    /// <summary>The first motion along that direction, or else the first of all.</summary>
    public GroundMotion Along(PlanDirection direction) =>
        Motions[Math.Max(0, Directions.ToList().IndexOf(direction == PlanDirection.X ? Axis.X : Axis.Y))];

    /// <summary>
    /// How the files of one record's two components end: in a bearing, as PEER's do, or in the direction's name.
    /// </summary>
    [GeneratedRegex(@"(?<=\D)\d{3}$|[-_.](EW|NS|E|N|X|Y|L|T|H1|H2)$", RegexOptions.IgnoreCase)]
    private static partial Regex Component();

    private static GroundMotion MotionOf(Channel channel, string name, string path)
    {
        InputException Refusal(Finding fault) => new(fault, path, Places.Channel(channel.Name));
        if (channel.Unit.Quantity is Quantity.Velocity or Quantity.Displacement)
            throw Refusal(Finding.Serious("ground-motion-not-acceleration", ("unit", channel.Unit.Symbol)));
        if (channel.Segments is not [{ IsEven: true } segment])
            throw Refusal(Finding.Serious("ground-motion-uneven"));
        if (channel.RateHz < LeastRateHz || channel.EndS - channel.StartS > LongestS)
        {
            throw Refusal(
                Finding.Serious("ground-motion-rate-implausible", ("durationS", channel.EndS - channel.StartS),
                    ("rateHz", channel.RateHz), ("leastHz", LeastRateHz), ("longestS", LongestS)));
        }

        var values = segment.Samples.ToArray();
        if (!(Math.Abs(values.Average()) < MostOffset * values.Max(Math.Abs)))
            throw Refusal(Finding.Serious("ground-motion-flat"));
        return new GroundMotion(name, 1 / channel.RateHz, values).Scaled(channel.Unit.SiPerUnit ?? Units.Gravity);
    }
}
