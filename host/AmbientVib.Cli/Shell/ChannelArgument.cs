using System.Globalization;
using AmbientVib.Formats;
using AmbientVib.Signals;

namespace AmbientVib.Cli.Shell;

/// <summary>The value of --channel: NAME:key=value,key=value.</summary>
internal static class ChannelArgument
{
    public const string Keys = "direction (x, y, z), unit, sensor, floor, heading (degrees), x and y (m), use (yes, no)";

    public static ChannelOptions Parse(string argument)
    {
        // A name may hold colons of its own.
        var colon = argument.LastIndexOf(':');
        if (colon <= 0 || colon == argument.Length - 1)
            throw Error(argument);
        return argument[(colon + 1)..].Split(',', StringSplitOptions.TrimEntries).Aggregate(
            new ChannelOptions(argument[..colon]), With);
    }

    private static ChannelOptions With(ChannelOptions options, string setting)
    {
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, { Length: > 0 } value])
            throw Error(setting);
        return (key.ToLowerInvariant(), value.ToLowerInvariant()) switch
        {
            ("direction", "x") => options with { Direction = Axis.X },
            ("direction", "y") => options with { Direction = Axis.Y },
            ("direction", "z") => options with { Direction = Axis.Z },
            ("use", "yes" or "no") => options with { Use = value.Equals("yes", StringComparison.OrdinalIgnoreCase) },
            ("unit", _) => options with
            {
                Unit = RecordingOptions.Parsed(value, "--channel", SampleUnits.Examples, SampleUnits.Parse),
            },
            ("sensor", _) => options with { Sensor = value },
            ("floor", _) when int.TryParse(value, CultureInfo.InvariantCulture, out var floor) => options with { Floor = floor },
            ("heading", _) when Number(value) is { } degrees => options with { HeadingDeg = degrees },
            ("x", _) when Number(value) is { } metres => options with { XM = metres },
            ("y", _) when Number(value) is { } metres => options with { YM = metres },
            ("use", _) => throw RecordingOptions.Refusal(setting, "--channel", TypedWords.Choices(value, "yes, no")),
            ("direction" or "floor" or "heading" or "x" or "y", _) => throw Error(setting),
            _ => throw RecordingOptions.Refusal(
                key, "--channel", TypedWords.Choices(key, "direction, unit, sensor, floor, heading, x, y, use")),
        };
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    private static InputException Error(string text) =>
        new(Finding.Serious("channel-option-invalid", ("text", text)), place: "--channel");
}
