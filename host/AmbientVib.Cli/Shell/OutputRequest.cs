namespace AmbientVib.Cli.Shell;

/// <summary>The forms in which the user asked for a result.</summary>
internal sealed record OutputRequest(bool IsJson, string? ReportPath, string? TablesPath, IReadOnlyList<string> InputPaths)
{
    public bool IsVerbose { get; init; }

    /// <summary>Writes the files and only then prints, so that a file that cannot be written leaves one clean error.</summary>
    public void Deliver(Terminal terminal, CommandOutput output)
    {
        var tablePaths = WriteFiles(output);
        if (IsJson)
        {
            terminal.Json(output.Json(), output.Findings);
            return;
        }

        output.Print(terminal);
        terminal.Findings(output.Findings, IsVerbose);
        terminal.List(Phrase.Text("shell.tables-written"), tablePaths);
        if (ReportPath is not null)
        {
            terminal.BlankLine();
            terminal.Out.WriteLine(Phrase.Text("shell.report-written", ("path", TerminalText.Clean(ReportPath))));
        }
    }

    public void RefuseInputs(IReadOnlyList<string> inputPaths)
    {
        if (ReportPath is not null)
            OutputPaths.RefuseInput(ReportPath, OutputOptions.ReportName, inputPaths);
        if (TablesPath is not null)
            OutputPaths.RefuseInput(TablesPath, OutputOptions.TablesName, inputPaths);
    }

    private IReadOnlyList<string> WriteFiles(CommandOutput output)
    {
        RefuseInputs(output.FurtherInputs);
        var tables = TablesPath is null || output.Tables is null ? null : new TableFiles(TablesPath, output.Tables());
        var tablePaths = tables?.Paths ?? [];
        foreach (var path in tablePaths)
            OutputPaths.RefuseInput(path, OutputOptions.TablesName, [.. InputPaths, .. output.FurtherInputs]);
        if (TablesPath is not null && tables?.Opening is { } opening)
            OutputPaths.RefuseSwallowedInput(TablesPath, OutputOptions.TablesName, InputPaths, opening);

        if (ReportPath is not null && output.Report is not null)
        {
            OutputPaths.RefuseShared(ReportPath, tablePaths);
            OutputPaths.RefuseSwallowedInput(ReportPath, OutputOptions.ReportName, InputPaths, "<!DOCTYPE html>");
            AtomicFile.WriteText(ReportPath, output.Report());
        }

        tables?.Write();
        return tablePaths;
    }
}
