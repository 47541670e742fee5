using System.Globalization;
using System.Text.RegularExpressions;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Channels;

/// <summary>What a channel's name says of its direction, its sensor and its floor.</summary>
internal static partial class ChannelNames
{
    /// <summary>Words that name the quantity, and so not the sensor; also written against the axis, as in "accx".</summary>
    private const string QuantityWords =
        " a acc accel acceleration accelerometer acce gf vel velocity disp displacement axis dir 가속도 축 ";

    private const string SeedBands = "fgdceshbmlvu";
    private const string SeedInstruments = "hlnpg";

    private static readonly char[] Punctuation = [' ', '_', '-', '.', ':', ',', '/', '+', '(', ')', '[', ']'];

    private readonly record struct AxisMention(Axis Axis, int Start, int End, double? AzimuthDeg = null);

    public static Axis? DirectionOf(string name) => FindAxis(name, NameWords.Of(name))?.Axis;

    /// <summary>Gives each channel the direction and placement that its name tells.</summary>
    public static List<Channel> Describe(IReadOnlyList<Channel> channels)
    {
        // Among channels lettered A, B, C, D, E, the last does not point east.
        bool IsLettered(string name, AxisMention axis) =>
            axis.End - axis.Start == 1 && char.ToLowerInvariant(name[axis.Start]) == 'e' && channels.Any(
                other => other.Name.Equals($"{name[..axis.Start]}c{name[axis.End..]}", StringComparison.OrdinalIgnoreCase));

        return [.. channels.Select(channel =>
        {
            var words = NameWords.Of(channel.Name);
            var axis = FindAxis(channel.Name, words) is { } found && !IsLettered(channel.Name, found)
                ? found
                : (AxisMention?)null;
            var floor = FloorNames.Of(words.FindAll(word => !(word.Start >= axis?.Start && word.Start < axis?.End)));
            var placement = new Placement { Sensor = SensorOf(channel.Name, words, axis), Floor = floor };
            var described = channel with { Direction = axis?.Axis, Placement = placement };
            return axis?.AzimuthDeg is { } azimuthDeg ? described.Pointing(azimuthDeg) : described;
        })];
    }

    /// <summary>Tells a channel from its namesakes in other files, by its own file's name.</summary>
    public static Channel Prefixed(Channel channel, string source)
    {
        var named = Describe([channel with { Name = source }])[0];
        var sensor = $"{named.Placement.Sensor} {channel.Placement.Sensor}".Trim();
        var keepsSource = channel.Direction is not null && named.Direction is not null;
        return channel with
        {
            Name = $"{source} {channel.Name}",
            Direction = channel.Direction ?? named.Direction,
            Placement = channel.Placement with
            {
                Sensor = keepsSource ? $"{source} {channel.Placement.Sensor}".Trim() : sensor.Length > 0 ? sensor : null,
                Floor = channel.Placement.Floor ?? named.Placement.Floor,
                HeadingDeg = (channel.Direction is null ? named : channel).Placement.HeadingDeg,
            },
        };
    }

    /// <summary>Numbers the second and later channels of one name, which belong to other sensors.</summary>
    public static List<Channel> MadeUnique(IReadOnlyList<Channel> channels)
    {
        var taken = new HashSet<string>();
        return [.. channels.Select(channel =>
        {
            var number = 1;
            while (!taken.Add(number == 1 ? channel.Name : $"{channel.Name} #{number}"))
                number++;
            var sensor = $"{channel.Placement.Sensor} #{number}".Trim();
            return number == 1
                ? channel
                : channel with { Name = $"{channel.Name} #{number}", Placement = channel.Placement with { Sensor = sensor } };
        })];
    }

    /// <summary>The last plain mention counts. Where there is none, a bearing does, and then a lone compass letter.</summary>
    private static AxisMention? FindAxis(string name, List<NameWord> words)
    {
        for (var index = words.Count - 1; index >= 0; index--)
        {
            var word = words[index];
            if (index > 0 && AxisOfWord(words[index - 1].Text + word.Text) is { } paired
                && words[index - 1].Text.Length == word.Text.Length
                && word.Text.Length == 1 && word.Text is not ("x" or "y" or "z"))
            {
                return new(paired, words[index - 1].Start, word.End);
            }

            if (AxisOfWord(word.Text) is { } axis)
                return new(axis, word.Start, word.End);
        }

        return words.Count == 0 ? null : FindBearing(name) ?? FindLetter(name, words);
    }

