using AmbientVib.Structures.Periods;

namespace AmbientVib.UseCases.Analysis;

/// <summary>A prediction beside the measured period, the latter on the prediction's own basis.</summary>
/// <param name="MeasuredSdS">Of the measurement alone; the factor's own scatter is far larger. Null where unknown.</param>
internal sealed record PeriodComparison(PeriodPrediction Prediction, double MeasuredPeriodS, double? MeasuredSdS)
{
    /// <summary>Predicted over measured.</summary>
    public double? Ratio => Prediction.PeriodS / MeasuredPeriodS;

    public double? RatioSd => Ratio * MeasuredSdS / MeasuredPeriodS;

    /// <summary>As a fraction of the measured period.</summary>
    public double? AbsError => Ratio is { } ratio ? Math.Abs(ratio - 1) : null;

    public static PeriodComparison Of(PeriodPrediction prediction, double ambientPeriodS, double? ambientSdS, double factor)
    {
        var scale = EarthquakeFactor.For(prediction.Basis, factor);
        return new(prediction, scale * ambientPeriodS, scale * ambientSdS);
    }
}
