using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.Web.Charts;
using AmbientVib.Web.Hosting;
using Microsoft.AspNetCore.Components;

namespace AmbientVib.Web.Review;

/// <summary>What the panels of the review page share: the opened record, the chosen peak and the frequencies in view.</summary>
public sealed partial class ReviewPage
{
    private string? buildingName;
    private Finding? unreadable;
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

    internal SignOff SignOff { get; private set; } = SignOff.None;

    /// <summary>Null where the file cannot be read.</summary>
    internal Stored<RecordSetup>? Setup { get; private set; }

    internal SetupDraft? Draft { get; private set; }

    internal ReviewedMode? Chosen { get; private set; }

    /// <summary>Goes with the next decision.</summary>
    internal string? Note { get; set; }

    internal AxisRange Band => zoomedBand ?? new(Opened.Modes.Modal.Band.LowHz, Opened.Modes.Modal.Band.HighHz);

    private RecordKind? FoundKind => Opened.Setup.Kind is null ? Opened.Automatic.Modal.Kind : null;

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
        var none = Finding.Serious("peak-not-fitted", ("frequencyHz", frequencyHz));
        await RunAsync(
            Phrase.Text("page.analysing"), () => chosen = review.PeakNear(frequencyHz) ?? throw new InputException(none));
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
    internal Task<bool> ChangeAsync(Action change) => RunAsync(Phrase.Text("page.analysing"), async () =>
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

    internal Task SaveDraftAsync()
    {
        var (review, folder, draft, revision) = (Review, Folder!, Draft!, Setup!.Revision);
        return ChangeAsync(() =>
        {
            if (review is null)
                folder.SaveSetup(draft.ToSetup(), revision);
            else
                review.Configure(draft.ToSetup());
        });
    }

    protected override Task OnInitializedAsync() => RunAsync(Phrase.Text("page.analysing"), OpenAsync);

    private static RecordReview WithEvidence(RecordReview review)
    {
        // Each is worked out when first read, which had better not be on the page's thread.
        var evidence = review.Automatic.Modal.Evidence;
        Parallel.Invoke(() => _ = evidence.ChannelSpectra, () => _ = evidence.Spectrogram, () => _ = evidence.Ratios);
        return review;
    }

    private async Task NextAsync()
    {
        RecordFolder? next = null;
        if (await ReadAsync(() => next = ReviewQueue.After(Folder!, Analyses)))
            Navigation.NavigateTo(next?.Page() ?? "review");
    }

    private async Task OpenAsync()
    {
        var folder = Folder = Survey.Building(BuildingId).Visit(VisitId).Record(RecordId);
        buildingName = folder.Visit.Building.Name;
        try
        {
            (Review, unreadable) = (await Task.Run(() => WithEvidence(new(folder, Analyses, this))), null);
            SignOff = Review.SignOff;
            var wanted = Chosen?.Mode ?? Review.Modes.Modal.Fundamentals.MinBy(each => each.Mode.FrequencyHz)?.Mode;
            Chosen = wanted is null ? null : Review.Modes.Find(wanted);
        }
        catch (InputException error)
        {
            SignOff = (await Task.Run(() => Surveys.Campaign.RecordResult.Of(folder, Analyses))).SignOff;
            (Review, unreadable) = (null, Survey.Shortened(error.Finding, folder.Path));
        }

        // What is being typed outlives a decision, or a refusal to save it.
        if (StoredText.OrNull(folder.ReadSetup) is var setup && setup?.Revision != Setup?.Revision)
            (Setup, Draft) = (setup, setup is null ? null : new(setup.Value, Review?.Recording.Channels ?? []));
    }
}
