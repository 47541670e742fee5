using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Delimited;

/// <summary>Reads text that has a row for each instant and a column for each channel.</summary>
internal static class DelimitedReader
{
    /// <summary>A smaller file is held whole, so that all its stamps have a say in its rate.</summary>
    private const long SmallestStreamedBytes = 4 << 20;

    public static Recording Read(TextSource text, DelimitedLayout layout, ReadContext context)
    {
        var groups = ColumnPlan.Of(layout, context);
        RefuseAmbiguousNumbers(layout, groups);
        NoteRowsAboveData(text, layout, context);
        var startUtc = groups.All(group => group.Time?.StartUtc is not null) ? groups.Min(group => group.Time?.StartUtc) : null;
        groups = groups.ConvertAll(group => group with { Time = group.Time?.CountedFrom(startUtc) });
        var parser = new RowParser(layout, groups, text.Decoder.NarrowEncoding);
        var read = ReadEven(text, layout, groups, parser, context) ?? ReadStamped(text, layout, groups, parser, context);

        var labels = groups.SelectMany(group => group.Channels).Select(channel => channel.Label).ToList();
        var count = read.Count == 0 ? 0 : read.Max(channel => channel.Stored?.SampleCount ?? channel.SampleCount);
        if (count < 2)
            throw new InputException(Finding.Serious("too-few-rows"));
        context.NoteEmpty([.. labels.Select(label => label.Name).Except(read.Select(channel => channel.Name))]);
        var channels = WithUnits(read, labels, layout.Preamble.Unit);
        if (groups[0].Time is null)
            context.NoteOverruledRate(layout.Preamble.RateHz);
        else
            channels = StampedRate.Checked(channels, layout.Preamble.RateHz, context);
        if (layout.Preamble.Count > count && layout.Preamble.Count != count * read.Count)
            context.NoteCount(layout.Preamble.Count, count);
        return new(ChannelNames.Describe(channels)) { StartUtc = startUtc, Format = FormatNames.Delimited };
    }

    private static List<Channel>? ReadEven(
        TextSource text, DelimitedLayout layout, List<ColumnGroup> groups, RowParser parser, ReadContext context)
    {
        if (groups[0].Time is not null && text.File.Length < SmallestStreamedBytes)
            return null;
        var rateHz = context.Options.RateHz ?? layout.Preamble.RateHz;
        var sinks = groups.ConvertAll(group => new EvenRows(group, rateHz, text.File.Length, context));
        if (!BlockPipeline.Run(text, layout.DataLine, parser, context, block => sinks.TrueForAll(sink => sink.Take(block))))
            return null;
        var channels = sinks.SelectMany(sink => sink.Build()).ToList();
        context.Reserve(channels.Sum(channel => channel.SampleCount));
        return channels;
    }

    private static List<Channel> ReadStamped(
        TextSource text, DelimitedLayout layout, List<ColumnGroup> groups, RowParser parser, ReadContext context)
    {
        var sinks = groups.Select(group => group.Time is { } time ? new StampedRows(time, group.Channels, context) : null)
            .OfType<StampedRows>().ToList();
        BlockPipeline.Run(text, layout.DataLine, parser, context, block => sinks.TrueForAll(sink => sink.Take(block)));
        return [.. sinks.SelectMany(sink => sink.Build())];
    }

    private static void NoteRowsAboveData(TextSource text, DelimitedLayout layout, ReadContext context)
    {
        var firstLine = layout.HoldsOnlyChannels ? layout.DataLine : (layout.Header?.Line + 1) ?? layout.DataLine;
        for (var index = firstLine; index < layout.DataLine; index++)
        {
            var line = text.HeadLines[index];
            if (Cells.Split(line, layout.Separator).Exists(Dialect.IsValue))
                context.Note(Finding.Caution("line-left-out", ("line", index + 1), ("text", Wording.Excerpt(line))));
        }
    }

    /// <summary>Told before the time column is judged by numbers that could not be read.</summary>
    private static void RefuseAmbiguousNumbers(DelimitedLayout layout, List<ColumnGroup> groups)
    {
        foreach (var column in groups.Select(group => group.Time?.Column).OfType<int>())
        {
            var cells = layout.FirstRows.Select(row => row.ElementAtOrDefault(column) ?? "");
            if (cells.FirstOrDefault(cell => NumberStyle.IsAmbiguous(cell) && !layout.Style.TryParse(cell, out _)) is { } cell)
                throw new InputException(NumberStyle.Refusal(cell), place: Places.Column(column + 1));
        }
    }

    /// <summary>Empty columns gave no channel, so each channel takes the next label of its name.</summary>
    private static List<Channel> WithUnits(List<Channel> channels, List<ChannelLabel> labels, SampleUnit? common)
    {
        var next = 0;
        return channels.ConvertAll(channel =>
        {
            next = labels.FindIndex(next, label => label.Name == channel.Name) + 1;
            var label = labels[next - 1];
            return channel with { Unit = label.UnitText is null ? common ?? SampleUnit.Unknown : label.Unit };
        });
    }
}
