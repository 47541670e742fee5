using AmbientVib.Signals;

namespace AmbientVib.Formats.Files;

/// <summary>The most that a reader takes on. docs/reference/formats.md states them.</summary>
internal static class Limits
{
    /// <summary>A day of 24 channels at 250 Hz is 7.3 GB as text.</summary>
    public const long FileBytes = 32L << 30;

    /// <summary>In all channels together. A day of 24 channels at 500 Hz is 1.04e9.</summary>
    public const long Samples = 1_200_000_000;

    public const int Channels = 1024;

    public const int LineBytes = 256 << 10;

    /// <summary>The start of a file, from which its format and layout are told; so also the longest preamble.</summary>
    public const int HeadBytes = 1 << 20;

    /// <summary>For what is read whole: tables, building files, and a recording that comes through a pipe.</summary>
    public const int WholeFileBytes = 256 << 20;

    /// <summary>Text of measurements packs about 10 to 1, and that of a dead channel a few hundred to 1.</summary>
    public const int ZipExpansion = 500;

    /// <summary>An archive that unpacks to less is harmless, whatever its expansion.</summary>
    public const long HarmlessZipBytes = 16 << 20;

    public const int ZipEntries = 4096;

    /// <summary>An agency's archive of stations holds an archive for each, and that one for each volume.</summary>
    public const int ArchiveDepth = 4;

    /// <summary>Rows times columns. A full sheet of 24 channels has 26 million.</summary>
    public const int SheetCells = 100_000_000;

    public const double LowestRateHz = 1e-6;

    public const double HighestRateHz = 1e9;

    public static bool IsRate(double rateHz) => rateHz is >= LowestRateHz and <= HighestRateHz;

    /// <summary>The most that a packed file of this size may unpack to.</summary>
    public static long UnpackedBytes(long packedBytes) => Math.Clamp(packedBytes * ZipExpansion, HarmlessZipBytes, FileBytes);

    public static InputException UnpacksTooLarge() =>
        new(Finding.Serious("archive-too-large", ("times", ZipExpansion), ("limitGib", FileBytes >> 30)));

    public static InputException TooManyEntries() => new(Finding.Serious("archive-too-many-entries", ("limit", ZipEntries)));

    public static void CheckChannels(int count)
    {
        if (count > Channels)
            throw new InputException(Finding.Serious("too-many-channels", ("limit", Channels)));
    }

    /// <param name="areHeld">Whether they must all stand in memory together, as they need not when decimated on the way.</param>
    public static void CheckSamples(long count, bool areHeld = true)
    {
        if (count > Samples)
            throw new InputException(Finding.Serious("too-many-samples", ("limitMillions", Samples / 1_000_000)));
        if (areHeld && count > WholeFileBytes / sizeof(double)
            && count * sizeof(double) > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
        {
            throw new InputException(Finding.Serious("samples-exceed-memory"));
        }
    }

    public static InputException LineTooLong(long line) => new(LongLine(), place: Places.Line(line));

    public static Finding LongLine() => Finding.Serious("line-too-long", ("limitKib", LineBytes >> 10));
}
