using System.Text.RegularExpressions;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Delimited;

/// <summary>What the lines above the data state. A fact that is stated in two different ways counts as not stated.</summary>
/// <param name="Count">The number of samples.</param>
internal sealed partial record Preamble(double? RateHz, SampleUnit? Unit, long? Count)
{
    private const string Number = @"(?<!\d)(?<value>(?>\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?)";
    private const string Between = @"(?>[\s:=,;""]*)(?:[(\[](?<unit>\w+)[)\]](?>[\s:=,;""]*))?(?:of\s+|is\s+)?";
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Facts stand on short lines, and the patterns are not for long ones.</summary>
    private const int LongestLine = 300;

    public static Preamble None { get; } = new(null, null, null);

    public static Preamble Of(IEnumerable<string> lines)
    {
        var texts = lines.Where(line => line.Length is > 0 and <= LongestLine).ToList();
        return texts.Count == 0 ? None : Parse(texts);
    }

    /// <summary>A line that is only a unit in brackets, such as "[mm/s]", holds for every column.</summary>
    public static SampleUnit? LoneUnit(string line) =>
        line.Trim() is ['[' or '(', .., ']' or ')'] unit ? SampleUnits.Parse(unit) : null;

    private static Preamble Parse(List<string> lines)
    {
        var rates = Found(RatePattern(), lines).Select(match => ValueOf(match) * HertzPer(match.Groups["unit"].Value))
            .Concat(Found(StepPattern(), lines).Select(match => 1 / (ValueOf(match) * SecondsPer(match))))
            .OfType<double>().Where(Limits.IsRate).ToList();
        var units = Found(UnitPattern(), lines).Select(match => SampleUnits.Parse(match.Groups["unit"].Value.TrimEnd('.')))
            .OfType<SampleUnit>().Distinct().ToList();
        if (units.Count == 0)
            units = [.. lines.Select(LoneUnit).OfType<SampleUnit>().Distinct()];
        var counts = Found(CountPattern(), lines).Select(ValueOf).OfType<double>().Distinct().ToList();
        return new(
            rates.Count > 0 && rates.Max() / rates.Min() < 1.001 ? Timing.Steps.RoundRate(rates[0], 1e-12) : null,
            units.Count == 1 ? units[0] : null,
            counts.Count == 1 ? (long)counts[0] : null);
    }

    private static IEnumerable<Match> Found(Regex pattern, List<string> lines) => lines.SelectMany(line => pattern.Matches(line));

    private static double? ValueOf(Match match) =>
        NumberStyle.Lone.TryParse(match.Groups["value"].Value, out var value) ? value : null;

    private static double? HertzPer(string unit) => unit.ToLowerInvariant() switch
    {
        "" or "hz" or "sps" => 1,
        "khz" => 1000,
        _ => null,
    };

    /// <summary>A step of 1 or more with no unit could be in seconds or in milliseconds.</summary>
    private static double? SecondsPer(Match match) =>
        match.Groups["unit"].Success ? TimeUnits.Parse(match.Groups["unit"].Value)?.Seconds() : ValueOf(match) < 0.2 ? 1 : null;

    [GeneratedRegex(
        @"(?:sampl\w*[ _]*(?:rate|freq\w*?)(?:_hz)?|(?:data|scan)[ _]?rate|^\W*rate(?:_hz)?|\bfs|\bodr|abtastrate"
        + @"|샘플링\s*(?:주파수|속도)?)" + Between + Number + @"\s*(?<unit>k?hz|sps|[mµun]?s(?:ec)?\b(?!/))?"
        + "|" + Number + @"\s*samples\s*(?:/|per\s)\s*s",
        Options)]
    private static partial Regex RatePattern();

    [GeneratedRegex(
        @"(?:\bdt|delta[ _]?t?|time[ _]?(?:step|increment|interval)|sampl\w*[ _]*(?:interval|period)|spacing"
        + @"|intervals?\s+of|^\W*interval)" + Between + Number + @"\s*(?<unit>[mµun]?s(?:ec\w*)?\b|milli\w+|micro\w+)?",
        Options)]
    private static partial Regex StepPattern();

    [GeneratedRegex(@"(?:\bunits?|단위)[\s:=,;""]*(?:(?:of|are|is|in)\s+)*[(\[]?(?<unit>[^\s,;"")\]]+)", Options)]
    private static partial Regex UnitPattern();

    [GeneratedRegex(
        @"(?:npts|(?:number|no\.?) of (?:points|samples|data))[\s:=]*(?<value>\d+)"
        + @"|(?<!\d)(?<value>\d{3,})\s+(?:points|values|npts)",
        Options)]
    private static partial Regex CountPattern();
}
