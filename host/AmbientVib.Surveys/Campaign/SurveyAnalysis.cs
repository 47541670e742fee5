using System.Collections.Concurrent;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;

namespace AmbientVib.Surveys.Campaign;

/// <summary>Buildings whose records are being analysed, one building after another. Any thread may ask how far it is.</summary>
internal sealed class SurveyAnalysis
{
    private readonly RecordAnalyses analyses;
    private readonly List<Part> parts;
    private int done;

    private SurveyAnalysis(IEnumerable<BuildingFolder> buildings, RecordAnalyses analyses)
    {
        this.analyses = analyses;
        parts = [.. buildings.Select(building => new Part(building))];
        (VisitCount, Total) = (parts.Sum(part => part.Visits.Count), parts.Sum(part => part.Records.Count));
    }

    public int VisitCount { get; }

    /// <summary>The number of records.</summary>
    public int Total { get; }

    public int Done => Volatile.Read(ref done);

    public string ProgressText => Phrase.Text("survey.analysing", ("done", Done), ("total", Total));

    /// <summary>Those whose records are all done. A part of a building's records could mislead.</summary>
    public IEnumerable<BuildingResult> Ready => parts.Select(part => part.Result).OfType<BuildingResult>();

    /// <summary>All of them, as their files describe them and with no visits.</summary>
    public IEnumerable<BuildingResult> Described => parts.Select(part => part.Described);

    /// <summary>Whether it is of a whole survey, whose comparison needs every stage's model.</summary>
    private bool IsWhole { get; init; }

    public static SurveyAnalysis Of(BuildingFolder building, RecordAnalyses analyses) => new([building], analyses);

    /// <summary>Also has the analyses forget whatever is no longer in the survey.</summary>
    public static SurveyAnalysis Of(Survey survey, RecordAnalyses analyses)
    {
        var whole = new SurveyAnalysis(survey.Buildings, analyses) { IsWhole = true };
        analyses.KeepOnly([.. whole.parts.SelectMany(part => part.Paths)]);
        return whole;
    }

    /// <summary>On threads of its own, which leaves the pool's to the pages.</summary>
    public async Task<IReadOnlyList<BuildingResult>> RunAsync(IProgress<string>? progress, CancellationToken cancellation)
    {
        ConcurrentQueue<Action> jobs = new(parts.SelectMany(part => part.Records.Count == 0
            ? [() => Finish(part)]
            : part.Records.Select<RecordFolder, Action>(record => () => Analyse(part, record))));
        void Work()
        {
            while (jobs.TryDequeue(out var job))
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Report(ProgressText);
                job();
            }
        }

        await Task.WhenAll(Enumerable.Range(0, Math.Min(Environment.ProcessorCount, jobs.Count))
            .Select(_ => Task.Factory.StartNew(Work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default)))
            .ConfigureAwait(false);
        return [.. Ready];
    }

    public IReadOnlyList<BuildingResult> Run(IProgress<string>? progress) =>
        RunAsync(progress, CancellationToken.None).GetAwaiter().GetResult();

    private void Analyse(Part part, RecordFolder record)
    {
        var isLast = part.Add(RecordResult.Of(record, analyses, part.Described.Finished));
        Interlocked.Increment(ref done);
        if (isLast)
            Finish(part);
    }

    private void Finish(Part part)
    {
        var result = part.Described.WithVisits(part.Visits, [.. part.Analysed]);
        foreach (var visit in result.Visits.Where(visit => IsWhole && visit is { Stage: not null, Periods.Count: > 0 }))
            analyses.PrepareModel(visit.Folder, visit.Stage!);
        part.Result = result;
    }

    /// <summary>One building, with its folders as they were listed at the start.</summary>
    private sealed class Part
    {
        private readonly List<RecordResult> analysed = [];
        private volatile BuildingResult? result;

        public Part(BuildingFolder folder)
        {
            (Described, Visits) = (BuildingResult.Described(folder), folder.Visits);
            Records = [.. Visits.SelectMany(visit => visit.Records)];
        }

        public BuildingResult Described { get; }

        public IReadOnlyList<VisitFolder> Visits { get; }

        public List<RecordFolder> Records { get; }

        public IEnumerable<string> Paths => Visits.Select(visit => visit.Path).Concat(Records.Select(record => record.Path));

        public IEnumerable<RecordResult> Analysed => analysed.OrderBy(record => record.Folder.Id, StringComparer.Ordinal);

        public BuildingResult? Result
        {
            get => result;
            set => result = value;
        }

        /// <returns>Whether it was the last.</returns>
        public bool Add(RecordResult record)
        {
            lock (analysed)
            {
                analysed.Add(record);
                return analysed.Count == Records.Count;
            }
        }
    }
}
