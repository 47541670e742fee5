namespace AmbientVib.Messages;

/// <summary>What to answer when a typed command, flag or value is not among the known ones.</summary>
internal static class TypedWords
{
    /// <summary>
    /// The known word that was probably meant: a shorter or longer form of the typed one, or one within a third of its letters.
    /// Null where none is that close, since a far guess misleads.
    /// </summary>
    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        var word = Bare(typed);
        return known.Select(name => (Name: name, Bare: Bare(name), Edits: Spelling.Edits(word, Bare(name))))
            .Select(each => (each.Name, each.Edits, IsForm: IsPartOf(word, each.Bare) || IsPartOf(each.Bare, word),
                IsSlip: each.Edits <= Math.Round(each.Bare.Length / 3.0) || word.Order().SequenceEqual(each.Bare.Order())))
            .Where(each => each.IsForm || each.IsSlip)
            .OrderBy(each => !each.IsForm).ThenBy(each => each.Edits)
            .Select(each => each.Name).FirstOrDefault();
    }

    /// <summary>The choices as a list, followed by the nearest where one is close.</summary>
    public static Phrase Choices(string typed, IReadOnlyList<string> choices) => Nearest(typed, choices) is { } nearest
        ? Phrase.Of("choices.with-nearest", ("choices", choices), ("nearest", nearest))
        : string.Join(", ", choices);

    /// <param name="choices">As help lists them: "csv, uff58".</param>
    public static Phrase Choices(string typed, string choices) => Choices(typed, choices.Split(", "));

    private static string Bare(string word) => string.Concat(word.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>As "freq" is of "frequency", and "token" of "require-token". One letter is part of too many words.</summary>
    private static bool IsPartOf(string part, string whole) =>
        (part.Length >= 2 && whole.StartsWith(part, StringComparison.Ordinal))
        || (part.Length >= 4 && whole.EndsWith(part, StringComparison.Ordinal));
}
