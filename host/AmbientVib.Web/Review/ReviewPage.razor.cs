using AmbientVib.Formats.Tables;
using AmbientVib.Modal;
using AmbientVib.Reports.Analysis;
using AmbientVib.Reports.Design;
using AmbientVib.Reports.Html;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Analysis;
using AmbientVib.Web.Charts;
using Microsoft.AspNetCore.Components;
using static System.FormattableString;

namespace AmbientVib.Web.Review;

/// <summary>What the panels of the review page share: the opened record, the chosen peak and the frequencies in view.</summary>
public sealed partial class ReviewPage
{
    private const int MostFormulas = 8;

    private string? buildingName, unreadable;
    private AxisRange? zoomedBand;

    [Parameter]
    public required string BuildingId { get; set; }

    [Parameter]
    public required string VisitId { get; set; }

    [Parameter]
    public required string RecordId { get; set; }

    [Inject]
    internal Reviewer Reviewer { get; set; } = null!;

    internal RecordFolder? Folder { get; private set; }

    /// <summary>Null where the record cannot be analysed.</summary>
    internal RecordReview? Review { get; private set; }

    /// <summary>For the panels, which are shown only while there is a review.</summary>
    internal RecordReview Opened => Review ?? throw new InvalidOperationException("No record is open.");

    internal ReviewedMode? Chosen { get; private set; }

    /// <summary>Goes with the next decision.</summary>
    internal string? Note { get; set; }

    internal AxisRange Band => zoomedBand ?? new(Opened.Modes.Modal.Band.LowHz, Opened.Modes.Modal.Band.HighHz);

    internal void ZoomBand(AxisRange? band)
    {
        zoomedBand = band is { Low: > 0 } given && given.High > given.Low ? band : null;
        StateHasChanged();
    }

    internal void Choose(ReviewedMode peak)
    {
        Chosen = peak;
        StateHasChanged();
    }

    internal async Task ChooseNearAsync(double frequencyHz)
    {
        var (review, chosen) = (Opened, Chosen);
        await RunAsync("Fitting the peak", () => chosen = review.PeakNear(frequencyHz) ?? throw new InputException(
            Invariant($"No peak can be fitted near {frequencyHz:0.###} Hz."), "Zoom in, and click on the top of a peak."));
        if (chosen is not null)
            Choose(chosen);
    }

    internal Task DecideAsync(DecisionKind kind, Mode mode) =>
        DecideAsync(review => review.Decide(kind, mode, Reviewer.Name, Note));

    /// <summary>The note is kept when the decision is refused, so that it need not be typed again.</summary>
    internal async Task<bool> DecideAsync(Action<RecordReview> decide)
    {
        var review = Opened;
        var isDone = await ChangeAsync(() => decide(review));
        Note = isDone ? null : Note;
        StateHasChanged();
        return isDone;
    }

    /// <summary>Opens the record again afterwards, done or not: a refusal may mean that another tab has changed it.</summary>
    internal Task<bool> ChangeAsync(Action change) => RunAsync("Analysing", async () =>
    {
        try
        {
            await Task.Run(change);
        }
        finally
        {
            await OpenAsync();
        }
    });

    protected override Task OnInitializedAsync() => RunAsync("Analysing the recording", OpenAsync);

    private static ResultTable Closest(PeriodAssessment assessment)
    {
        var applying = AssessmentTables.OwnSystem(assessment, withIntervals: false).Where("applies", cell => cell.Text != "no");
        return (applying with { Rows = [.. applying.Rows.Take(MostFormulas)] }).Without("basis").Without("applies");
    }

    private static RecordReview WithEvidence(RecordReview review)
    {
        // Each is worked out when first read, which had better not be on the page's thread.
        var evidence = review.Automatic.Modal.Evidence;
        Parallel.Invoke(() => _ = evidence.ChannelSpectra, () => _ = evidence.Spectrogram);
        return review;
    }

    private async Task OpenAsync()
    {
        var folder = Folder = Survey.Building(BuildingId).Visit(VisitId).Record(RecordId);
        buildingName = folder.Visit.Building.Name;
        try
        {
            (Review, unreadable) = (await Task.Run(() => WithEvidence(new(folder, Analyses))), null);
        }
        catch (InputException error)
        {
            (Review, unreadable) =
                (null, error.Message.Replace(folder.Path + Path.DirectorySeparatorChar, "", StringComparison.Ordinal));
            return;
        }

        var wanted = Chosen?.Mode ?? Review.Modes.Modal.Fundamentals.MinBy(each => each.Mode.FrequencyHz)?.Mode;
        Chosen = wanted is null ? null : Review.Modes.Find(wanted);
    }
}
