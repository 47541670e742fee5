using AmbientVib.Formats.MiniSeed;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Channels;

/// <summary>Applies what the user said about units and channels to what the files said.</summary>
internal static class ChannelOverrides
{
    public static List<Channel> Apply(IReadOnlyList<Channel> read, ReadContext context)
    {
        var channels = ChannelNames.MadeUnique(read);
        foreach (var options in context.Options.Channels)
        {
            if (!channels.Any(options.Matches) && !context.OfferedNames.Any(options.Matches))
            {
                var names = Wording.List(channels.Select(channel => channel.Name));
                throw new InputException(
                    Finding.Serious("channel-not-found", ("name", options.Name), ("names", names)), place: "--channel");
            }
        }

        var kept = new List<Channel>();
        foreach (var channel in channels)
        {
            var matching = context.Options.Channels.Where(options => options.Matches(channel)).ToList();
            if (matching.LastOrDefault(options => options.Use is not null)?.Use == false)
                continue;

            // The user's direction replaces all that an azimuth said.
            var isRedirected = context.HasAzimuths && matching.Exists(options => options.Direction is not null);
            var stated = isRedirected ? channel with { Placement = channel.Placement with { HeadingDeg = 0 } } : channel;
            kept.Add(matching.Aggregate(WithUnit(stated, context), (described, options) => options.ApplyTo(described)));
        }

        NoteDirections(kept, context);
        return kept.Count > 0 ? kept : throw new InputException(Finding.Serious("no-channel-kept"), place: "--channel");
    }

    private static void NoteDirections(List<Channel> channels, ReadContext context)
    {
        if (channels.Exists(
            channel => channel is { Direction: null, Name: [.., '1' or '2'] } && SeedCodes.OfName(channel.Name) is not null))
        {
            context.Note(Finding.Caution("components-unoriented"));
        }

        context.Note(Bearings.NoteOnTurned(channels.Where(channel => context.HasAzimuths
            && !context.Options.Channels.Any(options => options.HeadingDeg is not null && options.Matches(channel)))));
    }

    private static Channel WithUnit(Channel channel, ReadContext context)
    {
        if (context.Options.Unit is not { } given || given == channel.Unit)
            return channel;
        if (channel.Unit.SiPerUnit is null)
            return channel with { Unit = given };
        context.Note(Finding.Caution("unit-option-unused", ("stated", channel.Unit.Symbol), ("given", given.Symbol)));
        return channel;
    }
}
