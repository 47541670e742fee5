using System.CommandLine;
using System.Text.RegularExpressions;
using AmbientVib.Cli.Shell;

namespace AmbientVib.Cli.Tests.Docs;

/// <summary>What holds for every page of the manual.</summary>
public partial class PageTests
{
    [Fact]
    public void Every_link_leads_to_a_file_and_to_a_heading_in_it() => Assert.Empty(
        from page in ManualPage.All
        from link in page.Links
        where !Path.Exists(Repository.File(link.Target.Name)) || (link.Anchor != "" && !link.Target.Anchors.Contains(link.Anchor))
        select $"{page.Name}: {link.Target.Name}#{link.Anchor}");

    [Fact]
    public void The_index_lists_every_page()
    {
        var index = new ManualPage("docs/README.md");

        Assert.Empty(ManualPage.All.Where(page => page.Name.StartsWith("docs/", StringComparison.Ordinal))
            .Except([index, .. index.Links.Select(link => link.Target)]).Select(page => page.Name));
    }

    [Fact]
    public void Every_command_parses()
    {
        // Brackets mark a synopsis, which is not for typing.
        var commands = ManualPage.All.SelectMany(page => page.Commands)
            .Where(words => words[0] == "ambientvib" && !words.Any(word => word.StartsWith('['))).ToList();

        Assert.NotEmpty(commands);
        Assert.Empty(
            from words in commands
            let error = UsageErrorOf(words[1..])
            where error is not null
            select $"{string.Join(' ', words)}: {error.Message}");
    }

    [Fact]
    public void Every_example_and_project_that_a_page_names_exists() => Assert.Empty(
        from page in ManualPage.All
        from path in CheckoutPath().Matches(page.Text)
        where !Path.Exists(Repository.File(path.Value))
        select $"{page.Name}: {path}");

    [Fact]
    public void The_two_field_procedures_have_the_same_headings_steps_and_commands()
    {
        var (english, korean) = (
            new ManualPage("docs/guide/field-procedure.md"), new ManualPage("docs/guide/field-procedure.ko.md"));

        Assert.Equal(Outline(english), Outline(korean));
        Assert.Equal(english.Commands.Select(words => (string[])[.. words, "--lang", "ko"]), korean.Commands);

        static IEnumerable<string> Outline(ManualPage page) => LineMark().Matches(page.Text).Select(mark => mark.Value);
    }

    private static Finding UsageErrorOf(string[] arguments)
    {
        var root = new Command("ambientvib");
        foreach (var command in Tool.Commands(new(TextWriter.Null, TextWriter.Null)))
            root.Subcommands.Add(command);
        return UsageError.Of(arguments, root.Parse(arguments));
    }

    [GeneratedRegex(@"(?<![\w/-])(examples|host|tests)/[\w./-]*\w")]
    private static partial Regex CheckoutPath();

    [GeneratedRegex(@"^(#+|\d+\.|-|\|) ", RegexOptions.Multiline)]
    private static partial Regex LineMark();
}
