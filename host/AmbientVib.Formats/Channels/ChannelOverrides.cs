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
            if (matching.LastOrDefault(options => options.Use is not null)?.Use != false)
                kept.Add(matching.Aggregate(WithUnit(channel, context), (described, options) => options.ApplyTo(described)));
        }

        return kept.Count > 0 ? kept : throw new InputException(Finding.Serious("no-channel-kept"), place: "--channel");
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
