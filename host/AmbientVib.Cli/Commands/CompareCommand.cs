using System.CommandLine;
using AmbientVib.Cli.Results;
using AmbientVib.Cli.Shell;
using AmbientVib.Formats;
using AmbientVib.Formats.Comparisons;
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
            + "wall_ratio, building_file, ambient_period_s, ambient_frequency_hz or recording, predicted:NAME. "
            + "Or a survey's folder.",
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

    private readonly Option<string[]> columns = new("--column")
    {
        HelpName = "NAME=HEADING",
        Description = "The table's own heading for a column, as in height_m=H. Repeatable. For both directions in one row, "
            + "give ambient_period_s twice, or as ambient_period_s:x and ambient_period_s:y.",
    };

    private readonly Option<string[]> missing = new("--missing")
    {
        HelpName = "VALUE",
        Description = "What the table prints for no value, such as -999 or NA. Rows with no height or period are skipped.",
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
            "ambientvib compare survey.xlsx --formula kang-2011 --tolerance 0.2",
            "ambientvib compare paper.csv --column height_m=H --missing NA")
    {
        Arguments.Add(table);
        Options.Add(fit);
        Options.Add(tolerance);
        Options.Add(formula);
        Options.Add(columns);
        Options.Add(missing);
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
            IsFactorGiven = factor.Given(parsed) is not null,
            Fit = parsed.GetValue(fit),
            Tolerance = parsed.GetValue(tolerance),
            CheckedFormula = parsed.GetValue(formula),
        };
        if (settings is { CheckedFormula: not null, Tolerance: null })
            throw new InputException(Finding.Serious("formula-without-tolerance"), place: formula.Name);
        var path = parsed.GetRequiredValue(table);
        var options = reading.Read(parsed);
        var delivery = output.Read(parsed, path);

        var mapping = new TableMapping([.. (parsed.GetValue(columns) ?? []).Select(ColumnOf)], parsed.GetValue(missing) ?? []);
        var survey = SurveyAt(path, options, mapping);
        var measured = ProgressLine.During(terminal, progress =>
            survey is null ? TableMeasurements.Of(path, options, mapping, progress) : Measure(survey, progress));
        var comparison = FormulaComparison.Of(measured.Rows, settings, measured.Findings);
        delivery.Deliver(terminal, ComparisonOutput.Of(comparison) with
        {
            Report = () => ComparisonReport.Html(
                comparison, survey?.Name ?? Path.GetFileName(path), measured.InputPaths, options, SettingsOf(mapping)),
            FurtherInputs = measured.InputPaths,
        });
        return comparison.IsComplete ? ExitStatus.Done : ExitStatus.NotFound;
    }

    private static (string Name, string Heading) ColumnOf(string argument) =>
        argument.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, { Length: > 0 } heading]
            ? (name, heading)
            : throw new InputException(Finding.Serious("column-option-invalid", ("text", argument)), place: "--column");

    private static IEnumerable<(string, string)> SettingsOf(TableMapping mapping) =>
    [
        .. mapping.Columns.Select(column => ("--column", $"{column.Name}={column.Heading}")),
        .. mapping.Missing.Select(value => ("--missing", value)),
    ];

    /// <summary>Null for a table.</summary>
    private static Survey? SurveyAt(string path, ReadOptions options, TableMapping mapping)
    {
        var folder = Path.GetFileName(path) == Survey.FileName ? Path.GetDirectoryName(Path.GetFullPath(path)) : path;
        if (!Directory.Exists(folder))
            return null;
        if (AnalysisSettings.OfReading(options).Any() || mapping.IsPublished)
            throw new InputException(Finding.Serious("survey-takes-no-reading-options"), path);
        return Survey.Open(folder);
    }

    private static TableMeasurements Measure(Survey survey, IProgress<string> progress)
    {
        var measured = SurveyMeasurements.Of(survey, new RecordAnalyses(), progress);
        return measured.Rows is { Count: > 0 } rows
            ? new(rows, measured.InputPaths, measured.Findings)
            : throw new InputException(Finding.Serious("survey-has-nothing-to-compare"), survey.Root);
    }
}
