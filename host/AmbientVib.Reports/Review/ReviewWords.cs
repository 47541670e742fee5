using System.Globalization;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.Reports.Review;

/// <summary>A review in words, the same on the page and in the report.</summary>
internal static class ReviewWords
{
    public static string Pick(bool isReviewed) => isReviewed ? "reviewed" : "automatic";

    public static string Standing(ReviewedMode peak) => peak switch
    {
        { Decision: null, Automatic: null } => "not listed",
        { Decision: null } => "automatic",
        { IsRejected: true } => "rejected in review",
        { Automatic: null } => "picked in review",
        _ when peak.Automatic.Direction != peak.Mode.Direction => "relabelled in review",
        _ => "accepted in review",
    };

    public static string Summary(ReviewedModes modes) => modes switch
    {
        { IsSignedOff: true } => "Every fundamental was decided by a reviewer, and stands as it was decided.",
        { Decisions.Count: 0 } => "Nobody has reviewed this record: every pick is automatic.",
        { Modal.Fundamentals.Count: 0 } => "The review has named no fundamental.",
        _ => "The record is partly reviewed: a fundamental is still an automatic pick.",
    };

    public static string What(Decision decision)
    {
        if (decision is not { Mode: { } mode })
            return Invariant($"Left out {decision.Range?.StartS:0.##} to {decision.Range?.EndS:0.##} s");
        var peak = Invariant($"{mode.FrequencyHz:0.000} Hz ({mode.PeriodS:0.000} s)");
        var along = mode.Direction is { } direction ? $" in {direction.Word()}" : "";
        return decision.Kind switch
        {
            DecisionKind.Reject => $"Rejected {peak}",
            DecisionKind.Relabel => $"Relabelled {peak} as {mode.Direction?.Word() ?? "of no known direction"}",
            DecisionKind.Fundamental => $"Took {peak} as the fundamental{along}",
            _ => $"Accepted {peak} as a mode{along}",
        };
    }

    public static string When(Decision decision) =>
        decision.At.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);
}
