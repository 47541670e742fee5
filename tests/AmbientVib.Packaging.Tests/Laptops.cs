using System.Diagnostics;
using System.IO.Compression;

namespace AmbientVib.Packaging.Tests;

/// <summary>Both archives, unpacked as a crew would, with a home folder and a Wine prefix of their own.</summary>
public sealed class Laptops : IAsyncLifetime, IDisposable
{
    /// <summary>The variable that names the folder which <c>dotnet run --project packaging</c> wrote.</summary>
    public const string Archives = "$AMBIENTVIB_ARCHIVES";

    public const string Windows = "win-x64", Linux = "linux-x64";

    /// <summary>Wine would fetch a browser engine, write menu entries and look for printers.</summary>
    private const string DisabledLibraries = "mshtml,winemenubuilder.exe,winspool.drv=";

    private readonly TempFolder scratch = new();
    private readonly Lazy<Task> unpacked;

    // The runner makes a fixture even for tests that it skips.
    public Laptops() => unpacked = new(UnpackAsync);

    public string Home => scratch.PathOf("home");

    /// <summary>The stand-in for a browser writes here the address that it is given.</summary>
    public string BrowserLog => scratch.PathOf("browser.log");

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (unpacked.IsValueCreated)
            await ShellAsync("wineserver --kill; wineserver --wait");
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>The archive's one folder, in a path with a space and Hangul.</summary>
    public async Task<string> FolderAsync(string runtime)
    {
        await unpacked.Value;
        return Assert.Single(Directory.GetFileSystemEntries(Target(runtime)));
    }

    /// <summary>Starts <c>ambientvib</c>.</summary>
    public async Task<Running> StartAsync(string runtime, string workingFolder, params string[] arguments)
    {
        var program = Path.Combine(await FolderAsync(runtime), "ambientvib");
        return Start(workingFolder, runtime == Windows ? ["wine", $"{program}.exe", .. arguments] : [program, .. arguments]);
    }

    public async Task<Finished> RunAsync(string runtime, string workingFolder, params string[] arguments)
    {
        using var running = await StartAsync(runtime, workingFolder, arguments);
        return await running.EndAsync();
    }

    public Running Start(string workingFolder, params string[] command)
    {
        // A shell's background job ignores Ctrl-C, and would hand that down.
        var start = new ProcessStartInfo("env", ["--default-signal=INT", .. command])
        {
            WorkingDirectory = workingFolder,
            Environment =
            {
                ["HOME"] = Home,
                ["PATH"] = $"{scratch.PathOf("bin")}:{Environment.GetEnvironmentVariable("PATH")}",
                ["LC_ALL"] = "C.UTF-8",
                ["DISPLAY"] = null,
                ["WINEPREFIX"] = scratch.PathOf("wine"),
                ["WINEDEBUG"] = "-all",
                ["WINEDLLOVERRIDES"] = DisabledLibraries,

                // Wine cannot map memory twice as the runtime's write-xor-execute guard does.
                ["DOTNET_EnableWriteXorExecute"] = "0",
            },
        };
        return new(start);
    }

    private static string Archive(string pattern) => Assert.Single(Directory.GetFiles(
        Environment.GetEnvironmentVariable(Archives[1..]) ?? throw new InvalidOperationException($"{Archives} is not set."),
        pattern));

    private string Target(string runtime) => scratch.PathOf($"현장 노트북/{runtime}");

    private async Task UnpackAsync()
    {
        foreach (var folder in new[] { Home, Target(Linux), scratch.PathOf("bin"), scratch.PathOf("wine") })
            Directory.CreateDirectory(folder);
        await ZipFile.ExtractToDirectoryAsync(Archive($"*-{Windows}.zip"), Target(Windows));
        scratch.Write("bin/xdg-open", $"#!/bin/sh\necho \"$1\" >'{BrowserLog}.new' && mv '{BrowserLog}.new' '{BrowserLog}'\n");

        // Wine's services outlive a program, so they must not hold its pipes. With mscoree off, Wine does not fetch Mono.
        var prepared = await ShellAsync($"""
            chmod +x bin/xdg-open && tar -xzf '{Path.GetFullPath(Archive($"*-{Linux}.tar.gz"))}' -C '{Target(Linux)}' &&
            (wineserver --persistent=60 && WINEDLLOVERRIDES='mscoree,{DisabledLibraries}' wine wineboot --init) >boot.log 2>&1 ||
            (cat boot.log >&2; false)
            """);
        Assert.True(prepared.ExitStatus == 0, prepared.Error);
    }

    private async Task<Finished> ShellAsync(string script)
    {
        using var shell = Start(scratch.Root, "sh", "-c", script);
        return await shell.EndAsync();
    }
}
