namespace AmbientVib.Messages;

/// <summary>The one order in which findings are shown, printed and returned.</summary>
internal static class FindingLists
{
    /// <summary>
    /// The serious first. Findings that differ only in their narrowest subject become one, which names them all.
    /// </summary>
    public static IReadOnlyList<Finding> Ranked(this IEnumerable<Finding> findings) =>
    [
        .. findings.Distinct()
            .GroupBy(finding => (finding.Subjects.Count, finding with { Subjects = [.. finding.Subjects.SkipLast(1)] }))
            .Select(Merged)
            .OrderByDescending(finding => finding.Severity),
    ];

    /// <summary>Those above a note, ranked.</summary>
    public static IReadOnlyList<Finding> Warnings(this IEnumerable<Finding> findings) =>
        findings.Where(finding => finding.Severity > Severity.Note).Ranked();

    public static IReadOnlyList<Finding> Notes(this IEnumerable<Finding> findings) =>
        findings.Where(finding => finding.Severity == Severity.Note).Ranked();

    public static IReadOnlyList<string> Messages(this IEnumerable<Finding> findings) =>
        [.. findings.Select(finding => finding.Message)];

    public static IEnumerable<Finding> About(this IEnumerable<Finding> findings, Phrase? subject) =>
        findings.Select(finding => finding.About(subject));

    private static Finding Merged(IEnumerable<Finding> alike)
    {
        var (first, count) = (alike.First(), alike.Count());
        if (count == 1)
            return first;
        var all = Phrase.Of("subject.list", ("subjects", alike.Select(finding => finding.Subjects[^1]).ToList()));
        return first with { Subjects = [.. first.Subjects.SkipLast(1), all] };
    }
}
