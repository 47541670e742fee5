using AmbientVib.Signals;

namespace AmbientVib.Formats.Reading;

/// <summary>What one file holds. With no start in UTC, its times are the file's own and need not begin at zero.</summary>
/// <param name="Source">The file's short name, which tells its channels from those of the same name in another file.</param>
internal sealed record RecordingPart(string Source, Recording Recording)
{
    /// <summary>A name stands for one stream in every file, as a SEED identifier does.</summary>
    public bool HasUniqueNames { get; init; }

    /// <summary>It has too few stamps to check its rates by. The stamps of the files before and after it may do that.</summary>
    public bool HasOnlyStatedRates { get; init; }

    /// <summary>Set for a strong-motion agency's file, since agencies publish each channel at several stages.</summary>
    public ProcessingStage? Stage { get; init; }

    /// <summary>Its floors are numbered as in the United States, where the first is at ground level.</summary>
    public bool CountsGroundAsFirstFloor { get; init; }
}

/// <summary>From the least to the most fit for identification.</summary>
internal enum ProcessingStage
{
    Displacement,
    Velocity,
    Counts,
    Uncorrected,
    Corrected,
}
