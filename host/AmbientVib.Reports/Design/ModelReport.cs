using AmbientVib.Reports.Html;
using AmbientVib.Structures;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;
using static System.FormattableString;

namespace AmbientVib.Reports.Design;

/// <summary>The result of <c>model</c> as people read it.</summary>
internal static class ModelReport
{
    private const int ShapesListed = 6;

    public static string Summary(ModelResult result)
    {
        var model = result.Model;
        var walls = model.Members.Count(member => member.IsWall);
        return Shown.Count(model.Floors.Count, "storey")
            + Invariant($", {result.Source.Building.HeightM:0.##} m, {model.MassKg / Units.Kilo:N0} t, ")
            + $"{Shown.Count(walls, "wall")} and {Shown.Count(model.Members.Count - walls, "frame")}, "
            + (model.Springs.Count > 0 ? "on soil" : "on a fixed base")
            + (result.Calibration.Factors.Count > 0 ? ", scaled to the measured periods." : ".");
    }

    public static IReadOnlyList<ResultSection> Sections(ModelResult result)
    {
        var modes = ModelTables.Modes(result).Where("mode", cell => cell.Number <= ModelTables.ModesShown)
            .WithColumns("mode", "direction", "period_s", "frequency_hz", "mass_ratio_x", "mass_ratio_y", "mass_ratio_torsion");

        // A tall building's table would be long, and its even storeys say nothing.
        var softStoreys = result.Storeys.Where(storey => storey.IsSoft).Select(storey => (double?)storey.Storey).ToHashSet();
        var storeys = ModelTables.Storeys(result).Where("storey", cell => cell.Number <= 4 || softStoreys.Contains(cell.Number));
        return
        [
            new(
                "Modes",
                [ModelTables.Fundamentals(result), modes, ModelTables.MainShapes(result, ShapesListed)],
                "A mode is named for the movement that holds most of its energy. Twist is shown times the "
                    + "floor's radius of gyration.")
            {
                Figures = () => [PlanFigure.Of(result.Model), HeightFigures.Shapes(result.Model)],
            },
            new(
                "Against the measurement",
                [ModelTables.Calibration(result), ModelTables.MeasuredModes(result)],
                "The members along each direction are scaled until the first period is the measured ambient one. "
                    + "Any other recorded mode is paired with the model's nearest of its kind."),
            new(
                "Soil",
                [ModelTables.Soil(result)],
                result.Source.Building.Soil is { } soil
                    ? Invariant($"The {soil.Name ?? "soil"} has a wave speed of {soil.ShearWaveSpeedMPerS:0} m/s, ")
                        + Invariant($"a density of {soil.DensityKgPerM3:0} kg/m3 and a Poisson's ratio of ")
                        + Invariant($"{soil.PoissonRatio:0.##}.")
                    : ""),
            new(
                "Storey stiffness",
                [storeys],
                "The lowest storeys and any soft one: under 0.7 of the storey above, or 0.8 of the mean of the three above."),
            new(
                "Hand methods",
                [ModelTables.Continuum(result), ModelTables.Sensitivities(result)],
                "For the building as described, on a fixed base. Each of Zalka's periods is that of one kind "
                    + "of member running the whole height; Yoo weights the frame's and the walls' by their shares of it. They "
                    + "explain a period and do not replace the eigenvalue."),
        ];
    }

    public static string Html(ModelResult result) => new HtmlDocument("Structural model", result.Source.Title, Summary(result))
        .KeyFigures(result.Model.Directions.Select(direction => new KeyFigure(
            $"Period in {direction.Word()}",
            Invariant($"{result.Model.Fundamental(direction).PeriodS:0.000} s"),
            Invariant($"The code formula gives {result.CodePeriodS:0.000} s."))))
        .Findings(result.Findings)
        .Sections(Sections(result))
        .Section("Assumptions").List(result.Assumptions)
        .Provenance([], [.. result.Source.Paths, .. result.Measurement.Paths])
        .ToString();
}
