using System.CommandLine.Parsing;

namespace AmbientVib.Cli.Shell;

/// <summary>How an option's parser refuses a value.</summary>
internal static class OptionValues
{
    /// <param name="expected">What the option takes, such as "a number above zero".</param>
    /// <param name="text">The value at fault, for an option that may be repeated.</param>
    public static T? Refuse<T>(this ArgumentResult result, Phrase expected, string? text = null)
    {
        var option = ((OptionResult)result.Parent!).Option;
        result.AddError(Refusal(option.Name, expected, text ?? result.Tokens[0].Value).ToString());
        return default;
    }

    public static Phrase OneOf(string typed, IEnumerable<string> choices) =>
        Phrase.Of("option.one-of", ("choices", TypedWords.Choices(typed, [.. choices])));

    public static Phrase Refusal(string option, Phrase expected, string text) => Phrase.Of(
        text.Contains(',', StringComparison.Ordinal) && text.Any(char.IsAsciiDigit) ? "usage.value-with-comma" : "usage.value",
        ("option", option), ("expected", expected), ("text", text));
}
