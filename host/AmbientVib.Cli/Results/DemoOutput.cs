using System.Text.Json.Nodes;
using AmbientVib.Cli.Demo;
using AmbientVib.Cli.Shell;
using AmbientVib.Formats.Tables;
using AmbientVib.Reports;
using AmbientVib.Reports.Analysis;
using AmbientVib.Reports.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Cli.Results;

internal static class DemoOutput
{
    public static CommandOutput Of(DemoRun demo, string reportPath, string surveyFolder) => new()
    {
        Json = () => Json(demo, reportPath, surveyFolder),
        Print = terminal => Print(terminal, demo, surveyFolder),
        Findings = demo.Analysis.Findings,
        Report = () => AnalysisReport.Html(demo.Analysis, document => document.Table(Truth(demo))),
    };

    private static ResultTable Truth(DemoRun demo) =>
        new TableOf<DemoPeriod>("truth", Phrase.Text("demo.truth"))
            .Text("direction", Phrase.Text("check.column.direction"), period => period.Direction.Word())
            .Number("true_period_s", Phrase.Text("demo.column.true"), Shown.Seconds, period => period.TruePeriodS)
            .Number("found_period_s", Phrase.Text("demo.column.found"), Shown.Seconds, period => period.FoundPeriodS)
            .Number("error", Phrase.Text("demo.column.error"), "+0.00%;-0.00%;0.00%", period => period.Error)
            .With(demo.Periods);

    private static JsonObject Json(DemoRun demo, string reportPath, string surveyFolder)
    {
        var json = AnalysisJson.Of(demo.Analysis);
        json["truth"] = demo.Periods.ToJsonArray(period => new JsonObject
        {
            ["direction"] = period.Direction.Word(),
            ["truePeriodS"] = period.TruePeriodS,
            ["foundPeriodS"] = period.FoundPeriodS,
        });
        json["recording"] = demo.RecordingPath;
        json["buildingFile"] = demo.BuildingPath;
        json["checkRecording"] = demo.CheckPath;
        json["report"] = reportPath;
        json["survey"] = surveyFolder;
        return json;
    }

    private static void Print(Terminal terminal, DemoRun demo, string surveyFolder)
    {
        if (demo.Analysis.Assessment.Building is { } building)
            terminal.Paragraph($"{building.Name}: {BuildingWords.Summary(building)}");
        terminal.Paragraph(Phrase.Text("demo.sensor", ("record", AnalysisVerdict.RecordSummary(demo.Analysis.Record))));
        AnalysisOutput.PrintVerdict(terminal, demo.Analysis);
        terminal.Table(Truth(demo));
        AnalysisOutput.PrintComparison(terminal, demo.Analysis.Assessment);
        terminal.Heading(Phrase.Text("demo.same-analysis"));
        terminal.Out.WriteLine(
            $"  ambientvib analyze {Quoted(demo.RecordingPath)} --building {Quoted(demo.BuildingPath)} "
            + $"--check {Quoted(demo.CheckPath)}");
        terminal.Heading(Phrase.Text("demo.open-survey"));
        terminal.Out.WriteLine($"  ambientvib serve {Quoted(surveyFolder)}");
    }

    private static string Quoted(string path) =>
        TerminalText.Clean(path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path);
}
