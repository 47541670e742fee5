using System.Text.Json;
using System.Text.Json.Serialization;
using AmbientVib.Formats.Buildings;
using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Structures.Models;
using AmbientVib.Surveys.Cache;
using AmbientVib.Surveys.Review;
using AmbientVib.TestSupport.Pushes;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Surveys.Tests.Cache;

/// <summary>The cache passes over what it cannot keep, so only these show a new member of a result that it cannot.</summary>
public sealed class ObjectBytesTests
{
    private static readonly JsonSerializerOptions Json =
        new() { IncludeFields = true, NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    [Fact]
    public void A_pushed_record_comes_back_whole_and_its_check_and_fundamental_still_know_their_mode()
    {
        var recording = PushCase.Of(PushKind.ThreeTries, seed: 1).Recording;
        var (modal, checks) = CheckedModes.OfSetups([recording], new());
        var fresh = FoundModes.Of(new(new([]), [recording], modal) { Checks = checks });

        var kept = RequireKept(fresh);

        Assert.Contains(kept.Modal.Modes, mode => ModeCheck.For(mode, kept.Checks)?.Verdict == ResonanceVerdict.Confirmed);
        Assert.NotEmpty(kept.Modal.Fundamentals);
        Assert.All(kept.Modal.Fundamentals, each => Assert.Contains(kept.Modal.Modes, mode => ReferenceEquals(mode, each.Mode)));
        Assert.Equal(fresh.Modal.Modes.Select(mode => mode.SystematicSdHz), kept.Modal.Modes.Select(mode => mode.SystematicSdHz));
    }

    [FactNeeding(Needs.SharedData)]
    public void A_measured_record_with_a_ground_channel_comes_back_whole() =>
        RequireKept(FoundModes.Of(IdentifiedRecord.Of(new([Repository.SharedData("houses/kyoto-s-ew.csv")]))));

    [Fact]
    public void Findings_come_back_as_data_that_reads_in_either_language()
    {
        var inner = Finding.Serious("upload-file-count", ("count", 70L), ("most", 64)).About("a.csv");
        List<Finding> findings =
        [
            Finding.Serious("review-building-unusable", ("reason", inner)).About(Phrase.Of("recording.node", ("name", "지붕"))),
            Finding.Caution("import-date-differs", ("fileDate", new DateOnly(2026, 1, 5)), ("visitDate", null)),
            Finding.Serious("sign-off-stale", ("by", "Kim"), ("changes", new[] { Phrase.Of("survey.changed.visit") })),
        ];

        Assert.Equal(findings, RequireKept(findings));
    }

    [Fact]
    public void Every_example_building_has_a_key_of_its_own_which_is_the_same_at_each_reading()
    {
        var paths = Directory.GetFiles(Repository.File("examples"), "*.toml")
            .Append(Repository.File("tests/AmbientVib.Formats.Tests/Buildings/Fixtures/format-1.toml")).ToList();
        List<string> Keys() => paths.ConvertAll(path => ResultCache.KeyOf(BuildingFile.Read(path)));

        Assert.Equal(Keys(), Keys().Distinct());
    }

    [Fact]
    public void A_models_periods_come_back_and_one_thicker_wall_has_another_key()
    {
        var building = BuildingFile.Read(Repository.File("examples/brick-house.toml"));
        var thicker = building with { Walls = [.. building.Walls.Skip(1).Prepend(building.Walls[0] with { ThicknessM = 0.9 })] };
        var periods = ModelPeriod.Of(building);

        Assert.Equal(periods, ObjectReader.Read<IReadOnlyList<ModelPeriod>>(ObjectWriter.BytesOf(periods)));
        Assert.NotEqual(ResultCache.KeyOf(building), ResultCache.KeyOf(thicker));
    }

    [Fact]
    public void What_is_not_data_is_refused_rather_than_left_out()
    {
        Assert.Throws<NotSupportedException>(() => ObjectWriter.BytesOf(ModalEvidence.None.WithoutFit()));
        Assert.Throws<NotSupportedException>(() => ObjectReader.Read<object>(ObjectWriter.BytesOf<object>(new Tone(50))));
    }

    /// <summary>Another serialiser, which reads the public members, sees no difference in either language.</summary>
    private static T RequireKept<T>(T fresh)
    {
        var kept = ObjectReader.Read<T>(ObjectWriter.BytesOf(fresh));
        foreach (var language in new[] { Language.English, "ko" })
        {
            using var spoken = Language.Use(language);
            Assert.Equal(JsonSerializer.Serialize(fresh, Json), JsonSerializer.Serialize(kept, Json));
        }

        return kept;
    }
}
