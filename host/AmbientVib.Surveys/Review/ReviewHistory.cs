namespace AmbientVib.Surveys.Review;

/// <summary>All that a record's reviewers ever did, in order. An entry is taken back by another, never removed.</summary>
internal sealed class ReviewHistory(IReadOnlyList<Decision> entries)
{
    public IReadOnlyList<Decision> Entries => entries;

    /// <summary>Those about peaks and stretches that still stand.</summary>
    public IReadOnlyList<Decision> Decisions =>
        [.. entries.Where(entry => (entry.Mode is not null || entry.Range is not null) && Stands(entry))];

    /// <summary>The last sign-off, unless it was withdrawn. Whether it is stale is for <see cref="SignOff"/> to say.</summary>
    public Decision? Signed =>
        entries.LastOrDefault(entry => entry.Signature is not null) is { } last && Stands(last) ? last : null;

    public int NumberOf(Decision entry) => entries.Index().First(each => ReferenceEquals(each.Item, entry)).Index + 1;

    public bool Stands(Decision entry) => NumberOf(entry) is var number && !entries.Any(other => other.Entry == number);

    public ReviewHistory With(Decision entry) => new([.. entries, entry]);
}
