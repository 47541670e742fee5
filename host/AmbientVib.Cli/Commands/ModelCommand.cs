using System.Text.Json.Nodes;
using AmbientVib.Cli.Design;
using AmbientVib.Cli.Shell;
using AmbientVib.Reports.Design;
using AmbientVib.Structures;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Cli.Commands;

internal sealed class ModelCommand : ToolCommand
{
    public ModelCommand(Terminal terminal)
        : base(
            "model",
            "Work out a building's modes, and scale them to a measurement.",
            "ambientvib model examples/piloti-house.toml --report piloti.html",
            "ambientvib model examples/masonry-house.toml --soil sandstone",
            "ambientvib model block-a.toml --recording roof.csv --json")
    {
        var inputs = new DesignInputs(this);
        var output = new OutputOptions(this, withReport: true, withTables: true);
        inputs.AddReadingOptions(this);
        SetAction(parsed =>
        {
            var delivery = output.Read(parsed, inputs.Paths(parsed));
            var result = ModelResult.Of(inputs.ReadBuilding(parsed), inputs.ReadMeasurement(parsed, terminal));
            delivery.Deliver(terminal, OutputOf(result));
            return result.Measurement.FoundNoMode ? ExitStatus.NotFound : ExitStatus.Done;
        });
    }

    private static CommandOutput OutputOf(ModelResult result) => new()
    {
        Json = () => new JsonObject { ["name"] = result.Source.Title, ["massT"] = result.Model.MassKg / Units.Kilo }
            .With(ModelTables.All(result), result.Assumptions),
        Print = terminal =>
            terminal.Print(result.Source.Title, ModelReport.Summary(result), ModelReport.Sections(result), result.Assumptions),
        Tables = () => [.. ModelTables.All(result).Where(table => table.Rows.Count > 0)],
        Report = () => ModelReport.Html(result),
        Findings = result.Findings,
        FurtherInputs = result.Source.Paths,
    };
}
