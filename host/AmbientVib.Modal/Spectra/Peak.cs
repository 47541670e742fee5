namespace AmbientVib.Modal.Spectra;

/// <summary>A resonance that some method proposes. Screening makes it a mode, a tone or a rejected peak.</summary>
/// <param name="DampingRatio">As it appears in the spectrum, which the record's ends and gaps widen a little.</param>
/// <param name="Amplitudes">For each channel on the grid, the signed root of the peak's spectral density.</param>
internal sealed record Peak(double FrequencyHz, double DampingRatio, double[] Amplitudes)
{
    /// <summary>The log of the likelihood ratio of "a peak here" to "none".</summary>
    public double Evidence { get; init; }

    /// <summary>An unmistakable peak as it was first seen. No fit may carry it away from there, or lessen its evidence.</summary>
    public Peak? Unfitted { get; init; }

    /// <summary>A tone is no oscillator: fits step round its core, and use only its skirts.</summary>
    public bool IsTone { get; init; }

    public double SignalToNoise { get; init; }

    /// <summary>The power of frequency that tilts the peak's skirts: 4 for acceleration under a white force.</summary>
    public double Skew { get; init; } = 2;

    public SkewReading? SkewReading { get; init; }

    /// <summary>Null where the method gives no standard deviations of its own.</summary>
    public PeakUncertainty? Uncertainty { get; init; }

    public IReadOnlyList<IdentificationMethod> FoundBy { get; init; } = [];

    public BaseRelativeMode? RelativeToBase { get; init; }

    public static Peak Of(
        double frequencyHz, double dampingRatio, double[] amplitudes, Contrast contrast, IdentificationMethod method) =>
        new(frequencyHz, dampingRatio, amplitudes)
        {
            Evidence = contrast.Evidence,
            SignalToNoise = contrast.Flank > 0 ? contrast.PeakDensity / contrast.Flank : 0,
            FoundBy = [method],
        };

    /// <summary>Whether a frequency lies in a tone's core, which is wide enough for a motor's wander.</summary>
    public bool Masks(double frequencyHz) =>
        IsTone && Math.Abs((frequencyHz / FrequencyHz) - 1) < Math.Max(0.007, 3 * DampingRatio);

    /// <summary>The density at a frequency over that at the peak.</summary>
    public double ProfileAt(double frequencyHz)
    {
        var ratio = frequencyHz / FrequencyHz;
        var detuning = 1 - (ratio * ratio);
        var damping = 4 * DampingRatio * DampingRatio;
        return damping * Math.Pow(ratio, Skew) / ((detuning * detuning) + (damping * ratio * ratio));
    }

    public List<Peak> NeighboursAmong(List<Peak> all) => all.FindAll(other => !ReferenceEquals(other, this));

    /// <summary>The distance to another peak in the sum of their half-widths: below 1 they overlap at half power.</summary>
    public double SeparationFrom(Peak other) =>
        Math.Abs(Math.Log(other.FrequencyHz / FrequencyHz)) / (DampingRatio + other.DampingRatio);
}

/// <summary>Standard deviations of a <see cref="Peak"/>'s values.</summary>
internal sealed record PeakUncertainty(double FrequencyHz, double DampingRatio, double[]? Amplitudes);

/// <summary>What one peak's own skirts say of its skew, with no prior in it.</summary>
/// <param name="Precision">One over the variance.</param>
internal sealed record SkewReading(double Value, double Precision);
