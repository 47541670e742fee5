using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Design;

/// <summary>
/// What was measured on a building. A period given here overrides the recording's, and that the building file's.
/// </summary>
internal sealed record Measurement
{
    public static Measurement None { get; } = new();

    /// <summary>Ambient first periods.</summary>
    public IReadOnlyDictionary<PlanDirection, double> PeriodsS { get; init; } = new Dictionary<PlanDirection, double>();

    /// <summary>The modes found in a recording.</summary>
    public ModalResult? Modal { get; init; }

    /// <summary>The recording's files.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>The recording's.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Whether a recording was given and showed no first mode.</summary>
    public bool FoundNoMode => Modal is { Fundamentals.Count: 0 };

    public static Measurement Of(IdentifiedRecord record) => new()
    {
        Modal = record.Modal,
        Paths = record.Request.Files,
        Findings = record.Modal.Fundamentals.Count > 0
            ? record.Findings
            : [$"The recording gives no period to match. {record.Modal.NoFundamentalReason}", .. record.Findings],
    };

    public IReadOnlyDictionary<PlanDirection, double> AmbientPeriodsS(Building building, BuildingModel model)
    {
        var periodsS = building.MeasuredPeriodsS.ToDictionary();
        foreach (var fundamental in Modal?.Fundamentals ?? [])
            periodsS[DirectionOf(fundamental, model)] = fundamental.Mode.PeriodS;
        foreach (var (direction, periodS) in PeriodsS)
            periodsS[direction] = periodS;
        return periodsS;
    }

    public PlanDirection DirectionOf(Fundamental fundamental, BuildingModel model) => fundamental.Direction switch
    {
        Axis.X => PlanDirection.X,
        Axis.Y => PlanDirection.Y,
        _ when model.Directions is [var only] => only,
        _ => throw new InputException(
            "The recording does not say along which of the building's directions it was taken.",
            "Say so with --channel NAME:direction=x, or give --period-x or --period-y in its place.",
            string.Join(", ", Paths)),
    };
}
