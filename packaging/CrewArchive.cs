using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;

namespace AmbientVib.Packaging;

/// <summary>One folder with the program, its runtime, a launcher and the manual: a zip for Windows, else a tar.gz.</summary>
internal sealed class CrewArchive(string runtime)
{
    private const UnixFileMode Readable =
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead;

    private const UnixFileMode Runnable =
        Readable | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    public static string Checkout => (string)AppContext.GetData("Checkout")!;

    /// <summary>Each keeps its place, so that the manual's links and commands work as in a checkout.</summary>
    private static string[] Manual =>
        [.. new DirectoryInfo(Checkout).GetFiles("*.md").Select(page => page.Name), "LICENSE", "docs", "examples", "hardware"];

    private string Name => $"ambientvib-{typeof(CrewArchive).Assembly.GetName().Version!.ToString(3)}-{runtime}";

    private bool IsWindows => runtime.StartsWith("win", StringComparison.Ordinal);

    private string Launcher => IsWindows ? "open-pages.cmd" : "open-pages.sh";

    /// <returns>The archive's path.</returns>
    public string WriteIn(DirectoryInfo folder)
    {
        folder.Create();
        var path = Path.Combine(folder.FullName, Name + (IsWindows ? ".zip" : ".tar.gz"));
        var stage = Directory.CreateTempSubdirectory("ambientvib-archive-").FullName;
        try
        {
            var root = Path.Combine(stage, Name);
            var app = Path.Combine(root, "app");
            Publish(app);
            File.WriteAllText(Path.Combine(root, "THIRD-PARTY-NOTICES.txt"), Notices.Of(app));
            File.Copy(Path.Combine(Checkout, "packaging", "launchers", Launcher), Path.Combine(root, Launcher));
            foreach (var part in Manual)
                Copy(Path.Combine(Checkout, part), Path.Combine(root, part));

            var whole = Path.Combine(stage, "archive");
            if (IsWindows)
                ZipFile.CreateFromDirectory(root, whole, CompressionLevel.Optimal, includeBaseDirectory: true);
            else
                WriteTarGz(root, whole);
            File.Move(whole, path, overwrite: true);
            return path;
        }
        finally
        {
            Directory.Delete(stage, recursive: true);
        }
    }

    private static void Copy(string source, string target)
    {
        if (File.Exists(source))
        {
            File.Copy(source, target);
            return;
        }

        Directory.CreateDirectory(target);
        foreach (var entry in Directory.GetFileSystemEntries(source))
            Copy(entry, Path.Combine(target, Path.GetFileName(entry)));
    }

    private void Publish(string app)
    {
        using var publish = Process.Start("dotnet",
        [
            "publish", Path.Combine(Checkout, "host", "AmbientVib.Cli"), "--runtime", runtime, "--self-contained",
            "--output", app, "--verbosity", "quiet", "-p:ProgramAbove=true",
            "-p:PublishDocumentationFile=false", "-p:PublishReferencesDocumentationFiles=false",
        ]);
        publish.WaitForExit();
        if (publish.ExitCode != 0)
            throw new IOException($"The program could not be built for {runtime}. The lines above say why.");
    }

    /// <summary>The modes are stated, not read, since Windows keeps none.</summary>
    private void WriteTarGz(string root, string path)
    {
        using var tar = new TarWriter(new GZipStream(File.Create(path), CompressionLevel.Optimal));
        foreach (var file in Directory.GetFiles(root, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            var name = Path.GetRelativePath(root, file).Replace('\\', '/');
            using var data = File.OpenRead(file);
            tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, $"{Name}/{name}")
            {
                DataStream = data,
                Mode = name == "ambientvib" || name == Launcher ? Runnable : Readable,
            });
        }
    }
}
