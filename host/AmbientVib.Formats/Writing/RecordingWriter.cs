using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Formats.Uff;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Writing;

internal enum WrittenFormat
{
    Csv,
    MiniSeed2,
    MiniSeed3,
    Uff58,
    Uff58Binary,
}

/// <summary>Writes a recording for other programs, whole or not at all.</summary>
internal static class RecordingWriter
{
    public const string FormatNames = "csv, mseed2, mseed3, uff58, uff58b";

    /// <summary>
    /// By a format's name or a file's extension. A bare .mseed is version 2, which every seismic program reads.
    /// </summary>
    public static WrittenFormat? FormatNamed(string name) => name.TrimStart('.').ToLowerInvariant() switch
    {
        "csv" or "txt" => WrittenFormat.Csv,
        "mseed" or "mseed2" or "miniseed" or "miniseed2" or "msd" or "ms" or "ms2" => WrittenFormat.MiniSeed2,
        "mseed3" or "miniseed3" or "ms3" => WrittenFormat.MiniSeed3,
        "uff" or "uff58" or "unv" => WrittenFormat.Uff58,
        "uff58b" or "buff" or "bunv" => WrittenFormat.Uff58Binary,
        _ => null,
    };

    public static WrittenFormat FormatOf(string path) => FormatNamed(Path.GetExtension(path))
        ?? throw new InputException(Finding.Serious("output-format-unknown", ("formats", FormatNames)), path);

    /// <returns>What the format could not hold.</returns>
    public static IReadOnlyList<Finding> Write(
        string path, Recording recording, WrittenFormat? format = null, IProgress<double>? progress = null)
    {
        var chosen = format ?? FormatOf(path);
        IReadOnlyList<Finding> losses = [];
        AtomicFile.Write(path, stream => losses = Write(stream, recording, chosen, progress));
        return losses;
    }

    public static IReadOnlyList<Finding> Write(
        Stream stream, Recording recording, WrittenFormat format, IProgress<double>? progress = null)
    {
        var losses = new WriteLosses();
        switch (format)
        {
            case WrittenFormat.Csv:
                CsvWriter.Write(stream, recording, losses, progress);
                break;
            case WrittenFormat.MiniSeed2 or WrittenFormat.MiniSeed3:
                MiniSeedWriter.Write(stream, losses.MadeEven(recording), format == WrittenFormat.MiniSeed2, losses, progress);
                break;
            default:
                UffWriter.Write(stream, losses.MadeEven(recording), format == WrittenFormat.Uff58Binary, losses, progress);
                break;
        }

        return losses.Findings;
    }
}
