using NumFlat;

namespace AmbientVib.Structures.Models;

/// <summary>The movement that holds most of a mode's kinetic energy.</summary>
internal enum ModeKind
{
    X,
    Y,
    Torsion,
}

internal static class ModeKinds
{
    public static ModeKind Of(PlanDirection direction) => direction == PlanDirection.X ? ModeKind.X : ModeKind.Y;

    public static double PartOf(this ModeKind kind, FloorMotion motion) => kind switch
    {
        ModeKind.X => motion.X,
        ModeKind.Y => motion.Y,
        _ => motion.Twist,
    };

    public static string Name(this ModeKind kind) => kind switch
    {
        ModeKind.X => "x",
        ModeKind.Y => "y",
        _ => "torsion",
    };
}

/// <param name="Number">From 1, by falling period.</param>
/// <param name="Vector">Scaled to unit modal mass.</param>
/// <param name="Participation">For a unit movement of the ground along x, along y and in twist.</param>
/// <param name="MassRatios">The effective masses, as shares of the whole, likewise.</param>
internal sealed record ModelMode(
    int Number, double PeriodS, ModeKind Kind, Vec<double> Vector, FloorMotion Participation, FloorMotion MassRatios)
{
    public double AngularFrequency => 2 * Math.PI / PeriodS;

    /// <summary>The effective mass in the mode's own direction.</summary>
    public double MassRatio => Kind.PartOf(MassRatios);

    public double MassRatioAlong(PlanDirection direction) => MassRatios.Along(direction);

    /// <summary>
    /// The two modes with the most mass along a direction, where the lesser has four fifths of the greater's or more.
    /// </summary>
    public static (ModelMode Longer, ModelMode Shorter)? EvenSplit(IEnumerable<ModelMode> modes, PlanDirection direction) =>
        modes.OrderByDescending(mode => mode.MassRatioAlong(direction)).Take(2).ToList() is [var most, var next]
        && next.MassRatioAlong(direction) >= 0.8 * most.MassRatioAlong(direction)
            ? most.Number < next.Number ? (most, next) : (next, most)
            : null;
}
