using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace AmbientVib.Simulation.Tests.Firmware;

public partial class HardwareTests
{
    private const string Board = "firmware/AmbientVib.Node.Esp32";

    private static Dictionary<string, string> FirmwarePins =>
        Pairs(PinConstant(), File.ReadAllText(Repository.File($"{Board}/Pins.cs")));

    [Fact]
    public void The_wiring_table_has_the_firmwares_pins()
    {
        Assert.Equal(17, FirmwarePins.Values.Distinct().Count());
        Assert.Equal(FirmwarePins, Pairs(WiringRow(), File.ReadAllText(Repository.File("hardware/README.md"))));
    }

    [Fact]
    public void The_wiring_drawing_has_the_firmwares_pins()
    {
        var labels = XDocument.Load(Repository.File("hardware/wiring.svg")).Descendants()
            .Where(element => element.Value.StartsWith("GPIO", StringComparison.Ordinal) && element.Name.LocalName == "text");

        Assert.Equal(
            FirmwarePins, labels.ToDictionary(label => (string)label.Attribute("id"), label => label.Value["GPIO".Length..]));
    }

    [Fact]
    public void The_board_project_refers_to_exactly_the_packages_that_it_restores()
    {
        var restored = XDocument.Load(Repository.File($"{Board}/packages.config")).Descendants("package")
            .Select(package => $"{package.Attribute("id").Value}.{package.Attribute("version").Value}");
        var referred = XDocument.Load(Repository.File($"{Board}/AmbientVib.Node.Esp32.nfproj")).Descendants()
            .Where(element => element.Name.LocalName == "HintPath").Select(path => path.Value.Split('\\')[2]);

        Assert.Contains("nanoFramework.CoreLibrary.1.17.11", restored);
        Assert.Equal(restored, referred);
    }

    [Fact]
    public void Each_checksum_in_the_manual_is_of_the_package_version_that_the_board_restores()
    {
        var restored = File.ReadAllText(Repository.File($"{Board}/packages.config"));
        var rows = ChecksumRow().Matches(File.ReadAllText(Repository.File("docs/reference/firmware.md")));

        Assert.Equal(12, rows.Count);
        Assert.All(rows, row => Assert.Contains($"nanoFramework.{row.Groups[1]}\" version=\"{row.Groups[2]}\"", restored));
    }

    [FactNeeding("openscad")]
    public void The_mounting_plate_renders_to_a_solid_of_its_stated_size()
    {
        using var folder = new TempFolder();
        var start = new ProcessStartInfo(
            "openscad",
            ["--hardwarnings", "-D", "$fn=12", "-o", folder.PathOf("plate.stl"), Repository.File("hardware/plate.scad")])
        {
            RedirectStandardError = true,
        };

        using var openscad = Process.Start(start);
        var log = openscad.StandardError.ReadToEnd();
        openscad.WaitForExit();

        Assert.True(openscad.ExitCode == 0, log);
        var corners = File.ReadLines(folder.PathOf("plate.stl")).Select(
            line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words is ["vertex", ..])
            .Select(words => words[1..].Select(word => double.Parse(word, CultureInfo.InvariantCulture)).ToArray()).ToList();
        Assert.Equal(
            [160, 120, 10],
            Enumerable.Range(0, 3).Select(axis => Math.Round(corners.Max(at => at[axis]) - corners.Min(at => at[axis]))));
    }

    private static Dictionary<string, string> Pairs(Regex pattern, string text) =>
        pattern.Matches(text).ToDictionary(match => match.Groups["name"].Value, match => match.Groups["pin"].Value);

    [GeneratedRegex(@"const int (?<name>\w+) = (?<pin>\d+);")]
    private static partial Regex PinConstant();

    [GeneratedRegex(@"^\| GPIO(?<pin>\d+) \| `(?<name>\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex WiringRow();

    [GeneratedRegex(@"^\| ([\w.]+)[^|]* \| ([\d.]+) \| [0-9A-F]{8} \|", RegexOptions.Multiline)]
    private static partial Regex ChecksumRow();
}
