using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Channels;

/// <summary>A column's heading, taken apart into name and unit, and what it says the column holds.</summary>
/// <param name="UnitText">As the file spells it; null where it gives none.</param>
internal sealed record ChannelLabel(string Name, string? UnitText)
{
    private const string TimeWords =
        " time times timestamp timestamps datetime date stamp elapsed epoch utc clock unixtime systime uptime zeit uhrzeit datum"
        + " zeitstempel temps tiempo tempo tijd tid czas čas aika время 시간 시각 일시 날짜 경과시간 측정시간 時間 時刻 日時 时间 ";

    private const string OtherQuantityWords =
        " temp temperature temperatur temperatura humidity pressure baro barometer battery batt vbat gyro gyr gyroscope rotation"
        + " gyrox gyroy gyroz angular magnetic magnetometer magx magy magz wx wy wz bx by bz mx my mz latitude longitude lat lon"
        + " altitude azimuth pitch roll yaw quaternion qw qx qy qz orientation strain wind illuminance rssi frequency freq"
        + " quat euler eul angle heading phi theta psi tick ticks valid validity checksum counter sync satellites fix"
        + " 온도 습도 温度 ";

    /// <summary>With no direction beside them, these name the length of a vector.</summary>
    private const string MagnitudeWords =
        " absolute abs absolut absolue absoluta total magnitude resultant norm rms vector gftotal tg tgf gforce speed betrag ";

    private const string BookkeepingWords =
        " index idx i no nr num number sample samples counter seq sequence row line record point frame packet scan id status"
        + " flag flags comment comments note notes remark remarks marker event label accuracy quality crc 번호 순번 비고 ";

    private const string OtherUnits =
        " °c ℃ degc °f degf celsius k pa hpa kpa mpa bar mbar psi kn newton newtons lbf nm·m rad rad/s deg deg/s ° °/s"
        + " dps µt μt ut gauss % %rh db dba hz khz rpm lx lux ml ma kg με µε ue km/h degrees ";

    private readonly List<NameWord> words = NameWords.Of(Name);

    public SampleUnit Unit => SampleUnits.AsStated(UnitText);

    public bool IsTime =>
        words.Any(word => word.Text.IsAmong(TimeWords) || word.Text is "millis" or "micros" or "nanos" or "ticks")
            ? !IsUnitOfMotion
            : (UnitText is not null && TimeUnits.Parse(UnitText) is not null) || IsShortForTime;

    /// <summary>
    /// The unit that a time column's heading gives, in brackets or as a word. "100 ns" or "0.1 ms" is not ns or ms.
    /// </summary>
    public TimeUnit? TimeUnit
    {
        get
        {
            var index = words.FindLastIndex(word => TimeUnits.Parse(word.Text) is not null);
            if (UnitText is not null || index < 0)
                return TimeUnits.Parse(UnitText ?? "");
            if (index > 0 && words[index - 1].IsNumber
                && (words[index - 1].Text.Length > 1 || Name.Contains("0.", StringComparison.Ordinal)))
            {
                return (words[index - 1].Text, words[index].Text) is ("100", "ns") ? Formats.TimeUnit.Ticks : null;
            }

            return TimeUnits.Parse(words[index].Text);
        }
    }

    /// <summary>A device's own count, which serves as time only where there is no other.</summary>
    public bool IsTicks => words.Any(word => word.Text is "tick" or "ticks");

    public bool IsFrequency =>
        UnitText?.ToLowerInvariant() is "hz" or "khz" || words is [{ Text: "frequency" or "freq" or "hz" }, ..];

    /// <summary>"Unnamed: 0" is pandas's index, but "point 3" and "no 2" are sensors.</summary>
    public bool IsBookkeeping =>
        Name == "#" || words is [{ Text: "unnamed" }, _]
            || (words.Count > 0 && words.TrueForAll(word => word.Text.IsAmong(BookkeepingWords)));

