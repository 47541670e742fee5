using AmbientVib.Modal.Resonance;
using AmbientVib.Modal.Site;

namespace AmbientVib.UseCases.Checks;

/// <summary>The verdicts as JSON, tables and reports spell them. Scripts depend on these.</summary>
internal static class CheckNames
{
    public static string Word(this ResonanceVerdict verdict) => verdict switch
    {
        ResonanceVerdict.Confirmed => "confirmed",
        ResonanceVerdict.NotConfirmed => "not-confirmed",
        _ => "inconclusive",
    };

    public static string SourceWord(this MachineRisk risk) => risk.IsTone ? "tone" : "given";

    public static string Word(this SiteVerdict verdict) => verdict switch
    {
        SiteVerdict.Clear => "clear",
        SiteVerdict.Unclear => "unclear",
        SiteVerdict.NoPeak => "no-peak",
        _ => "sensor-noise",
    };
}
