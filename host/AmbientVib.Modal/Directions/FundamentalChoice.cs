using AmbientVib.Signals;

namespace AmbientVib.Modal.Directions;

/// <summary>Gives each horizontal direction's fundamental, and says what makes the choice doubtful.</summary>
internal sealed class FundamentalChoice
{
    /// <summary>Where a peak is less surely the fundamental, a warning says what else might be.</summary>
    private const double SureProbability = 0.95;

    private readonly ModeDirections directions;
    private readonly double usedDurationS;

    /// <param name="reasonToPassOver">
    /// Without both axes: why a mode, given those above it, is not the fundamental, or null.
    /// </param>
    public FundamentalChoice(ModeDirections directions, double usedDurationS, Func<Mode, List<Mode>, string?> reasonToPassOver)
    {
        (this.directions, this.usedDurationS) = (directions, usedDurationS);
        if (directions.Chosen is { } reading)
        {
            Take(Axis.X, reading.X, reading);
            Take(Axis.Y, reading.Y, reading);
            return;
        }

        foreach (var axis in new Axis?[] { Axis.X, Axis.Y, null })
            TakeLowest(axis, reasonToPassOver);
    }

    public List<Fundamental> Fundamentals { get; } = [];

    public List<Finding> Findings { get; } = [];

    private List<Mode> ModesAlong(Axis? axis) => directions.Modes.FindAll(mode =>
        mode.Direction == axis switch { Axis.X => ModeDirection.X, Axis.Y => ModeDirection.Y, _ => null });

    private void TakeLowest(Axis? axis, Func<Mode, List<Mode>, string?> reasonToPassOver)
    {
        var along = ModesAlong(axis);
        foreach (var mode in along)
        {
            if (reasonToPassOver(mode, along[(along.IndexOf(mode) + 1)..]) is not { } reason)
            {
                Fundamentals.Add(new(axis, mode, usedDurationS));
                return;
            }

            Findings.Add(Words.Of($"The mode at {mode.FrequencyHz:G4} Hz is not taken as the fundamental: {reason}"));
        }
    }

    private void Take(Axis axis, PlanLine? line, SwayReading chosen)
    {
        var name = axis == Axis.X ? "x" : "y";
        if (line is null)
        {
            if (ModesAlong(axis) is [var lowest, ..])
            {
                Findings.Add(Words.Of($"The lowest mode along {name}, {lowest.FrequencyHz:G4} Hz, may be a higher mode whose ")
                    + "fundamental is too faint to see, so it is not given as one. Record for longer.");
            }

            return;
        }

        var isContested = directions.ProbabilityOf(line) < SureProbability;
        Fundamentals.Add(new(axis, directions.Labelled(line.Mode), usedDurationS) { IsInDoubt = isContested || !line.IsSure });

        // A doubtful peak carries its own note.
        if (!isContested || !line.IsSure)
            return;
        var next = directions.Readings.First(reading => !reading.Holds(line));
        var rival = new[] { next.X, next.Y }.OfType<PlanLine>().FirstOrDefault(other => !chosen.Holds(other));
        Findings.Add(Words.Of($"The fundamental along {name}, {line.Mode.FrequencyHz:G4} Hz, may be a higher mode or torsion, ")
            + (rival is null
                ? "with the true one too faint to see. "
                : Words.Of($"with the true one at {rival.Mode.FrequencyHz:G4} Hz. "))
            + "A longer record, or two sensors far apart on the top floor, would settle it.");
    }
}
