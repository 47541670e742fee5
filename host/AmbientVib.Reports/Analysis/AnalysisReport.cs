using System.Globalization;
using AmbientVib.Formats.Tables;
using AmbientVib.Modal;
using AmbientVib.Reports.Checks;
using AmbientVib.Reports.Html;
using AmbientVib.Reports.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Reports.Analysis;

/// <summary>The report of one analysis: the verdict for the client first, the evidence for the reviewer after.</summary>
internal static class AnalysisReport
{
    /// <summary>More columns of modes than this do not fit across a page.</summary>
    private const int MostModesAcross = 12;

    private const int MostSetupsDrawn = 6;

    /// <param name="addChecks">Adds sections after the verdict.</param>
    public static string Html(AnalysisResult result, Action<HtmlDocument>? addChecks = null)
    {
        var document = new HtmlDocument("Ambient vibration report", TitleOf(result), SubtitleOf(result));
        VerdictSection.AddTo(document, result);
        addChecks?.Invoke(document);
        ResonanceReport.AddTo(document, result.Record.Checks, result.Machines);
        AddSpectra(document, result.Record);
        AddTimeHistory(document, result.Record);
        AddComparison(document, result.Assessment);
        document.Findings(result.Findings);
        AddEvidence(document, result.Modal);
        AddFormulas(document, result.Assessment);
        return document.Provenance(AnalysisSettings.Of(result), result.InputPaths).ToString();
    }

    private static string TitleOf(AnalysisResult result) =>
        result.Assessment.Building?.Name ?? Path.GetFileName(Path.TrimEndingDirectorySeparator(result.Record.Request.Files[0]));

    private static string SubtitleOf(AnalysisResult result)
    {
        string?[] parts =
        [
            result.Assessment.Building is { } building ? BuildingWords.Summary(building) : null,
            AnalysisVerdict.RecordSummary(result.Record),
            result.Record.Recordings[0].StartUtc?.UtcDateTime.ToString(
                "'recorded' yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture),
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    private static void AddSpectra(HtmlDocument document, IdentifiedRecord record)
    {
        var modal = record.Modal;
        document.Section("Spectra and modes");
        if (record.Recordings.Count > 1)
        {
            document.Paragraph(
                "The modes are merged from all set-ups. The spectra, the poles and the stretches marked as left out are those "
                + "of the first.");
        }

        document.Figure(SpectrumFigures.Channels(modal));
        if (modal.Modes.Count == 0)
        {
            document.Paragraph("No peak was accepted as a mode.");
            return;
        }

        var angle = modal.Modes.Any(mode => mode.PlanAngleDeg is not null)
            ? " The angle is the line of motion in plan, anticlockwise from x."
            : "";
        document.Table(ModalTables.Modes(modal).Without("note").WithoutEmptyColumns())
            .Note("sd is one standard deviation. Signal/noise is the mode's spectral density at its peak over that beneath it."
                + angle);
        foreach (var note in ModalTables.ModeNotes(modal))
            document.Note(note);
    }

    private static void AddTimeHistory(HtmlDocument document, IdentifiedRecord record)
    {
        document.Section("Time history");
        foreach (var (i, recording) in record.Recordings.Take(MostSetupsDrawn).Index())
        {
            var name = record.Recordings.Count > 1 ? $"set-up {i + 1}, {Path.GetFileName(record.Request.Files[i])}" : null;
            document.Figure(TimeHistoryFigure.Of(recording, i == 0 ? record.Modal.LeftOut : [], name));
        }

        foreach (var line in ModalTables.LeftOutSummary(record.Modal))
            document.Note($"Left out: {line}.");
        document.Table(ModalTables.Channels(record.Channels).WithoutEmptyColumns());
    }

    private static void AddComparison(HtmlDocument document, PeriodAssessment assessment)
    {
        if (assessment.Building is null)
            return;
        if (assessment.Comparisons.Count == 0)
        {
            document.Section("Predicted periods")
                .Paragraph("There is no measured period to set against them.")
                .Table(PredictionTables.ByFormula("Formulas for this kind of building", OwnFormulas(assessment)));
            return;
        }

        document.Section("Measured against predicted")
            .Figure(PredictionFigure.Of(assessment))
            .Paragraph($"{AnalysisVerdict.RatioMeaning(assessment.Factor)} {AnalysisVerdict.FactorCaution}")
            .Table(AssessmentTables.OwnSystem(assessment, withIntervals: true))
            .Note("The intervals are those of the measurement alone. Each formula's source and range of use stand under "
                + "Formulas, below.");
    }

    private static void AddFormulas(HtmlDocument document, PeriodAssessment assessment)
    {
        if (assessment.Building is null)
            return;
        document.Section("Formulas")
            .Table(PredictionTables.Sources(OwnFormulas(assessment)))
            .Note(PredictionTables.Symbols)
            .Table(AssessmentTables.OtherSystems(assessment));
    }

    private static IEnumerable<FormulaLine> OwnFormulas(PeriodAssessment assessment) =>
        FormulaLine.AllOf(assessment.Predictions).Where(line => line.First.FitsSystem);

    private static void AddEvidence(HtmlDocument document, ModalResult modal)
    {
        document.Section("Evidence")
            .Figure(SpectrumFigures.SingularValues(modal))
            .Figure(SpectrogramFigure.Of(modal))
            .Figure(ShapeFigure.Of(modal));
        if (modal.Channels.Count > 1 && modal.Modes.Count > 0)
        {
            document.Table(FirstModes(ModalTables.Shapes(modal), modal).WithoutEmptyColumns());
            if (modal.Modes.Count > 1)
            {
                document.Table(FirstModes(ModalTables.Mac(modal), modal))
                    .Note("With few sensors, different modes can look alike: one point on the roof cannot tell the "
                        + "first sway from the second.");
            }
        }

        document.Table(ModalTables.Rejected(modal));
        if (modal.Tones.Count > 0)
            document.Subsection("Machine tones, which are not modes").List(ModalTables.ToneSummary(modal));
    }

    private static ResultTable FirstModes(ResultTable table, ModalResult modal)
    {
        if (modal.Modes.Count <= MostModesAcross)
            return table;
        var keys = table.Columns.SkipLast(modal.Modes.Count - MostModesAcross).Select(column => column.Key);
        return table.WithColumns([.. keys]) with { Title = $"{table.Title} (first {MostModesAcross} modes)" };
    }
}