    /// <summary>Degrees from north or south towards east or west, as in N00E or S45W.</summary>
    private static AxisMention? FindBearing(string name)
    {
        if (Bearing().Match(name) is not { Success: true } match)
            return null;
        var turnDeg = double.Parse(match.Groups["degrees"].Value, CultureInfo.InvariantCulture);
        var (isNorth, isEast) = (match.Value[0] is 'N' or 'n', match.Value[^1] is 'E' or 'e');
        var azimuthDeg = (isNorth ? 0 : 180) + (isNorth == isEast ? turnDeg : -turnDeg);
        return turnDeg <= 90 ? new(Bearings.AxisOf(azimuthDeg), match.Index, match.Index + match.Length, azimuthDeg) : null;
    }

    private static Axis? AxisOfWord(string word) => word switch
    {
        "x" or "ew" or "we" or "east" or "eastwest" or "동서" or "東西" => Axis.X,
        "y" or "ns" or "sn" or "north" or "northsouth" or "남북" or "南北" => Axis.Y,
        "z" or "ud" or "up" or "updown" or "dwn" or "vertical" or "vert" or "ver" or "수직" or "연직" or "상하" or "上下" => Axis.Z,
        [.. var prefix, 'x' or 'y' or 'z'] when prefix.IsAmong(QuantityWords) || prefix is "g" or "v" or "d" or "u" or "linacc" =>
            AxisOfWord(word[^1..]),
        ['x' or 'y' or 'z', .. var suffix] when suffix.IsAmong(QuantityWords) => AxisOfWord(word[..1]),
        _ => null,
    };

    /// <summary>E, N, U or V at the end or before one number, or the last letter of a SEED channel code such as HNE.</summary>
    private static AxisMention? FindLetter(string name, List<NameWord> words)
    {
        var named = words.FindAll(
            word => word.Start == 0 || !(word.Text.IsAmong(QuantityWords) || SampleUnits.Parse(word.Text)?.SiPerUnit > 0));
        if (named.Count == 0)
            return null;
        var last = named is [var letter, { IsNumber: true }] ? letter : named[^1];
        var isSeedCode = last.Text is [var band, var instrument, 'e' or 'n' or 'z']
            && SeedBands.Contains(band) && SeedInstruments.Contains(instrument);
        Axis? axis = (isSeedCode ? last.Text[2..] : last.Text) switch
        {
            "e" => Axis.X,
            "n" => Axis.Y,
            "z" or "u" or "v" => Axis.Z,
            _ => null,
        };

        // A small v before a number, or alone, is more often a velocity or a voltage.
        return axis is null || (name[last.Start] is 'v' or 'u' && last.Start == 0) || (last.Text == "v" && last != named[^1])
            ? null
            : new(axis.Value, last.End - 1, last.End);
    }

    private static string? SensorOf(string name, List<NameWord> words, AxisMention? axis)
    {
        if (axis is not { } mention)
            return name;
        var kept = name.ToCharArray();
        kept.AsSpan(mention.Start..mention.End).Fill(' ');
        foreach (var word in words.Where(word => word.Text is not ("a" or "gf") && word.Text.IsAmong(QuantityWords)))
            kept.AsSpan(word.Start..word.End).Fill(' ');
        var parts = new string(kept).Split(' ').Select(part => part.Trim(Punctuation)).Where(part => part.Length > 0);
        return string.Join(' ', parts) is { Length: > 0 } sensor ? sensor : null;
    }

    /// <summary>Two digits, or a zero, since "N1E" is more likely the east axis of node 1.</summary>
    [GeneratedRegex(
        @"(?<![a-z0-9])[ns][ -]?(?<degrees>[0-9]{2}(?:\.[0-9]+)?|0[0-9]{2}|0)[ °-]?[ew](?![a-z0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Bearing();
}
