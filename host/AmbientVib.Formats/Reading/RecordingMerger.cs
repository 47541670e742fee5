using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Reading;

/// <summary>Makes one recording of several files: sensors side by side, and a sensor's files end to end.</summary>
internal static class RecordingMerger
{
    /// <summary>Whether channels must be joined, which cannot be done once they are decimated.</summary>
    public static bool NeedsStoredSamples(IReadOnlyList<RecordingPart> parts) =>
        parts.Count > 1 && Align(parts, out _).GroupBy(piece => piece.Channel.Name).Any(
            pieces => pieces.Count() > 1 && pieces.Any(piece => piece.Channel.Stored is not null)
                && FileJoiner.FollowOn([.. pieces]));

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
            else if (FileJoiner.FollowOn(pieces) && FileJoiner.AreAlike(pieces))
                channels.Add(FileJoiner.Join(pieces, context));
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
            IsOfEarthquake = parts.All(part => part.Recording.IsOfEarthquake),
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

    private static List<ChannelPiece> Align(IReadOnlyList<RecordingPart> parts, out DateTimeOffset? startUtc)
    {
        var earliest = parts.All(part => part.Recording.StartUtc is not null) ? parts.Min(part => part.Recording.StartUtc) : null;
        startUtc = earliest;
        var shiftsS = earliest is null
            ? UndatedShiftsS(parts)
            : [.. parts.Select(part => (part.Recording.StartUtc - earliest).GetValueOrDefault().TotalSeconds)];
        return
        [
            .. from shifted in parts.Zip(shiftsS)
               from channel in shifted.First.Recording.Channels
               select new ChannelPiece(shifted.First, Shifted(channel, shifted.Second)),
        ];
    }

    /// <summary>To a common zero. Where the clock rolls over from one file to the next, the next follows it.</summary>
    private static double[] UndatedShiftsS(IReadOnlyList<RecordingPart> parts)
    {
        var startsS = parts.Select(part => part.Recording.Channels.Min(channel => channel.StartS)).ToList();
        var shiftsS = new double[parts.Count];
        for (var at = 1; at < parts.Count; at++)
        {
            var (before, next) = (parts[at - 1].Recording.Channels[0], parts[at].Recording.Channels[0]);
            if (before.Name != next.Name)
                continue;
            var backS = before.EndS + shiftsS[at - 1] - next.StartS;
            var isAlongside = Math.Abs(next.StartS - before.StartS) < 1;
            shiftsS[at] = isAlongside ? shiftsS[at - 1] : Rollover.BetweenFilesS(backS, 1 / next.RateHz);
        }

        var firstS = startsS.Zip(shiftsS).Min(part => part.First + part.Second);
        return Array.ConvertAll(shiftsS, shiftS => shiftS - firstS);
    }

    private static Channel Shifted(Channel channel, double byS) =>
        byS == 0 ? channel : channel.Retimed(channel.RateHz, timeS => timeS + byS);
}
