using AmbientVib.Formats.Tables;
using AmbientVib.Modal;
using AmbientVib.Reports.Checks;
using AmbientVib.Reports.Html;
using AmbientVib.Reports.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Reports.Analysis;

/// <summary>What a survey knows of a record beyond its analysis.</summary>
/// <param name="Facts">Of the visit, to stand over the sensor plan.</param>
/// <param name="AddReview">Adds the review to the appendix.</param>
internal sealed record SurveyParts(
    IReadOnlyList<(string Name, string Value)> Facts, IReadOnlyList<Photo> Photos, Action<HtmlDocument> AddReview);

/// <summary>The report of one analysis: a short body for the client, and the evidence for the reviewer as an appendix.</summary>
internal static class AnalysisReport
{
    /// <summary>More columns of modes than this do not fit across a page.</summary>
    private const int MostModesAcross = 12;

    private const int MostSetupsDrawn = 6;

    /// <summary>With the plan they fill two rows. The rest go to the appendix.</summary>
    private const int MostPhotosInBody = 3;

    /// <param name="addChecks">Adds to the verdict.</param>
    public static string Html(
        AnalysisResult result, Action<HtmlDocument>? addChecks = null, TitleBlock? title = null, SurveyParts? survey = null)
    {
        var kind = Phrase.Text("report.kind");
        var document = new HtmlDocument(kind, TitleOf(result), SubtitleOf(result)) { IsForPages = survey is not null };
        VerdictSection.AddTo(document.Title(title ?? new()), result);
        addChecks?.Invoke(document);
        AddSite(document, result, survey);
        AddSpectra(document, result.Record);
        AddComparison(document, result.Assessment);
        document.Findings(result.Findings);

        document.Appendix(Phrase.Text("report.appendix"));
        survey?.AddReview(document);
        ResonanceReport.AddTo(document, result.Record.Checks);
        AddTimeHistory(document, result.Record);
        AddIdentification(document, result.Modal);
        document.Table(ModalTables.Machines(result).WithoutEmptyColumns());
        AddFormulas(document, result.Assessment);
        if (survey?.Photos.Count > MostPhotosInBody)
            document.Section(Phrase.Text("report.more-photos")).Site(null, survey.Photos.Skip(MostPhotosInBody));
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
            result.Record.Recordings[0].StartUtc is { } start
                ? Phrase.Text("report.recorded", ("at", ProvenanceSection.Utc(start)))
                : null,
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    private static void AddSite(HtmlDocument document, AnalysisResult result, SurveyParts? survey)
    {
        var places = result.Record.Channels.Select(channel => channel.Placement).ToList();
        var plan = new PlanDrawing(result.Assessment.Building, places);
        var hasPlan = plan.HasMembers || plan.HasSensors;
        if (!hasPlan && survey is null)
            return;
        document.Section(Phrase.Text("report.site"))
            .Facts(survey?.Facts ?? [])
            .Site(hasPlan ? plan : null, survey?.Photos.Take(MostPhotosInBody) ?? []);
        if (places.Exists(place => place.XM is null || place.YM is null))
            document.Note(Phrase.Text("report.site.unplaced"));
    }

    private static void AddSpectra(HtmlDocument document, IdentifiedRecord record)
    {
        var modal = record.Modal;
        document.Section(Phrase.Text("report.spectra"));
        if (record.Recordings.Count > 1)
            document.Paragraph(Phrase.Text("report.setups"));
        document.Figure(SpectrumFigures.Channels(modal)).Figure(RatioFigure.Of(modal));
        if (modal.Modes.Count == 0)
        {
            document.Paragraph(Phrase.Text("report.no-mode"));
            return;
        }

        var angle = modal.Modes.Any(mode => mode.PlanAngleDeg is not null) ? Phrase.Text("report.modes.angle") : "";
        document.Table(ModalTables.Modes(modal).Without("note").WithoutEmptyColumns())
            .Note($"{Phrase.Text("report.modes.key")} {angle}".TrimEnd());
        foreach (var note in ModalTables.ModeNotes(modal))
            document.Note(note);
    }

    private static void AddTimeHistory(HtmlDocument document, IdentifiedRecord record)
    {
        document.Section(Phrase.Text("report.history"));
        foreach (var (i, recording) in record.Recordings.Take(MostSetupsDrawn).Index())
        {
            var name = record.Recordings.Count > 1
                ? Phrase.Text("report.setup", ("number", i + 1), ("file", Path.GetFileName(record.Request.Files[i])))
                : null;
            document.Figure(TimeHistoryFigure.Of(recording, i == 0 ? record.Modal.LeftOut : [], name));
        }

        foreach (var line in ModalTables.LeftOutSummary(record.Modal))
            document.Note(Phrase.Text("report.left-out", ("stretches", line)));
        document.Table(ModalTables.Channels(record.Channels).WithoutEmptyColumns());
    }

    private static void AddComparison(HtmlDocument document, PeriodAssessment assessment)
    {
        if (assessment.Building is null)
            return;
        var lines = FormulaLine.AllOf(assessment.Predictions).ToLookup(line => line.AppliesAnywhere);
        if (assessment.Comparisons.Count == 0)
        {
            document.Section(Phrase.Text("report.predicted"))
                .Paragraph(Phrase.Text("report.predicted.alone"))
                .Table(PredictionTables.ByFormula(Phrase.Text("report.formulas.applying"), lines[true]));
        }
        else
        {
            var applying = assessment.WithApplyingFormulas();
            document.Section(Phrase.Text("report.comparison"))
                .Figure(applying.Comparisons.Count == 0 ? null : PredictionFigure.Of(applying))
                .Paragraph($"{AnalysisVerdict.RatioMeaning(assessment.Factor)} {AnalysisVerdict.FactorCaution}")
                .Table(AssessmentTables.OwnSystem(applying, withIntervals: true))
                .Note(Phrase.Text("report.comparison.intervals"));
        }

        // Those for other systems would fill a paragraph, and their count says enough.
        var unused = lines[false].ToLookup(line => line.First.FitsSystem, line => line.Name);
        if (unused[true].Any())
            document.Note(Phrase.Text("report.formulas.unused", ("formulas", string.Join("; ", unused[true]))));
        if (unused[false].Any())
            document.Note(Phrase.Text("report.formulas.other-systems", ("count", unused[false].Count())));
    }

    private static void AddFormulas(HtmlDocument document, PeriodAssessment assessment)
    {
        if (FormulaLine.AllOf(assessment.Predictions).Where(line => line.AppliesAnywhere).ToList() is not { Count: > 0 } lines)
            return;
        document.Section(Phrase.Text("report.formulas")).Table(PredictionTables.Sources(lines)).Note(PredictionTables.Symbols);
    }

    private static void AddIdentification(HtmlDocument document, ModalResult modal)
    {
        document.Section(Phrase.Text("report.identification"))
            .Figure(SpectrumFigures.SingularValues(modal))
            .Figure(SpectrogramFigure.Of(modal))
            .Figure(ShapeFigure.Of(modal));
        if (modal.Channels.Count > 1 && modal.Modes.Count > 0)
        {
            document.Table(FirstModes(ModalTables.Shapes(modal), modal).WithoutEmptyColumns());
            if (modal.Modes.Count > 1)
                document.Table(FirstModes(ModalTables.Mac(modal), modal)).Note(Phrase.Text("report.mac"));
        }

        document.Table(ModalTables.Rejected(modal));
    }

    private static ResultTable FirstModes(ResultTable table, ModalResult modal)
    {
        if (modal.Modes.Count <= MostModesAcross)
            return table;
        var keys = table.Columns.SkipLast(modal.Modes.Count - MostModesAcross).Select(column => column.Key);
        var title = Phrase.Text("report.first-modes", ("title", table.Title), ("count", MostModesAcross));
        return table.WithColumns([.. keys]) with { Title = title };
    }
}
