using System.CommandLine;
using AmbientVib.Cli.Design;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Cli.Commands;

internal sealed class DemandCommand : ToolCommand
{
    private readonly Option<string[]> groundMotions = new("--ground-motion")
    {
        HelpName = "FILE",
        Description = "Records of ground acceleration: one for the quasi-dynamic analysis, or a set for --nonlinear.",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<double?> peakAcceleration =
        NumberOptions.Between("--peak-acceleration", "G", "The quasi-dynamic record's peak, in g (default 0.11).", 0.001, 3);

    private readonly DesignInputs inputs;
    private readonly FactorOption factor;
    private readonly NonlinearOptions nonlinear;
    private readonly OutputOptions output;

    public DemandCommand(Terminal terminal)
        : base(
            "demand",
            "Work out the seismic forces that a building's periods lead to.",
            "ambientvib demand examples/moment-frame.toml --report frame.html",
            "ambientvib demand block-a.toml --period-x 1.2 --period-y 0.9 --json",
            "ambientvib demand examples/masonry-house.toml --ground-motion record.AT2",
            "ambientvib demand examples/wall-tower.toml --nonlinear --level maximum")
    {
        inputs = new(this);
        factor = new(this);
        Options.Add(groundMotions);
        Options.Add(peakAcceleration);
        nonlinear = new(this);
        output = new(this, withReport: true, withTables: true);
        inputs.AddReadingOptions(this);
        SetAction(parsed => Run(parsed, terminal));
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        nonlinear.RefuseIdle(parsed, groundMotions, peakAcceleration);
        var motionPaths = parsed.GetValue(groundMotions) ?? [];
        var delivery = output.Read(parsed, [.. inputs.Paths(parsed), .. motionPaths, nonlinear.PushoverPath(parsed)]);
        var reading = inputs.Reading(parsed);
        if (motionPaths.Length > 0 && inputs.HasRecording(parsed) && reading.RateHz is not null)
        {
            throw new InputException(
                Finding.Serious("rate-option-ambiguous"),
                place: "--rate");
        }

        var request = new DemandRequest(inputs.ReadBuilding(parsed))
        {
            GivenFactor = factor.Given(parsed),
            GroundMotions =
                GroundMotions.Read(motionPaths, inputs.HasRecording(parsed) ? reading with { Channels = [] } : reading),
            PeakAccelerationG = parsed.GetValue(peakAcceleration) ?? DemandRequest.DefaultPeakAccelerationG,
            Measurement = inputs.ReadMeasurement(parsed, terminal),
        };
        if (!nonlinear.IsAskedFor(parsed))
        {
            delivery.Deliver(terminal, DemandOutput.Of(DemandResult.Of(request)));
            return request.Measurement.FoundNoMode ? ExitStatus.NotFound : ExitStatus.Done;
        }

        var result =
            ProgressLine.During(terminal, line => NonlinearResult.Of(nonlinear.Read(parsed, request), new HistoryProgress(line)));
        delivery.Deliver(terminal, DemandOutput.Of(result));
        return request.Measurement.FoundNoMode || result.HasFailedHistory ? ExitStatus.NotFound : ExitStatus.Done;
    }
}
