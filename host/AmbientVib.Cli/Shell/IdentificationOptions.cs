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

    private readonly Option<IdentificationMethod?> method =
        Choice<IdentificationMethod>("--method", "combined (the default), peaks, fdd, ssi or bayes.", ResultNames.Word);

    private readonly Option<RecordKind?> kind = Choice<RecordKind>(
        "--kind", "ambient, earthquake, free-decay or forced. The default is what the record looks like.", ResultNames.Word);

    public IdentificationOptions(Command command)
    {
        command.Options.Add(band);
        command.Options.Add(kind);
        command.Options.Add(method);
        command.Options.Add(excluded);
    }

    public IdentificationSettings Read(ParseResult parsed) => new()
    {
        Kind = parsed.GetValue(kind),
        Method = parsed.GetValue(method) ?? IdentificationMethod.Combined,
        Band = parsed.GetValue(band) is var (lowHz, highHz) ? new FrequencyBand(lowHz, highHz) : null,
        Excluded = [.. (parsed.GetValue(excluded) ?? []).Select(range => new TimeRange(range.Low, range.High))],
    };

    private static Option<T?> Choice<T>(string name, string description, Func<T, string> wordOf)
        where T : struct, Enum => new(name)
        {
            HelpName = "NAME",
            Description = description,
            CustomParser = result =>
            {
                var choices = Enum.GetValues<T>().ToDictionary(wordOf, StringComparer.OrdinalIgnoreCase);
                return choices.TryGetValue(result.Tokens[0].Value, out var chosen)
                    ? chosen
                    : result.Refuse<T?>(OptionValues.OneOf(result.Tokens[0].Value, choices.Keys));
            },
        };
}
