namespace AmbientVib.Cli.Shell;

/// <summary>Shows the fraction that a reader or a writer has done, once for each per cent.</summary>
internal sealed class ReadingProgress(IProgress<string> line, bool isWriting = false) : IProgress<double>
{
    private int shownPercent = -1;

    public void Report(double value)
    {
        var percent = (int)(100 * value);
        if (Interlocked.Exchange(ref shownPercent, percent) != percent)
            line.Report(Phrase.Text(isWriting ? "reading.progress-writing" : "reading.progress", ("percent", percent)));
    }
}
