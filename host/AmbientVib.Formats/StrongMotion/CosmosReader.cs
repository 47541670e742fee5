using System.Text.RegularExpressions;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.StrongMotion;

/// <summary>
/// The COSMOS strong-motion format, version 1.20. Each series has lines of text, integers, reals, comments and samples, and a
/// line before each of the last four gives its count and Fortran format. From 0:
/// <code>
/// integers:  0 volume, 3 for spectra    1 quantity, 1 to 3 for motion    2 unit    39 year    41 month, day, hour, minute
///            53 azimuth from north    54 azimuth from the structure's reference    400 to 402 vertical, 600 along, 601 across
/// reals:     21 µV a count    29 second    33 step of the raw record, s    41 V/g    46 gain    61 step, ms    62 length, s
/// </code>
/// </summary>
internal static partial class CosmosReader
{
    private const string Format = "COSMOS";
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const int CountsCode = 50;

    public static bool IsCosmos(TextSource text) => FirstLine().IsMatch(text.FirstFilledLine);

    public static List<RecordingPart> Read(TextSource text, ReadContext context)
    {
        using var file = new AgencyText(text, Format, context);
        List<RecordingPart> parts = [];
        List<string> others = [];
        while (file.SkipTo(FirstLine().IsMatch))
        {
            Limits.CheckChannels((parts.Count + others.Count) / 3);
            var header = string.Join('\n', file.LinesUntil(line => line.Contains("-header val", StringComparison.Ordinal)));
            var (integers, reals) = (Numbers(file), Numbers(file));
            if (integers.Count < 55 || reals.Count < 63)
                throw ReadErrors.Damaged(Format);
            if (integers[0] == 3)
                throw ReadErrors.NoTimeHistory(Phrase.Of("holds.spectrum"));
            file.Lines(Announced(file).Count);

            var location = Components.Tidied(Location().Match(header).Groups["location"].Value);
            var station = Station().Match(header) is { Success: true } code ? code.Groups["station"].Value : text.File.Stem;
            var title = ChannelNumber().Match(header).Groups;

            // A station of three channels may number none of them.
            var number = title["number"].Value is { Length: > 0 } own ? own : $"-{title["component"].Value}";
            var name = $"{station} ch{number} {location}".Trim();
            if (integers[1] > 3)
            {
                others.Add(name);
                continue;
            }

            var placement = new Placement { Sensor = $"{station} {location}".Trim(), Floor = Components.FloorOf(location) };
            var channel = Oriented(ReadChannel(file, name, integers, reals) with { Placement = placement }, integers, header);
            parts.Add(PartOf(channel, integers, reals, text.File.Stem));
        }

        context.NoteNoMotion(others);
        return parts.Count > 0 ? parts : throw (others.Count > 0 ? ReadErrors.NoMotion(others) : ReadErrors.NoSamples(Format));
    }

    private static (long Count, int Width) Announced(AgencyText file)
    {
        var match = Announcement().Match(file.Lines(1)[0]);
        return FortranNumbers.Of($"{match.Groups["count"].Value} 0{match.Groups["width"].Value}") is [var count, var width]
            ? ((long)count, (int)width)
            : throw ReadErrors.Damaged(Format);
    }

    private static List<double> Numbers(AgencyText file)
    {
        var (count, width) = Announced(file);
        return file.Header((int)count, width);
    }

    private static Channel ReadChannel(AgencyText file, string name, List<double> integers, List<double> reals)
    {
        var (count, width) = Announced(file);
        var samples = file.Samples(count, width);
        var unit = integers[2] switch
        {
            2 => "g",
            4 => "cm/s2",
            5 => "cm/s",
            6 => "cm",
            7 => "in/s2",
            8 => "in/s",
            9 => "in",
            10 => "gal",
            11 => "mg",
            12 => "ug",
            CountsCode => "counts",
            _ => null,
        };
        if (integers is [_, 1, CountsCode, ..] && reals[21] > 0 && reals[41] > 0)
        {
            var gPerCount = reals[21] * 1e-6 / reals[41] / (reals[46] > 0 ? reals[46] : 1);
            (samples, unit) = (samples.ConvertAll(sample => sample * gPerCount), "g");
        }

        // Some writers give the step in seconds, as the length of the record then shows.
        var isInSeconds = Math.Abs((count * reals[61] / reals[62]) - 1) < 0.1;
        var rateHz = reals[61] > 0 ? (isInSeconds ? 1 : 1000) / reals[61] : 1 / reals[33];
        return file.Even(name, rateHz, samples) with { Unit = SampleUnits.AsStated(unit) };
    }

    /// <summary>The azimuth from the structure's reference counts first, since periods lie along the building's axes.</summary>
    private static Channel Oriented(Channel channel, List<double> integers, string header) =>
        (integers[54] is >= 0 and <= 601 ? integers[54] : integers[53]) switch
        {
            >= 0 and <= 360 and var azimuthDeg => channel.Pointing(azimuthDeg),
            >= 400 and <= 402 => channel with { Direction = Axis.Z },
            600 => channel with { Direction = Axis.X },
            601 => channel with { Direction = Axis.Y },
            _ => Components.Oriented(channel, ChannelNumber().Match(header).Groups["component"].Value),
        };

    private static RecordingPart PartOf(Channel channel, List<double> integers, List<double> reals, string source)
    {
        var recording = new Recording([channel])
        {
            StartUtc = Components.Utc(integers[39], integers[41], integers[42], integers[43], integers[44], reals[29]),
            Format = Format,
        };
        return new(source, recording)
        {
            Stage = integers[0] == 0 ? ProcessingStage.Counts : Components.StageOf(channel.Unit, isCorrected: integers[0] == 2),
            CountsGroundAsFirstFloor = true,
        };
    }

    [GeneratedRegex(@"\(Format v[0-9.]+ with\s+[0-9]+ text lines\)", Options)]
    private static partial Regex FirstLine();

    [GeneratedRegex(@"^\s*(?<count>[0-9]{1,9})\s(.{0,100}Format\s*=\s*\(\s*[0-9]{0,3}[a-z]{1,2}(?<width>[0-9]{1,2}))?", Options)]
    private static partial Regex Announcement();

    [GeneratedRegex(@"Code:\s?\w{0,2}\s?-(?<station>\w{1,10})", Options)]
    private static partial Regex Station();

    [GeneratedRegex(@"Sta Chan\s*(?<number>[0-9]{0,4})\?{0,4}:\s{0,6}(?<component>[^\s(]*)", Options)]
    private static partial Regex ChannelNumber();

    [GeneratedRegex(@"Location:(?<location>[^\n]{0,80})", Options)]
    private static partial Regex Location();
}
