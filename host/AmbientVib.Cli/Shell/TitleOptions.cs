using System.CommandLine;
using AmbientVib.Reports.Html;

namespace AmbientVib.Cli.Shell;

/// <summary>The words of a report's title block.</summary>
internal sealed class TitleOptions
{
    private readonly Option<string?> project = Named("project"), client = Named("client"), author = Named("author");

    public TitleOptions(Command command)
    {
        foreach (var option in new[] { project, client, author })
            command.Options.Add(option);
    }

    public TitleBlock Read(ParseResult parsed) => new(parsed.GetValue(project), parsed.GetValue(client), parsed.GetValue(author));

    private static Option<string?> Named(string field) =>
        new($"--{field}") { HelpName = "NAME", Description = $"The {field}, for the report's title block." };
}
