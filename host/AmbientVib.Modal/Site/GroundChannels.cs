using AmbientVib.Signals;

namespace AmbientVib.Modal.Site;

/// <summary>Picks the three axes of the ground sensor from a recording.</summary>
internal static class GroundChannels
{
    /// <summary>
    /// Two horizontals, then the vertical. Which way the horizontals point does not matter to their quadratic mean.
    /// </summary>
    /// <exception cref="InputException">There is no such sensor, more than one, or one of its axes is unusable.</exception>
    public static Recording Of(Recording recording)
    {
        // Three files of one axis each may name three sensors.
        var sensors = recording.Channels
            .GroupBy(channel => recording.Channels.Count == 3 ? default : (channel.Placement.Sensor, channel.Placement.Floor))
            .Select(sensor => sensor.ToList())
            .ToList();
        var whole = sensors.FindAll(axes => axes.Count == 3 && axes.Count(axis => axis.Direction == Axis.Z) == 1);
        if (whole.Count > 1 && whole.FindAll(axes => axes[0].Placement.IsGround) is [var onGround])
            whole = [onGround];
        if (whole is not [var chosen])
        {
            throw new InputException(whole.Count == 0
                ? Finding.Serious("site-axes-missing", ("channels", recording.Channels.Select(channel => channel.Name).ToList()))
                : Finding.Serious("site-several-sensors", ("count", whole.Count)));
        }

        if (chosen.FirstOrDefault(axis => ChannelHealth.IsDead(ChannelStatistics.Of(axis))) is { } dead)
            throw new InputException(Finding.Serious("site-channel-dead", ("channel", dead.Name)));
        if (chosen.DistinctBy(axis => (axis.Unit.Quantity, axis.Unit.SiPerUnit is null)).Count() > 1)
            throw new InputException(Finding.Serious("site-units-differ"));
        return recording with { Channels = [.. chosen.OrderBy(axis => axis.Direction == Axis.Z)] };
    }
}
