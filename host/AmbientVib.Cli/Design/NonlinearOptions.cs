using System.CommandLine;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Cli.Design;

/// <summary><c>--nonlinear</c> and the options that go with it.</summary>
internal sealed class NonlinearOptions
{
    private readonly Option<bool> nonlinear =
        new("--nonlinear") { Description = "Find the shear in walls that yield (Jeon and Park)." };
    private readonly Option<string?> direction = new("--direction") { Description = "Nonlinear: the direction of shaking." };
    private readonly Option<string?> level =
        new("--level") { Description = "Nonlinear: the earthquake; maximum is 1.5 times design." };
    private readonly Option<double?> records =
        NumberOptions.Whole("--records", "Nonlinear: how many records to generate (default 14).", 1, 200);
    private readonly Option<double?> seed =
        NumberOptions.Whole("--seed", "Nonlinear: the first generated record's seed (default 1).", 0, 1_000_000_000);
    private readonly Option<bool> noHistories =
        new("--no-histories") { Description = "Nonlinear: only the estimate from the pushover." };

    private readonly Option<string?> pushover = new("--pushover")
    {
        HelpName = "TABLE",
        Description = "Nonlinear: only combine another program's pushover shears and stiffness factors.",
    };

    public NonlinearOptions(Command command)
    {
        direction.AcceptOnlyFromAmong("x", "y");
        level.AcceptOnlyFromAmong("design", "maximum");
        foreach (var option in Dependents.Prepend(nonlinear))
            command.Options.Add(option);
    }

    private Option[] Dependents => [direction, level, records, seed, noHistories, pushover];

    public bool IsAskedFor(ParseResult parsed) => parsed.GetValue(nonlinear);

    public string? PushoverPath(ParseResult parsed) => parsed.GetValue(pushover);

    /// <summary>Refuses an option that would be ignored, so that nobody believes it took effect.</summary>
    public void RefuseIdle(ParseResult parsed, Option groundMotions, Option peakAcceleration)
    {
        bool IsGiven(Option option) =>
            parsed.GetResult(option) is { Implicit: false } && (option is not Option<bool> flag || parsed.GetValue(flag));
        void Refuse(Option other, bool isGiven, params Option[] idle)
        {
            if (IsGiven(other) != isGiven || idle.FirstOrDefault(IsGiven) is not { } option)
                return;
            var fault = Finding.Serious(isGiven ? "option-idle-with" : "option-idle-without", ("other", other.Name));
            throw new InputException(fault, place: option.Name);
        }

        Refuse(nonlinear, isGiven: false, Dependents);
        Refuse(nonlinear, isGiven: true, peakAcceleration);
        Refuse(groundMotions, isGiven: false, peakAcceleration);
        Refuse(groundMotions, isGiven: true, records, seed);
        Refuse(noHistories, isGiven: true, groundMotions, records, seed);
        Refuse(pushover, isGiven: true, groundMotions, records, seed, noHistories);
    }

    public NonlinearRequest Read(ParseResult parsed, DemandRequest demand) => new(demand)
    {
        Direction = parsed.GetValue(direction) is { } name ? Enum.Parse<PlanDirection>(name, ignoreCase: true) : null,
        IsMaximum = parsed.GetValue(level) == "maximum",
        RecordCount = (int)(parsed.GetValue(records) ?? NonlinearRequest.DefaultRecordCount),
        Seed = (int)(parsed.GetValue(seed) ?? NonlinearRequest.DefaultSeed),
        SkipsHistories = parsed.GetValue(noHistories),
        PushoverPath = PushoverPath(parsed),
    };
}
