using System.Diagnostics;
using System.Globalization;
using AmbientVib.Formats.Buildings;
using AmbientVib.Structures.Models;

namespace AmbientVib.UseCases.Tests.Design;

/// <summary>The decks in Calculix/ and their results from CalculiX 2.20, which meshes beams and shells as solids.</summary>
public class CalculixTests
{
    private const string Folder = "tests/AmbientVib.UseCases.Tests/Design/Calculix";

    [Theory]
    [InlineData("eccentric-walls", $"{Folder}/eccentric-walls.toml", true)]
    [InlineData("piloti-house", "examples/piloti-house.toml", true)]
    [InlineData("wall-with-doors", $"{Folder}/wall-with-doors.toml", false)]
    [InlineData("inclined-wall", $"{Folder}/inclined-wall.toml", false)]
    public void The_first_three_periods_are_within_5_per_cent_of_CalculiX(string deck, string buildingPath, bool isApart)
    {
        var modes = BuildingModel.Of(BuildingFile.Read(Repository.File(buildingPath)) with { KeepsMembersApart = isApart }).Modes;

        Assert.All(
            PeriodsS(Repository.File($"{Folder}/{deck}.dat")).Index(),
            period => Assert.Equal(period.Item, modes[period.Index].PeriodS, 0.05 * period.Item));
    }

    [TheoryNeeding("ccx")]
    [InlineData("eccentric-walls")]
    [InlineData("piloti-house")]
    [InlineData("wall-with-doors")]
    [InlineData("inclined-wall")]
    public async Task Each_deck_still_gives_the_result_kept_with_it(string deck)
    {
        using var folder = new TempFolder();
        File.Copy(Repository.File($"{Folder}/{deck}.inp"), folder.PathOf($"{deck}.inp"));

        using var ccx =
            Process.Start(new ProcessStartInfo("ccx", [deck]) { WorkingDirectory = folder.Root, RedirectStandardOutput = true });
        await ccx.StandardOutput.ReadToEndAsync();
        await ccx.WaitForExitAsync();

        Assert.All(
            PeriodsS(Repository.File($"{Folder}/{deck}.dat")).Zip(PeriodsS(folder.PathOf($"{deck}.dat"))),
            pair => Assert.Equal(pair.First, pair.Second, 1e-3 * pair.First));
    }

    /// <summary>The eigenvalue table comes first; its fourth column is in hertz.</summary>
    private static double[] PeriodsS(string path)
    {
        var rows = File.ReadLines(path).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToList();
        return
        [
            .. "123".Select(
                mode => 1 / double.Parse(rows.First(row => row.FirstOrDefault() == $"{mode}")[3], CultureInfo.InvariantCulture)),
        ];
    }
}
