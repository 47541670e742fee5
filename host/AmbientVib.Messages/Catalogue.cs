using System.Resources;

namespace AmbientVib.Messages;

/// <summary>The files in <c>Resources</c>, one for each area and language, read as one table. No two areas share a key.</summary>
internal static class Catalogue
{
    private static readonly ResourceManager[] Areas =
    [
        .. typeof(Catalogue).Assembly.GetManifestResourceNames()
            .Select(name => new ResourceManager(Path.GetFileNameWithoutExtension(name), typeof(Catalogue).Assembly)),
    ];

    /// <summary>The entry in the present <see cref="Language"/>, or null where there is none.</summary>
    public static string? Find(string key)
    {
        foreach (var area in Areas)
        {
            if (area.GetString(key, Language.Culture) is { } template)
                return template;
        }

        return null;
    }
}
