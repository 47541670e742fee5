using System.Text.RegularExpressions;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.StrongMotion;

/// <summary>
/// NIED's K-NET and KiK-net ASCII: 17 lines of a label and its value, then counts, eight a row. KiK-net numbers its directions:
/// 1 to 3 are north, east and up in the borehole, and 4 to 6 the same at the surface.
/// </summary>
internal static partial class KnetReader
{
    private const string Format = "K-NET";
    private const int HeaderLines = 17;

    /// <summary>The record time is Japan's, and the logger adds 15 s to that of the first sample.</summary>
    private static readonly TimeSpan RecordTimeAhead = TimeSpan.FromHours(9) + TimeSpan.FromSeconds(15);

    private static readonly string[] Axes = ["NS", "EW", "UD"];

    public static bool IsKnet(TextSource text) => text.FirstFilledLine.StartsWith("Origin Time", StringComparison.Ordinal)
        && text.HeadLines.Take(2 * HeaderLines).Any(line => line.Contains("Station Code", StringComparison.Ordinal));

    public static RecordingPart Read(TextSource text, ReadContext context)
    {
        using var file = new AgencyText(text, Format, context);
        var header = file.LinesUntil(line => FortranNumbers.Of(line).Count > 0).ConvertAll(Components.Tidied);
        string Field(string label) =>
            header.Find(line => line.StartsWith(label, StringComparison.Ordinal))?[label.Length..].Trim() ?? "";

        var rateHz = NumbersIn(Field("Sampling Freq(Hz)")) is [var hz] ? hz : throw ReadErrors.BadHeader(Format, "Sampling Freq");
        var galPerCount = NumbersIn(Field("Scale Factor")) is [> 0 and var gal, > 0 and var counts]
            ? gal / counts
            : throw ReadErrors.BadHeader(Format, "Scale Factor");
        var (axis, level) = Field("Dir.") is [>= '1' and <= '6' and var digit]
            ? (Axes[(digit - '1') % 3], digit < '4' ? "1" : "2")
            : (Field("Dir.").Replace("-", "", StringComparison.Ordinal), "");

        var announced = NumbersIn(Field("Duration Time(s)")) is [var seconds] ? (long?)Math.Round(seconds * rateHz) : null;
        var samples = file.Samples(announced, width: 0).ConvertAll(count => count * galPerCount);
        var station = Field("Station Code");
        var channel = file.Even($"{station}.{axis}{level}", rateHz, samples) with
        {
            Unit = SampleUnits.AsStated("gal"),
            Placement = new() { Sensor = level.Length == 0 ? station : $"{station}.{level}" },
        };
        var recordTime = NumbersIn(Field("Record Time")) is [var year, var month, var day, var hour, var minute, var second]
            ? Components.Utc(year, month, day, hour, minute, second)
            : null;
        var recording = new Recording([Components.Oriented(channel, axis)])
        {
            StartUtc = recordTime - RecordTimeAhead,
            Format = level.Length == 0 ? Format : "KiK-net",
        };
        return new(text.File.Stem, recording) { Stage = ProcessingStage.Uncorrected };
    }

    private static List<double> NumbersIn(string field) =>
        [.. Number().Matches(field).SelectMany(match => FortranNumbers.Of(match.Value))];

    [GeneratedRegex(@"[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?")]
    private static partial Regex Number();
}
