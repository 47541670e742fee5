using AmbientVib.Surveys.Campaign;
using AmbientVib.Surveys.Tests.Folder;

namespace AmbientVib.Surveys.Tests.Cache;

public sealed class SurveyAnalysisTests
{
    [Fact]
    public async Task Every_building_is_named_at_once_and_has_its_result_only_when_all_its_records_are_done()
    {
        using var sample = new SampleSurvey();
        sample.AddRecord(sample.Building, new(new(2026, 4, 1)));
        sample.Survey.AddBuilding("Empty", null);
        var analysis = SurveyAnalysis.Of(sample.Survey, new());
        Assert.Equal((0, 2, 2), (analysis.Done, analysis.Total, analysis.VisitCount));
        Assert.Equal(["Block A", "empty"], analysis.Described.Select(building => building.Name));
        Assert.Empty(analysis.Ready);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => analysis.RunAsync(null, new(canceled: true)));
        Assert.Equal(0, analysis.Done);
        var buildings = await analysis.RunAsync(null, CancellationToken.None);

        Assert.Equal(2, analysis.Done);
        Assert.Equal([2, 0], buildings.Select(building => building.Records.Count()));
        Assert.Equal(buildings, analysis.Ready);
    }
}
