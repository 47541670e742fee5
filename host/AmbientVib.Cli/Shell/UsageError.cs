using System.CommandLine;
using System.CommandLine.Completions;
using System.CommandLine.Parsing;

namespace AmbientVib.Cli.Shell;

/// <summary>The one message for a command line that does not parse. The parser's own messages are in English only.</summary>
internal static class UsageError
{
    /// <summary>Null where nothing is wrong.</summary>
    public static Finding? Of(string[] arguments, ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var isRoot = parsed.CommandResult == parsed.RootCommandResult;

        // The parser's errors blame the words after a misspelt one, so those come last.
        var cause = (isRoot ? UnknownCommand(parsed) : null)
            ?? (parsed.Errors.Count > 0 || parsed.Action == command.Action ? StrayFlag(arguments, parsed) : null)
            ?? (parsed.Errors is [.., var error] ? CauseOf(error, parsed) : null);
        return cause is null
            ? null
            : Finding.Serious("bad-usage", ("cause", cause), ("command", isRoot ? command.Name : $"ambientvib {command.Name}"));
    }

    private static Phrase? UnknownCommand(ParseResult parsed)
    {
        if (parsed.UnmatchedTokens is not [var word, ..] || IsFlag(word))
            return null;
        List<string> names = [.. parsed.RootCommandResult.Command.Subcommands.Select(command => command.Name)];
        return TypedWords.Nearest(word, [.. names, "help", "version"]) is { } nearest
            ? Phrase.Of("usage.no-such-command", ("word", word), ("nearest", nearest))
            : Phrase.Of("usage.no-command-near", ("word", word), ("commands", names));
    }

    /// <summary>
    /// The parser takes a flag that it does not know for a file's name, and any flag for the value of the option before it.
    /// Words after "--", and values joined to their option by "=", are meant as they stand.
    /// </summary>
    private static Phrase? StrayFlag(string[] arguments, ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        List<string> known = [.. command.Options.SelectMany(option => option.Aliases.Prepend(option.Name)).Append("--help")
            .Where(name => name.StartsWith("--", StringComparison.Ordinal)).Distinct()];
        foreach (var word in arguments.TakeWhile(word => word != "--").Where(word => IsFlag(word) && !Path.Exists(word)))
        {
            var flag = word.Split('=', ':')[0];
            var taker = parsed.CommandResult.Children.FirstOrDefault(result => result.Tokens.Any(token => token.Value == word));
            if (taker is OptionResult option && option.Tokens[0].Value == word && (option.NamesFiles() || known.Contains(flag)))
                return Phrase.Of("usage.flag-for-value", ("option", option.Option.Name), ("flag", word));
            if (taker?.NamesFiles() != true && !parsed.UnmatchedTokens.Contains(word))
                continue;
            if (known.Contains(flag))
                return Phrase.Of("usage.option-before-command", ("option", flag), ("command", command.Name));
            return TypedWords.Nearest(flag, known.Concat(command.Subcommands.Select(each => each.Name))) is { } nearest
                ? Phrase.Of("usage.no-such-option", ("option", flag), ("nearest", nearest))
                : Phrase.Of("usage.no-option-near", ("option", flag), ("options", known));
        }

        return null;
    }

    /// <summary>
    /// Two hyphens and anything; or a word after one hyphen, or after the dash that a word processor makes of two.
    /// A negative number is none, nor is a file such as -x.csv.
    /// </summary>
    private static bool IsFlag(string word) => word is ['-', '-', ..]
        || (word is ['-' or '\u2013' or '\u2014' or '\u2212', var first, ..]
            && (char.IsLetter(first) || first == '-') && !Path.HasExtension(word.Split('=', ':')[0]));

    private static Phrase CauseOf(ParseError error, ParseResult parsed) => error.SymbolResult switch
    {
        OptionResult option => CauseOf(option) ?? error.Message,
        ArgumentResult { Parent: OptionResult option } => CauseOf(option) ?? error.Message,
        ArgumentResult { Tokens.Count: 0 } argument when parsed.CommandResult.Command is ToolCommand command =>
            Phrase.Of("usage.missing-argument", ("name", argument.Argument.Name), ("example", command.Examples[0])),
        _ when parsed.UnmatchedTokens is [var word, ..] => Phrase.Of("usage.extra-word", ("word", word)),
        _ when parsed.CommandResult == parsed.RootCommandResult => Phrase.Of("usage.no-command"),
        _ => error.Message,
    };

    /// <summary>Null where the option's own parser refused the value, and has said why.</summary>
    private static Phrase? CauseOf(OptionResult result)
    {
        var (option, name) = (result.Option, result.Option.Name);
        if (result.IdentifierToken is null)
            return Phrase.Of("usage.missing", ("name", name));
        if (result.Tokens.Count == 0)
            return Phrase.Of("usage.no-value", ("option", name));
        if (result.Tokens.Count > option.Arity.MaximumNumberOfValues)
            return Phrase.Of("usage.repeated", ("option", name));

        var text = result.Tokens[^1].Value;
        if ((Nullable.GetUnderlyingType(option.ValueType) ?? option.ValueType) == typeof(int))
            return OptionValues.Refusal(name, Phrase.Of("option.whole"), text);
        List<string> choices = [.. option.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label)];
        return choices.Count > 0 && !option.ValueType.IsEnum && Nullable.GetUnderlyingType(option.ValueType) is null
            ? OptionValues.Refusal(name, OptionValues.OneOf(text, choices), text)
            : null;
    }
}
