namespace AmbientVib.UseCases.Design;

/// <summary>
/// What people read for the ids in the results of <c>model</c> and <c>demand</c>: sources, rules, cases and methods.
/// </summary>
internal static class DesignTerms
{
    public static Phrase Of(string id) => Phrase.Of($"design.term.{id}");

    public static string Text(string id) => Of(id).ToString();
}
