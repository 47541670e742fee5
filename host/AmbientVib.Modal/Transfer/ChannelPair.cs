using AmbientVib.Signals;

namespace AmbientVib.Modal.Transfer;

/// <summary>A channel of the top floor, and the motion of the base along the same line where that is measured.</summary>
/// <param name="Base">Weights of the channels; null with no channel on the ground or in the building's lower half.</param>
/// <param name="BaseHeightShare">How far up the base channel stands: 0 on the ground.</param>
internal sealed record ChannelPair(int Top, double[]? Base, string BaseName, double BaseHeightShare)
{
    /// <summary>One for each channel that is the highest along its axis.</summary>
    public static List<ChannelPair> Of(IReadOnlyList<Channel> channels, IReadOnlyList<bool> isGround)
    {
        var all = Enumerable.Range(0, channels.Count).ToList();

        // A channel whose floor is not known is taken for the top.
        int Level(int i) => channels[i].Placement.Floor ?? int.MaxValue;
        return
        [
            .. all.Where(i => !isGround[i]).GroupBy(i => channels[i].Direction)
                .SelectMany(along => along.Where(i => Level(i) == along.Max(Level))).Order()
                .Select(top =>
                    WithBase(channels, top, all.FindAll(i => Level(i) < Level(top) && Cosine(channels[top], channels[i]) != 0))),
        ];
    }

    private static ChannelPair WithBase(IReadOnlyList<Channel> channels, int top, List<int> below)
    {
        // Without the roof's number, only the ground is surely low enough.
        var topFloor = channels[top].Placement.Floor ?? 0;
        var sensor = below.Where(i => 2 * channels[i].Placement.Floor <= topFloor)
            .GroupBy(i => (channels[i].Placement.Floor, channels[i].Placement.Sensor))
            .MinBy(axes => (Math.Max(0, axes.Key.Floor!.Value), -axes.Key.Floor))
            ?.DistinctBy(i => channels[i].Direction).ToList();
        var filter = new double[channels.Count];
        sensor?.ForEach(i => filter[i] = Cosine(channels[top], channels[i]));
        if (sensor is null || Vectors.Normalise(filter) < Math.Sqrt(0.5))
            return new(top, null, "", 0);
        var nearest = channels[sensor.MaxBy(i => Math.Abs(filter[i]))];
        return new(top, filter, nearest.Name, Math.Max(0, nearest.Placement.Floor!.Value) / Math.Max(1.0, topFloor));
    }

    /// <summary>Of the angle between two channels' axes. Channels of unknown direction are taken as parallel.</summary>
    private static double Cosine(Channel first, Channel second)
    {
        if (first.Unit.Quantity != second.Unit.Quantity)
            return 0;
        if (first.Direction is Axis.X or Axis.Y && second.Direction is Axis.X or Axis.Y)
            return double.CosPi((first.Placement.LineDeg(first.Direction) - second.Placement.LineDeg(second.Direction)) / 180);
        return first.Direction == second.Direction ? 1 : 0;
    }
}
