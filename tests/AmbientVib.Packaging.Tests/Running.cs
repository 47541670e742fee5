using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace AmbientVib.Packaging.Tests;

public sealed record Finished(int ExitStatus, string Out, string Error)
{
    /// <summary>The result of a run that succeeded.</summary>
    public JsonNode Json
    {
        get
        {
            Assert.True(ExitStatus == 0, $"Exit status {ExitStatus}: {Error}");
            return JsonNode.Parse(Out);
        }
    }
}

/// <summary>A process whose output must be UTF-8. Disposing of it ends it.</summary>
public sealed class Running : IDisposable
{
    /// <summary>Only ever reached by a test that fails, so it can be generous to a loaded machine.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    private readonly Process process;
    private readonly Task<string> error;

    public Running(ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = new UTF8Encoding(false, throwOnInvalidBytes: true);
        process = Process.Start(start);
        error = process.StandardError.ReadToEndAsync();
    }

    public static async Task UntilAsync(Func<bool> isMet)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (!isMet())
            await Task.Delay(100, patience.Token);
    }

    /// <summary>The object that a command prints before it settles down to serve.</summary>
    public async Task<JsonNode> AnnouncementAsync()
    {
        var json = "";
        while (!json.EndsWith("\n}", StringComparison.Ordinal))
        {
            json += "\n" + (await process.StandardOutput.ReadLineAsync().WaitAsync(Patience)
                ?? throw new InvalidOperationException($"It ended early: {json}{await error}"));
        }

        return JsonNode.Parse(json);
    }

    /// <summary>Presses Ctrl-C.</summary>
    public async Task<Finished> InterruptAsync()
    {
        using var kill = Process.Start("sh", ["-c", $"kill -INT {process.Id}"]);
        await kill.WaitForExitAsync();
        return await EndAsync();
    }

    public async Task<Finished> EndAsync()
    {
        var output = await process.StandardOutput.ReadToEndAsync().WaitAsync(Patience);
        await process.WaitForExitAsync().WaitAsync(Patience);
        return new(process.ExitCode, output, await error);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }
}
