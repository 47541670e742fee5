using System.CommandLine;
using System.CommandLine.Completions;
using System.CommandLine.Parsing;
using AmbientVib.Formats.Buildings;

namespace AmbientVib.Cli.Shell;

/// <summary>The one message for a command line that does not parse. The parser's own messages are in English only.</summary>
internal static class UsageError
{
    /// <summary>Null where nothing is wrong.</summary>
    public static Finding? Of(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var isRoot = parsed.CommandResult == parsed.RootCommandResult;

        // A list of files swallows a misspelt option, and the parser's errors blame the words after it.
        var stray = parsed.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens).Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(FileArguments.IsOption);
        if (parsed.Errors.Count == 0 && (stray is null || parsed.Action != command.Action))
            return null;

        var cause = isRoot && parsed.UnmatchedTokens.FirstOrDefault(word => !word.StartsWith('-')) is { } typed
            ? Phrase.Of("usage.no-such-command", ("word", typed), ("nearest", Nearest(typed, command.Subcommands)))
            : stray is null ? CauseOf(parsed.Errors[^1], parsed) : StrayOption(stray.Split('=')[0], command);
        return Finding.Serious("bad-usage", ("cause", cause), ("command", isRoot ? command.Name : $"ambientvib {command.Name}"));
    }

    private static string Nearest(string typed, IEnumerable<Symbol> known)
    {
        List<string> names = [.. known.Select(symbol => symbol.Name)];
        var completions = names.FindAll(name => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase));
        var beginnings = names.FindAll(name => typed.StartsWith(name, StringComparison.OrdinalIgnoreCase));
        return Spelling.Nearest(typed, completions.Count > 0 ? completions : beginnings.Count > 0 ? beginnings : names);
    }

    private static Phrase StrayOption(string option, Command command) => command.Options.Any(known => known.Name == option)
        ? Phrase.Of("usage.option-before-command", ("option", option), ("command", command.Name))
        : Phrase.Of("usage.no-such-option", ("option", option), ("nearest", Nearest(option, command.Options)));

    private static Phrase CauseOf(ParseError error, ParseResult parsed) => error.SymbolResult switch
    {
        OptionResult option => CauseOf(option) ?? error.Message,
        ArgumentResult { Parent: OptionResult option } => CauseOf(option) ?? error.Message,
        ArgumentResult { Tokens.Count: 0 } argument => Phrase.Of("usage.missing", ("name", argument.Argument.Name)),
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
            ? OptionValues.Refusal(name, OptionValues.OneOf(choices), text)
            : null;
    }
}