    public bool IsMotion
    {
        get
        {
            if (IsBookkeeping || (UnitText is not null && IsOtherUnit(UnitText)))
                return false;
            var hasDirection = ChannelNames.DirectionOf(Name) is not null;
            if (!hasDirection && (Name is "aT" or "wT" or "BT" or "|a|" || words.Any(word => word.Text.IsAmong(MagnitudeWords))))
                return Unit.Quantity == Quantity.Velocity && words.Any(word => word.Text != "speed");
            var isQuaternion = words is [.., { Text: "q" or "dq" }, var part] && part.Text.IsAmong(" 0 1 2 3 4 w x y z ");
            return !isQuaternion && !words.Any(word => word.Text is "valid" or "validity" or "flag" or "flags" or "status")
                && (Unit.Quantity is Quantity.Acceleration
                    || !words.Any(word => word.Text.IsAmong(OtherQuantityWords) || word.Text == "mag"));
        }
    }

    private bool IsUnitOfMotion => Unit.Quantity != Quantity.Unknown;

    /// <summary>"t", "t2", "t_ms" or "seconds". A bare "NS" is north-south, and "T (°C)" a temperature.</summary>
    private bool IsShortForTime => UnitText is null && words switch
    {
        [{ Text: "t" or "ts" or "s" or "ms" or "us" or "sec" or "secs" or "seconds" or "milliseconds" or "msec" or "tick" }] =>
            true,
        [{ Text: "t" }, var second] => second.IsNumber || TimeUnits.Parse(second.Text) is not null,
        _ => false,
    };

    /// <param name="unitCell">The cell below the heading, where the file has a row of units.</param>
    public static ChannelLabel Parse(string heading, string? unitCell = null)
    {
        var name = FullWidth.Narrowed(Wording.Printable(heading)).Trim() is { Length: > 0 } written ? written : "channel";
        var unit = unitCell?.Trim().Trim('(', ')', '[', ']') is { Length: > 0 } stated and not "-" ? stated : null;
        if (name is [.., ')' or ']' or '}'] && name.LastIndexOfAny(['(', '[', '{']) is >= 0 and var open
            && IsUnit(name[(open + 1)..^1]) && (open == 0 || !NamesAxis(name[..open], name[(open + 1)..^1])))
        {
            var bare = name[..open].TrimEnd(' ', '_', ',');
            return new(bare.Length > 0 ? bare : name, unit ?? name[(open + 1)..^1].Trim());
        }

        return new(name, unit ?? TrailingUnit(name));
    }

    public static bool IsUnit(string text) =>
        SampleUnits.Parse(text) is not null || TimeUnits.Parse(text) is not null || IsOtherUnit(text);

    private static bool IsOtherUnit(string text) =>
        text.Trim().Trim('(', ')', '[', ']') is var unit && (unit == "N" || unit.ToLowerInvariant().IsAmong(OtherUnits));

    /// <summary>
    /// In "roof (NS)", "roof (N)" and "roof (H)" the bracket holds a direction, not nanoseconds, newtons or hours.
    /// </summary>
    private static bool NamesAxis(string name, string bracket) =>
        bracket.ToLowerInvariant() is "ns" or "n" or "h" && !new ChannelLabel(name, null).IsTime
        && !NameWords.Of(name).Any(word => word.Text is "force" or "load" or "f");

    /// <summary>As in "acc_x_mg" or "x m/s2". A lone letter counts only after an axis, since "ch_g" may follow "ch_f".</summary>
    private static string? TrailingUnit(string name)
    {
        for (var index = 1; index < name.Length - 1; index++)
        {
            if (name[index] is not ('_' or ' ' or '/' or ','))
                continue;
            var tail = name[(index + 1)..];
            if (SampleUnits.Parse(tail) is { } unit
                && (unit.Quantity is Quantity.Acceleration or Quantity.Velocity || unit == SampleUnit.Counts)
                && (tail.Length > 1 || ChannelNames.DirectionOf(name[..index]) is not null
                    || name.Contains("acc", StringComparison.OrdinalIgnoreCase)))
            {
                return tail;
            }
        }

        return NameWords.Of(name) is [{ Text: "gfx" or "gfy" or "gfz" }] ? "g" : null;
    }
}
