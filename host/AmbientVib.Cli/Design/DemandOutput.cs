using System.Text.Json.Nodes;
using AmbientVib.Cli.Shell;
using AmbientVib.Reports.Design;
using AmbientVib.Structures;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Cli.Design;

internal static class DemandOutput
{
    public static CommandOutput Of(DemandResult result) => new()
    {
        Json = () =>
            Head(result.Request, result.Basis, result.Directions[0].Direction).With(DemandTables.All(result), result.Assumptions),
        Print = terminal => terminal.Print(
            result.Request.Source.Title,
            $"{DemandReport.Summary(result.Basis)} {DemandReport.Verdict(result)}",
            DemandReport.Sections(result), result.Assumptions),
        Tables = () => [.. DemandTables.All(result).Where(table => table.Rows.Count > 0)],
        Report = () => DemandReport.Html(result),
        Findings = result.Findings,
        FurtherInputs = result.Request.Source.Paths,
    };

    public static CommandOutput Of(NonlinearResult result) => new()
    {
        Json = () => Head(result).With(NonlinearTables.All(result), result.Assumptions),
        Print = terminal => terminal.Print(
            result.Request.Demand.Source.Title,
            $"{NonlinearReport.Summary(result)} {NonlinearReport.Verdict(result)}",
            NonlinearReport.Sections(result),
            result.Assumptions),
        Tables = () => [.. NonlinearTables.All(result).Where(table => table.Rows.Count > 0)],
        Report = () => NonlinearReport.Html(result),
        Findings = result.Findings,
        FurtherInputs = result.Request.Demand.Source.Paths,
    };

    private static JsonObject Head(NonlinearResult result)
    {
        var baseShears = new JsonObject();
        foreach (var method in result.Methods)
            baseShears[DesignOutput.CamelCase(method.Key)] = method.Shears?.BaseN / Units.Kilo;

        var json = Head(result.Request.Demand, result.Basis, result.Direction);
        json["direction"] = result.Direction.Word();
        json["level"] = NonlinearReport.Level(result);
        json["periodS"] = result.System.FirstPeriodS;
        json["roofDisplacementM"] = result.Pushover?.RoofM;
        json["baseShearKn"] = baseShears;
        json["governingMethod"] = result.Governing.Key;
        json["governingBaseShearKn"] = result.GoverningShears.BaseN / Units.Kilo;
        return json;
    }

    private static JsonObject Head(DemandRequest request, DemandBasis basis, PlanDirection direction) => new()
    {
        ["name"] = request.Source.Title,
        ["weightKn"] = basis.WeightN / Units.Kilo,
        ["factor"] = request.Factor,
        ["spectrum"] = new JsonObject
        {
            ["code"] = basis.Spectrum.Code,
            ["description"] = basis.Spectrum.Description.ToString(),
            ["responseFactor"] = basis.SpectrumAlong(direction).ResponseFactor,
            ["importanceFactor"] = basis.Spectrum.ImportanceFactor,
            ["periodFormula"] = basis.CodePeriod(direction).Formula,
            ["isDefault"] = request.Source.Building.Seismic.Spectrum is null,
        },
    };
}
