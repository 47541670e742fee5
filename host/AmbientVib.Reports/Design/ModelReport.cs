using AmbientVib.Formats.Tables;
using AmbientVib.Reports.Html;
using AmbientVib.Structures;
using AmbientVib.Structures.Models;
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
        string?[] sentences =
        [
            Phrase.Text("model.summary", ("storeys", Shown.Count(model.Floors.Count, "storey")),
                ("heightM", result.Source.Building.HeightM), ("massT", model.MassKg / Units.Kilo),
                ("walls", Shown.Count(walls, "wall")), ("frames", Shown.Count(model.Members.Count - walls, "frame"))),
            Phrase.Text(model.Joined is null ? "model.summary.apart" : "model.summary.joined"),
            Phrase.Text(model.Springs.Count > 0 ? "model.summary.soil" : "assume.fixed-base"),
            result.Calibration.Factors.Count > 0 ? Phrase.Text("model.summary.scaled") : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    public static IEnumerable<KeyFigure> KeyFigures(ModelResult result) =>
        result.Model.Directions.Select(direction => new KeyFigure(
        Phrase.Text("model.key.period", ("direction", direction.Word())),
        Invariant($"{result.Model.Fundamental(direction).PeriodS:0.000} s"),
        Phrase.Text("model.key.code", ("periodS", result.CodePeriodS(direction)))));

    public static IReadOnlyList<ResultSection> Sections(ModelResult result)
    {
        var modes = ModelTables.Modes(result).Where("mode", cell => cell.Number <= ModelTables.ModesShown)
            .WithColumns("mode", "direction", "period_s", "frequency_hz", "mass_ratio_x", "mass_ratio_y", "mass_ratio_torsion");

        // A tall building's table would be long, and its even storeys say nothing.
        var softStoreys = result.Storeys.Where(storey => storey.IsSoft).Select(storey => (double?)storey.Storey).ToHashSet();
        var storeys = ModelTables.Storeys(result).Where("storey", cell => cell.Number <= 4 || softStoreys.Contains(cell.Number));
        var (building, soil) = (result.Source.Building, result.Source.Building.Soil);
        return
        [
            new(DesignTable.Title("modes"),
                [ModelTables.Fundamentals(result), modes, ModelTables.MainShapes(result, ShapesListed)],
                    Phrase.Text("model.about.modes"))
            {
                Figures = () => [ModeViewFigure.Of(building, result.Model), HeightFigures.Shapes(result.Model)],
            },
            Inputs(InputTables.All(result), building, result.Described),
            new(Phrase.Text("model.section.measured"), [ModelTables.Calibration(result), ModelTables.MeasuredModes(result)],
                Phrase.Text("model.about.measured")),
            new(DesignTable.Title("soil"), [ModelTables.Soil(result)],
                Phrase.Text("model.about.soil", ("speedMPerS", soil?.ShearWaveSpeedMPerS),
                    ("densityKgPerM3", soil?.DensityKgPerM3), ("poissonRatio", soil?.PoissonRatio))),
            new(DesignTable.Title("storeys"), [storeys], Phrase.Text("model.about.storeys")),
            new(Phrase.Text("model.section.hand"), [ModelTables.Continuum(result), ModelTables.Sensitivities(result)],
                Phrase.Text("model.about.hand")),
        ];
    }

    public static ResultSection Inputs(IReadOnlyList<ResultTable> tables, Building building, BuildingModel model) =>
        new(DesignTable.Title("inputs"), tables, Phrase.Text("model.about.inputs"))
        {
            Figures = () => PlanFigure.Of(building, model),
            IsReportOnly = true,
        };

    public static string Html(ModelResult result) =>
        new HtmlDocument(Phrase.Text("model.report"), result.Source.Title, Summary(result))
            .KeyFigures(KeyFigures(result))
            .Findings(result.Findings)
            .Sections(Sections(result), result.Assumptions)
            .Provenance([], [.. result.Source.Paths, .. result.Measurement.Paths])
            .ToString();
}
