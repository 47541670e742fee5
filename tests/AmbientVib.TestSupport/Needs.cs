using Xunit;

namespace AmbientVib.TestSupport;

/// <summary>
/// What a test may need beyond the SDK: <see cref="SharedData"/>, <see cref="Linux"/>, a program on PATH, or an environment
/// variable written as $NAME.
/// </summary>
public static class Needs
{
    public const string SharedData = "../shared";
    public const string Linux = "Linux";

    public static string? FindProgram(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);

    /// <summary>Null in CI, so that the test runs there and fails on what is missing.</summary>
    internal static string? SkipReason(string[] needs)
    {
        if (Environment.GetEnvironmentVariable("CI") == "true")
            return null;
        var missing = needs.FirstOrDefault(need => !IsMet(need));
        return missing is null ? null : $"Needs {missing}, which this machine lacks.";
    }

    private static bool IsMet(string need) => need switch
    {
        SharedData => Directory.Exists(Repository.SharedDataFolder),
        Linux => OperatingSystem.IsLinux(),
        ['$', .. var variable] => Environment.GetEnvironmentVariable(variable) is not null,
        _ => FindProgram(need) is not null,
    };
}

/// <summary>A fact that skips, outside CI, where one of its <see cref="Needs"/> is missing.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] needs) => Skip = Needs.SkipReason(needs);
}

/// <summary>A theory that skips, outside CI, where one of its <see cref="Needs"/> is missing.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params string[] needs) => Skip = Needs.SkipReason(needs);
}
