using System.Buffers;
using System.Globalization;

namespace AmbientVib.Formats.Text;

/// <summary>How a date that ends in its year is read.</summary>
internal enum DateOrder
{
    /// <summary>Nothing in the file tells, so only the time of day is used.</summary>
    Unknown,
    DayFirst,
    MonthFirst,
}

/// <summary>A date, a time of day, or both.</summary>
/// <param name="Seconds">From 1970 in UTC where the date is known, else from midnight.</param>
/// <param name="Order">What the date itself shows about the order of day and month.</param>
internal readonly record struct Stamp(double Seconds, bool HasDate, bool HasClock, bool IsDateKnown, DateOrder Order)
{
    private const double SecondsADay = 86_400;

    private static readonly SearchValues<char> ClockCharacters = SearchValues.Create("0123456789:.,");

    public static bool TryParse(ReadOnlySpan<char> text, DateOrder order, out Stamp stamp)
    {
        stamp = default;
        var colon = text.IndexOf(':');
        if (text.Length is < 4 or > 48 || !char.IsAsciiDigit(text[0]))
            return false;
        if (colon < 0)
            return TryParseDate(text, order, out stamp);

        var clockStart = text[..colon].LastIndexOfAnyExceptInRange('0', '9') + 1;
        var date = text[..clockStart].TrimEnd("T _,");
        var isAfternoon = date.EndsWith("오후") ? true : date.EndsWith("오전") ? false : (bool?)null;
        if (clockStart > 0 && !TryParseDate(isAfternoon is null ? date : date[..^2].TrimEnd(), order, out stamp))
            return false;
        if (!TryParseClock(text[clockStart..], stamp.HasDate, isAfternoon, out var clockS))
            return false;
        stamp = stamp with { Seconds = stamp.Seconds + clockS, HasClock = true };
        return true;
    }

    public static Finding Refusal(string cell) => Finding.Serious("not-a-time", ("text", Wording.Excerpt(cell)));

    /// <summary>The instant at so many seconds from 1970; null outside the calendar.</summary>
    public static DateTimeOffset? UtcOf(double unixS) => unixS is > -6e10 and < 2.5e11
        ? DateTimeOffset.UnixEpoch.AddSeconds(Math.Floor(unixS)).AddTicks(
            10 * (long)Math.Round((unixS - Math.Floor(unixS)) * 1e6))
        : null;

    private static bool TryParseDate(ReadOnlySpan<char> text, DateOrder order, out Stamp stamp)
    {
        stamp = default;
        Span<Range> parts = stackalloc Range[4];
        if (text.SplitAny(parts, "-/. ", StringSplitOptions.RemoveEmptyEntries) != 3
            || !TryParseInt(text[parts[0]], out var first)
            || !TryParseInt(text[parts[2]], out var third))
        {
            return false;
        }

        var isNamed = !TryParseInt(text[parts[1]], out var second);
        if (isNamed && (second = MonthOf(text[parts[1]])) == 0)
            return false;
        var (year, month, day, shown) = (first, second, third, DateOrder.Unknown);
        if (text[parts[0]].Length != 4)
        {
            if (text[parts[2]].Length is not (2 or 4))
                return false;
            shown = isNamed || first > 12 || text.Contains('.') ? DateOrder.DayFirst : second > 12 ? DateOrder.MonthFirst : shown;
            year = third >= 100 ? third : third < 70 ? third + 2000 : third + 1900;
            (month, day) = (shown == DateOrder.Unknown ? order : shown) == DateOrder.MonthFirst
                ? (first, second)
                : (second, first);
        }

        if (year is < 1 or > 9999 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
            return false;
        var isKnown = text[parts[0]].Length == 4 || order != DateOrder.Unknown;
        var days = new DateOnly(year, month, day).DayNumber - DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber;
        stamp = new(isKnown ? days * SecondsADay : 0, HasDate: true, HasClock: false, isKnown, shown);
        return true;
    }

    private static int MonthOf(ReadOnlySpan<char> name)
    {
        const string Months = "janfebmaraprmayjunjulaugsepoctnovdec";
        var index = name.Length >= 3 ? Months.AsSpan().IndexOf(name[..3], StringComparison.OrdinalIgnoreCase) : -1;
        return index % 3 == 0 ? (index / 3) + 1 : 0;
    }

    /// <summary>
    /// h:m:s with a fraction after a point, a comma or a third colon; or h:m after a date, and m:s without one.
    /// </summary>
    private static bool TryParseClock(ReadOnlySpan<char> text, bool followsDate, bool? isAfternoon, out double seconds)
    {
        seconds = 0;
        var end = text.IndexOfAnyExcept(ClockCharacters) is >= 0 and var found ? found : text.Length;
        var suffix = text[end..].Trim();
        var mark = text[..end].IndexOfAny('.', ',');
        var whole = text[..(mark < 0 ? end : mark)];
        Span<Range> parts = stackalloc Range[5];
        var count = whole.Split(parts, ':');
        Span<int> fields = stackalloc int[5];
        for (var index = 0; index < count; index++)
        {
            if (!TryParseInt(whole[parts[index]], out fields[index]))
                return false;
        }

        if (count is < 2 or > 4 || fields[1] > 60 || fields[2] > 60)
            return false;
        var (hours, minutes, wholeSeconds) = count == 2 && !followsDate
            ? (0, fields[0], fields[1])
            : (fields[0], fields[1], fields[2]);
        if (suffix.Equals("AM", StringComparison.OrdinalIgnoreCase) || suffix.Equals("PM", StringComparison.OrdinalIgnoreCase))
            isAfternoon = suffix[0] is 'P' or 'p';
        else if (!TryParseZone(suffix, out seconds))
            return false;
        if (isAfternoon is { } afternoon)
            hours = (hours % 12) + (afternoon ? 12 : 0);

        // Java's "SSSS", as Physics Toolbox uses it, is milliseconds padded to four digits.
        var fraction = count < 4
            ? 0
            : fields[3] / Math.Pow(10, whole[parts[3]].Length > 4 || fields[3] > 999 ? whole[parts[3]].Length : 3);
        var weight = 0.1;
        foreach (var digit in mark < 0 ? [] : text[(mark + 1)..end])
        {
            if (!char.IsAsciiDigit(digit))
                return false;
            fraction += (digit - '0') * weight;
            weight /= 10;
        }

        seconds += (hours * 3600.0) + (minutes * 60.0) + wholeSeconds + fraction;
        return true;
    }

    private static bool TryParseZone(ReadOnlySpan<char> zone, out double toUtcS)
    {
        toUtcS = 0;
        if (zone.StartsWith("UTC") || zone.StartsWith("GMT"))
            zone = zone[3..];
        if (zone is "" or "Z" or "z")
            return true;
        var minutes = 0;
        if (zone is not ['+' or '-', _, _, ..] || !TryParseInt(zone[1..3], out var hours)
            || (zone.Length > 3 && !TryParseInt(zone[3..].TrimStart(':'), out minutes)))
        {
            return false;
        }

        toUtcS = (zone[0] == '+' ? -60.0 : 60.0) * ((hours * 60.0) + minutes);
        return true;
    }

    private static bool TryParseInt(ReadOnlySpan<char> text, out int value) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);
}
