using System.Text.RegularExpressions;
using System.Xml.Linq;
using AmbientVib.TestSupport.SiteRecords;

namespace AmbientVib.Cli.Tests.Docs;

/// <summary>Holds the architecture and library pages to the code.</summary>
public partial class ManualTests
{
    [Fact]
    public void Each_project_references_what_the_architecture_page_says_and_nothing_else()
    {
        var documented = File.ReadLines(Repository.File("docs/architecture.md"))
            .Select(line => ProjectRow().Match(line)).Where(row => row.Success)
            .Select(row =>
                $"{row.Groups[1]}: {string.Join(' ', Word().Matches(row.Groups[2].Value).Select(word => word.Value).Order())}");

        var actual = Directory.GetDirectories(Repository.File("host"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .Select(project => $"{NameOf(project)}: " + string.Join(' ', XDocument.Load(project).Descendants("ProjectReference")
                .Select(reference => NameOf(reference.Attribute("Include").Value)).Order()));

        Assert.Equal(documented.Order(), actual.Order());
    }

    [Fact]
    public void The_library_page_shows_the_example_that_is_compiled_here()
    {
        var source = File.ReadAllLines(Repository.File("tests/AmbientVib.Cli.Tests/Docs/LibraryExample.cs"));
        var page = File.ReadAllLines(Repository.File("docs/reference/library.md"));

        var shown = page.SkipWhile(line => line != "```csharp").Skip(1).TakeWhile(line => line != "```");

        Assert.Equal(source.Where(line => line.Length > 0 && !line.StartsWith("namespace", StringComparison.Ordinal)),
            shown.Where(line => line.Length > 0));
    }

    [Fact]
    public void The_library_example_gives_a_measured_period_and_the_formulas()
    {
        using var folder = new TempFolder();
        var signals = new Synthetic(1, 50, 900);
        var roof = signals.Mix((1, signals.Noise(1)), (20, signals.Mode(2, 0.01)));
        var record = folder.Write(
            "roof.csv", "time (s),x\n" + string.Concat(roof.Select((x, i) => FormattableString.Invariant($"{i / 50.0},{x}\n"))));

        var lines = LibraryExample.Describe(record, folder.Write("block.toml", "height_m = 81\nsystem = \"other\"")).ToList();

        Assert.Equal("measured, X: 0.50 s", lines[0]);
        Assert.Contains("kbc2009-other, X: 1.32 s", lines); // 0.049 x 81^0.75
    }

    private static string NameOf(string project) => Path.GetFileNameWithoutExtension(project)["AmbientVib.".Length..];

    [GeneratedRegex(@"^\| `host/AmbientVib\.(\w+)` \|[^|]*\|([^|]*)\|")]
    private static partial Regex ProjectRow();

    [GeneratedRegex(@"[A-Z]\w+")]
    private static partial Regex Word();
}
