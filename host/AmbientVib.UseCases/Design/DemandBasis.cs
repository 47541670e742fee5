using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Periods;
using AmbientVib.Structures.Spectra;

namespace AmbientVib.UseCases.Design;

/// <summary>The spectrum, the periods and the models from which all of a building's forces follow.</summary>
internal sealed class DemandBasis
{
    public DemandBasis(DemandRequest request, Building building)
    {
        Building = building;
        Described = BuildingModel.Of(building);
        DescribedFixed = Described.OnFixedBase();
        AmbientPeriodsS = request.Measurement.AmbientPeriodsS(building, Described);
        EarthquakePeriodsS = AmbientPeriodsS.ToDictionary(
            period => period.Key, period => period.Value * request.FactorAlong(period.Key, Described));
        Calibration = Calibration.Of(Described, EarthquakePeriodsS);
        ScaledFixed = Scaled == Described ? DescribedFixed : Scaled.OnFixedBase();
    }

    public Building Building { get; }

    /// <summary>That of the model's first direction. The directions differ only in R.</summary>
    public DesignSpectrum Spectrum => SpectrumAlong(Described.Directions[0]);

    public double WeightN => Described.MassKg * Units.Gravity;

    /// <summary>As measured.</summary>
    public IReadOnlyDictionary<PlanDirection, double> AmbientPeriodsS { get; }

    /// <summary>The measured periods, lengthened by the factor.</summary>
    public IReadOnlyDictionary<PlanDirection, double> EarthquakePeriodsS { get; }

    /// <summary>As the file describes it, on its soil if it has one.</summary>
    public BuildingModel Described { get; }

    public BuildingModel DescribedFixed { get; }

    /// <summary>To <see cref="EarthquakePeriodsS"/>.</summary>
    public Calibration Calibration { get; }

    public BuildingModel Scaled => Calibration.Model;

    public BuildingModel ScaledFixed { get; }

    public DesignSpectrum SpectrumAlong(PlanDirection direction) => SeismicInput.SpectrumOf(Building, direction);

    /// <summary>By the height formula that goes with the spectrum.</summary>
    public PeriodPrediction CodePeriod(PlanDirection direction) =>
        Spectrum.CodeFormula(Building, direction).Predict(new(Building, direction));
}
