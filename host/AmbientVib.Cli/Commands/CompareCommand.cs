using System.CommandLine;
using AmbientVib.Cli.Results;
using AmbientVib.Cli.Shell;
using AmbientVib.Formats;
using AmbientVib.Reports.Analysis;
using AmbientVib.Reports.Comparison;
using AmbientVib.Signals;
using AmbientVib.Surveys.Campaign;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Cli.Commands;

internal sealed class CompareCommand : ToolCommand
{
    private readonly Argument<string> table = new("TABLE")
    {
        Description = "CSV or a workbook, one row a building and direction: building, direction, height_m, storeys, system, "
            + "wall_ratio, building_file, ambient_period_s or recording, predicted:NAME. Or a survey's folder.",
    };

    private readonly Option<bool> fit = new("--fit") { Description = "Fit a local power law, with bounds and its error." };

    private readonly Option<double?> tolerance = NumberOptions.Fraction(
        "--tolerance", "Exit 1 unless the best formula's mean error is within this, such as 0.15.",
        most: double.PositiveInfinity);

    private readonly Option<string?> formula = new("--formula")
    {
        HelpName = "ID",
        Description = "The formula that --tolerance checks, in place of the best.",
    };

    private readonly FactorOption factor;
    private readonly OutputOptions output;
    private readonly RecordingOptions reading;

    public CompareCommand(Terminal terminal)
        : base(
            "compare",
            "Rank the formulas against many buildings' measured periods.",
            "ambientvib compare examples/pangyo.csv --fit --report pangyo.html",
            "ambientvib compare ambientvib-demo --tables estate.xlsx",
            "ambientvib compare survey.xlsx --formula kang-2011 --tolerance 0.2")
    {
        Arguments.Add(table);
        Options.Add(fit);
        Options.Add(tolerance);
        Options.Add(formula);
        factor = new(this);
        output = new(this, withReport: true, withTables: true);
        reading = new(this);
        SetAction(parsed => Run(parsed, terminal));
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var settings = new ComparisonSettings
        {
            Factor = factor.Read(parsed),
            Fit = parsed.GetValue(fit),
            Tolerance = parsed.GetValue(tolerance),
            CheckedFormula = parsed.GetValue(formula),
        };
        if (settings is { CheckedFormula: not null, Tolerance: null })
            throw new InputException("No check is asked for.", "Add --tolerance.", place: formula.Name);
        var path = parsed.GetRequiredValue(table);
        var options = reading.Read(parsed);
        var delivery = output.Read(parsed, path);

        var survey = SurveyAt(path, options);
        var measured = ProgressLine.During(
            terminal, progress => survey is null ? TableMeasurements.Of(path, options, progress) : Measure(survey, progress));
        var comparison = FormulaComparison.Of(measured.Rows, settings, measured.Findings);
        delivery.Deliver(terminal, ComparisonOutput.Of(comparison) with
        {
            Report = () =>
                ComparisonReport.Html(comparison, survey?.Name ?? Path.GetFileName(path), measured.InputPaths, options),
            FurtherInputs = measured.InputPaths,
        });
        return comparison.IsComplete ? ExitStatus.Done : ExitStatus.NotFound;
    }

    /// <summary>Null for a table.</summary>
    private static Survey? SurveyAt(string path, ReadOptions options)
    {
        var folder = Path.GetFileName(path) == Survey.FileName ? Path.GetDirectoryName(Path.GetFullPath(path)) : path;
        if (!Directory.Exists(folder))
            return null;
        if (AnalysisSettings.OfReading(options).Any())
        {
            throw new InputException(
                "A survey's records are read as their own settings say.", "Leave out the options for reading.", path);
        }

        return Survey.Open(folder);
    }

    private static TableMeasurements Measure(Survey survey, IProgress<string> progress)
    {
        var measured = SurveyMeasurements.Of(survey, new RecordAnalyses(), progress);
        return measured.Rows is { Count: > 0 } rows
            ? new(rows, measured.InputPaths, measured.Findings)
            : throw new InputException(
                "The survey has no recording of a building with a height.", "Add them with 'ambientvib serve'.", survey.Root);
    }
}
