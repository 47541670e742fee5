using System.CommandLine;
using AmbientVib.Cli.Results;
using AmbientVib.Cli.Shell;
using AmbientVib.Formats.Buildings;
using AmbientVib.Structures.Periods;

namespace AmbientVib.Cli.Commands;

internal sealed class PeriodsCommand : ToolCommand
{
    public PeriodsCommand(Terminal terminal)
        : base(
            "periods",
            "Work out every period formula for a building.",
            "ambientvib periods examples/block-a.toml",
            "ambientvib periods examples/block-a.toml --tables periods.csv")
    {
        var file = new Argument<string>("B.toml") { Description = "The building file." };
        Arguments.Add(file);
        var encoding = new Option<string?>(
            "--encoding")
        { HelpName = "NAME", Description = "The files' encoding, such as cp949 or cp1252." };
        Options.Add(encoding);
        var output = new OutputOptions(this, withTables: true);
        SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            var delivery = output.Read(parsed, path);
            var (building, paths) = BuildingFile.ReadWithPaths(path, parsed.GetValue(encoding));
            delivery.Deliver(
                terminal, PeriodsOutput.Of(building, PeriodFormulas.Predict(building)) with { FurtherInputs = paths });
            return ExitStatus.Done;
        });
    }
}
