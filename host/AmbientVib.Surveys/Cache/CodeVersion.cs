using System.Reflection;
using System.Runtime.InteropServices;

namespace AmbientVib.Surveys.Cache;

/// <summary>Tells one build of the analysing code from another, which the release's number does not.</summary>
internal static class CodeVersion
{
    private static readonly Lazy<string> Running = new(() => Of(typeof(CodeVersion).Assembly));

    public static string Current => Running.Value;

    /// <summary>
    /// The platform, and the module id of every assembly that this one reaches, libraries and runtime included. The compiler
    /// derives that id from the module's content.
    /// </summary>
    public static string Of(Assembly root)
    {
        SortedDictionary<string, Guid?> modules = new(StringComparer.Ordinal);
        void Add(string name, Assembly? assembly)
        {
            modules[name] = assembly?.ManifestModule.ModuleVersionId;
            foreach (var used in assembly?.GetReferencedAssemblies() ?? [])
            {
                if (!modules.ContainsKey(used.Name!))
                    Add(used.Name!, TryLoad(used));
            }
        }

        Add(root.GetName().Name!, root);
        return $"{RuntimeInformation.RuntimeIdentifier} {string.Join(' ', modules)}";
    }

    /// <summary>A library may name an assembly that is not installed, and then runs none of its code.</summary>
    private static Assembly? TryLoad(AssemblyName name)
    {
        try
        {
            return Assembly.Load(name);
        }
        catch (IOException)
        {
            return null;
        }
    }
}
