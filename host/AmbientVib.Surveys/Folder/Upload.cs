using AmbientVib.Signals;
using AmbientVib.UseCases.Provenance;

namespace AmbientVib.Surveys.Folder;

/// <summary>A file on its way into a survey.</summary>
/// <param name="SizeBytes">As its sender claims; the copy is held to it.</param>
internal sealed record IncomingFile(string Name, long SizeBytes, Func<Stream> Open);

/// <summary>Files that wait in .incoming, where they can be previewed. Those that no visit takes are deleted with it.</summary>
internal sealed class Upload : IDisposable
{
    public const int MostFiles = 64;
    public const long MostBytes = 1L << 30;

    private const string IncomingName = ".incoming";

    private Upload(string root) => Root = root;

    public string Root { get; }

    /// <summary>Byte for byte as they were sent, with their checksums.</summary>
    public IReadOnlyList<RecordFile> Files { get; private set; } = [];

    public static async Task<Upload> ReceiveAsync(Survey survey, IReadOnlyList<IncomingFile> files)
    {
        CheckLimits(files);
        var upload = new Upload(Path.Combine(survey.Hidden(IncomingName), Guid.NewGuid().ToString("N")));
        try
        {
            Directory.CreateDirectory(upload.Root);
            foreach (var file in files)
                upload.Files = [.. upload.Files, await upload.CopyAsync(file)];
            return upload;
        }
        catch
        {
            upload.Dispose();
            throw;
        }
    }

    /// <summary>Deletes what a killed server left waiting. The originals are still with whoever sent them.</summary>
    public static void ClearAbandoned(Survey survey)
    {
        var incoming = SurveyPaths.Unlinked(Path.Combine(survey.Root, IncomingName));
        foreach (var name in SurveyPaths.Folders(incoming))
            new Upload(Path.Combine(incoming, name)).Dispose();
    }

    public string PathOf(RecordFile file) => SurveyPaths.Child(Root, file.Name);

    /// <summary>A place on the survey's own disk in which to put a record together.</summary>
    public string NewFolder() => Path.Combine(Root, Guid.NewGuid().ToString("N"));

    public void Dispose()
    {
        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is gone already, or the next start clears it.
        }
    }

    private static void CheckLimits(IReadOnlyList<IncomingFile> files)
    {
        if (files.Count is 0 or > MostFiles)
            throw new InputException(Finding.Serious("upload-file-count", ("count", files.Count), ("most", MostFiles)));
        if (files.Any(file => file.SizeBytes is < 0 or > MostBytes) || files.Sum(file => file.SizeBytes) > MostBytes)
            throw new InputException(Finding.Serious("upload-too-large", ("mostMib", MostBytes >> 20)));
        if (files.CountBy(file => SurveyPaths.FileName(file.Name), StringComparer.OrdinalIgnoreCase).Any(name => name.Value > 1))
            throw new InputException(Finding.Serious("upload-same-name"));
    }

    private async Task<RecordFile> CopyAsync(IncomingFile file)
    {
        var copy = new RecordFile(SurveyPaths.FileName(file.Name), null);
        await using (var source = file.Open())
        await using (var target = new FileStream(PathOf(copy), FileMode.CreateNew))
        {
            var buffer = new byte[1 << 16];
            for (int count; target.Position <= file.SizeBytes && (count = await source.ReadAsync(buffer)) > 0;)
                await target.WriteAsync(buffer.AsMemory(0, count));
            if (target.Position != file.SizeBytes)
                throw new InputException(Finding.Serious("upload-broken"), file.Name);
            target.Flush(flushToDisk: true);
        }

        return copy with { Sha256 = InputChecksum.Sha256Of(PathOf(copy)) };
    }
}
