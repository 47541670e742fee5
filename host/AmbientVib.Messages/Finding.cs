namespace AmbientVib.Messages;

/// <summary>
/// One thing that we tell a user about a result or an input. It holds no words: those are the resources' entries
/// <c>code</c> and <c>code.remedy</c>, and <c>code.remedy.page</c> where a page has its own control for the remedy.
/// </summary>
public sealed record Finding
{
    private Finding(Severity severity, Phrase statement)
    {
        Severity = severity;
        Statement = statement;
    }

    /// <summary>Lower case and hyphens. It stays the same in every release and language.</summary>
    public string Code => Statement.Key;

    public Severity Severity { get; internal init; }

    /// <summary>What it concerns, such as a file and a line, or a channel; null for the result as a whole.</summary>
    public string? Subject => Subjects.Count == 0 ? null : string.Join(", ", Subjects);

    /// <summary>
    /// Numbers, text and lists of them, by name. Where the message has a choice of words, the value is its key.
    /// </summary>
    public IReadOnlyDictionary<string, object?> Values =>
        Statement.Values.ToDictionary(value => value.Name, value => Plain(value.Value));

    /// <summary>What was found.</summary>
    public string Cause => Statement.ToString();

    /// <summary>What to do about it; null where nothing is to be done.</summary>
    public string? Remedy => Statement.Variant(".remedy");

    /// <summary>Subject, cause and remedy.</summary>
    public string Message => Compose(Remedy);

    /// <summary><see cref="Message"/> for a page, whose remedy names a control and never a flag.</summary>
    internal string PageMessage => Compose(Statement.Variant(".remedy.page") ?? Remedy);

    internal Phrase Statement { get; }

    /// <summary>From the widest to the narrowest.</summary>
    internal IReadOnlyList<Phrase> Subjects { get; init; } = [];

    public bool Equals(Finding? other) =>
        other is not null && Severity == other.Severity && Statement.Equals(other.Statement)
        && Subjects.SequenceEqual(other.Subjects);

    public override int GetHashCode() => HashCode.Combine(Severity, Statement);

    public override string ToString() => Message;

    internal static Finding Note(string code, params (string Name, object? Value)[] values) =>
        new(Severity.Note, new(code, values));

    internal static Finding Caution(string code, params (string Name, object? Value)[] values) =>
        new(Severity.Caution, new(code, values));

    internal static Finding Serious(string code, params (string Name, object? Value)[] values) =>
        new(Severity.Serious, new(code, values));

    /// <summary>A sentence that a program gave us through a public member which takes text.</summary>
    internal static Finding Given(string text) => Finding.Caution("given-text", ("text", text));

    /// <summary>An error that a program raised through a public constructor which takes text.</summary>
    internal static Finding GivenError(string cause, string remedy) =>
        Finding.Serious("given-error", ("cause", cause), ("remedy", remedy));

    /// <summary>The same finding within a wider subject, such as the file that holds the channel. Null adds nothing.</summary>
    internal Finding About(Phrase? subject) =>
        subject is null || subject.ToString().Length == 0 ? this : this with { Subjects = [subject, .. Subjects] };

    private static object? Plain(object? value) => value switch
    {
        Finding finding => finding.Code,
        Phrase phrase => phrase.Key.Length > 0 ? phrase.Key : phrase.ToString(),
        string => value,
        System.Collections.IEnumerable items => items.Cast<object?>().Select(Plain).ToList(),
        _ => value,
    };

    private string Compose(string? remedy) =>
        (Subject is { } subject ? $"{subject}: " : "") + Cause + (string.IsNullOrEmpty(remedy) ? "" : $" {remedy}");
}
