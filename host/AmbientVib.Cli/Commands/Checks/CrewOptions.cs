using System.CommandLine;
using AmbientVib.Acquisition.Checks;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Simulation.Checks;

namespace AmbientVib.Cli.Commands.Checks;

/// <summary><c>simulate --crew</c>: people who push the simulated building, try after try.</summary>
internal sealed class CrewOptions
{
    /// <summary>Leaves a recorder that is started by hand some quiet to begin with.</summary>
    private const double DefaultStartS = 45;

    private readonly Option<string?> direction =
        CheckOptions.PlanAxis("--crew", "Have a crew push along this axis and let the building ring down, over and over.");

    private readonly Option<double?> beat = NumberOptions.Between(
        "--crew-frequency", "HZ", "The frequency that the crew aims at (default: the fundamental's).", 0.1, BeatPlan.HighestHz);

    private readonly Option<double?> start =
        NumberOptions.Between("--crew-start", "SECONDS", "When the crew first pushes (default 45).", 0, 86_400);

    private readonly Option<double?> people = NumberOptions.Whole("--crew-size", "How many push (default 12).", 1, 200);

    public CrewOptions(Command command)
    {
        foreach (var option in new Option[] { direction, beat, start, people })
            command.Options.Add(option);
    }

    /// <summary>Sets the crew to work on the building, and gives its first try; null where no crew is asked for.</summary>
    public BeatPlan? Hire(ParseResult parsed, VirtualBuilding building, int seed)
    {
        if (CheckOptions.AxisOf(parsed.GetValue(direction)) is not { } axis)
        {
            return Array.Find<Option>([beat, start, people], option => parsed.GetResult(option) is not null) is { } stray
                ? throw new InputException(Finding.Serious("crew-not-asked"), place: stray.Name)
                : null;
        }

        var mode = building.Structure.Fundamental(axis == Axis.X ? VirtualModeKind.X : VirtualModeKind.Y);
        var first = BeatPlan.For(parsed.GetValue(beat) ?? mode.FrequencyHz, mode.DampingRatio, axis, nowS: 0)
            .StartingAt(parsed.GetValue(start) ?? DefaultStartS);
        new VirtualCrew(building, seed, (int?)parsed.GetValue(people) ?? VirtualCrew.DefaultPeople).Repeat(first);
        return first;
    }
}
