using System.CommandLine;
using AmbientVib.Cli.Commands.Field;
using AmbientVib.Cli.Shell;

namespace AmbientVib.Cli.Commands;

/// <summary>It names no type of the web project, so that no other command loads that or ASP.NET.</summary>
internal sealed class ServeCommand : ToolCommand
{
    private readonly Argument<string?> folder = new("SURVEY_DIR")
    {
        Description = "The survey, which is started if there is none (default: the demo's).",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> urls = new("--urls")
    {
        HelpName = "URL",
        Description = "Where to listen (default http://127.0.0.1:5170). Any address but loopback needs the printed token.",
    };

    private readonly Option<bool> open = new("--open") { Description = "Open the pages in the default browser." };

    private readonly Option<bool> token = new("--require-token") { Description = "Ask for the token on loopback too." };

    private readonly Option<string[]> nodes = new("--node")
    {
        HelpName = "ADDRESS",
        Description = "A node to offer beside the serial ports, as 'record' takes it; once for each.",
    };

    private readonly Option<string?> code = new("--code")
    {
        HelpName = "CODE",
        Description = $"The pairing code for nodes on Wi-Fi (default: the variable {NodeOptions.CodeVariable}).",
    };

    public ServeCommand(Terminal terminal)
        : base(
            "serve",
            "Open a survey's field and review pages in a local web server, until Ctrl-C.",
            "ambientvib serve",
            "ambientvib serve riverside --urls http://0.0.0.0:5170")
    {
        Arguments.Add(folder);
        foreach (var option in new Option[] { urls, open, token, nodes, code })
            Options.Add(option);
        var output = new OutputOptions(this);
        SetAction((parsed, cancellation) => ServeRun.RunAsync(Read(parsed), output.Read(parsed), terminal, cancellation));
    }

    private ServeRequest Read(ParseResult parsed) => new(
        parsed.GetValue(folder),
        parsed.GetValue(urls),
        parsed.GetValue(open),
        parsed.GetValue(token),
        parsed.GetValue(nodes) ?? [],
        NodeOptions.CodeOrVariable(parsed.GetValue(code)));
}
