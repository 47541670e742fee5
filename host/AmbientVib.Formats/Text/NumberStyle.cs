using System.Globalization;

namespace AmbientVib.Formats.Text;

/// <summary>
/// How one file writes numbers. Most cells explain themselves ("0,5", "1,234.5"). One such as "1,234" does not: the
/// file's other cells settle it, or the user does, and it is never guessed.
/// </summary>
/// <param name="Point">What the point is in "1.234".</param>
/// <param name="Comma">What the comma is in "1,234".</param>
internal sealed record NumberStyle(NumberStyle.Role Point, NumberStyle.Role Comma)
{
    private const int LongestNumber = 64;

    internal enum Role
    {
        Unsettled,
        Decimal,
        Thousands,
    }

    /// <summary>Either mark is a decimal mark, as in formats that never group thousands.</summary>
    public static NumberStyle Ungrouped { get; } = new(Role.Decimal, Role.Decimal);

    /// <summary>For a number with no others beside it to settle a "1,234".</summary>
    public static NumberStyle Lone { get; } = new(Role.Decimal, Role.Unsettled);

    /// <summary>The count of characters from a number's last mark to its end, which a fixed format keeps the same.</summary>
    public static int TailOf(string cell) => cell.AsSpan().LastIndexOfAny('.', ',') is >= 0 and var mark ? cell.Length - mark : 0;

    public static NumberStyle Infer(IReadOnlyList<IReadOnlyList<string>> rows, DecimalMark? stated)
    {
        if (stated is not null)
            return stated == DecimalMark.Comma ? new(Role.Thousands, Role.Decimal) : new(Role.Decimal, Role.Thousands);

        Role point = Role.Unsettled, comma = Role.Unsettled;
        foreach (var cell in rows.SelectMany(row => row))
        {
            if (!Ungrouped.TryParse(cell, out _) || IsAmbiguous(cell))
                continue;
            var mark = Ungrouped.DecimalMarkOf(cell);
            if (point != Role.Decimal && cell.Contains('.'))
                point = mark == '.' ? Role.Decimal : Role.Thousands;
            if (comma != Role.Decimal && cell.Contains(','))
                comma = mark == ',' ? Role.Decimal : Role.Thousands;
        }

        // With no sign of a decimal comma, "1.234" is what it is nearly everywhere.
        if (point == Role.Unsettled && comma != Role.Decimal && !PointsMayGroup(rows))
            point = Role.Decimal;
        return new(point, comma == Role.Unsettled && point == Role.Thousands ? Role.Decimal : comma);
    }

    /// <summary>Whether the cell is a number both with a decimal mark and with a thousands mark.</summary>
    public static bool IsAmbiguous(ReadOnlySpan<char> cell)
    {
        var digits = cell.TrimStart("+-−");
        var mark = digits.IndexOfAny('.', ',');
        return mark is >= 1 and <= 3 && digits[0] != '0' && digits.Length == mark + 4
            && !digits[..mark].ContainsAnyExceptInRange('0', '9') && !digits[(mark + 1)..].ContainsAnyExceptInRange('0', '9');
    }

    /// <summary>Why <see cref="TryParse"/> refused a cell.</summary>
    public static Finding Refusal(string cell) => IsAmbiguous(cell)
        ? Finding.Serious("decimal-mark-ambiguous", ("text", cell))
        : Finding.Serious("not-a-number", ("text", Wording.Excerpt(cell)));

    /// <summary>Parses a trimmed cell. The value is finite.</summary>
    public bool TryParse(ReadOnlySpan<char> cell, out double value)
    {
        value = 0;
        if (cell.Length is 0 or > LongestNumber || DecimalMarkOf(cell) is not { } mark)
            return false;
        if (cell.ContainsAnyInRange(FullWidth.First, FullWidth.Last))
            return TryParse(FullWidth.Narrowed(cell.ToString()), out value);

        Span<char> plain = stackalloc char[cell.Length];
        var length = 0;
        for (var index = 0; index < cell.Length; index++)
        {
            var character = cell[index];
            if (character == mark)
                plain[length++] = '.';
            else if (character is not ('.' or ',' or ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’'))
                plain[length++] = character switch { '−' or '–' => '-', 'D' or 'd' => 'E', _ => character };
            else if (!GroupsThousands(cell, index, mark))
                return false;
        }

        return plain[length - 1] != '\0'
            && double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    /// <summary>Whether a column has both "3.663" and "992", as whole numbers have in a decimal-comma locale.</summary>
    private static bool PointsMayGroup(IReadOnlyList<IReadOnlyList<string>> rows)
    {
        HashSet<int> withPoints = [], withHundreds = [];
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Count; column++)
            {
                if (IsAmbiguous(row[column]) && row[column].Contains('.'))
                    withPoints.Add(column);
                else if (row[column].TrimStart('-') is { Length: 3 } digits && digits.All(char.IsAsciiDigit))
                    withHundreds.Add(column);
            }
        }

        return withPoints.Overlaps(withHundreds);
    }

    private static bool GroupsThousands(ReadOnlySpan<char> cell, int index, char decimalMark)
    {
        var before = cell[..index];
        var after = cell[(index + 1)..];
        var digitsBefore = before.Length - before.LastIndexOfAnyExceptInRange('0', '9') - 1;
        var digitsAfter = after.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : after.Length;
        return digitsBefore is >= 1 and <= 3 && digitsAfter == 3 && !before.Contains(decimalMark)
            && before.TrimStart("+-")[0] != '0';
    }

    private char? DecimalMarkOf(ReadOnlySpan<char> cell)
    {
        var last = cell.LastIndexOfAny('.', ',');
        if (last < 0)
            return '.';
        var (mark, other, role) = cell[last] == '.' ? ('.', ',', Point) : (',', '.', Comma);
        if (cell[..last].Contains(mark))
            return other;
        if (role == Role.Decimal || !IsAmbiguous(cell))
            return mark;
        return role == Role.Thousands ? other : null;
    }
}
