using System.Globalization;
using AmbientVib.Acquisition.Links;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Nodes;

/// <summary>A node as users write it: its address, then any of its keys, as in <c>COM3,floor=25,heading=90</c>.</summary>
internal static class NodeArgument
{
    public const int HighestFloor = 1000;

    private const int LongestName = 40;

    private static readonly string[] Keys = ["name", "code", "floor", "heading", "x", "y", "floor2", "heading2", "x2", "y2"];

    /// <param name="placement">For what the text leaves out.</param>
    /// <param name="code">Likewise.</param>
    public static NodeSetup Parse(string text, Placement placement, string? code)
    {
        var parts = text.Split(',', StringSplitOptions.TrimEntries);
        Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);
        foreach (var part in parts.Skip(1))
        {
            if (part.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, { Length: > 0 } value]
                || !Keys.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                var keys = TypedWords.Choices(part.Split('=')[0], Keys);
                throw Error(Finding.Serious("node-key-unknown", ("text", Wording.Excerpt(part)), ("keys", keys)));
            }

            if (!values.TryAdd(key, value))
                throw Error(Finding.Serious("node-key-repeated", ("key", key)));
        }

        var name = values.GetValueOrDefault("name");
        if (name is not null && (name.Length > LongestName || name.Any(char.IsControl)))
            throw Error(Finding.Serious("node-name-invalid", ("most", LongestName)));
        code = values.GetValueOrDefault("code") ?? code;
        var first = Placed(placement, values, "");
        return new(LinkAddress.Parse(parts[0]))
        {
            Name = name,
            PairingCode = code is null ? null : NodeNetworkSetup.CheckedCode(code),
            Placement = first,
            SecondPlacement = Placed(first with { XM = null, YM = null }, values, "2"),
        };
    }

    public static bool IsFloor(double number) => double.IsInteger(number) && Math.Abs(number) <= HighestFloor;

    private static Placement Placed(Placement defaults, Dictionary<string, string> values, string suffix)
    {
        var floor = Number(values, $"floor{suffix}");
        if (floor is { } given && !IsFloor(given))
            throw Error(Finding.Serious("node-floor-invalid", ("floor", given)));
        return defaults with
        {
            Floor = (int?)floor ?? defaults.Floor,
            HeadingDeg = Number(values, $"heading{suffix}") ?? defaults.HeadingDeg,
            XM = Number(values, $"x{suffix}") ?? defaults.XM,
            YM = Number(values, $"y{suffix}") ?? defaults.YM,
        };
    }

    private static double? Number(Dictionary<string, string> values, string key)
    {
        if (!values.TryGetValue(key, out var text))
            return null;
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : throw Error(Finding.Serious("node-key-not-number", ("key", key), ("text", Wording.Excerpt(text))));
    }

    private static InputException Error(Finding fault) => new(fault, place: "--node");
}
