using System.Text.Json;
using AmbientVib.Signals;

namespace AmbientVib.Formats.MiniSeed;

/// <summary>The extra header in which miniSEED 3 keeps what SEED codes cannot: a channel's name, unit and placement.</summary>
internal static class ChannelHeader
{
    private const string Key = "AmbientVibChannel";
    private const int Version = 1;
    private const int LongestText = 1000;

    public static byte[] Of(Channel channel)
    {
        using var buffer = new MemoryStream();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteStartObject(Key);
            json.WriteNumber("version", Version);
            var placement = channel.Placement;
            (string, string?)[] texts =
            [
                ("name", channel.Name), ("direction", channel.Direction?.ToString().ToLowerInvariant()),
                    ("unit", channel.Unit.Symbol),
                ("sensor", placement.Sensor),
            ];
            foreach (var (name, text) in texts.Where(member => member.Item2 is not null))
                json.WriteString(name, text.AsSpan(0, Math.Min(text?.Length ?? 0, LongestText)));
            (string, double?)[] numbers =
                [("floor", placement.Floor), ("headingDeg", placement.HeadingDeg), ("xM", placement.XM), ("yM", placement.YM)];
            foreach (var (name, number) in numbers.Where(member => member.Item2 is not null))
                json.WriteNumber(name, number.GetValueOrDefault());
            json.WriteEndObject();
            json.WriteEndObject();
        }

        return buffer.ToArray();
    }

    /// <summary>The channel as its extra headers describe it; null where they do not.</summary>
    public static Channel? Describe(Channel channel, byte[] extraHeaders)
    {
        using var document = extraHeaders.Length == 0 ? null : MiniSeedFile.ParseJson(extraHeaders);
        if (document?.RootElement is not { ValueKind: JsonValueKind.Object } root || !root.TryGetProperty(Key, out var header)
            || header.ValueKind != JsonValueKind.Object)
        {
            return null;
        }

        string? Text(string name) =>
            header.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.String
                ? Wording.Printable(value.ToString())
                : null;

        double? Number(string name) =>
            header.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.Number
                && value.TryGetDouble(out var number)
            && double.IsFinite(number) ? number : null;

        if (Number("version") > Version)
            throw new InputException(Finding.Serious("channel-header-newer"));
        return channel with
        {
            Name = Text("name") is { Length: > 0 } name ? name : channel.Name,
            Direction = Text("direction") switch { "x" => Axis.X, "y" => Axis.Y, "z" => Axis.Z, _ => null },
            Unit = SampleUnits.AsStated(Text("unit")),
            Placement = new()
            {
                Sensor = Text("sensor"),
                Floor = (int?)Number("floor"),
                HeadingDeg = Number("headingDeg") ?? 0,
                XM = Number("xM"),
                YM = Number("yM"),
            },
        };
    }
}
