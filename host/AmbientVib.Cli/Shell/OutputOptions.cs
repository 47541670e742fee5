using System.CommandLine;

namespace AmbientVib.Cli.Shell;

/// <summary>Adds the options of how a result is given: some for every command, and <c>--report</c> and <c>--tables</c>.</summary>
internal sealed class OutputOptions
{
    public const string ReportName = "--report";
    public const string TablesName = "--tables";

    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object and nothing else." };

    private readonly Option<bool> verbose = new("--verbose") { Description = "List every warning and note." };

    private readonly Option<string?> report = new(ReportName)
    {
        HelpName = "R.html",
        Description = "Write a self-contained HTML report.",
    };

    private readonly Option<string?> tables = new(TablesName, "--csv")
    {
        HelpName = "PATH",
        Description = "Write the result tables: a workbook for .xlsx, else CSV files.",
    };

    public OutputOptions(Command command, bool withReport = false, bool withTables = false)
    {
        if (withReport)
            command.Options.Add(report);
        if (withTables)
            command.Options.Add(tables);
        command.Options.Add(json);
        command.Options.Add(verbose);
        command.Options.Add(LanguageOption.Create());
    }

    /// <summary>What was asked for. Call it before the work, so that an output over an input is refused at once.</summary>
    public OutputRequest Read(ParseResult parsed, params IEnumerable<string?> inputPaths)
    {
        var request = new OutputRequest(
            parsed.GetValue(json), parsed.GetValue(report), parsed.GetValue(tables), [.. inputPaths.OfType<string>()])
        {
            IsVerbose = parsed.GetValue(verbose),
        };
        if (request.ReportPath is not null)
            OutputPaths.RefuseOtherThanHtml(request.ReportPath, ReportName);
        request.RefuseInputs(request.InputPaths);
        return request;
    }
}
