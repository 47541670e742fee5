using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.StrongMotion;

/// <summary>What agencies write of a channel's direction, place and time, in words that their formats share.</summary>
internal static class Components
{
    /// <param name="component">An azimuth as in "90 Deg", a bearing, or a word. A structure's length is its x axis.</param>
    public static Channel Oriented(Channel channel, string component)
    {
        var word = NameWords.Of(component).FirstOrDefault().Text ?? "";
        if (word is [>= '0' and <= '9', ..] && NumberStyle.Ungrouped.TryParse(word, out var azimuthDeg) && azimuthDeg <= 360)
            return channel.Pointing(azimuthDeg);
        if (word is "south" or "s" or "west" or "w" && NameWords.Of(component).Count == 1)
            return channel.Pointing(word[0] == 's' ? 180 : 270);
        if (word is "down" or "dn" or "long" or "longitudinal" or "tran" or "trans" or "transverse" or "tang")
            return channel with { Direction = word[0] switch { 'd' => Axis.Z, 'l' => Axis.X, _ => Axis.Y } };
        var named = ChannelNames.Describe([channel with { Name = component.Length > 0 ? component : "?" }])[0];
        return channel with
        {
            Direction = named.Direction,
            Placement = channel.Placement with { HeadingDeg = named.Placement.HeadingDeg },
        };
    }

    /// <param name="location">Such as "6th Floor: Center". What follows the colon is the place on that floor.</param>
    public static int? FloorOf(string location) => NameWords.Of(location).Exists(word => word.Text is "roof" or "penthouse")
        ? null
        : FloorNames.Of(location.Split(':')[0]) ?? FloorNames.Of(location);

    /// <summary>Null where the numbers are no date.</summary>
    public static DateTimeOffset? Utc(double year, double month, double day, double hour, double minute, double second) =>
        year is >= 1900 and <= 2200 && month is >= 1 and <= 12 && day is >= 1 and <= 366 && hour is >= 0 and < 24
        && minute is >= 0 and < 60 && second is >= 0 and < 61
            ? new DateTimeOffset((int)year, (int)month, 1, (int)hour, (int)minute, 0, TimeSpan.Zero).AddDays((int)day - 1)
                .AddMicroseconds(Math.Round(second * 1e6))
            : null;

    public static ProcessingStage StageOf(SampleUnit unit, bool isCorrected) => unit.Quantity switch
    {
        Quantity.Displacement => ProcessingStage.Displacement,
        Quantity.Velocity => ProcessingStage.Velocity,
        Quantity.Acceleration => isCorrected ? ProcessingStage.Corrected : ProcessingStage.Uncorrected,
        _ => ProcessingStage.Counts,
    };

    /// <summary>Single spaces, and nothing that cannot be printed.</summary>
    public static string Tidied(string text) =>
        string.Join(' ', Wording.Printable(text).Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
