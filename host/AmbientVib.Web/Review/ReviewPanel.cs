using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Comparison;
using Microsoft.AspNetCore.Components;

namespace AmbientVib.Web.Review;

/// <summary>A part of the review page. It is drawn again whenever the page is.</summary>
public abstract class ReviewPanel : ComponentBase
{
    [CascadingParameter]
    internal ReviewPage Page { get; set; } = null!;

    internal RecordReview Review => Page.Opened;

    /// <summary>A signed record takes no decision.</summary>
    internal bool IsSigned => Page.SignOff.State == SignOffState.Signed;
}
