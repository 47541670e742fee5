using System.CommandLine;
using AmbientVib.Cli.Commands;
using AmbientVib.Cli.Commands.Checks;
using AmbientVib.Cli.Commands.Field;
using AmbientVib.Cli.Shell;

namespace AmbientVib.Cli;

/// <summary>The command line: its commands, and how bad input becomes one message and exit status 2.</summary>
internal static class Tool
{
    public static async Task<int> RunAsync(string[] arguments, Terminal terminal, CancellationToken cancellation = default)
    {
        using var language = Language.Use(LanguageOption.ChosenIn(arguments));
        var root = new Command("ambientvib", "Measures a building's periods and compares them with the code formulas.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            LanguageOption.Create(),
        };
        HelpWithExamples.Install(root, terminal);
        foreach (var command in Commands(terminal))
            root.Subcommands.Add(command);

        arguments = arguments switch
        {
            [] => ["--help"],
            ["help", .. var topic] => [.. topic, "--help"],
            ["version"] => ["--version"],
            _ => arguments,
        };
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = root.Parse(arguments, parsing);
        if (UsageError.Of(arguments, parsed) is { } usageError)
            return terminal.Fail(usageError);

        try
        {
            if (FileArguments.Expanded(arguments, parsed) is var expanded && expanded != arguments)
                parsed = root.Parse(expanded, parsing);
            var configuration = new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = TimeSpan.FromSeconds(10),
            };
            return await parsed.InvokeAsync(configuration, cancellation);
        }
        catch (Exception error) when (error is IHasFinding bad)
        {
            return terminal.Fail(bad.Finding);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return terminal.Fail(Finding.Serious("system-refused", ("reason", error.Message.TrimEnd('.'))));
        }
    }

    public static Command[] Commands(Terminal terminal) =>
    [
        new DemoCommand(terminal),
        new InfoCommand(terminal),
        new AnalyzeCommand(terminal),
        new ResonanceCommand(terminal),
        new SiteCommand(terminal),
        new PeriodsCommand(terminal),
        new CompareCommand(terminal),
        new ModelCommand(terminal),
        new DemandCommand(terminal),
        new ConvertCommand(terminal),
        new RecordCommand(terminal),
        new PreflightCommand(terminal),
        new PairCommand(terminal),
        new SimulateCommand(terminal),
        new ServeCommand(terminal),
    ];
}
