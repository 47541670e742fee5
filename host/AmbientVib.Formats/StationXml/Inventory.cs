using System.Globalization;
using System.Numerics;
using System.Xml;
using System.Xml.Linq;
using AmbientVib.Formats.MiniSeed;

namespace AmbientVib.Formats.StationXml;

/// <summary>What StationXML says of one channel during one span of time.</summary>
/// <param name="DipDeg">Down from the horizontal.</param>
internal sealed record ChannelEpoch(
    string File, SeedCodes Codes, DateTimeOffset? From, DateTimeOffset? To, double? AzimuthDeg, double? DipDeg,
    SensorResponse? Response)
{
    public bool Covers(SeedCodes codes, DateTimeOffset? instant) => Codes == codes && !(instant < From) && !(instant >= To);
}

/// <summary>Reads FDSN StationXML 1.</summary>
internal static class Inventory
{
    public const string Format = "StationXML";

    public static bool IsStationXml(InputFile file) =>
        file.Head[..Math.Min(file.Head.Length, 2048)] is var start && start.IndexOf("FDSNStationXML"u8) > 0
            && start.Contains((byte)'<');

    public static List<ChannelEpoch> Read(InputFile file)
    {
        using var stream = new MemoryStream(file.ReadAll());
        using var xml = XmlReader.Create(stream);
        var root = ReadErrors.Guarded(Format, () => XElement.Load(xml));
        return
        [
            .. from network in root.Children("Network")
               from station in network.Children("Station")
               from channel in station.Children("Channel")
               select new ChannelEpoch(
                   file.Name,
                   new(network.Code("code"), station.Code("code"), channel.Code("locationCode"), channel.Code("code")),
                   channel.Date("startDate"),
                   channel.Date("endDate"),
                   channel.Number("Azimuth"),
                   channel.Number("Dip"),
                   channel.Children("Response").Select(ResponseOf).FirstOrDefault()),
        ];
    }

    /// <summary>Null where it gives no sensitivity to motion. Digital filters are flat in the band, and are left out.</summary>
    private static SensorResponse? ResponseOf(XElement response)
    {
        var whole = response.Children("InstrumentSensitivity").FirstOrDefault();
        var stages = response.Children("Stage").ToList();
        var gains = stages.SelectMany(stage => stage.Children("StageGain")).ToList();
        var counts = whole?.Number("Value")
            ?? gains.Aggregate(gains.Count > 0 ? 1.0 : 0, (all, gain) => all * (gain.Number("Value") ?? 1));
        var input = (whole ?? stages.FirstOrDefault())?.Descendants().FirstOrDefault(each => each.Name.LocalName == "InputUnits");
        if (!double.IsNormal(counts) || SampleUnits.Parse(input?.Text("Name") ?? "") is not { SiPerUnit: not null } unit)
            return null;

        var analogue = stages.SelectMany(stage => stage.Children("PolesZeros"))
            .Where(stage => TypeOf(stage).StartsWith("LAPLACE", StringComparison.Ordinal)).ToList();
        List<Complex> Roots(string name) =>
        [
            .. from stage in analogue
               let radians = TypeOf(stage).Contains("HERTZ", StringComparison.Ordinal) ? Math.Tau : 1
               from root in stage.Children(name)
               select radians * new Complex(root.Number("Real") ?? 0, root.Number("Imaginary") ?? 0),
        ];

        return new(unit, counts, (whole ?? gains[0]).Number("Frequency") ?? 0, Roots("Zero"), Roots("Pole"));
    }

    private static string TypeOf(XElement stage) => stage.Text("PzTransferFunctionType")?.ToUpperInvariant() ?? "";

    private static IEnumerable<XElement> Children(this XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName == name);

    private static string? Text(this XElement parent, string name) => parent.Children(name).FirstOrDefault()?.Value.Trim();

    private static double? Number(this XElement parent, string name) =>
        double.TryParse(parent.Text(name), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && double.IsFinite(value)
            ? value
            : null;

    /// <summary>Some servers write an empty location as "--".</summary>
    private static string Code(this XElement element, string name) => element.Attribute(name)?.Value.Trim(' ', '-') ?? "";

    private static DateTimeOffset? Date(this XElement element, string name) =>
        DateTimeOffset.TryParse(
            element.Attribute(name)?.Value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date)
            ? date
            : null;
}
