namespace AmbientVib.Cli.Design;

/// <summary>Draws the share of the histories that is done as a bar.</summary>
internal sealed class HistoryProgress(IProgress<string> line) : IProgress<double>
{
    private const int WidthColumns = 28;

    public void Report(double value)
    {
        var filled = (int)Math.Round(WidthColumns * value);
        var bar = new string('#', filled) + new string('.', WidthColumns - filled);
        line.Report(Phrase.Text("design.progress", ("bar", bar), ("share", value)));
    }
}
