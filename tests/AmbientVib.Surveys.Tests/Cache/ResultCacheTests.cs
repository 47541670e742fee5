using AmbientVib.Formats;
using AmbientVib.Formats.Writing;
using AmbientVib.Structures.Models;
using AmbientVib.Surveys.Cache;
using AmbientVib.Surveys.Campaign;
using AmbientVib.Surveys.Review;
using AmbientVib.Surveys.Tests.Folder;
using AmbientVib.UseCases.Comparison;
using AmbientVib.UseCases.Provenance;

namespace AmbientVib.Surveys.Tests.Cache;

/// <summary>An entry that is used keeps its file's time, and any other is written anew.</summary>
public sealed class ResultCacheTests : IDisposable
{
    private static readonly DateTime LongAgo = new(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly SampleSurvey sample = new();

    private string CachePath => Path.Combine(sample.Survey.Root, ResultCache.FolderName);

    private string[] Entries => Directory.GetFiles(CachePath, "*.result*");

    private string Recording => sample.Record.PathOf(new("roof.csv", null));

    public void Dispose() => sample.Dispose();

    [Fact]
    public void After_a_restart_a_survey_gives_the_same_rows_and_findings_with_no_analysis()
    {
        var fresh = SurveyMeasurements.Of(sample.Survey, Restarted());
        Age();

        var kept = SurveyMeasurements.Of(sample.Survey, Restarted());

        Assert.Equal([LongAgo, LongAgo], Entries.Select(File.GetLastWriteTimeUtc));
        Assert.Equal(
            fresh.Rows.Select(row => row with { Building = null }), kept.Rows.Select(row => row with { Building = null }));
        Assert.Equal(fresh.Findings, kept.Findings);
        Assert.Equal(fresh.InputPaths, kept.InputPaths);
        Assert.Equal(0.8, kept.Rows[0].AmbientPeriodS.Value, tolerance: 0.02);
    }

    [Theory]
    [InlineData("record.toml", "rate_hz = 20", "rate_hz = 25")]
    [InlineData("record.toml", "band_high_hz = 8", "band_high_hz = 7")]
    [InlineData("record.toml", "heading_deg = 0", "heading_deg = 1")]
    [InlineData("record.toml", "simulated = true", "method = \"peaks\"")]
    [InlineData("record.toml", "simulated = true", "kind = \"ambient\"")]
    [InlineData("../visit.toml", "height_m = 45.5", "height_m = 45")]
    [InlineData("review.toml", "kind = \"exclude\"\n", "kind = \"exclude\"\nfrom_s = 1\nto_s = 2\nat = 2026-03-02T00:00:00Z\n"
        + "[[decisions]]\nkind = \"exclude\"\n")]
    public void A_changed_setting_is_analysed_again(string file, string old, string replacement)
    {
        Analyse();
        SampleSurvey.Edit(Path.Combine(sample.Record.Path, file), old, replacement);

        Assert.True(IsAnalysedAgain());
        Assert.False(IsAnalysedAgain());
    }

    [Fact]
    public void The_factor_and_a_recordings_time_are_no_reason_to_analyse_again()
    {
        Analyse();
        SampleSurvey.Edit(sample.Record.SetupPath, "simulated = true", "factor = 1.4");
        File.SetLastWriteTimeUtc(Recording, LongAgo);

        Assert.False(IsAnalysedAgain());
    }

    [Fact]
    public void Other_bytes_of_the_same_length_and_time_are_analysed_again_after_a_restart_and_for_a_review()
    {
        File.Delete(sample.Record.ReviewPath);
        var running = Restarted();
        Assert.Equal(0.8, PeriodXS(RecordResult.Of(sample.Record, running)), tolerance: 0.02);

        SwapColumnsUnseen();

        Assert.Equal(0.5, PeriodXS(Analyse()), tolerance: 0.02);
        Assert.Equal(0.5, new RecordReview(sample.Record, running).Modes.Modal.Fundamentals[0].Mode.PeriodS, tolerance: 0.02);
    }

    [Fact]
    public void The_result_of_other_bytes_is_never_kept_under_a_recordings_old_checksum()
    {
        File.Delete(sample.Record.ReviewPath);
        var running = Restarted();
        running.Checksums.Of(Recording);

        SwapColumnsUnseen();
        RecordResult.Of(sample.Record, running);
        SwapColumnsUnseen();

        Assert.Equal(0.8, PeriodXS(Analyse()), tolerance: 0.02);
    }

    [Fact]
    public void StationXml_beside_a_recording_counts_for_the_key_the_checksums_and_the_sign_off()
    {
        var record = sample.Visit.BeginRecord("roof.mseed", new());
        var sway = RecordingReader.Read([Recording], new() { RateHz = 20 }).Channels[0] with { Name = "XX.ROOF..BN1" };
        RecordingWriter.Write(record.PathOf(new("roof.mseed", null)), new([sway]), WrittenFormat.MiniSeed2);
        var station = record.PathOf(new("station.xml", null));
        Assert.Null(Assert.Single(RecordResult.Of(record, Restarted()).Periods).Direction);

        File.WriteAllText(station, SampleStation.Xml(azimuthDeg: 90));
        Assert.Equal(Structures.PlanDirection.X, Assert.Single(RecordResult.Of(record, Restarted()).Periods).Direction);
        var review = new RecordReview(record, Restarted());
        Assert.Contains(InputChecksum.Of(review.Result.InputPaths), input => input.Name == "station.xml");
        review.Sign("Kim", null, hasReadSerious: true, _ => "report");

        File.WriteAllText(station, SampleStation.Xml(azimuthDeg: 180));
        var turned = RecordResult.Of(record, Restarted());
        Assert.Equal(Structures.PlanDirection.Y, Assert.Single(turned.Periods).Direction);
        Assert.Equal(SignOffState.Stale, turned.SignOff.State);
        Assert.Contains("station.xml", Assert.Single(turned.SignOff.Changes).ToString());
    }

    [Fact]
    public void Other_code_analyses_again_and_its_entry_takes_the_old_ones_place()
    {
        RecordResult.Of(sample.Record, new(new(sample.Survey, "an earlier build")));

        Assert.True(IsAnalysedAgain());
        Assert.Single(Entries);
    }

    [Fact]
    public void The_codes_version_names_the_very_build_of_each_project_and_library_that_an_analysis_runs()
    {
        Type[] used =
        [
            typeof(RecordAnalyses), typeof(UseCases.Analysis.IdentifiedRecord), typeof(RecordingReader), typeof(Modal.Mode),
            typeof(Signals.Channel), typeof(ModelPeriod), typeof(Finding), typeof(MathNet.Numerics.SpecialFunctions),
            typeof(Math),
        ];

        Assert.All(used, type => Assert.Contains(type.Module.ModuleVersionId.ToString(), CodeVersion.Current));
    }

    [Theory]
    [InlineData("empty")]
    [InlineData("cut short")]
    [InlineData("one bit")]
    [InlineData("longer")]
    [InlineData("another record's")]
    public void A_bad_entry_is_computed_again(string fault)
    {
        RecordResult.Of(sample.AddRecord(sample.Building, new(new(2026, 4, 1)), rateHz: 25), Restarted());
        var other = Assert.Single(Entries);
        var periodS = PeriodXS(Analyse());
        var entry = Assert.Single(Entries.Except([other]));
        var bytes = File.ReadAllBytes(entry);

        File.WriteAllBytes(entry, fault switch
        {
            "empty" => [],
            "cut short" => bytes[..^9],
            "one bit" => [.. bytes[..^20], (byte)(bytes[^20] ^ 1), .. bytes[^19..]],
            "longer" => [.. bytes, 0],
            _ => File.ReadAllBytes(other),
        });

        Assert.True(IsAnalysedAgain());
        Assert.Equal(periodS, PeriodXS(Analyse()), tolerance: 1e-9);
    }

    [Fact]
    public void The_folder_can_be_deleted_while_the_server_runs_and_git_still_passes_over_it()
    {
        var running = Restarted();
        RecordResult.Of(sample.Record, running);
        Directory.Delete(CachePath, recursive: true);

        Assert.NotEmpty(SurveyMeasurements.Of(sample.Survey, running).Rows);
        Assert.Equal("*\n", File.ReadAllText(Path.Combine(CachePath, ".gitignore")));
    }

    [Fact]
    public void Where_nothing_can_be_written_or_replaced_only_speed_is_lost()
    {
        File.WriteAllText(CachePath, "A file stands where the folder would.");
        Assert.Equal(2, SurveyMeasurements.Of(sample.Survey, Restarted()).Rows.Count);

        File.Delete(CachePath);
        Analyse();
        var entry = Assert.Single(Entries);
        File.Delete(entry);
        Directory.CreateDirectory(entry);

        Assert.Equal(0.8, PeriodXS(Analyse()), tolerance: 0.02);
        Assert.Empty(Entries);
    }

    [FactNeeding(Needs.Linux)]
    public void A_link_in_the_folders_place_is_not_followed()
    {
        var outside = Directory.CreateDirectory(sample.Scratch.PathOf("outside"));
        Directory.CreateSymbolicLink(CachePath, outside.FullName);

        Assert.NotEmpty(SurveyMeasurements.Of(sample.Survey, Restarted()).Rows);
        Assert.Empty(outside.GetFileSystemInfos());
    }

    [Fact]
    public void Entries_of_what_is_gone_and_half_written_ones_are_deleted_and_nothing_else()
    {
        SurveyMeasurements.Of(sample.Survey, Restarted());
        var staying = Entries.Order().ToList();
        var added = sample.AddRecord(sample.Building, new(new(2026, 4, 1)));
        SurveyMeasurements.Of(sample.Survey, Restarted());
        Assert.Equal(4, Entries.Length);
        File.WriteAllText($"{staying[0]}.0123.tmp", "half");
        File.WriteAllText(Path.Combine(CachePath, "notes.txt"), "somebody's");

        sample.Survey.Discard(added.Visit.Path);
        SurveyMeasurements.Of(sample.Survey, Restarted());

        Assert.Equal(staying, Entries.Order());
        Assert.True(File.Exists(Path.Combine(CachePath, "notes.txt")));
    }

    [Fact]
    public void A_sign_off_holds_with_the_cache_and_without_it_and_no_file_of_the_survey_changes()
    {
        using var signed = new SampleSurvey("survey-1-signed");
        var folder = Path.Combine(signed.Survey.Root, "buildings");
        IEnumerable<InputChecksum> Files() => InputChecksum.Of(Directory.GetFiles(folder, "*", SearchOption.AllDirectories));
        var before = Files();

        foreach (var cache in new ResultCache[] { new(signed.Survey), new(signed.Survey), null })
        {
            var rows = SurveyMeasurements.Of(signed.Survey, new(cache)).Rows;
            Assert.Equal([SignOffState.Signed, SignOffState.Signed], rows.Select(row => row.SignOff));
        }

        Assert.Equal(before, Files());
    }

    [Fact]
    public void A_closed_cache_writes_nothing()
    {
        var cache = new ResultCache(sample.Survey);
        cache.Close();

        RecordResult.Of(sample.Record, new(cache));

        Assert.False(Path.Exists(CachePath));
    }

    private static double PeriodXS(RecordResult record) => record.Periods.First().Mode.PeriodS;

    private RecordAnalyses Restarted() => new(new(sample.Survey));

    private RecordResult Analyse() => RecordResult.Of(sample.Record, Restarted());

    private void Age() => Array.ForEach(Entries, entry => File.SetLastWriteTimeUtc(entry, LongAgo));

    private bool IsAnalysedAgain()
    {
        Age();
        Assert.Null(Analyse().Problem);
        return Entries.Any(entry => File.GetLastWriteTimeUtc(entry) != LongAgo);
    }

    /// <summary>Gives x the oscillator of y, and keeps the file's length and time.</summary>
    private void SwapColumnsUnseen()
    {
        var (lines, time) = (File.ReadAllLines(Recording), File.GetLastWriteTimeUtc(Recording));
        var swapped = lines.Skip(1).Select(line => string.Join(',', line.Split(',').Reverse()));
        File.WriteAllText(Recording, string.Join('\n', swapped.Prepend(lines[0])) + "\n");
        File.SetLastWriteTimeUtc(Recording, time);
    }
}
