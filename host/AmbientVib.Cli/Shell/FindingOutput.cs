namespace AmbientVib.Cli.Shell;

/// <summary>Findings for people: the serious first, many of one code cut short, and the notes only counted.</summary>
internal static class FindingOutput
{
    private const int MostOfOneCode = 3;

    /// <param name="isVerbose">Lists every one.</param>
    public static void Findings(this Terminal terminal, IReadOnlyCollection<Finding> findings, bool isVerbose = false)
    {
        var warnings = findings.Warnings().GroupBy(finding => finding.Code).SelectMany(alike => Items([.. alike], isVerbose));
        terminal.List(Phrase.Text("findings.warnings"), [.. warnings]);

        var notes = findings.Notes();
        if (isVerbose)
            terminal.List(Phrase.Text("findings.notes"), notes.Messages());
        else if (notes.Count > 0)
            terminal.Heading(Phrase.Text("shell.notes-folded", ("count", notes.Count)));
    }

    private static IEnumerable<string> Items(Finding[] alike, bool isVerbose)
    {
        var messages = alike.Select(finding =>
            finding.Severity == Severity.Serious ? Phrase.Text("findings.serious", ("message", finding)) : finding.Message);
        return isVerbose || alike.Length <= MostOfOneCode
            ? messages
            : [Phrase.Text("shell.more-alike", ("first", messages.First()), ("count", alike.Length - 1))];
    }
}
