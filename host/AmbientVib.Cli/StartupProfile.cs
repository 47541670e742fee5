using System.Runtime;

namespace AmbientVib.Cli;

/// <summary>
/// Half of a short analysis is the runtime preparing code on first use. With a list of what the last analysis used, it
/// prepares that ahead on a second core. The list names only code, and nothing depends on it being there.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private readonly string keptPath;

    /// <summary>
    /// A run takes the list for itself and puts a new one back. So none sees a list half written, and a damaged one is used once.
    /// </summary>
    private readonly string ownPath;

    private StartupProfile(string folder) =>
        (keptPath, ownPath) = (Path.Combine(folder, "analyze.profile"), Path.Combine(folder, $"{Environment.ProcessId}.part"));

    /// <summary>Null where the user has no folder that can be written.</summary>
    public static StartupProfile? Start()
    {
        var home = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        if (!Path.IsPathRooted(home))
            return null;
        try
        {
            var folder = Directory.CreateDirectory(Path.Combine(home, "AmbientVib", "startup")).FullName;
            var profile = new StartupProfile(folder);
            if (File.Exists(profile.keptPath))
                File.Move(profile.keptPath, profile.ownPath, overwrite: true);
            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(Path.GetFileName(profile.ownPath));

            // It has been read, and a run that is killed now leaves nothing behind.
            File.Delete(profile.ownPath);
            return profile;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        ProfileOptimization.StartProfile(null);
        try
        {
            // With one core the runtime writes none.
            if (File.Exists(ownPath))
                File.Move(ownPath, keptPath, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next run only starts more slowly.
        }
    }
}
