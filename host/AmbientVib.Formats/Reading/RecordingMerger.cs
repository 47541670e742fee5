using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Reading;

/// <summary>What one file holds. With no start in UTC, its times are the file's own and need not begin at zero.</summary>
/// <param name="Source">The file's short name, which tells its channels from those of the same name in another file.</param>
internal sealed record RecordingPart(string Source, Recording Recording)
{
    /// <summary>A name stands for one stream in every file, as a SEED identifier does.</summary>
    public bool HasUniqueNames { get; init; }
}

/// <summary>Makes one recording of several files: sensors side by side, and a sensor's files end to end.</summary>
internal static class RecordingMerger
{
    private const double RateTolerance = 1e-4;
    private const double UnevenRateTolerance = 0.05;

    private sealed record Piece(RecordingPart Part, Channel Channel);

    /// <summary>Whether channels must be joined, which cannot be done once they are decimated.</summary>
    public static bool NeedsStoredSamples(IReadOnlyList<RecordingPart> parts) =>
        parts.Count > 1 && Align(parts, out _).GroupBy(piece => piece.Channel.Name).Any(
            pieces => pieces.Count() > 1 && pieces.Any(piece => piece.Channel.Stored is not null) && FollowOn([.. pieces]));

    public static Recording Merge(IReadOnlyList<RecordingPart> parts, ReadContext context)
    {
        if (parts is [{ Recording: var only }]
            && (only.StartUtc is not null || only.Channels.Min(channel => channel.StartS) == 0))
        {
            return only;
        }

        var channels = new List<Channel>();
        var aligned = Align(parts, out var startUtc);
        foreach (var namesakes in aligned.GroupBy(piece => piece.Channel.Name))
        {
            var pieces = namesakes.OrderBy(piece => piece.Channel.StartS).ToList();
            if (pieces.Count == 1)
                channels.Add(pieces[0].Channel);
            else if (FollowOn(pieces) && AreAlike(pieces))
                channels.Add(Join(pieces, context));
            else
                channels.AddRange(namesakes.Select(piece => ChannelNames.Prefixed(piece.Channel, piece.Part.Source)));
        }

        Limits.CheckChannels(channels.Count);
        if (channels.Max(channel => channel.StartS) >= channels.Min(channel => channel.EndS) && parts.Count > 1)
            context.Note(Finding.Caution("files-share-no-time"));
        else if (startUtc is null && parts.Count > 1)
            context.Note(Finding.Caution("files-undated"));
        return new(InOrderOfSource(channels, parts))
        {
            StartUtc = startUtc,
            Format = string.Join(", ", parts.Select(part => part.Recording.Format).Distinct()),
            Findings = [.. parts.SelectMany(part => part.Recording.Findings).Distinct()],
        };
    }

    /// <summary>Grouping by name interleaves the files' channels; this keeps each sensor's axes together.</summary>
    private static List<Channel> InOrderOfSource(List<Channel> channels, IReadOnlyList<RecordingPart> parts)
    {
        var names = parts.SelectMany(part => part.Recording.Channels.SelectMany(
            channel => new[] { channel.Name, $"{part.Source} {channel.Name}" })).ToList();
        return [.. channels.OrderBy(channel => names.IndexOf(channel.Name))];
    }

    private static List<Piece> Align(IReadOnlyList<RecordingPart> parts, out DateTimeOffset? startUtc)
    {
        var earliest = parts.All(part => part.Recording.StartUtc is not null) ? parts.Min(part => part.Recording.StartUtc) : null;
        var firstS = earliest is null ? parts.Min(part => part.Recording.Channels.Min(channel => channel.StartS)) : 0;
        startUtc = earliest;
        return
        [
            .. parts.SelectMany(part => part.Recording.Channels.Select(channel =>
                new Piece(part, Shifted(channel, (part.Recording.StartUtc - earliest)?.TotalSeconds ?? -firstS)))),
        ];
    }

    private static Channel Shifted(Channel channel, double byS) =>
        byS == 0 ? channel : channel.Retimed(channel.RateHz, timeS => timeS + byS);

    /// <summary>Consecutive files often share their last and first sample.</summary>
    private static bool FollowOn(List<Piece> pieces)
    {
        var inOrder = pieces.Select(piece => piece.Channel).OrderBy(channel => channel.StartS).ToList();
        return pieces.All(piece => piece.Part.HasUniqueNames) || inOrder.Zip(inOrder.Skip(1)).All(
            pair => pair.Second.StartS > Math.Max(pair.First.StartS, pair.First.EndS - (1.5 / pair.First.RateHz)));
    }

    private static bool AreAlike(List<Piece> pieces)
    {
        var first = pieces[0].Channel;
        var tolerance = AreEven(pieces) ? RateTolerance : UnevenRateTolerance;
        return pieces.All(piece => piece.Channel.Unit == first.Unit && piece.Channel.Placement == first.Placement
            && piece.Channel.Stored is null && Math.Abs((piece.Channel.RateHz / first.RateHz) - 1) <= tolerance);
    }

    private static bool AreEven(List<Piece> pieces) => pieces.All(piece => piece.Channel.Segments.All(segment => segment.IsEven));

    private static Channel Join(List<Piece> pieces, ReadContext context)
    {
        var first = pieces[0].Channel;
        var segments = pieces.SelectMany(piece => piece.Channel.Segments).OrderBy(segment => segment.StartS).ToList();
        if (!pieces[0].Part.HasUniqueNames)
            context.Note(Finding.Note("files-joined"));
        if (!AreEven(pieces))
        {
            var times = pieces.SelectMany(
                piece => piece.Channel.Segments.SelectMany(segment => TimesOf(segment, piece.Channel.RateHz)));
            var samples = pieces.SelectMany(piece => piece.Channel.Segments.SelectMany(segment => segment.Samples.ToArray()));
            var stamped = StampedChannels.Build([.. times], [(first.Name, [.. samples])], 0, context)[0];
            return first.WithSegments(stamped.RateHz, stamped.Segments);
        }

        var stitcher = new ChannelStitcher(
            first.RateHz, context.Options.KeepUpToHz, pieces.Sum(piece => piece.Channel.SampleCount));
        foreach (var segment in segments)
            stitcher.Add(segment.StartS, segment.Samples.Span);
        var joined = stitcher.Build(first.Name, context) ?? first;
        return first.WithSegments(joined.RateHz, joined.Segments) with { Stored = joined.Stored };
    }

    private static IEnumerable<double> TimesOf(Segment segment, double rateHz) =>
        Enumerable.Range(0, segment.Samples.Length)
            .Select(index => segment.IsEven ? segment.StartS + (index / rateHz) : segment.TimesS.Span[index]);
}
