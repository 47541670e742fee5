using System.CommandLine;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Cli.Shell;

/// <summary>The options that steer how modes are found.</summary>
internal sealed class IdentificationOptions
{
    private readonly Option<(double Low, double High)?> band =
        NumberOptions.Range("--band", "LO:HI", "Look for modes only between these frequencies, in Hz.");

    private readonly Option<(double Low, double High)[]> excluded =
        NumberOptions.Ranges("--exclude", "START:END", "Leave out a stretch, in seconds from the start. Repeatable.");

    private readonly Option<IdentificationMethod> method = new("--method")
    {
        HelpName = "NAME",
        Description = "combined (the default), peaks, fdd, ssi or bayes.",
        CustomParser = result =>
        {
            var methods = Enum.GetValues<IdentificationMethod>();
            var text = result.Tokens[0].Value;
            var index = Array.FindIndex(methods, each => each.Word().Equals(text, StringComparison.OrdinalIgnoreCase));
            if (index < 0)
                result.AddError($"--method takes one of {string.Join(", ", methods.Select(each => each.Word()))}, not '{text}'.");
            return methods.ElementAtOrDefault(index);
        },
    };

    public IdentificationOptions(Command command)
    {
        command.Options.Add(band);
        command.Options.Add(method);
        command.Options.Add(excluded);
    }

    public IdentificationSettings Read(ParseResult parsed) => new()
    {
        Method = parsed.GetValue(method),
        Band = parsed.GetValue(band) is var (lowHz, highHz) ? new FrequencyBand(lowHz, highHz) : null,
        Excluded = [.. (parsed.GetValue(excluded) ?? []).Select(range => new TimeRange(range.Low, range.High))],
    };
}
