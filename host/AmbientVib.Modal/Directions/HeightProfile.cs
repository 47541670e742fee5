using AmbientVib.Signals;

namespace AmbientVib.Modal.Directions;

/// <summary>What a mode's shape over the floors says of its rank.</summary>
internal static class HeightProfile
{
    /// <summary>A fundamental grows with height. This allows a factor of two for twist and for sensors of unlike gain.</summary>
    public static bool MovesMostLowDown(Mode mode, IReadOnlyList<ShapeChannel> channels)
    {
        var levels = Enumerable.Range(0, channels.Count)
            .Where(i => channels[i].Direction != Axis.Z && mode.Shape[i] != 0
                && (channels[i].IsUnnumberedRoof || channels[i].Placement.Floor > 0))
            .GroupBy(i => channels[i].Placement.Floor ?? int.MaxValue)
            .OrderBy(level => level.Key)
            .Select(level => (Axes: level.Count(), Motion: level.Max(i => Math.Abs(mode.Shape[i]))))
            .ToList();

        // A top floor with fewer channels than another may simply lack the mode's direction.
        return levels.Count > 1 && levels[^1].Axes == levels.Max(level => level.Axes)
            && levels.Max(level => level.Motion) > 2 * levels[^1].Motion;
    }
}
