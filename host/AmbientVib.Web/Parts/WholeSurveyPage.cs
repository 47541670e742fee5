using AmbientVib.Surveys.Campaign;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.Hosting;

namespace AmbientVib.Web.Parts;

/// <summary>A page that lists the whole survey. It fills as the records are analysed, and can be used meanwhile.</summary>
public abstract class WholeSurveyPage : SurveyPage
{
    private static readonly TimeSpan RedrawEvery = TimeSpan.FromSeconds(0.5);

    private SurveyAnalysis? running;

    [Inject]
    internal IHostApplicationLifetime Server { get; set; } = null!;

    /// <summary>Null for the first moment, so that a survey which opens at once shows no progress.</summary>
    internal SurveyAnalysis? Analysis { get; private set; }

    internal RenderFragment? Progress => Analysis is not null && Analysis == running ? Views.Progress(Analysis) : null;

    /// <summary>The analysis goes on when the page is left, until it is done or the server stops.</summary>
    /// <param name="finish">What the page does with the whole survey.</param>
    internal Task AnalyseAsync(Func<SurveyMeasurements, Task> finish) => ShowingRefusalAsync(async () =>
    {
        var analysis = running = await Task.Run(() => SurveyAnalysis.Of(Survey, Analyses));
        async Task WorkAsync() => await finish(new(await analysis.RunAsync(null, Server.ApplicationStopping)));
        var work = WorkAsync();

        // An import starts another analysis, which knows the new records.
        while (await Task.WhenAny(work, Task.Delay(RedrawEvery)) != work && running == analysis)
        {
            Analysis = analysis;
            StateHasChanged();
        }

        if (running == analysis)
            (Analysis, running) = (analysis, null);
        await work;
    });
}
