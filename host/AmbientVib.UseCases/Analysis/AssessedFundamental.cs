using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Structures;

namespace AmbientVib.UseCases.Analysis;

/// <summary>Of the two plan directions, the one with the shorter period is the strong axis.</summary>
internal enum AxisRole
{
    Strong,
    Weak,
}

/// <summary>A measured fundamental, carried to the earthquake level.</summary>
/// <param name="Role">Null unless both directions were found.</param>
internal sealed record AssessedFundamental(Fundamental Fundamental, double Factor, AxisRole? Role)
{
    public Mode Mode => Fundamental.Mode;

    public PlanDirection? Direction => Fundamental.Direction switch
    {
        Axis.X => PlanDirection.X,
        Axis.Y => PlanDirection.Y,
        _ => null,
    };

    public double EarthquakePeriodS => Factor * Mode.PeriodS;

    public static IReadOnlyList<AssessedFundamental> AllOf(IReadOnlyList<Fundamental> fundamentals, double factor)
    {
        var weakest = fundamentals.MaxBy(fundamental => fundamental.Mode.PeriodS);
        return [.. fundamentals.Select(fundamental => new AssessedFundamental(fundamental, factor, RoleOf(fundamental)))];

        AxisRole? RoleOf(Fundamental fundamental)
        {
            if (fundamentals.Count != 2)
                return null;
            return ReferenceEquals(fundamental, weakest) ? AxisRole.Weak : AxisRole.Strong;
        }
    }
}
