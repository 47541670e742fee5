using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Periods;
using AmbientVib.Structures.PilotiPeriods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Design;

/// <summary>The use case behind <c>model</c>: a building's modes, and why they are what they are.</summary>
internal sealed record ModelResult
{
    public required BuildingSource Source { get; init; }

    public required Measurement Measurement { get; init; }

    /// <summary>As the file describes it.</summary>
    public required BuildingModel Described { get; init; }

    /// <summary>To the measured ambient periods; with none, it leaves the model as described.</summary>
    public required Calibration Calibration { get; init; }

    public required IReadOnlyList<ModeMatch> Matches { get; init; }

    public required IReadOnlyList<StoreyStiffness> Storeys { get; init; }

    public required IReadOnlyList<ContinuumPeriods> Continuum { get; init; }

    /// <summary>Only for a piloti building or one with frames.</summary>
    public required IReadOnlyList<PeriodSensitivity> Sensitivities { get; init; }

    public required IReadOnlyList<Phrase> Premises { get; init; }

    /// <summary><see cref="Premises"/> in the present language.</summary>
    public IReadOnlyList<string> Assumptions => [.. Premises.Select(premise => premise.ToString())];

    public required IReadOnlyList<Finding> Findings { get; init; }

    public BuildingModel Model => Calibration.Model;

    /// <summary>
    /// That of ASCE 7 and KDS 41 17 00; for a piloti building, the one that Korea's guideline for them prescribes.
    /// </summary>
    public PeriodFormula CodeFormula(PlanDirection direction) => Source.Building.SystemAlong(direction) == StructuralSystem.Piloti
        ? PeriodFormulas.All.First(formula => formula.Id == "kbc2009-other")
        : AsceApproximatePeriod.FormulaFor(Source.Building, direction);

    public double CodePeriodS(PlanDirection direction) =>
        CodeFormula(direction).Estimate(new(Source.Building, direction)).PeriodS.GetValueOrDefault();

    public static ModelResult Of(BuildingSource source, Measurement measurement) => source.Use(building =>
    {
        var described = BuildingModel.Of(building);
        var calibration = Calibration.Of(described, measurement.AmbientPeriodsS(building, described));
        var storeys = StoreyStiffness.Of(described);
        var isPiloti = building.System == StructuralSystem.Piloti || building.Frames.Count > 0;
        return new ModelResult
        {
            Source = source,
            Measurement = measurement,
            Described = described,
            Calibration = calibration,
            Matches = ModeMatch.Of(measurement, calibration.Model),
            Storeys = storeys,
            Continuum =
            [
                .. described.Directions.Select(
                    direction => ContinuumPeriods.Of(building, described, direction, StiffnessChange.None)),
            ],
            Sensitivities = isPiloti ? PeriodSensitivity.Of(building, described) : [],
            Premises = [.. ModelNotes.Assumptions(building, described)],
            Findings =
            [
                .. SoftStoreyFindings(storeys),
                .. ModelNotes.Findings(building, described),
                .. calibration.Findings,
                .. measurement.Findings,
                .. measurement.Modal is { Modes.Count: > 0 } modal && ModeMatch.Caution(modal, described) is { } caution
                    ? new[] { caution }
                    : [],
            ],
        };
    });

    public static IEnumerable<Finding> SoftStoreyFindings(IEnumerable<StoreyStiffness> storeys) =>
        storeys.Where(storey => storey.IsSoft).Select(storey => Finding.Caution("soft-storey", ("storey", storey.Storey),
            ("direction", storey.Direction.Word()),
            ("ratio", Math.Min(storey.RatioToAbove ?? 1, storey.RatioToThreeAbove ?? 1))));
}
