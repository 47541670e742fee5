namespace AmbientVib.Structures.Periods;

/// <summary>Whole sentences about a prediction, in the order in which they are read.</summary>
internal sealed record Remarks(IReadOnlyList<Phrase> Sentences)
{
    public static Remarks None { get; } = new([]);

    public static Remarks Of(params IEnumerable<Phrase?> sentences) => new([.. sentences.OfType<Phrase>()]);

    public bool Equals(Remarks? other) => other is not null && Sentences.SequenceEqual(other.Sentences);

    public override int GetHashCode() => Sentences.Count;

    public override string ToString() => string.Join(' ', Sentences);
}
