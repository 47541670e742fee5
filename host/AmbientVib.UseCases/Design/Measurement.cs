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
            : [Finding.Serious("recording-gives-no-period", ("reason", record.Modal.NoFundamental)), .. record.Findings],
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

    public bool IsRecorded(PlanDirection direction, BuildingModel model) =>
        !PeriodsS.ContainsKey(direction) && Modal?.Fundamentals.Any(each => DirectionOf(each, model) == direction) == true;

    public PlanDirection DirectionOf(Fundamental fundamental, BuildingModel model) => fundamental.Direction switch
    {
        Axis.X => PlanDirection.X,
        Axis.Y => PlanDirection.Y,
        _ when model.Directions is [var only] => only,
        _ => throw new InputException(
            Finding.Serious("recording-direction-unknown"),
            string.Join(", ", Paths)),
    };
}
