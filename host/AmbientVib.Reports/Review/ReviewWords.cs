using AmbientVib.Modal;
using AmbientVib.Reports.Html;
using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;
using static System.FormattableString;

namespace AmbientVib.Reports.Review;

/// <summary>A review in words, the same on the page and in the report.</summary>
internal static class ReviewWords
{
    public static string Pick(bool isReviewed) => isReviewed ? Phrase.Text("review.reviewed") : Phrase.Text("review.automatic");

    public static string State(SignOffState state) => Phrase.Text($"review.state.{SurveyToml.Word(state)}");

    public static string Direction(ModeDirection? direction) =>
        direction?.Label().ToString() ?? Phrase.Text("review.direction.unknown");

    public static string Status(ReviewedMode peak) => peak switch
    {
        { Decision: null, Automatic: null } => Phrase.Text("review.status.unlisted"),
        { Decision: null } => Phrase.Text("review.automatic"),
        { IsRejected: true } => Phrase.Text("review.status.rejected"),
        { Automatic: null } => Phrase.Text("review.status.picked"),
        _ when peak.Automatic.Direction != peak.Mode.Direction => Phrase.Text("review.status.relabelled"),
        _ => Phrase.Text("review.status.accepted"),
    };

    public static string Describe(SignOff signOff)
    {
        if (signOff.Entry is not { } entry)
            return Phrase.Text("report.title.unsigned");
        var signed = Phrase.Text("review.signed", ("by", entry.By), ("at", ProvenanceSection.Utc(entry.At)));
        return signOff.State == SignOffState.Signed
            ? signed
            : Phrase.Text("review.stale", ("changes", signOff.Changes), ("signed", signed));
    }

    /// <summary>How far the building stood; null where it is not described.</summary>
    public static string? Stage(Building? stage, Building? finished) => stage switch
    {
        null => null,
        _ when stage.HeightM < finished?.HeightM =>
            Phrase.Text("review.stage.rising", ("heightM", stage.HeightM), ("fullHeightM", finished.HeightM)),
        _ => Phrase.Text("review.stage.finished"),
    };

    public static string What(Decision entry)
    {
        var peak = Invariant($"{entry.Mode?.FrequencyHz:0.000} Hz ({entry.Mode?.PeriodS:0.000} s)");
        var along = Direction(entry.Mode?.Direction);
        return entry.Kind switch
        {
            DecisionKind.Exclude => Phrase.Text("review.did.exclude", ("fromS", entry.Range?.StartS), ("toS", entry.Range?.EndS)),
            DecisionKind.Accept => Phrase.Text("review.did.accept", ("peak", peak), ("direction", along)),
            DecisionKind.Reject => Phrase.Text("review.did.reject", ("peak", peak)),
            DecisionKind.Relabel => Phrase.Text("review.did.relabel", ("peak", peak), ("direction", along)),
            DecisionKind.Fundamental => Phrase.Text("review.did.fundamental", ("peak", peak), ("direction", along)),
            DecisionKind.Undo => Phrase.Text("review.did.undo", ("number", entry.Entry)),
            DecisionKind.Withdraw => Phrase.Text("review.did.withdraw", ("number", entry.Entry)),
            _ => Signed(entry.Signature!),
        };
    }

    private static string Signed(Signature signature) => Phrase.Text("review.did.sign",
        ("periods", signature.Periods.Select(
            each => Invariant($"{each.Direction?.Word()} {each.PeriodS:0.000} s").Trim()).ToList()),
        ("program", signature.Program.Split('+')[0]));
}
