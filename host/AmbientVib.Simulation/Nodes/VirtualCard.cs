using AmbientVib.Node.Board;

namespace AmbientVib.Simulation.Nodes;

/// <summary>
/// A microSD card whose root is a folder. Like a real one it takes time to write, fills up, and can be pulled out.
/// </summary>
/// <param name="folder">Null for an empty socket.</param>
internal sealed class VirtualCard(string? folder) : ICard
{
    /// <summary>A write with its sync, on a good card.</summary>
    private const double UsualWriteS = 0.015;

    private string? path;

    public bool IsInserted { get; set; } = folder is not null;

    public long FreeBytes { get; set; } = long.MaxValue;

    /// <summary>How long the next write holds the node up.</summary>
    public Func<double> WriteS { get; set; } = () => UsualWriteS;

    /// <summary>Told how long the node is held up, before the bytes are safe.</summary>
    public Action<double>? OnBusy { get; set; }

    /// <summary>Why the folder last refused a call.</summary>
    public Exception? Failure { get; private set; }

    public string[]? Mount()
    {
        path = null;
        string[]? names = null;
        Try(root => names = [.. Directory.GetFileSystemEntries(root).Select(entry => Path.GetFileName(entry))]);
        return names;
    }

    public bool TryCreate(string name) => Try(root =>
    {
        new FileStream(Path.Combine(root, name), FileMode.CreateNew).Dispose();
        path = Path.Combine(root, name);
    });

    public bool TryAppend(byte[] bytes, int offset, int count)
    {
        OnBusy?.Invoke(WriteS());
        var fitting = (int)Math.Min(count, FreeBytes);
        FreeBytes -= fitting;
        return path is not null && Try(_ => File.AppendAllBytes(path, bytes.AsSpan(offset, fitting))) && fitting == count;
    }

    private bool Try(Action<string> use)
    {
        if (folder is null || !IsInserted)
            return false;
        try
        {
            use(folder);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Failure = error;
            return false;
        }
    }
}
