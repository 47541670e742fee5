namespace AmbientVib.Formats.Text;

/// <summary>Lines whose fields have fixed widths.</summary>
internal static class FixedWidth
{
    /// <summary>The trimmed field; as much of it as a short line has.</summary>
    public static string Field(string line, int start, int width) =>
        start >= line.Length ? "" : Wording.Printable(line.Substring(start, Math.Min(width, line.Length - start))).Trim();

    /// <summary>
    /// A file's last line, less a number that was cut off in the middle: "1.5E-0" reads well, but is not 1.5E-05. Such a
    /// number has fewer characters after its point than every number of the line above.
    /// </summary>
    public static string WholeFields(string lastLine, string lineAbove, ReadContext context)
    {
        var start = LastFieldStart(lastLine);
        var above = lineAbove.TrimEnd();
        var usual = NumberStyle.TailOf(above[LastFieldStart(above)..]);
        var isFixed = lineAbove.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .All(field => NumberStyle.TailOf(field) == usual);
        if (start == lastLine.Length || char.IsLetter(lastLine[start]) || !isFixed
            || NumberStyle.TailOf(lastLine[start..]) >= usual)
        {
            return lastLine;
        }

        context.Note(Finding.Caution("last-number-cut"));
        return lastLine[..start];
    }

    public static int LastFieldStart(string line)
    {
        var start = line.Length;
        while (start > 0 && !char.IsWhiteSpace(line[start - 1])
            && !(start < line.Length && FortranNumbers.TouchesAt(line, start)))
        {
            start--;
        }

        return start;
    }
}
