using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.Web.Field;
using Microsoft.AspNetCore.Components;

namespace AmbientVib.Web.Parts;

/// <summary>What every page shares: the survey, and running a use case off the page's thread with its refusal shown.</summary>
public abstract class SurveyPage : ComponentBase, IProgress<string>
{
    [Inject]
    internal Survey Survey { get; set; } = null!;

    [Inject]
    internal RecordAnalyses Analyses { get; set; } = null!;

    [Inject]
    internal FieldStation Station { get; set; } = null!;

    [Inject]
    internal NavigationManager Navigation { get; set; } = null!;

    /// <summary>Why the last thing asked for was not done.</summary>
    internal Finding? Error { get; set; }

    /// <summary>Whether it was refused because another tab or program had saved first.</summary>
    internal bool IsOutdated => Error?.Code == StoredText.ChangedMeanwhile.Code;

    /// <summary>What is being done; null when nothing is.</summary>
    internal string? Busy { get; private set; }

    /// <summary>The page's error and its progress, to stand at its top.</summary>
    internal RenderFragment Status => Views.Status(Error, Busy, () =>
    {
        Error = null;
        StateHasChanged();
    });

    public void Report(string value) => _ = InvokeAsync(() =>
    {
        Busy = Busy is null ? null : value;
        StateHasChanged();
    });

    internal Task<bool> RunAsync(string doing, Action work) => RunAsync(doing, () => Task.Run(work));

    internal Task<bool> ReadAsync(Action read) => RunAsync(Phrase.Text("page.reading"), read);

    internal Task<bool> SaveAsync(Action save) => RunAsync(Phrase.Text("page.saving"), save);

    /// <returns>Whether it was done. A second click while the first is at work does nothing.</returns>
    internal async Task<bool> RunAsync(string doing, Func<Task> work)
    {
        if (Busy is not null)
            return false;
        (Busy, Error) = (doing, null);
        StateHasChanged();
        try
        {
            await ShowingRefusalAsync(work);
        }
        finally
        {
            Busy = null;
            StateHasChanged();
        }

        return Error is null;
    }

    /// <summary>Moves a part of the survey to its trash, and goes to another page.</summary>
    internal async Task DiscardAsync(string path, string nextPage)
    {
        if (await SaveAsync(() => Station.UnlessInUse(path, () => Survey.Discard(path))))
            Navigation.NavigateTo(nextPage);
    }

    private protected async Task ShowingRefusalAsync(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception error) when (error is IHasFinding { Finding: var fault })
        {
            Error = Survey.Shortened(fault);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Error = StoredText.Unwritable(Survey.Name, error).Finding;
        }
    }
}
