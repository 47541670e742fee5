namespace AmbientVib.Web.Review;

/// <summary>Who is at this tab and how they like the spectrum drawn, carried from one record to the next.</summary>
internal sealed class Reviewer
{
    /// <summary>As they typed it. It goes with their decisions, and is no login.</summary>
    public string? Name { get; set; }

    public SpectrumView View { get; set; }

    public bool IsLinear { get; set; }

    public bool ShowsEarlierVisits { get; set; }
}
