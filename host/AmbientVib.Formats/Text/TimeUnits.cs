namespace AmbientVib.Formats.Text;

internal static class TimeUnits
{
    /// <summary>In the order of <see cref="TimeUnit"/>.</summary>
    public const string Examples = "s, ms, us, ns, ticks, min, h, days";

    public static TimeUnit? Parse(string text) => text.Trim().Trim('(', ')', '[', ']', '.').ToLowerInvariant() switch
    {
        "s" or "sec" or "secs" or "second" or "seconds" or "sek" or "seg" or "초" or "秒" => TimeUnit.Seconds,
        "ms" or "msec" or "millis" or "millisec" or "millisecond" or "milliseconds" or "㎳" => TimeUnit.Milliseconds,
        "us" or "µs" or "μs" or "usec" or "µsec" or "micros" or "microsecond" or "microseconds" => TimeUnit.Microseconds,
        "ns" or "nsec" or "nanos" or "nanosecond" or "nanoseconds" => TimeUnit.Nanoseconds,
        "tick" or "ticks" => TimeUnit.Ticks,
        "min" or "minute" or "minutes" => TimeUnit.Minutes,
        "h" or "hr" or "hour" or "hours" => TimeUnit.Hours,
        "day" or "days" => TimeUnit.Days,
        _ => null,
    };

    public static string Symbol(this TimeUnit unit) => Examples.Split(", ")[(int)unit];

    public static double Seconds(this TimeUnit unit) => unit switch
    {
        TimeUnit.Milliseconds => 1e-3,
        TimeUnit.Microseconds => 1e-6,
        TimeUnit.Nanoseconds => 1e-9,
        TimeUnit.Ticks => 1e-7,
        TimeUnit.Minutes => 60,
        TimeUnit.Hours => 3600,
        TimeUnit.Days => 86_400,
        _ => 1,
    };
}
