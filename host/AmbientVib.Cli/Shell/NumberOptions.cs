using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace AmbientVib.Cli.Shell;

/// <summary>Options that take numbers: finite, in range, with a decimal point in every locale. Null when not given.</summary>
internal static class NumberOptions
{
    /// <summary>Finer than any clock; a precision below it would ask for endless minutes.</summary>
    private const double LeastFraction = 1e-9;

    public static Option<double?> Positive(string name, string helpName, string description) =>
        Checked(name, helpName, description, number => number > 0, Phrase.Of("option.positive"));

    public static Option<double?> Between(string name, string helpName, string description, double least, double most) =>
        Checked(name, helpName, description, number => number >= least && number <= most,
            Phrase.Of("option.between", ("least", least), ("most", most)));

    public static Option<double?> Whole(string name, string description, int least, int most) =>
        Checked(name, "N", description, number => double.IsInteger(number) && number >= least && number <= most,
            Phrase.Of("option.whole-between", ("least", least), ("most", most)));

    /// <param name="expected">Completes "--name takes ...".</param>
    public static Option<double?> Checked(
        string name, string helpName, string description, Func<double, bool> isValid, Phrase expected) => new(name)
        {
            HelpName = helpName,
            Description = description,
            CustomParser = result => Parse(result.Tokens[0].Value) is { } number && isValid(number)
                ? number
                : result.Refuse<double?>(expected),
        };

    /// <summary>A fraction above 0, written as 0.005 or as 0.5%.</summary>
    public static Option<double?> Fraction(string name, string description, double most = 1) => new(name)
    {
        HelpName = "FRACTION",
        Description = description,
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            var fraction = text.EndsWith('%') ? Parse(text[..^1]) / 100 : Parse(text);
            return fraction >= LeastFraction && fraction <= most
                ? fraction
                : result.Refuse<double?>(
                    Phrase.Of(double.IsFinite(most) ? "option.fraction-up-to" : "option.fraction", ("most", most)));
        },
    };

    /// <summary>Two numbers from zero up, the lower first, such as 0.2:10.</summary>
    public static Option<(double Low, double High)?> Range(string name, string helpName, string description) => new(name)
    {
        HelpName = helpName,
        Description = description,
        CustomParser = result => ParseRange(result, helpName, result.Tokens[0].Value),
    };

    /// <summary>A <see cref="Range"/> that may be given more than once.</summary>
    public static Option<(double Low, double High)[]> Ranges(string name, string helpName, string description) => new(name)
    {
        HelpName = helpName,
        Description = description,
        CustomParser = result =>
            [.. result.Tokens.Select(token => ParseRange(result, helpName, token.Value) ?? default)],
    };

    private static (double Low, double High)? ParseRange(ArgumentResult result, string helpName, string text) =>
        text.Split(':') is [var first, var second] && Parse(first) is >= 0 and var low && Parse(second) is { } high && high > low
            ? (low, high)
            : result.Refuse<(double, double)?>(Phrase.Of("option.range", ("form", helpName)), text);

    private static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;
}
