namespace AmbientVib.Structures.Periods;

/// <summary>What people call the formulas, and the levels of shaking. Scripts and files use the ids.</summary>
internal static class FormulaNames
{
    /// <summary>The id of the structural model among the formulas.</summary>
    public const string ModelId = "model";

    /// <summary>
    /// Such as "KDS 41 17 00, other structures". An id that is not ours is a user's own name, and stands as it is.
    /// </summary>
    public static Phrase Of(string id) =>
        id == ModelId || PeriodFormulas.All.Any(formula => formula.Id == id) ? Phrase.Of($"formula.name.{id}") : id;

    public static Phrase Label(this PeriodBasis basis) => Phrase.Of($"formula.basis.{basis.Name()}");

    public static Phrase Label(this StructuralSystem system) => Phrase.Of($"formula.system.{system.Name()}");
}
