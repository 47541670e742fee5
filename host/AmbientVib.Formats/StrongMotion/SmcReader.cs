using System.Globalization;
using System.Text.RegularExpressions;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.StrongMotion;

/// <summary>
/// The USGS's SMC: 11 lines of text, 48 integers (8I10), 50 reals (5E15.7), comments, and the samples in centimetres (8E10.4).
/// <code>
/// text:      0 kind: 1 and 2 acceleration, 3 velocity, 4 displacement, 5 and 6 spectra    5 station and component
/// integers:  0 the mark for unset    1 year, day, hour, minute, second, millisecond    12 degrees from up    13 from north
///            15 comment lines    16 samples    24 floor    46 is 8 where the samples are 5E14.7
/// reals:     0 the mark for unset    1 samples a second; where it is unset, each value has its time before it
/// </code>
/// </summary>
internal static partial class SmcReader
{
    private const string Format = "USGS SMC";

    public static bool IsSmc(TextSource text) => Kind().IsMatch(text.FirstFilledLine);

    public static RecordingPart Read(TextSource text, ReadContext context)
    {
        var kind = text.FirstFilledLine[0];
        if (kind > '4')
            throw ReadErrors.NoTimeHistory(Phrase.Of("holds.spectrum"));
        using var file = new AgencyText(text, Format, context);
        var header = file.Lines(11);
        var (integers, reals) = (file.Header(48, 10), file.Header(50, 15));
        double? Integer(int index) => integers[index] == integers[0] ? null : integers[index];

        var comments = string.Join(' ', file.Lines(Integer(15) ?? 0));
        var isEven = reals[1] != reals[0];
        var numbers = file.Samples((long?)Integer(16) * (isEven ? 1 : 2), Integer(46) == 8 ? 14 : 10);
        var title = Title().Match(header[5]).Groups;
        var station = Components.Tidied(title["station"].Success ? title["station"].Value : text.File.Stem);
        var location = Components.Tidied(Location().Match(comments).Groups[1].Value);
        var component = Integer(12) is 0 or 180
            ? "up"
            : Integer(13)?.ToString(CultureInfo.InvariantCulture) ?? Components.Tidied(title["component"].Value);
        var floor = Integer(24) is > -20 and < 200
            ? (int?)Integer(24)
            : Components.FloorOf(location.Length > 0 ? location : station);

        var sensor = Components.Tidied($"{station} {location} {(location.Length == 0 && Integer(24) > 0 ? $"F{floor}" : "")}");
        var name = $"{sensor} {component}".Trim() is { Length: > 0 } named ? named : text.File.Stem;
        var channel = (isEven ? file.Even(name, reals[1], numbers) : file.Paired(name, numbers)) with
        {
            Unit = SampleUnits.AsStated(kind switch { '3' => "cm/s", '4' => "cm", '0' => null, _ => "cm/s2" }),
            Placement = new() { Sensor = sensor, Floor = floor },
        };
        var second = (Integer(5) ?? 0) + ((Integer(6) ?? 0) / 1000);
        var recording = new Recording([Components.Oriented(channel, component)])
        {
            StartUtc = Components.Utc(integers[1], 1, integers[2], integers[3], integers[4], second),
            Format = Format,
        };
        return new(text.File.Stem, recording)
        {
            Stage = Components.StageOf(channel.Unit, isCorrected: kind == '2'),
            CountsGroundAsFirstFloor = true,
        };
    }

    [GeneratedRegex("^(0 UNKNOWN|1 UNCORRECTED ACC|2 CORRECTED ACC|3 VELOCITY|4 DISPLACEMENT|5 RESPONSE SPEC|6 FOURIER AMP)")]
    private static partial Regex Kind();

    [GeneratedRegex(@"station\s*=(?<station>.{0,80}?)(component\s*=(?<component>.*)|$)")]
    private static partial Regex Title();

    [GeneratedRegex("loclbl=([^<>|]{0,80})")]
    private static partial Regex Location();
}
