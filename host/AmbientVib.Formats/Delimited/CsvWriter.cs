using System.Globalization;
using System.Text;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Tables;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Writing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Delimited;

/// <summary>
/// Writes a recording as plain CSV with every digit. A gap is a jump in the time column; channels that were sampled at
/// other times than their neighbours get a time column of their own.
/// </summary>
internal static class CsvWriter
{
    private const string TimeHeading = "time (s)";

    public static void Write(Stream stream, Recording recording, WriteLosses losses, IProgress<double>? progress)
    {
        var groups = new List<List<Channel>>();
        foreach (var channel in recording.Channels)
        {
            if (groups.Count == 0 || !ShareTimes(groups[^1][0], channel))
                groups.Add([]);
            groups[^1].Add(channel);
        }

        using var writer = new StreamWriter(
            stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16, leaveOpen: true);
        var headings = groups.SelectMany(group => group.Select(HeadingOf).Prepend(TimeHeading));
        writer.Write(TableWriter.MarkedIfNeeded($"{string.Join(',', headings.Select(Cells.Quote))}\n"));
        WriteRows(writer, groups, progress);

        losses.AddStart("CSV", recording);
        var readBack = ChannelNames.Describe([.. recording.Channels.Select(channel => channel with { Name = NameOf(channel) })]);
        losses.AddPlacements("CSV", recording.Channels, readBack);
        var misnamed = recording.Channels.Where(channel =>
            ChannelLabel.Parse(HeadingOf(channel)) is { IsMotion: false } or { IsTime: true })
            .Select(channel => channel.Name).ToList();
        if (misnamed.Count > 0)
            losses.Add(Finding.Caution("written-name-not-motion", ("names", Wording.List(misnamed))));
    }

    /// <summary>A name that does not tell the channel's direction gets it added.</summary>
    private static string NameOf(Channel channel) =>
        channel.Direction is { } axis && ChannelNames.DirectionOf(channel.Name) != axis
        ? $"{Wording.Printable(channel.Name)} {axis.ToString().ToLowerInvariant()}"
        : Wording.Printable(channel.Name);

    private static string HeadingOf(Channel channel) =>
        channel.Unit == SampleUnit.Unknown ? NameOf(channel) : $"{NameOf(channel)} ({Wording.Printable(channel.Unit.Symbol)})";

    private static bool ShareTimes(Channel first, Channel second) =>
        first.RateHz == second.RateHz && first.Segments.Count == second.Segments.Count
            && first.Segments.Zip(second.Segments).All(pair =>
            pair.First.StartS == pair.Second.StartS && pair.First.Samples.Length == pair.Second.Samples.Length
            && pair.First.TimesS.Span.SequenceEqual(pair.Second.TimesS.Span));

    private static void WriteRows(StreamWriter writer, List<List<Channel>> groups, IProgress<double>? progress)
    {
        var rows = groups.Max(group => group[0].SampleCount);
        var places = new (int Segment, int Sample)[groups.Count];
        for (long row = 0; row < rows; row++)
        {
            for (var index = 0; index < groups.Count; index++)
            {
                if (index > 0)
                    writer.Write(',');
                WriteCells(writer, groups[index], ref places[index]);
            }

            writer.Write('\n');
            if (row % 4096 == 0)
                progress?.Report((double)row / rows);
        }
    }

    private static void WriteCells(StreamWriter writer, List<Channel> group, ref (int Segment, int Sample) place)
    {
        if (place.Segment == group[0].Segments.Count)
        {
            writer.Write(new string(',', group.Count));
            return;
        }

        // Nanoseconds are enough, and keep 0.07 from printing as 0.07000000000000001.
        var segment = group[0].Segments[place.Segment];
        var timeS = segment.IsEven ? segment.StartS + (place.Sample / group[0].RateHz) : segment.TimesS.Span[place.Sample];
        WriteNumber(writer, Math.Round(timeS, 9));
        foreach (var channel in group)
        {
            writer.Write(',');
            WriteNumber(writer, channel.Segments[place.Segment].Samples.Span[place.Sample]);
        }

        place = place.Sample + 1 < segment.Samples.Length ? (place.Segment, place.Sample + 1) : (place.Segment + 1, 0);
    }

    private static void WriteNumber(StreamWriter writer, double value)
    {
        Span<char> text = stackalloc char[32];
        if (value.TryFormat(text, out var length, "R", CultureInfo.InvariantCulture))
            writer.Write(text[..length]);
    }
}
