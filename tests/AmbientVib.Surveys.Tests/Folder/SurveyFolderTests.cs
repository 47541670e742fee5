using AmbientVib.Formats.Buildings;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Structures.Models;
using AmbientVib.Surveys.Campaign;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Surveys.Tests.Folder;

public sealed class SurveyFolderTests : IDisposable
{
    private readonly SampleSurvey sample = new();

    public void Dispose() => sample.Dispose();

    [Fact]
    public void A_survey_of_format_1_opens_whole_and_gives_its_reviewed_periods()
    {
        var rows = SurveyMeasurements.Of(sample.Survey, new()).Rows;

        Assert.Equal("Riverside", sample.Survey.Name);
        Assert.Equal("옥상, by the \"east\" lift", sample.Visit.Read().Value.SensorPlaces);
        Assert.Equal([("x", 1 / 1.252), ("y", 1 / 2.004)], rows.Select(row => (row.DirectionLabel, row.AmbientPeriodS.Value)));
        Assert.All(rows, row => Assert.Equal((true, 45.5, 15), (row.IsReviewed, row.Building.HeightM, row.Building.Storeys)));
        Assert.All(rows, row => Assert.Equal((SignOffState.None, true), (row.SignOff, row.IsSimulated)));
    }

    [Fact]
    public void Saving_what_was_read_changes_no_line()
    {
        Assert.Equal(File.ReadAllText(sample.Visit.FilePath), sample.Visit.Read().Value.ToToml());
        Assert.Equal(File.ReadAllText(sample.Record.SetupPath), sample.Record.ReadSetup().Value.ToToml());
        var entries = sample.Record.ReadHistory().Value.Entries;
        Assert.Equal(File.ReadAllText(sample.Record.ReviewPath), entries.Aggregate("", ReviewFile.Appended));
    }

    [Fact]
    public void A_newer_format_is_refused_as_such_whatever_keys_it_has()
    {
        string[] paths =
            [sample.Visit.FilePath, sample.Record.SetupPath, sample.Record.ReviewPath, $"{sample.Survey.Root}/survey.toml"];
        foreach (var path in paths)
            SampleSurvey.Edit(path, "format = 1", "format = 2\nnew_key = 1");
        Func<object>[] reads =
            [sample.Visit.Read, sample.Record.ReadSetup, sample.Record.ReadHistory, () => Survey.Open(sample.Survey.Root)];

        Assert.All(reads, read => Assert.Equal("Update AmbientVib.", Assert.Throws<InputException>(read).Remedy));
    }

    [Fact]
    public void Of_many_saves_from_one_reading_exactly_one_succeeds()
    {
        var (visit, revision) = sample.Visit.Read();

        var errors = Enumerable.Range(0, 8).AsParallel().AsOrdered()
            .Select(tab => Record.Exception(() => sample.Visit.Save(visit with { Notes = $"tab {tab}" }, revision))).ToList();

        Assert.Equal($"tab {errors.IndexOf(null)}", sample.Visit.Read().Value.Notes);
        Assert.Equal(7, errors.Count(error => error is InputException { Finding.Code: "changed-meanwhile" }));
    }

    [Fact]
    public void A_decision_is_refused_when_the_settings_changed_under_it_and_settings_while_decisions_stand()
    {
        var (setup, revision) = sample.Record.ReadSetup();
        var faster = setup with { Reading = setup.Reading with { RateHz = 40 } };
        Assert.Contains("Undo", Assert.Throws<InputException>(() => sample.Record.SaveSetup(faster, revision)).Remedy);

        File.Delete(sample.Record.ReviewPath);
        var review = new RecordReview(sample.Record, new());
        sample.Record.SaveSetup(faster, revision);

        var refusal = Assert.Throws<InputException>(
            () => review.Decide(DecisionKind.Accept, review.Modes.Peaks[0].Mode, null, null));
        Assert.Equal("changed-meanwhile", refusal.Finding.Code);
    }

    [Fact]
    public void Leaving_out_a_stretch_shortens_the_analysis_and_undo_restores_it()
    {
        var analyses = new RecordAnalyses();
        var before = new RecordReview(sample.Record, analyses);

        before.Exclude(new(60, 90), null, null);
        var during = new RecordReview(sample.Record, analyses);
        during.Undo(during.Modes.Decisions[^1], null, null);

        Assert.Equal(before.Result.Modal.UsedDurationS - 30, during.Result.Modal.UsedDurationS, tolerance: 2);
        Assert.Equal(before.Result.Modal.UsedDurationS, new RecordReview(sample.Record, analyses).Result.Modal.UsedDurationS);
    }

    [Theory]
    [InlineData("Tab\there, \"quoted\" \\ <b>한글</b> 🏗 \u0001 # not a comment\n[[files]]")]
    [InlineData("=1+1")]
    public void Notes_come_back_as_they_were_typed(string notes)
    {
        var visit = sample.Building.AddVisit(new(new(2026, 4, 1)) { Notes = notes });

        Assert.Equal(notes, visit.Read().Value.Notes);
    }

