using AmbientVib.Signals;

namespace AmbientVib.Modal;

public enum IdentificationMethod
{
    /// <summary>Candidates from the spectra and the subspace method, each tested and measured by the Bayesian fit.</summary>
    Combined,

    /// <summary>Peaks of the Welch spectra, with half-power damping.</summary>
    Peaks,

    /// <summary>Frequency domain decomposition, with its enhanced damping estimate.</summary>
    Decomposition,

    /// <summary>Covariance-driven stochastic subspace identification.</summary>
    Subspace,

    /// <summary>The Bayesian FFT fit, started from the spectra alone.</summary>
    Bayesian,
}

public sealed record IdentificationSettings
{
    private const double DefaultHighestHz = 25;

    public IdentificationMethod Method { get; init; } = IdentificationMethod.Combined;

    /// <summary>Null lets the record's course through time decide.</summary>
    public RecordKind? Kind { get; init; }

    /// <summary>
    /// The building's height. It rules out a period that no building so high has, and never chooses among others.
    /// </summary>
    public double? HeightM { get; init; }

    /// <summary>Where to look for modes; null for what the record's length and rate allow, up to 25 Hz.</summary>
    public FrequencyBand? Band { get; init; }

    /// <summary>Stretches to leave out, beside the impacts that are found unaided.</summary>
    public IReadOnlyList<TimeRange> Excluded { get; init; } = [];

    /// <summary>Nothing above this is looked at, so a reader may decimate down to it.</summary>
    public double HighestFrequencyHz => Band is { } band ? Math.Max(band.HighHz * 1.25, DefaultHighestHz) : DefaultHighestHz;
}
