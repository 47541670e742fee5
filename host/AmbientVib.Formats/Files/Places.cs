using AmbientVib.Signals;

namespace AmbientVib.Formats.Files;

/// <summary>Where in a file a finding lies. Lines and columns count from 1.</summary>
internal static class Places
{
    public static Phrase Line(long line) => Phrase.Of("reading.line", ("line", line));

    public static Phrase Column(int column, string? heading = null) => heading is null
        ? Phrase.Of("reading.column", ("column", column))
        : Phrase.Of("reading.named-column", ("column", column), ("heading", Wording.Excerpt(heading)));

    public static Phrase Cell(long line, int column, string? heading = null) => Joined(Line(line), Column(column, heading));

    public static Phrase Channel(string name) => Phrase.Of("subject.channel", ("name", name));

    /// <param name="places">From the widest to the narrowest.</param>
    public static Phrase Joined(params IReadOnlyList<Phrase> places) => Phrase.Of("subject.list", ("subjects", places));

    /// <summary>The same error inside a part of its file, such as a sheet or an archive's entry.</summary>
    public static InputException Within(this InputException error, Phrase part) =>
        new(error.Finding with { Subjects = [] }, place: Joined([part, .. error.Finding.Subjects]), inner: error);
}
