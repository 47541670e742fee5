using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Delimited;

internal enum CellKind
{
    /// <summary>Empty, or a word such as NaN that stands for no value.</summary>
    Missing,
    Number,
    Stamp,
    Text,
}

/// <summary>Finds the separator of a text record from its rows of numbers.</summary>
internal static class Dialect
{
    private const int LinesSampled = 60;

    public static CellKind KindOf(string cell)
    {
        if (NumberStyle.Ungrouped.TryParse(cell, out _))
            return CellKind.Number;
        if (IsMissing(cell))
            return CellKind.Missing;
        return Stamp.TryParse(cell, DateOrder.Unknown, out _) ? CellKind.Stamp : CellKind.Text;
    }

    public static bool IsValue(string cell) => KindOf(cell) is CellKind.Number or CellKind.Stamp;

    public static bool IsMissing(string cell) =>
        cell.Length <= 9 && cell.ToLowerInvariant() is "" or "-" or "--" or "nan" or "-nan"
        or "na" or "n/a" or "#n/a" or "null" or "none" or "inf" or "-inf" or "+inf" or "infinity" or "-infinity" or "∞" or "-∞";

    /// <summary>A spreadsheet's error, such as #REF!, is no comment.</summary>
    public static bool IsComment(string line) => line.AsSpan().TrimStart(" \t\"\uFEFF") is ['#' or '%', ..] or ['/', '/', ..]
        && line is not (['#', 'N', '/', 'A', ..] or ['#', 'D', 'I', 'V', '/', ..] or ['#', 'V', 'A', 'L', 'U', 'E', '!', ..]
            or ['#', _, _, _, '!', ..]);

    /// <summary>Lines that are most likely data, spread over the later part of those that start like a number.</summary>
    public static List<string> SampleOf(IReadOnlyList<string> lines)
    {
        static bool StartsLikeANumber(string line) => line.AsSpan().TrimStart(" \t\",;|+-−.") is [>= '0' and <= '9', ..];

        static bool IsMostlyDigits(string line) => !IsComment(line) && line.Count(char.IsAsciiDigit) * 3 > line.Length;

        // A column of text may come first.
        var last = lines.Reverse().Where(line => StartsLikeANumber(line) || IsMostlyDigits(line)).Take(LinesSampled).ToList();
        var likely = lines.Where(last.Count(StartsLikeANumber) * 4 >= last.Count ? StartsLikeANumber : IsMostlyDigits).ToList();
        var skipped = likely.Count > 2 * LinesSampled ? likely.Count / 4 : 0;
        var count = Math.Min(likely.Count - skipped, LinesSampled);
        return [.. Enumerable.Range(0, count)
            .Select(index => likely[skipped + (int)((long)index * (likely.Count - skipped) / count)])];
    }

    /// <summary>The preferred one of the separators that turn (nearly) the most digits into values.</summary>
    public static char SeparatorOf(List<string> sample, IReadOnlyList<string> lines, DecimalMark? decimalMark)
    {
        var present = Cells.Separators
            .Where(separator => separator == Cells.Blanks || sample.Count(line => line.Contains(separator)) * 2 > sample.Count)
            .ToList();
        if (present.Count == 1)
            return present[0];
        var digits = present.ConvertAll(separator =>
            sample.Sum(line => Cells.Split(line, separator).Where(IsValue).Sum(cell => cell.Count(char.IsAsciiDigit))));
        var best = present[digits.FindIndex(count => count >= 0.9 * digits.Max())];
        if (best != ',' || digits[^1] < digits.Max() * 0.99 || sample.Any(line => line.Contains('"') || line.Contains(", ")))
            return best;
        if (sample.Any(line => Cells.Split(line, Cells.Blanks).Count > 1))
            return Cells.Blanks;
        return IsOneColumnWithDecimalCommas(sample, lines, decimalMark) ? Cells.Blanks : ',';
    }

    /// <summary>"12,5" is one number or two. The header tells, or a digit that only a fraction would keep.</summary>
    private static bool IsOneColumnWithDecimalCommas(List<string> sample, IReadOnlyList<string> lines, DecimalMark? decimalMark)
    {
        if (decimalMark is not null)
            return decimalMark == DecimalMark.Comma;
        var header = lines.TakeWhile(line => !IsValue(line.Trim())).LastOrDefault(line => line.Trim().Length > 0);
        if (sample.Any(line => line.Contains('.') || line.Count(character => character == ',') > 1)
            || header?.Contains(',') == true)
        {
            return false;
        }

        if (sample.Any(line => line.Trim().Split(',') is ["-0", _] or [_, ['0', >= '0' and <= '9', ..]]
            || line.Contains('E', StringComparison.OrdinalIgnoreCase)))
        {
            return true;
        }

        throw new InputException(Finding.Serious("comma-ambiguous", ("text", Wording.Excerpt(sample[0].Trim()))));
    }
}
