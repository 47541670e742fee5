using System.Text.Json.Nodes;
using AmbientVib.Cli.Shell;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Tables;
using AmbientVib.Reports.Html;
using AmbientVib.Signals;

namespace AmbientVib.Cli.Commands;

/// <summary>A recording's channels as its files store them, for every command that lists them.</summary>
internal static class ChannelOutput
{
    public static JsonArray Json(Recording recording) => recording.Channels.ToJsonArray(Json);

    public static JsonObject Json(Channel channel)
    {
        var stored = ChannelStatistics.Of(channel);
        return new()
        {
            ["name"] = channel.Name,
            ["direction"] = DirectionOf(channel),
            ["unit"] = channel.Unit.Symbol,
            ["rateHz"] = stored.RateHz,
            ["samples"] = (double)stored.SampleCount,
            ["gaps"] = (double)channel.GapCount,
            ["min"] = stored.Min,
            ["max"] = stored.Max,
            ["startS"] = channel.StartS,
            ["sensor"] = channel.Placement.Sensor,
            ["floor"] = (double?)channel.Placement.Floor,
            ["headingDeg"] = channel.Placement.HeadingDeg,
            ["azimuthDeg"] = Bearings.AzimuthOf(channel),
        };
    }

    public static ResultTable Table(Recording recording) => new(
        "channels",
        Phrase.Text("channel-list.title"),
        [
            new("name", Phrase.Text("channel-list.name")),
            new("direction", Phrase.Text("channel-list.axis")),
            new("floor", Phrase.Text("channel-list.floor"), "0"),
            new("unit", Phrase.Text("channel-list.unit")) { WordsFor = UnitInWords },
            new("rate_hz", Phrase.Text("channel-list.rate"), "G7"),
            new("samples", Phrase.Text("channel-list.samples"), "0"),
            new("gaps", Phrase.Text("channel-list.gaps"), "0"),
            new("min", Phrase.Text("channel-list.min"), RangeFormat(recording)),
            new("max", Phrase.Text("channel-list.max"), RangeFormat(recording)),
            new("heading_deg", Phrase.Text("channel-list.heading"), "0.#"),
        ],
        [.. recording.Channels.Select(Row)]);

    /// <summary>The table for people: with no column of headings where no sensor is turned.</summary>
    public static ResultTable Printed(Recording recording) =>
        Table(recording) is var table && recording.Channels.Any(channel => channel.Placement.HeadingDeg != 0)
            ? table
            : table.WithColumns([.. table.Columns.SkipLast(1).Select(column => column.Key)]);

    private static string UnitInWords(string symbol) =>
        symbol == SampleUnit.Unknown.Symbol ? Phrase.Text("channel-list.unit-unknown") : symbol;

    /// <summary>A digitiser's counts are shown whole, so that clipping at its limit can be recognised.</summary>
    private static string RangeFormat(Recording recording) =>
        recording.Channels.Select(ChannelStatistics.Of)
            .All(stored => double.IsInteger(stored.Min) && double.IsInteger(stored.Max)) ? "G10" : "G5";

    private static ResultCell[] Row(Channel channel)
    {
        var stored = ChannelStatistics.Of(channel);
        return
        [
            channel.Name, DirectionOf(channel), (double?)channel.Placement.Floor, channel.Unit.Symbol,
            stored.RateHz, stored.SampleCount, channel.GapCount, stored.Min, stored.Max, channel.Placement.HeadingDeg,
        ];
    }

    private static string? DirectionOf(Channel channel) => channel.Direction switch
    {
        Axis.X => "x",
        Axis.Y => "y",
        Axis.Z => "z",
        _ => null,
    };
}
