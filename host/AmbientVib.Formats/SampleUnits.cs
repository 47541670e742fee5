using AmbientVib.Signals;

namespace AmbientVib.Formats;

/// <summary>Units of motion, as files and people spell them.</summary>
public static class SampleUnits
{
    internal const string Examples = "g, mg, ug, gal, m/s2, cm/s2, m/s, mm/s, um/s, m, mm, V, counts";

    private const double Gravity = SampleUnit.StandardGravityMPerS2;

    /// <summary>The unit that <paramref name="text"/> spells, or null where it is no unit of motion or of a raw signal.</summary>
    public static SampleUnit? Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var spelling = Normalise(text);
        return spelling switch
        {
            "g" or "gs" or "g's" or "gn" or "g-force" => SampleUnit.G,
            "mg" or "millig" or "milli-g" => new("mg", Quantity.Acceleration, Gravity * 1e-3),
            "ug" or "microg" or "micro-g" => new("ug", Quantity.Acceleration, Gravity * 1e-6),
            "gal" or "gals" => new("gal", Quantity.Acceleration, 1e-2),
            "mgal" => new("mgal", Quantity.Acceleration, 1e-5),
            "kine" => OfLength("cm/s"),
            "ips" => OfLength("in/s"),
            "counts" or "count" or "cts" or "cnt" or "lsb" or "raw" or "adc" or "digits" => SampleUnit.Counts,
            "v" or "volt" or "volts" => new("V", Quantity.Unknown, null),
            "mv" => new("mV", Quantity.Unknown, null),
            "uv" => new("uV", Quantity.Unknown, null),
            "unknown" => SampleUnit.Unknown,
            _ => OfLength(spelling),
        };
    }

    /// <summary>Any unit that a file states: one that is not known here keeps its spelling and has no calibration.</summary>
    internal static SampleUnit AsStated(string? text) =>
        string.IsNullOrWhiteSpace(text) ? SampleUnit.Unknown : Parse(text) ?? new(text.Trim(), Quantity.Unknown, null);

    private static SampleUnit? OfLength(string spelling)
    {
        var slash = spelling.IndexOf('/', StringComparison.Ordinal);
        var length = slash < 0 ? spelling : spelling[..slash];
        double? metres = length switch
        {
            "m" => 1,
            "cm" => 1e-2,
            "mm" => 1e-3,
            "um" => 1e-6,
            "nm" => 1e-9,
            "in" => 0.0254,
            "ft" => 0.3048,
            _ => null,
        };
        return metres is null ? null : spelling[length.Length..] switch
        {
            "" => new(length, Quantity.Displacement, metres),
            "/s" => new($"{length}/s", Quantity.Velocity, metres),
            "/s2" or "/s/s" or "/ss" => new($"{length}/s2", Quantity.Acceleration, metres),
            _ => null,
        };
    }

    private static string Normalise(string text)
    {
        (string From, string To)[] respellings =
        [
            (" ", ""), ("^", ""), ("*", ""), ("·", ""), ("²", "2"), ("⁻", "-"), ("¹", "1"), ("µ", "u"), ("μ", "u"),
            ("㎨", "m/s2"), ("㎧", "m/s"), ("㎎", "mg"), ("seconds", "s"), ("second", "s"), ("sec", "s"), ("meters", "m"),
            ("metres", "m"), ("inches", "in"), ("inch", "in"), (".s-", "s-"), ("s-2", "/s2"), ("s-1", "/s"), ("_s", "/s"),
        ];
        var spelling = text.Trim().Trim('(', ')', '[', ']').ToLowerInvariant();
        foreach (var (from, to) in respellings)
            spelling = spelling.Replace(from, to, StringComparison.Ordinal);
        return spelling is "ms2" or "mps2" or "mss" ? "m/s2" : spelling;
    }
}
