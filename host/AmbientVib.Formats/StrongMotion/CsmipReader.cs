using System.Text.RegularExpressions;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.StrongMotion;

/// <summary>
/// The California Strong Motion Instrumentation Program's volumes 1 and 2 (Shakal and Huang 1985). Each channel has lines of
/// text, integers (16I5) and reals (8F10), then its acceleration, and ends in "/&amp;". Volume 2 goes on with velocity and
/// displacement, which are passed over. A line announces the samples, but in old volume 1 files: there 27 lines of header are
/// followed by pairs of time and value (10F7.3).
/// </summary>
internal static partial class CsmipReader
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const int Volume1TextLines = 13;
    private const int Volume1NumberLines = 14;

    /// <summary>The unit in which film was digitised.</summary>
    private static readonly SampleUnit TenthOfG = new("g/10", Quantity.Acceleration, SampleUnit.G.SiPerUnit / 10);

    public static bool IsCsmip(TextSource text) => StartsChannel(text.FirstFilledLine) || IsVolume3(text);

    public static List<RecordingPart> Read(TextSource text, ReadContext context)
    {
        if (IsVolume3(text))
            throw ReadErrors.NoTimeHistory(Phrase.Of("holds.spectrum"));
        var isCorrected = text.FirstFilledLine[0] is 'C' or 'c';
        var format = isCorrected ? "CSMIP V2" : "CSMIP V1";
        using var file = new AgencyText(text, format, context);
        List<RecordingPart> parts = [];
        while (file.SkipTo(StartsChannel))
        {
            Limits.CheckChannels(parts.Count + 1);
            var header = string.Join('\n', isCorrected
                ? file.LinesUntil(Announcement().IsMatch)
                : file.Lines(Volume1TextLines + Volume1NumberLines));
            if (isCorrected && (!Announcement().IsMatch(file.Next ?? "") || header.Contains("\n/&", StringComparison.Ordinal)))
                throw ReadErrors.Damaged(format);
            var recording = new Recording([ReadChannel(file, header, format, text.File.Stem)])
            {
                StartUtc = StartOf(header),
                Format = format,
            };
            var stage = Components.StageOf(recording.Channels[0].Unit, isCorrected);
            parts.Add(new(text.File.Stem, recording) { Stage = stage, CountsGroundAsFirstFloor = true });
        }

        return parts.Count > 0 ? parts : throw ReadErrors.NoSamples(format);
    }

    private static bool StartsChannel(string line) => FirstLine().IsMatch(line);

    private static bool IsVolume3(TextSource text) =>
        text.FirstFilledLine.StartsWith("Response and Fourier", StringComparison.OrdinalIgnoreCase);

    private static Channel ReadChannel(AgencyText file, string header, string format, string stem)
    {
        // The line that starts with "Chan" has the sensor's location too, which the first line lacks.
        var title = Title().Matches(header).OrderBy(match => header.ElementAtOrDefault(match.Index - 1) != '\n').FirstOrDefault();
        var number = StationChannel().Match(header) is { Success: true } own ? own.Groups["number"] : title?.Groups["number"];
        var location = Components.Tidied(Location().Match(header).Groups["location"].Value);
        var station = Station().Match(header) is { Success: true } found ? found.Groups["station"].Value : stem;
        var name = $"{station} ch{number?.Value} {location}".Trim();

        var announcement = Announcement().IsMatch(file.Next ?? "") ? file.Take() ?? "" : null;
        var unit = UnitOf(announcement) ?? UnitOf(header) ?? SampleUnit.Unknown;
        var channel = announcement is null
            ? file.Paired(name, file.Samples(2 * (long?)NumberOf(PairCount().Match(header), "count"), width: 7))
            : ReadEven(file, announcement, name, format);
        var placement = new Placement { Sensor = $"{station} {location}".Trim(), Floor = Components.FloorOf(location) };
        return Components.Oriented(channel with { Unit = unit, Placement = placement }, title?.Groups["component"].Value ?? "");
    }

    private static Channel ReadEven(AgencyText file, string announcement, string name, string format)
    {
        var match = Announcement().Match(announcement);
        var rateHz = NumberOf(match, "rate") ?? (1 / NumberOf(match, "step")) ?? throw ReadErrors.BadHeader(format, "dt");
        var width = NumberOf(FieldFormat().Match(announcement), "width") ?? (match.Groups["rate"].Success ? 9 : 10);
        return file.Even(name, rateHz, file.Samples((long?)NumberOf(match, "count"), (int)width));
    }

    private static double? NumberOf(Match match, string group) =>
        NumberStyle.Ungrouped.TryParse(match.Groups[group].Value, out var value) ? value : null;

    private static SampleUnit? UnitOf(string? text) =>
        Unit().Matches(text ?? "").Select(match => match.Groups["unit"].Value.ToLowerInvariant())
            .Select(unit => unit == "g/10" ? TenthOfG : SampleUnits.Parse(unit))
            .FirstOrDefault(unit => unit?.Quantity == Quantity.Acceleration);

    private static DateTimeOffset? StartOf(string header)
    {
        var match = StartTime().Match(header);
        double Field(string group) => NumberOf(match, group) ?? -1;

        var year = Field("year") + (Field("year") switch { < 0 or >= 100 => 0, < 50 => 2000, _ => 1900 });
        var behindH = match.Groups["zone"].Value.ToUpperInvariant() switch { "PST" => 8, "PDT" => 7, _ => 0 };
        return Components.Utc(year, Field("month"), Field("day"), Field("hour"), Field("minute"), Field("second"))
            ?.AddHours(behindH);
    }

    [GeneratedRegex(@"^\s*(un)?corrected accelerogram", Options)]
    private static partial Regex FirstLine();

    [GeneratedRegex(
        @"^\s*(?<count>[0-9]{1,9})\s+(points of accel\w* data equally spaced at\s+(?<step>[0-9.]+)"
        + @"|accelerogram points at\s+(?<rate>[0-9.]+))",
        Options)]
    private static partial Regex Announcement();

    [GeneratedRegex(@"chan\s*(?<number>[0-9]{1,3}):\s{0,6}(?<component>\S+)", Options)]
    private static partial Regex Title();

    [GeneratedRegex(@"sta\s+chn:?\s*(?<number>[0-9]{1,3})", Options)]
    private static partial Regex StationChannel();

    [GeneratedRegex(@"location:(?<location>[^\n]{0,80})", Options)]
    private static partial Regex Location();

    [GeneratedRegex(@"station (no|id)\.\s*(?<station>\w{1,10})", Options)]
    private static partial Regex Station();

    [GeneratedRegex(@"no\. of points\s*=\s*(?<count>[0-9]{1,9})", Options)]
    private static partial Regex PairCount();

    [GeneratedRegex(@"\([0-9]{1,2}[fe](?<width>[0-9]{1,2})\.", Options)]
    private static partial Regex FieldFormat();

    [GeneratedRegex(@"(\bin|units of|units:|sec and)\s+(?<unit>(cm|in|g)[a-z0-9/]*)", Options)]
    private static partial Regex Unit();

    [GeneratedRegex(
        @"(start|trigger) time:\s*(?<month>[0-9]{1,2})/ ?(?<day>[0-9]{1,2})/ ?(?<year>[0-9]{1,4}),?\s+"
        + @"(?<hour>[0-9]{1,2}): ?(?<minute>[0-9]{1,2}): ?(?<second>[0-9.]+)\s*(?<zone>[a-z]{3})?",
        Options)]
    private static partial Regex StartTime();
}
