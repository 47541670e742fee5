using AmbientVib.Acquisition.Checks;
using AmbientVib.Modal.Resonance;
using AmbientVib.Reports.Checks;

namespace AmbientVib.Web.Field;

/// <summary>A push test's outcome, short enough for a phone on a roof.</summary>
internal static class PushWords
{
    public static string Verdict(ResonanceVerdict verdict) => verdict switch
    {
        ResonanceVerdict.Confirmed => Phrase.Text("page.push.confirmed"),
        ResonanceVerdict.NotConfirmed => Phrase.Text("page.push.not-confirmed"),
        _ => Phrase.Text("page.push.inconclusive"),
    };

    public static string Line(CheckState done) => done switch
    {
        { Fault: null, Result: { Verdict: ResonanceVerdict.Confirmed } result } =>
            Phrase.Text("page.push.line-confirmed", ("periodS", 1 / (result.Decay?.FrequencyHz ?? result.FrequencyHz))),
        { Fault: null, Result.Verdict: ResonanceVerdict.NotConfirmed } => Phrase.Text("page.push.line-not-confirmed"),
        _ => Phrase.Text("page.push.line-inconclusive"),
    };

    /// <summary>The reason, the figures and the advice.</summary>
    public static string Details(CheckState done) => done is { Fault: null, Result: { } result }
        ? string.Join(' ', ResonanceWords.Findings(result).Prepend(ResonanceWords.Headline(result)))
        : done.Fault?.PageMessage ?? "";
}
