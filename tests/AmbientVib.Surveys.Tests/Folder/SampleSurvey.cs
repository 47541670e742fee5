using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;

namespace AmbientVib.Surveys.Tests.Folder;

/// <summary>A scratch copy of the frozen survey of format 1. Its record is two oscillators, of 1.25 and 2 Hz, in noise.</summary>
internal sealed class SampleSurvey : IDisposable
{
    /// <param name="overlay">A folder of fixtures whose files are laid over those of the survey.</param>
    public SampleSurvey(string overlay = null)
    {
        Copy("survey-1");
        if (overlay is not null)
            Copy(overlay);
        Survey = Survey.Open(Scratch.PathOf("survey"));
    }

    public TempFolder Scratch { get; } = new();

    public Survey Survey { get; }

    public BuildingFolder Building => Survey.Building("block-a");

    public VisitFolder Visit => Building.Visit("2026-03-02");

    public RecordFolder Record => Visit.Record("roof");

    public static void Edit(string path, string old, string replacement) =>
        File.WriteAllText(path, File.ReadAllText(path).Replace(old, replacement, StringComparison.Ordinal));

    public RecordReview Review() => new(Record, new());

    /// <summary>Another copy of the recording, as a measured one.</summary>
    /// <param name="rateHz">A rate above the true 20 Hz shortens its periods in proportion.</param>
    public RecordFolder AddRecord(BuildingFolder building, Visit visit, double rateHz = 20)
    {
        var setup = Record.ReadSetup().Value;
        var added = building.AddVisit(visit).BeginRecord(
            "roof.csv", setup with { IsSimulated = false, Band = null, Reading = setup.Reading with { RateHz = rateHz } });
        Directory.CreateDirectory(Path.Combine(added.Path, RecordFolder.FilesName));
        File.Copy(Record.PathOf(setup.Files[0]), added.PathOf(setup.Files[0]));
        return added;
    }

    public void Dispose() => Scratch.Dispose();

    private void Copy(string fixture)
    {
        var frozen = Repository.File($"tests/AmbientVib.Surveys.Tests/Fixtures/{fixture}");
        foreach (var file in Directory.GetFiles(frozen, "*", SearchOption.AllDirectories))
        {
            var copy = Path.Combine(Scratch.PathOf("survey"), Path.GetRelativePath(frozen, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy, overwrite: true);
        }
    }
}