    [Theory]
    [InlineData("..")]
    [InlineData("../survey")]
    [InlineData("..\\..")]
    [InlineData("/")]
    [InlineData(".trash")]
    [InlineData("C:")]
    [InlineData("")]
    public void No_name_leads_out_of_its_folder(string name)
    {
        Assert.Throws<InputException>(() => sample.Survey.Building(name));
        Assert.Throws<InputException>(() => sample.Record.PathOf(new(name, null)));
    }

    [FactNeeding(Needs.Linux)]
    public void Neither_a_link_nor_a_wall_schedule_reaches_outside()
    {
        var outside = sample.Scratch.Write("walls.csv", "length_m,thickness_m\n6,0.2\n");
        Directory.CreateSymbolicLink(Path.Combine(sample.Survey.Root, "buildings", "linked"), sample.Scratch.Root);
        File.CreateSymbolicLink(Path.Combine(sample.Building.Path, "walls.csv"), outside);

        Assert.Equal(["block-a"], sample.Survey.Buildings.Select(building => building.Id));
        Assert.Throws<InputException>(() => sample.Survey.Building("linked"));
        Assert.Throws<InputException>(() => sample.Building.Parse($"height_m = 9\nwalls_file = '{outside}'"));
    }

    [Fact]
    public async Task An_upload_is_kept_byte_for_byte_under_a_safe_name_and_a_later_change_shows()
    {
        byte[] bytes = [0xEF, 0xBB, 0xBF, 13, 10, 0, 255];

        using var upload = await Upload.ReceiveAsync(
            sample.Survey, [new("..\\../ro:of.csv", bytes.Length, () => new MemoryStream(bytes))]);
        var record = sample.Visit.AddRecord(upload, new() { Files = upload.Files });

        var setup = record.ReadSetup().Value;
        var path = Path.Combine(sample.Visit.Path, "ro-of", "files", "ro_of.csv");
        Assert.Equal(bytes, await File.ReadAllBytesAsync(path));
        Assert.Empty(record.Cautions(setup, new()));
        await File.AppendAllTextAsync(path, "1");
        Assert.Contains("has changed", Assert.Single(record.Cautions(setup, new())).Message);
    }

