using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Comparison;

/// <summary>What one recording gives the rows that name it.</summary>
/// <param name="HasBothAxes">Whether it has channels along x and along y.</param>
/// <param name="Failure">Why it gave no fundamental at all.</param>
internal sealed record RecordedPeriods(
    IReadOnlyList<AssessedFundamental> Fundamentals, bool HasBothAxes, IReadOnlyList<Finding> Findings, Finding? Failure)
{
    public IReadOnlyList<ModeCheck> Checks { get; init; } = [];

    public RecordKind Kind { get; init; }

    public static RecordedPeriods Of(IdentificationRequest request)
    {
        try
        {
            var record = IdentifiedRecord.Of(request);
            var axes = record.Channels.Select(channel => channel.Direction).ToList();
            return new(
                AssessedFundamental.AllOf(record.Modal.Fundamentals, factor: 1),
                axes.Contains(Axis.X) && axes.Contains(Axis.Y),
                record.Findings,
                record.Modal.NoFundamental)
            {
                Checks = record.Checks,
                Kind = record.Modal.Kind,
            };
        }
        catch (InputException error)
        {
            return new([], false, [], error.Finding);
        }
    }

    /// <summary>The row with the period of its direction, or with the reason that there is none.</summary>
    public MeasuredBuilding Measure(MeasuredBuilding row)
    {
        if (Pick(row.Axis) is not { } fundamental)
            return row with { Fault = row.Fault ?? Failure ?? WhyNone(row.Axis) };
        return row with
        {
            AmbientPeriodS = fundamental.Mode.PeriodS,
            AmbientPeriodSdS = fundamental.Mode.PeriodSdS,
            Doubt = fundamental.Fundamental.Doubt,
            IsEarthquakeRecord = Kind == RecordKind.Earthquake,
            Resonance = ModeCheck.For(fundamental.Mode, Checks)?.Verdict,
            Axis = fundamental.Direction switch
            {
                PlanDirection.X => MeasuredAxis.X,
                PlanDirection.Y => MeasuredAxis.Y,
                _ => row.Axis,
            },
        };
    }

    private static Finding WhyNone(MeasuredAxis axis) => axis is MeasuredAxis.X or MeasuredAxis.Y
        ? Finding.Serious("row-direction-has-no-mode")
        : Finding.Serious("row-axis-undecided");

    /// <summary>A recording of one direction, or of no stated one, is taken to be of the row that names it.</summary>
    private AssessedFundamental? Pick(MeasuredAxis axis) => axis switch
    {
        MeasuredAxis.X => Fundamentals.FirstOrDefault(each => each.Direction != PlanDirection.Y),
        MeasuredAxis.Y => Fundamentals.FirstOrDefault(each => each.Direction != PlanDirection.X),
        MeasuredAxis.Strong =>
            Fundamentals.FirstOrDefault(each => each.Role == AxisRole.Strong || (each.Role is null && !HasBothAxes)),
        MeasuredAxis.Weak =>
            Fundamentals.FirstOrDefault(each => each.Role == AxisRole.Weak || (each.Role is null && !HasBothAxes)),
        _ => Fundamentals.MaxBy(each => each.Mode.PeriodS),
    };
}
