using System.CommandLine;
using AmbientVib.Acquisition.Checks;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;

namespace AmbientVib.Cli.Commands.Checks;

/// <summary><c>record --check</c> and the options that steer it.</summary>
internal sealed class CheckOptions
{
    private const int MostTries = 20;

    private readonly Option<bool> check = new("--check")
    {
        Description = "Guide a crew through a resonance check, and stop at its verdict.",
    };

    private readonly Option<string?> direction =
        PlanAxis("--direction", "The direction to check (default: that of the lowest mode).");
    private readonly Option<double?> frequency =
        NumberOptions.Positive("--frequency", "HZ", "Check this, instead of listening for it.");

    private readonly Option<double?> tries =
        NumberOptions.Whole("--tries", "The most tries of a check (default 3).", 1, MostTries);

    public CheckOptions(Command command)
    {
        foreach (var option in new Option[] { check, direction, frequency, tries })
            command.Options.Add(option);
    }

    public static Option<string?> PlanAxis(string name, string description) =>
        new Option<string?>(name) { Description = description }.AcceptOnlyFromAmong("x", "y");

    public static Axis? AxisOf(string? word) => word switch
    {
        "x" => Axis.X,
        "y" => Axis.Y,
        _ => null,
    };

    /// <summary>Null where no check is asked for.</summary>
    public GuidedCheckSettings? Read(ParseResult parsed)
    {
        if (!parsed.GetValue(check))
        {
            return Array.Find<Option>([direction, frequency, tries], option => parsed.GetResult(option) is not null) is { } stray
                ? throw new InputException(Finding.Serious("check-not-asked"), place: stray.Name)
                : null;
        }

        var settings =
            new GuidedCheckSettings { Direction = AxisOf(parsed.GetValue(direction)), FrequencyHz = parsed.GetValue(frequency) };
        return settings.FrequencyHz > BeatPlan.HighestHz
            ? throw new InputException(BeatPlan.TooQuickToPush(settings.FrequencyHz.Value), place: frequency.Name)
            : settings with { MostTries = (int?)parsed.GetValue(tries) ?? settings.MostTries };
    }
}