    [Theory]
    [InlineData(Upload.MostBytes + 1)]
    [InlineData(5)]
    [InlineData(500)]
    public async Task An_upload_that_is_too_large_or_not_of_its_claimed_size_leaves_nothing(long claimedBytes)
    {
        await Assert.ThrowsAsync<InputException>(() =>
            Upload.ReceiveAsync(sample.Survey, [new("big.csv", claimedBytes, () => new MemoryStream(new byte[50]))]));

        Assert.Empty(Directory.GetFiles(sample.Survey.Root, "big.csv", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_damaged_review_costs_its_own_row_and_is_never_passed_over()
    {
        SampleSurvey.Edit(sample.Record.ReviewPath, "kind = \"accept\"", "<<<<<<< HEAD");

        var row = Assert.Single(SurveyMeasurements.Of(sample.Survey, new()).Rows);

        Assert.Null(row.AmbientPeriodS);
        Assert.Contains("review.toml, line", row.Fault.Message);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_simulated_record_stops_counting_once_any_building_is_measured(bool isItsOwn)
    {
        sample.AddRecord(isItsOwn ? sample.Building : sample.Survey.AddBuilding("B", "height_m = 30"), new(new(2026, 5, 1)));

        var survey = SurveyMeasurements.Of(sample.Survey, new());

        Assert.Equal(["2026-05-01", "2026-05-01"], survey.Rows.Select(row => row.Visit));
        Assert.Contains(survey.Findings, finding => finding.Code == "simulated-not-counted");
    }

    [Fact]
    public void An_earthquakes_record_takes_no_factor_and_gives_no_ambient_period()
    {
        SampleSurvey.Edit(sample.Record.SetupPath, "simulated", "earthquake");

        Assert.Equal(1 / 1.252, new RecordReview(sample.Record, new()).Result.Assessment.Fundamentals[0].EarthquakePeriodS);
        Assert.Empty(SurveyMeasurements.Of(sample.Survey, new()).Rows);
    }

    [Fact]
    public void What_is_removed_lies_in_the_trash()
    {
        sample.Survey.Discard(sample.Building.Path);

        Assert.Empty(sample.Survey.Buildings);
        Assert.Single(Directory.GetFiles(Path.Combine(sample.Survey.Root, ".trash"), "roof.csv", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_stage_is_the_building_that_a_file_of_that_many_storeys_describes()
    {
        const string Common =
            "storey_mass_t = 300\nelastic_modulus_gpa = 25\nstorey_groups = [{to_storey = 1, storey_height_m = 5}]\n";
        static string Wall(int angleDeg, string storeys) =>
            $"[[walls]]\nlength_m = 8\nthickness_m = 0.2\nangle_deg = {angleDeg}\n{storeys}\n";
        var finished = BuildingFile.Parse(
            $"height_m = 62\nstoreys = 20\n{Common}"
            + $"{Wall(0, "to_storey = 12")}{Wall(0, "from_storey = 13")}{Wall(90, "height_m = 62")}");
        var low = BuildingFile.Parse($"height_m = 26\nstoreys = 8\n{Common}{Wall(0, "")}{Wall(90, "")}");

        var stage = new Visit(default) { StoreysBuilt = 8 }.StageOf(finished);

        Assert.Equal(26, stage.HeightM);
        Assert.Equal(
            ModelPeriod.Of(low).Select(each => each.PeriodS.Value), ModelPeriod.Of(stage).Select(each => each.PeriodS.Value));
        Assert.Throws<InputException>(() => new Visit(default) { StoreysBuilt = 21 }.StageOf(finished));
    }

    [Fact]
    public void A_form_changes_its_keys_and_leaves_comments_and_other_tables()
    {
        var text = new BuildingText(
            "# 설계 🏗\nheight_m = 56.0 # drawing 4\nstoreys = 19\n\n[[walls]]\nlength_m = 8\n\n[soil]\nclass = 'S4'");

        var top = BuildingPart.Top;
        var changed = text.With(top, "height_m", 60).With(top, "storeys", (double?)null).With(top, "name", "A \"1\"")
            .WithWallAdded().With(BuildingPart.Wall(1), "x_m", -2.5).Without(BuildingPart.Wall(0))
            .With(BuildingPart.Seismic, "code", "asce-7").With(BuildingPart.Seismic, "sds_g", 0.5);

        Assert.Equal(
            "# 설계 🏗\nheight_m = 60 # drawing 4\nname = \"A \\\"1\\\"\"\n\n[soil]\nclass = 'S4'\n\n"
            + "[[walls]]\nlength_m = 8\nx_m = -2.5\n\n[seismic]\ncode = \"asce-7\"\nsds_g = 0.5\n",
            changed.Text);
    }

    [Fact]
    public void A_list_of_walls_becomes_tables_that_a_form_can_edit()
    {
        var text = new BuildingText(
            "walls = [\n  { length_m = 8, name = 'A' }, # core\n  { length_m = 2.5 },\n]\nheight_m = 9\n");

        Assert.Equal(
            "height_m = 9\n# core\n\n[[walls]]\nlength_m = 8\nname = 'A'\n\n[[walls]]\nlength_m = 2.5\n",
            text.WithWallTables().Text);
    }

    [Fact]
    public void A_zoomed_out_history_keeps_a_single_spike_and_shows_a_gap()
    {
        var samples = new double[100_000];
        samples[54_321] = 8;
        var channel = new Channel("a", 100, [new(0, samples), new(2000, new double[1000])]);

        var row = HistoryWindow.Of(new([channel]), new(0, 2010), strips: 100)[0];

        Assert.Equal(543.21, row.TimesS[Array.IndexOf(row.Values, 4.0)], 1e-9);
        Assert.Single(row.Values, double.IsNaN);
        Assert.InRange(row.Values.Length, 50, 210);
    }

    [Fact]
    public void The_fitted_curve_finds_an_oscillators_peak_and_floor_in_a_scattered_spectrum()
    {
        var (mode, random) = (ReviewedModesTests.ModeAt(2, ModeDirection.X), new Random(1));
        double[] frequenciesHz = [.. Enumerable.Range(1, 4000).Select(line => line * 0.001)];
        double Density(double r) => 5 + (300 * Math.Pow(0.03 * r, 2) / (Math.Pow(1 - (r * r), 2) + Math.Pow(0.03 * r, 2)));
        var densities = Array.ConvertAll(
            frequenciesHz, hz => Density(hz / 2) * MathNet.Numerics.Distributions.Gamma.Sample(random, 10, 10));

        var fit = FittedPeak.Of(mode, frequenciesHz, densities, []);

        Assert.All(fit.FrequenciesHz.Zip(fit.Densities), point => Assert.Equal(1, point.Second / Density(point.First / 2), 0.1));
    }

    [Theory]
    [InlineData(705, 25, "storey-height-implausible")]
    [InlineData(7.05, 25, "storey-height-implausible")]
    [InlineData(705, null, "height-implausible")]
    [InlineData(70.5, 25, "")]
    [InlineData(555, 123, "")]
    public void A_slipped_decimal_mark_is_questioned_and_a_real_tower_is_not(double heightM, int? storeys, string code)
    {
        var doubts = Plausibility.Of(new Structures.Building { HeightM = heightM, Storeys = storeys });

        Assert.Equal(code, string.Concat(doubts.Select(doubt => doubt.Code)));
    }

    [Fact]
    public void A_sensor_turned_by_a_right_angle_sways_along_the_buildings_other_axis()
    {
        var turned = new Placement { HeadingDeg = 90 };
        var mode = ReviewedModesTests.ModeAt(1, ModeDirection.Y) with { Shape = [1, 0] };

        var sway = Assert.Single(SensorSway.AllOf(mode, [new("a", Axis.X, turned), new("b", Axis.Y, turned)]));

        Assert.Equal((0, 1), (sway.X, sway.Y));
    }
}
