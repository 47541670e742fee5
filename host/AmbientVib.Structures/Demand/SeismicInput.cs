using AmbientVib.Structures.Spectra;

namespace AmbientVib.Structures.Demand;

/// <summary>A factor that the file may give for the building, or for each direction.</summary>
internal readonly record struct DirectionalFactor(double? X, double? Y)
{
    public double? Along(PlanDirection direction) => direction == PlanDirection.X ? X : Y;
}

/// <summary>What the building file says about the earthquake.</summary>
internal sealed record SeismicInput
{
    /// <summary>
    /// R and the overstrength factor of Korea's guideline for piloti houses (Yoo 2021): those of bearing walls.
    /// </summary>
    public const double PilotiResponseFactor = 4, PilotiOverstrengthFactor = 2.5;

    /// <summary>Korea's higher zone on deep stiff soil, as in Jeon and Park (2020), with no reduction for ductility.</summary>
    public static DesignSpectrum DefaultSpectrum { get; } = new KdsSpectrum(0.22, "S4");

    /// <summary>Null where the file names none.</summary>
    public DesignSpectrum? Spectrum { get; init; }

    /// <summary>The default spectrum is Korea's too.</summary>
    public bool IsKorean => Spectrum is null or KdsSpectrum;

    /// <summary>R.</summary>
    public DirectionalFactor ResponseFactors { get; init; }

    /// <summary>Cd.</summary>
    public DirectionalFactor DeflectionFactors { get; init; }

    /// <summary>Omega 0, for the members beneath walls that stop above the base.</summary>
    public double? OverstrengthFactor { get; init; }

    public bool HasImportanceFactor { get; init; }

    /// <summary>For Whang's distribution; null to take it from the frames.</summary>
    public double? BeamColumnRatio { get; init; }

    /// <summary>The file's, or else the guideline's for a piloti house on a Korean site.</summary>
    public static double? ResponseFactorOf(Building building, PlanDirection direction) =>
        building.Seismic.ResponseFactors.Along(direction)
        ?? (building.Seismic.Spectrum is KdsSpectrum && building.SystemAlong(direction) == StructuralSystem.Piloti
            ? PilotiResponseFactor : null);

    /// <summary>The building's spectrum, with that direction's R.</summary>
    public static DesignSpectrum SpectrumOf(Building building, PlanDirection direction)
    {
        var spectrum = building.Seismic.Spectrum ?? DefaultSpectrum;
        return spectrum with { ResponseFactor = ResponseFactorOf(building, direction) ?? spectrum.ResponseFactor };
    }
}
