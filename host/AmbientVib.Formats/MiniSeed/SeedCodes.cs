using System.Text;
using AmbientVib.Formats.Channels;
using AmbientVib.Signals;

namespace AmbientVib.Formats.MiniSeed;

/// <summary>The four codes that name a SEED stream. The channel's letters are band, instrument and orientation.</summary>
internal sealed record SeedCodes(string Network, string Station, string Location, string Channel)
{
    private const string Prefix = "FDSN:";

    /// <summary>Tilt, pressure, clock, mass position, temperature and the other instruments that are no seismometers.</summary>
    private const string OtherInstruments = "ABCDEFIJKMOQRSTUVW";

    /// <summary>Such as "IU.COLA.00.LHZ".</summary>
    public string Name => $"{Network}.{Station}.{Location}.{Channel}";

    public string SourceId => $"{Prefix}{Network}_{Station}_{Location}_"
        + (Channel.Length == 3 ? string.Join('_', Channel.ToCharArray()) : Channel.Contains('_') ? Channel : $"__{Channel}");

    public bool IsMotion => Channel.Length != 3 || !OtherInstruments.Contains(Channel[1]);

    public bool FitsVersion2 => Network.Length <= 2 && Station.Length <= 5 && Location.Length <= 2 && Channel.Length <= 3;

    public static SeedCodes Of(ReadOnlySpan<byte> version2Header) => new(
        Code(version2Header[18..20]), Code(version2Header[8..13]), Code(version2Header[13..15]), Code(version2Header[15..18]));

    /// <summary>Null for an identifier of another scheme.</summary>
    public static SeedCodes? OfSourceId(string sourceId) =>
        sourceId.StartsWith(Prefix, StringComparison.Ordinal)
            && Wording.Printable(sourceId[Prefix.Length..]).Split('_') is { Length: 6 } codes
            ? new(codes[0], codes[1], codes[2], string.Join(codes[3..].All(code => code.Length == 1)
                || codes[4] == "" ? "" : "_", codes[3..]))
            : null;

    /// <summary>The inverse of <see cref="Name"/>; null for any other name.</summary>
    public static SeedCodes? OfName(string name) =>
        name.Split('.') is [var network, { Length: > 0 } station, var location, { Length: 3 } channel] && name.Length <= 40
        && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '?' or '-')
            ? new(network, station, location, channel)
            : null;

    public static string Code(ReadOnlySpan<byte> bytes) =>
        Wording.Printable(Encoding.Latin1.GetString(bytes)).Replace('_', '-').Replace(" ", "", StringComparison.Ordinal);

    /// <summary>Orientations 1 and 2 are horizontal, but which way is not in the record, so they get no direction.</summary>
    public Channel Describe(Channel channel) => channel with
    {
        Direction = Channel.ToUpperInvariant() switch
        {
            [_, _, 'E' or 'X'] => Axis.X,
            [_, _, 'N' or 'Y'] => Axis.Y,
            [_, _, 'Z'] => Axis.Z,
            _ => ChannelNames.DirectionOf(Channel),
        },
        Placement = new()
        {
            Sensor = Channel.Length == 3 ? Name[..^1] : Name[..^Channel.Length].TrimEnd('.'),
            Floor = FloorNames.Of(Station),
        },
    };
}
