using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Spectra;

namespace AmbientVib.UseCases.Design;

/// <summary>The spectrum, the periods and the models from which all of a building's forces follow.</summary>
internal sealed class DemandBasis
{
    public DemandBasis(DemandRequest request)
    {
        var building = request.Source.Building;
        Spectrum = building.Seismic.Spectrum ?? SeismicInput.DefaultSpectrum;
        (CodeFormula, CodePeriodS) = Spectrum.CodePeriod(building);
        Described = BuildingModel.Of(building);
        DescribedFixed = Described.OnFixedBase();
        EarthquakePeriodsS = request.Measurement.AmbientPeriodsS(building, Described)
            .ToDictionary(period => period.Key, period => period.Value * request.Factor);
        Calibration = Calibration.Of(Described, EarthquakePeriodsS);
        ScaledFixed = Scaled == Described ? DescribedFixed : Scaled.OnFixedBase();
    }

    public DesignSpectrum Spectrum { get; }

    /// <summary>The id of the height formula that goes with the spectrum.</summary>
    public string CodeFormula { get; }

    public double CodePeriodS { get; }

    /// <summary>The measured ambient periods, lengthened by the factor.</summary>
    public IReadOnlyDictionary<PlanDirection, double> EarthquakePeriodsS { get; }

    /// <summary>As the file describes it, on its soil if it has one.</summary>
    public BuildingModel Described { get; }

    public BuildingModel DescribedFixed { get; }

    /// <summary>To <see cref="EarthquakePeriodsS"/>.</summary>
    public Calibration Calibration { get; }

    public BuildingModel Scaled => Calibration.Model;

    public BuildingModel ScaledFixed { get; }
}
