using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using AmbientVib.Cli.Shell;

namespace AmbientVib.Cli.Commands.Checks;

/// <summary>Options that take a frequency: a number of hertz, or one that ends in Hz or rpm. They may be repeated.</summary>
internal static class FrequencyOptions
{
    private static readonly (string Suffix, double Hz)[] Units = [("rpm", 1 / 60.0), ("hz", 1), ("", 1)];

    public static Option<double[]> Several(string name, string helpName, string description) => new(name)
    {
        HelpName = helpName,
        Description = description,
        CustomParser = result => [.. result.Tokens.Select(token => Hertz(result, token.Value))],
    };

    private static double Hertz(ArgumentResult result, string text)
    {
        var (suffix, unitHz) = Array.Find(Units, unit => text.EndsWith(unit.Suffix, StringComparison.OrdinalIgnoreCase));
        if (double.TryParse(text[..^suffix.Length], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number > 0 && double.IsFinite(number))
        {
            return number * unitHz;
        }

        return result.Refuse<double>(Phrase.Of("option.frequency"), text);
    }
}
