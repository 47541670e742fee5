using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace AmbientVib.Packaging;

/// <summary>The authors and licences of the packages in a published program, which must travel with it.</summary>
internal static class Notices
{
    public static string Of(string app)
    {
        var libraries = JsonNode.Parse(File.ReadAllText(Path.Combine(app, "AmbientVib.Cli.deps.json")))!["libraries"]!;
        var packages = libraries.AsObject().Where(library => (string?)library.Value!["type"] is "package" or "runtimepack")
            .Select(library => library.Key.Replace("runtimepack.", "", StringComparison.Ordinal))
            .Order(StringComparer.OrdinalIgnoreCase).ToList();
        var texts =
            from package in packages
            from file in Directory.GetFiles(FolderOf(package)).Order(StringComparer.Ordinal)
            where Path.GetFileNameWithoutExtension(file).ToUpperInvariant() is "LICENSE" or "THIRD-PARTY-NOTICES"
            group package by File.ReadAllText(file).ReplaceLineEndings("\n") into alike
            select $"==== From {string.Join(", ", alike)} ====\n\n{alike.Key}";
        return string.Join("\n\n", ["The folder app holds these works of others.", .. packages.Select(Summary), .. texts]);
    }

    private static string Summary(string package)
    {
        var fields = XDocument.Load(Directory.GetFiles(FolderOf(package), "*.nuspec")[0]).Descendants()
            .ToLookup(field => field.Name.LocalName, field => field.Value);
        var holder = fields["copyright"].Concat(fields["authors"]).First();
        var licence = fields["license"].Concat(fields["licenseUrl"]).First();
        return string.Join("\n  ", [package, holder, $"Licence: {licence}", .. fields["projectUrl"]]);
    }

    /// <param name="package">Such as "QRCoder/1.8.1".</param>
    private static string FolderOf(string package) => ((string)AppContext.GetData("PackageCache")!).Split(';')
        .Select(cache => Path.Combine(cache, package.ToLowerInvariant())).FirstOrDefault(Directory.Exists)
        ?? throw new IOException($"The licence of {package} cannot be read, as NuGet's folders do not hold that package.");
}
