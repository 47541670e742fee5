using AmbientVib.Structures.Models;
using AmbientVib.Structures.Spectra;

namespace AmbientVib.Structures.Demand;

/// <summary>One mode's peak response along the direction of shaking, with signs.</summary>
internal sealed record ModalResponse(ModelMode Mode, double AccelerationG, double[] ShearsN, double[] DisplacementsM)
{
    public static ModalResponse Of(BuildingModel model, ModelMode mode, PlanDirection direction, double accelerationG)
    {
        var sway = model.Freedoms.IndexOf(direction);
        var scale = mode.Participation.Along(direction) * accelerationG * Units.Gravity;
        var accelerations = model.Floors.Select((_, floor) => scale * mode.Vector[model.IndexOf(floor, sway)]).ToList();
        return new(
            mode,
            accelerationG,
            StaticAnalysis.StoreyShears(
                [.. accelerations.Select((acceleration, floor) => acceleration * model.Floors[floor].MassKg)]),
            [.. accelerations.Select(acceleration => acceleration / (mode.AngularFrequency * mode.AngularFrequency))]);
    }
}

/// <summary>Response-spectrum analysis along one direction, over all of a model's modes.</summary>
/// <param name="CqcDisplacementsM">Of the floors' centres, under the same spectrum as the shears.</param>
internal sealed record SpectrumAnalysis(
    IReadOnlyList<ModalResponse> Modes, double[] SrssShearsN, double[] CqcShearsN, double[] CqcDisplacementsM)
{
    /// <summary>Each mode's drifts are combined, not the floors' displacements.</summary>
    public required double[] CqcDriftsM { get; init; }

    /// <summary>At the foot of each storey.</summary>
    public required double[] CqcOverturningNm { get; init; }

    /// <summary>A mode with less of the mass than this is not excited, but for rounding.</summary>
    private const double Unexcited = 1e-16;

    public static SpectrumAnalysis Of(BuildingModel model, PlanDirection direction, Func<double, double> accelerationG)
    {
        var modes = model.Modes.Where(mode => mode.MassRatioAlong(direction) > Unexcited)
            .Select(mode => ModalResponse.Of(model, mode, direction, accelerationG(mode.PeriodS)))
            .ToList();
        var correlations = modes
            .Select(row => modes.Select(column => Correlation(row.Mode.PeriodS / column.Mode.PeriodS)).ToArray())
            .ToArray();
        double[] ByFloor(Func<int, double> value) => [.. Enumerable.Range(0, model.Floors.Count).Select(value)];
        double[] Combined(Func<ModalResponse, double[]> response)
        {
            var peaks = modes.ConvertAll(mode => response(mode));
            return ByFloor(floor => Cqc([.. peaks.Select(ofMode => ofMode[floor])], correlations));
        }

        var line = model.Freedoms.Sways[model.Freedoms.IndexOf(direction)];
        double[] DriftsM(ModalResponse response)
        {
            var (mode, motions) = (response.Mode, model.MotionsOf(response.Mode.Vector));
            var scaleM =
                mode.Participation.Along(direction) * response.AccelerationG * Units.Gravity / Math.Pow(mode.AngularFrequency, 2);
            return ByFloor(floor => scaleM * model.DriftOf(motions, floor).Dot(line));
        }

        return new(
            modes,
            ByFloor(floor => Srss(modes.Select(mode => mode.ShearsN[floor]))),
            Combined(mode => mode.ShearsN),
            Combined(mode => mode.DisplacementsM))
        {
            CqcDriftsM = Combined(DriftsM),
            CqcOverturningNm = Combined(mode => StaticAnalysis.OverturningMoments(mode.ShearsN, model.Floors)),
        };
    }

    public static double Srss(IEnumerable<double> peaks) => Math.Sqrt(peaks.Sum(peak => peak * peak));

    /// <summary>Der Kiureghian's (1981) coefficient for two modes with the spectrum's damping.</summary>
    public static double Correlation(double periodRatio)
    {
        const double dampingSquared = DesignSpectrum.DampingRatio * DesignSpectrum.DampingRatio;
        return 8 * dampingSquared * (1 + periodRatio) * Math.Pow(periodRatio, 1.5)
            / (Math.Pow(1 - (periodRatio * periodRatio), 2) + (4 * dampingSquared * periodRatio * Math.Pow(1 + periodRatio, 2)));
    }

    private static double Cqc(double[] peaks, double[][] correlations)
    {
        double sum = 0;
        for (var i = 0; i < peaks.Length; i++)
        {
            for (var j = 0; j < peaks.Length; j++)
                sum += correlations[i][j] * peaks[i] * peaks[j];
        }

        return Math.Sqrt(Math.Max(0, sum));
    }
}
