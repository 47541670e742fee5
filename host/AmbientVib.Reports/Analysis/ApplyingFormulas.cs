using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Reports.Analysis;

internal static class ApplyingFormulas
{
    /// <summary>Without the formulas that apply in no direction.</summary>
    public static PeriodAssessment WithApplyingFormulas(this PeriodAssessment assessment)
    {
        var ids = assessment.Predictions.Where(each => each.Applicable).Select(each => each.Formula).ToHashSet();
        return assessment with
        {
            Predictions = [.. assessment.Predictions.Where(each => ids.Contains(each.Formula))],
            Comparisons = [.. assessment.Comparisons.Where(each => ids.Contains(each.Prediction.Formula))],
        };
    }
}
