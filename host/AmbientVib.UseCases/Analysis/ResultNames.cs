using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Structures;

namespace AmbientVib.UseCases.Analysis;

/// <summary>A word is for options, JSON and files, and scripts depend on it. A label is for people, in their language.</summary>
internal static class ResultNames
{
    public static string Word(this PlanDirection direction) => direction == PlanDirection.X ? "x" : "y";

    public static string Word(this AxisRole role) => role == AxisRole.Strong ? "strong" : "weak";

    public static string Word(this Confidence confidence) => confidence == Confidence.Sure ? "sure" : "doubtful";

    public static string Word(this RecordKind kind) => kind switch
    {
        RecordKind.Earthquake => "earthquake",
        RecordKind.FreeDecay => "free-decay",
        RecordKind.Forced => "forced",
        _ => "ambient",
    };

    public static Phrase Label(this AxisRole role) => Label(role.Word());

    public static Phrase Label(this Confidence confidence) => Label(confidence.Word());

    public static Phrase Label(this RecordKind kind) => Label(kind.Word());

    public static Phrase Label(this ModeDirection direction) => Label(direction.Word());

    /// <summary>
    /// The label for the word of a role, a confidence, a kind, a mode's direction or a reason to leave a stretch out.
    /// </summary>
    public static Phrase Label(string word) => Phrase.Of($"word.{word.Replace(' ', '-')}");

    public static string Word(this Axis axis) => axis switch
    {
        Axis.X => "x",
        Axis.Y => "y",
        _ => "z",
    };

    public static string Word(this ModeDirection direction) => direction switch
    {
        ModeDirection.X => "x",
        ModeDirection.Y => "y",
        ModeDirection.Torsion => "torsion",
        _ => "vertical",
    };

    public static string Word(this IdentificationMethod method) => method switch
    {
        IdentificationMethod.Peaks => "peaks",
        IdentificationMethod.Decomposition => "fdd",
        IdentificationMethod.Subspace => "ssi",
        IdentificationMethod.Bayesian => "bayes",
        _ => "combined",
    };
}
