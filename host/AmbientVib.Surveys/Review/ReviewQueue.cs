using AmbientVib.Surveys.Campaign;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Surveys.Review;

internal static class ReviewQueue
{
    /// <summary>The next record with no valid sign-off, going round the survey in its folders' order; null for none.</summary>
    public static RecordFolder? After(RecordFolder present, RecordAnalyses analyses)
    {
        var records = present.Survey.Records.ToList();
        var place = records.IndexOf(present);
        return records.Skip(place + 1).Concat(records.Take(place))
            .FirstOrDefault(record => RecordResult.Of(record, analyses).SignOff.State != SignOffState.Signed);
    }
}
