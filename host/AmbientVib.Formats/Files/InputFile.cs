using AmbientVib.Signals;

namespace AmbientVib.Formats.Files;

/// <summary>Bytes that can be read from their start as often as needed: a file, an entry of an archive, or memory.</summary>
internal sealed class InputFile
{
    private readonly Func<Stream> open;
    private byte[]? head;

    public InputFile(string name, long length, Func<Stream> open)
    {
        if (length > Limits.FileBytes)
            throw new InputException(Finding.Serious("file-too-large", ("limitGib", Limits.FileBytes >> 30)), name);

        Name = name;
        Length = length;
        this.open = open;
    }

    /// <summary>As the user named it.</summary>
    public string Name { get; }

    /// <summary>The name without folder or extension.</summary>
    public string Stem => Path.GetFileNameWithoutExtension(Name) is { Length: > 0 } stem ? stem : "channel";

    public long Length { get; }

    /// <summary>Whether <see cref="Name"/> is a path, beside which other files may lie.</summary>
    public bool IsOnDisk { get; private init; }

    /// <summary>The first <see cref="Limits.HeadBytes"/>, or all of a shorter file.</summary>
    public ReadOnlySpan<byte> Head => head ??= ReadStart((int)Math.Min(Length, Limits.HeadBytes));

    public static InputFile Of(string name, byte[] bytes) => new(name, bytes.Length, () => new MemoryStream(bytes, false));

    /// <summary>Reads a path, and gives every failure as an <see cref="InputException"/> that names it.</summary>
    public static T Read<T>(string path, Func<InputFile, T> read)
    {
        if (path.Length == 0)
            throw new InputException(Finding.Serious("file-name-empty"));
        if (Directory.Exists(path))
            throw new InputException(Finding.Serious("file-is-folder"), path);
        if (!File.Exists(path))
            throw new InputException(Finding.Serious("file-not-found"), path);
        try
        {
            return read(Of(path));
        }
        catch (InputException error) when (error.File is null)
        {
            throw error.InFile(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(Finding.Serious("file-not-read", ("reason", error.Message)), path, inner: error);
        }
    }

    public static InputException TooLargeToReadWhole() =>
        new(Finding.Serious("file-too-large-to-hold", ("limitMib", Limits.WholeFileBytes >> 20)));

    public Stream Open() => open();

    /// <summary>An archive's entry can be read only from its start, so it is held in memory for this.</summary>
    public Stream OpenSeekable()
    {
        var stream = Open();
        if (stream.CanSeek)
            return stream;
        stream.Dispose();
        return new MemoryStream(ReadAll(), writable: false);
    }

    public byte[] ReadAll() => Length <= Limits.WholeFileBytes ? ReadStart((int)Length) : throw TooLargeToReadWhole();

    private static InputFile Of(string path)
    {
        using var stream = OpenShared(path);
        if (stream.CanSeek)
            return new(path, stream.Length, () => OpenShared(path)) { IsOnDisk = true };

        using var piped = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            piped.Write(buffer, 0, count);
            if (piped.Length > Limits.WholeFileBytes)
                throw TooLargeToReadWhole();
        }

        return Of(path, piped.ToArray());
    }

    /// <summary>A spreadsheet or a logger may still have the file open.</summary>
    private static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16, FileOptions.SequentialScan);

    private byte[] ReadStart(int count)
    {
        using var stream = Open();
        var bytes = new byte[count];
        var read = stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false);
        return read == count ? bytes : bytes[..read];
    }
}
