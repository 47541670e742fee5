using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Structures;

namespace AmbientVib.UseCases.Analysis;

/// <summary>The words that options, JSON, tables and reports share. Scripts depend on them.</summary>
internal static class ResultNames
{
    public static string Word(this PlanDirection direction) => direction == PlanDirection.X ? "x" : "y";

    public static string Word(this AxisRole role) => role == AxisRole.Strong ? "strong" : "weak";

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
