using AmbientVib.Structures.Spectra;

namespace AmbientVib.Structures.Demand;

/// <summary>What the building file says about the earthquake.</summary>
internal sealed record SeismicInput
{
    /// <summary>Korea's higher zone on deep stiff soil, as in Jeon and Park (2020), with no reduction for ductility.</summary>
    public static DesignSpectrum DefaultSpectrum { get; } = new KdsSpectrum(0.22, "S4");

    /// <summary>Null where the file names none.</summary>
    public DesignSpectrum? Spectrum { get; init; }

    /// <summary>The default spectrum is Korea's too.</summary>
    public bool IsKorean => Spectrum is null or KdsSpectrum;

    /// <summary>Whether the file gives the spectrum's response factor, which is otherwise 1.</summary>
    public bool HasResponseFactor { get; init; }

    /// <summary>For Whang's distribution; null to take it from the frames.</summary>
    public double? BeamColumnRatio { get; init; }
}
