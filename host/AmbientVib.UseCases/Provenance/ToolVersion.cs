using System.Reflection;

namespace AmbientVib.UseCases.Provenance;

internal static class ToolVersion
{
    /// <summary>The release, and after a plus sign the commit that it was built from.</summary>
    public static string Full { get; } =
        typeof(ToolVersion).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
            ?? "unknown";

    public static string Release => Full.Split('+')[0];
}
