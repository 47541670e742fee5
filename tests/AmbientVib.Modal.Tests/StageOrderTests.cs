using System.Text.RegularExpressions;

namespace AmbientVib.Modal.Tests;

public class StageOrderTests
{
    [Fact]
    public void The_folders_are_the_stages_of_the_manual_and_each_uses_only_earlier_ones()
    {
        var stages = Regex.Matches(
            File.ReadAllText(Repository.File("docs/architecture.md")), @"^\| `Modal/(\w+)` \|", RegexOptions.Multiline)
            .Select(row => row.Groups[1].Value).ToList();
        var project = Repository.File("host/AmbientVib.Modal");

        var backwards =
            from stage in stages
            from file in Directory.GetFiles(Path.Combine(project, stage), "*.cs", SearchOption.AllDirectories)
            from later in stages.Skip(stages.IndexOf(stage) + 1)
            where File.ReadAllText(file).Contains($"AmbientVib.Modal.{later};", StringComparison.Ordinal)
            select $"{stage}/{Path.GetFileName(file)} uses {later}";

        Assert.Equal(stages.Order(), Directory.GetDirectories(project).Select(Path.GetFileName).Except(["bin", "obj"]).Order());
        Assert.Empty(backwards);
    }
}
