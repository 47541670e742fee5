using System.CommandLine;

namespace AmbientVib.Cli.Shell;

/// <summary><c>--lang</c>, which every command takes.</summary>
internal static class LanguageOption
{
    private const string Name = "--lang";

    public static Option<string> Create() => new(Name)
    {
        HelpName = "CODE",
        Description = "The language of results and errors: en (default) or ko.",
        CustomParser = result => Installed(result.Tokens[0].Value)
            ?? result.Refuse<string>(OptionValues.OneOf(result.Tokens[0].Value, Language.Available)),
    };

    /// <summary>Read ahead of the other words, since an error in any of them is told in this language.</summary>
    public static string ChosenIn(string[] arguments)
    {
        var given = arguments.TakeWhile(word => word != "--")
            .SelectMany(word => word.StartsWith(Name, StringComparison.Ordinal) ? word.Split(['=', ':'], 2) : [word])
            .SkipWhile(word => word != Name).ElementAtOrDefault(1);
        return given is null ? Language.English : Installed(given) ?? Language.English;
    }

    private static string? Installed(string code) =>
        Language.Available.FirstOrDefault(known => known.Equals(code, StringComparison.OrdinalIgnoreCase));
}
