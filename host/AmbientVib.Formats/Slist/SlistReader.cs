using System.Text.RegularExpressions;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Timing;

namespace AmbientVib.Formats.Slist;

/// <summary>
/// The text that mseed2ascii and ObsPy write. Each trace has a line such as "TIMESERIES XX_ROOF__BHE_D, 300 samples, 25 sps,
/// 2025-03-01T10:00:00.000000, SLIST, INTEGER, Counts", and then rows of samples, or for TSPAIR a time and a sample a row.
/// </summary>
internal static partial class SlistReader
{
    private const string Format = "SLIST";

    public static bool IsSlist(TextSource text) => text.FirstFilledLine.StartsWith("TIMESERIES ", StringComparison.Ordinal);

    /// <summary>A part for each trace, so that those of one channel are joined as its files would be.</summary>
    public static List<RecordingPart> Read(TextSource text, ReadContext context)
    {
        using var lines = text.OpenLines();
        List<(Match Header, List<double> Samples)> traces = [];
        var above = "";
        while (lines.ReadLine() is { } line)
        {
            if (line.Contains("TIMESERIES", StringComparison.Ordinal))
            {
                var match = Header().Match(line);
                traces.Add((match.Success ? match : throw ReadErrors.Damaged(Format, lines.Place), []));
            }
            else if (traces is [.., var (header, samples)])
            {
                var before = samples.Count;
                var values = header.Groups["pairs"].Success ? string.Concat(line.Trim().Split([' ', '\t'], 2).Skip(1)) : line;
                if (lines.EndedOpen)
                {
                    var isEarly = before + FortranNumbers.Of(values).Count < CountOf(header);
                    values = isEarly
                        ? values[..FixedWidth.LastFieldStart(values)]
                        : FixedWidth.WholeFields(values, above, context);
                }

                above = values;
                if (FortranNumbers.Append(values, samples) is not null)
                    throw ReadErrors.Damaged(Format, lines.Place);
                context.Reserve(samples.Count - before);
            }
        }

        var parts = traces.Select(trace => PartOf(trace.Header, trace.Samples, text.File.Stem, context))
            .OfType<RecordingPart>().ToList();
        return parts.Count > 0 ? parts : throw ReadErrors.NoSamples(Format);
    }

    private static long CountOf(Match header) => (long)FortranNumbers.Of(header.Groups["count"].Value)[0];

    private static RecordingPart? PartOf(Match header, List<double> samples, string source, ReadContext context)
    {
        var rateHz = FortranNumbers.Of(header.Groups["rate"].Value) is [var rate] && Limits.IsRate(rate)
            ? rate
            : throw ReadErrors.BadHeader(Format, "sps");
        var id = Wording.Printable(header.Groups["id"].Value);
        var codes = SeedCodes.OfSourceId(id) ?? (id.Split('_') is [var network, var station, var location, var channelCode, ..]
            ? new SeedCodes(network, station, location, channelCode)
            : new("", id, "", ""));
        context.NoteCount(CountOf(header), samples.Count);
        context.NoteUnusedRate(rateHz);
        if (ChannelStitcher.Whole(codes.Name, rateHz, [.. samples], context) is not { } channel)
            return null;
        var isDated = Stamp.TryParse(header.Groups["start"].Value, DateOrder.Unknown, out var start) && start.IsDateKnown;
        var unit = SampleUnits.AsStated(Wording.Printable(header.Groups["unit"].Value));
        var described = codes.Describe(channel with { Unit = unit });
        return new(source, new([described]) { StartUtc = isDated ? Stamp.UtcOf(start.Seconds) : null, Format = Format })
        {
            HasUniqueNames = isDated,
            HasOnlyStatedRates = true,
        };
    }

    [GeneratedRegex(
        @"TIMESERIES\s+(?<id>[^,\s]+),\s*(?<count>[0-9]{1,10}) samples,\s*(?<rate>\S+) sps,\s*(?<start>[^,]+),"
        + @"\s*(?:SLIST|(?<pairs>TSPAIR))\s*(?:,[^,]*(?:,(?<unit>.*))?)?")]
    private static partial Regex Header();
}
