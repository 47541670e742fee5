using System.Globalization;

namespace AmbientVib.Messages;

/// <summary>
/// The language of the present command or page. It is English until one is chosen, whatever the machine's own, so that a
/// program which reads our messages gets the same ones everywhere. Numbers are written alike in all languages.
/// </summary>
internal static class Language
{
    public const string English = "en";

    private static readonly AsyncLocal<CultureInfo?> Chosen = new();

    /// <summary>Such as "en" or "ko".</summary>
    public static string Code => Chosen.Value?.Name ?? English;

    /// <summary>English, then each language whose resources are installed beside the program.</summary>
    public static IEnumerable<string> Available => Directory.GetDirectories(AppContext.BaseDirectory)
        .Where(folder => File.Exists(Path.Combine(folder, "AmbientVib.Messages.resources.dll")))
        .Select(folder => Path.GetFileName(folder)).Order(StringComparer.Ordinal).Prepend(English);

    public static CultureInfo Culture => Chosen.Value ?? CultureInfo.InvariantCulture;

    /// <summary>
    /// Chooses a language for this flow of execution, and the tasks that it starts, until the result is disposed.
    /// </summary>
    public static IDisposable Use(string code)
    {
        var previous = new Restore(Chosen.Value);
        Chosen.Value = code == English ? null : CultureInfo.GetCultureInfo(code);
        return previous;
    }

    private sealed class Restore(CultureInfo? previous) : IDisposable
    {
        public void Dispose() => Chosen.Value = previous;
    }
}
