using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.StrongMotion;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.GroundMotions;

/// <summary>
/// PEER's AT2, VT2 and DT2: a title, the event with its component last, the unit, and then either
/// "NPTS= 4096, DT= .0100 SEC" or "4096 0.0100 NPTS, DT".
/// </summary>
internal static class PeerReader
{
    private const int LinesSearched = 8;

    public static bool IsPeer(TextSource text) => CountLine(text) >= 0;

    public static Recording Read(TextSource text, ReadContext context)
    {
        var countLine = CountLine(text);
        var numbers = text.HeadLines[countLine].Split([' ', '\t', ',', '='], StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(word => FortranNumbers.Of(word.TrimEnd('S', 'E', 'C', 's', 'e', 'c'))).ToList();
        if (numbers is not [>= 1 and var count, var stepS, ..] || !double.IsInteger(count) || !Limits.IsRate(1 / stepS))
            throw ReadErrors.BadHeader("PEER", "NPTS, DT", Places.Line(countLine + 1));

        var stated = Preamble.Of(text.HeadLines.Take(countLine)) with
        {
            RateHz = Timing.Steps.RoundRate(1 / stepS, 1e-12),
            Count = (long)count,
        };
        var channel = SeriesReader.ReadChannel(text, countLine + 1, stated, context);
        var title = text.HeadLines.Take(countLine).Where(line => line.Trim().Length > 0).ElementAtOrDefault(1) ?? "";

        // The component is a name or an azimuth, and may be followed by its agency in brackets.
        var component = title.Split('(')[0].Split(',')[^1].Trim();
        var placed = channel with { Placement = new() { Sensor = channel.Name } };
        var oriented = Components.Oriented(placed, component.Contains(' ') ? "" : component);
        return new([oriented]) { Format = "PEER", IsOfEarthquake = true };
    }

    private static int CountLine(TextSource text) => text.HeadLines.Take(LinesSearched).ToList().FindIndex(line =>
        line.Contains("NPTS", StringComparison.OrdinalIgnoreCase) && line.Contains("DT", StringComparison.OrdinalIgnoreCase)
        && line.Any(char.IsAsciiDigit));
}
