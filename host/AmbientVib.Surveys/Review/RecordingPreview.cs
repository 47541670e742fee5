using AmbientVib.Formats;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Modal;
using AmbientVib.Signals;

namespace AmbientVib.Surveys.Review;

/// <summary>What a recording says about itself, without its samples.</summary>
/// <param name="Channels">Each with its stored rate, and one sample that means nothing.</param>
internal sealed record RecordingPreview(
    IReadOnlyList<Channel> Channels, DateTimeOffset? StartUtc, double DurationS, IReadOnlyList<Finding> Findings)
{
    /// <summary>Null where it was not asked for.</summary>
    public RecordKind? Kind { get; private init; }

    public bool IsSimulated { get; private init; }

    /// <inheritdoc cref="Recording.MetadataPaths"/>
    public IReadOnlyList<string> MetadataPaths { get; private init; } = [];

    /// <summary>As the file writes it, since most loggers name no time zone.</summary>
    public DateOnly? Date => StartUtc is { } start ? DateOnly.FromDateTime(start.UtcDateTime) : null;

    public static RecordingPreview Of(IReadOnlyList<string> paths, ReadOptions reading, bool withKind)
    {
        var recording = RecordingReader.Read(
            paths, reading with { KeepUpToHz = new IdentificationSettings().HighestFrequencyHz });
        var channels = recording.Channels.Select(channel =>
            new Channel(channel.Name, channel.Stored?.RateHz ?? channel.RateHz, new double[1])
            {
                Direction = channel.Direction,
                Unit = channel.Unit,
                Placement = channel.Placement,
            });
        return new([.. channels], recording.StartUtc, recording.DurationS, recording.Findings)
        {
            Kind = withKind ? ModalAnalysis.KindOf(recording) : null,
            IsSimulated = NodeRecordingReader.IsSimulated(recording),
            MetadataPaths = recording.MetadataPaths,
        };
    }
}
