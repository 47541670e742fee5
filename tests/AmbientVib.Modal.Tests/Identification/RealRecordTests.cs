using System.Globalization;
using AmbientVib.Formats;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Tests.Identification;

public class RealRecordTests
{
    public static TheoryData<string> Houses =>
    [
        "ashiya-a-ew.csv", "ashiya-a-ns.csv", "ashiya-d-ew.csv", "ashiya-d-ns.csv", "ichinomiya-1.csv",
        "ichinomiya-2.csv", "kyoto-k-ew.csv", "kyoto-k-ns.csv", "kyoto-s-ew.csv", "kyoto-s-ns.csv",
    ];

    [TheoryNeeding(Needs.SharedData)]
    [MemberData(nameof(Houses))]
    public void A_house_gives_its_published_period_by_every_spectral_method(string file)
    {
        var recording = RecordingReader.Read([Repository.SharedData($"houses/{file}")]);

        foreach (var method in new[] { IdentificationMethod.Combined, IdentificationMethod.Peaks,
            IdentificationMethod.Decomposition })
        {
            AssertPublished(file, ModalAnalysis.Identify(recording, new() { Method = method }));
        }
    }

    [TheoryNeeding(Needs.SharedData)]
    [MemberData(nameof(Houses))]
    public void The_roof_channel_alone_gives_it_too_despite_microseisms_and_machines(string file) =>
        AssertPublished(file, Records.Identify(RoofOf(file)));

    [FactNeeding(Needs.SharedData)]
    public void A_houses_two_roof_records_taken_as_x_and_y_give_its_periods_or_are_in_doubt()
    {
        // They were not recorded together, but they bring the neighbours' peaks and the ripples that simulations lack.
        var found = Houses.Cast<object[]>().Select(row => (string)row[0]).Chunk(2).SelectMany(files =>
        {
            var roofs = files.Select((file, axis) => RoofOf(file) with { Name = file, Direction = (Axis)axis });
            return files.Zip(Records.Identify([.. roofs]).Fundamentals);
        }).ToList();

        var wrong = found.FindAll(each => Math.Abs(each.Second.Mode.PeriodS - PublishedS(each.First)) > ToleranceS(each.First));
        Assert.Equal(10, found.Count);
        Assert.InRange(wrong.Count, 0, 1);
        Assert.All(wrong, each => Assert.NotNull(each.Second.Doubt));
    }

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("kyoto-k-ew.csv", 11.8)]
    [InlineData("kyoto-k-ns.csv", 11.8)]
    [InlineData("ichinomiya-1.csv", 5.4)]
    [InlineData("ichinomiya-2.csv", 5.4)]
    public void A_real_machine_is_listed_as_a_tone_and_not_as_a_mode(string file, double toneHz)
    {
        var result = Identify($"houses/{file}");

        Assert.Contains(result.Tones, tone => Math.Abs(tone.FrequencyHz - toneHz) < 0.05);
        Assert.DoesNotContain(result.Modes, mode => Math.Abs(mode.FrequencyHz - toneHz) < 0.1);
    }

    [FactNeeding(Needs.SharedData)]
    public void The_tower_shows_its_four_lowest_modes_to_within_the_resolution_of_48_seconds()
    {
        var result = Identify("tower-575-market/loma-prieta.csv");

        // Safak 1993.
        Assert.All(
            [0.16, 0.20, 0.54, 0.62], (publishedHz, i) => Assert.Equal(publishedHz, result.Modes[i].FrequencyHz, 1 / 48.0));
        Assert.Same(result.Modes[0], Assert.Single(result.Fundamentals).Mode);
        Assert.Equal(RecordKind.Earthquake, result.Kind);
    }

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("elcentro.dat")]
    [InlineData("NIS090.AT2")]
    [InlineData("RSN8883_14383980_13849090.AT2")]
    public void An_earthquakes_ground_motion_gives_at_most_one_peak_and_says_that_it_may_be_the_shakings_own(string file)
    {
        var result = Identify($"ground-motions/{file}");

        Assert.InRange(result.Modes.Count, 0, 1);
        Assert.Equal(result.Modes.Select(_ => "doubt-no-input"), result.Fundamentals.Select(each => each.Doubt?.Code));
    }

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("site08.mseed")]
    [InlineData("site09.mseed")]
    public void One_axis_of_bare_ground_gives_no_sure_fundamental(string file) => Assert.All(
        RecordingReader.Read([Repository.SharedData($"ground-noise/{file}")]).Channels,
        channel => Assert.All(Records.Identify(channel).Fundamentals, found => Assert.NotNull(found.Doubt)));

    /// <summary>A few values near 0.1 Hz, where both channels are noise, can look like a resonance of the ratio.</summary>
    [TheoryNeeding(Needs.SharedData)]
    [InlineData("ashiya-a-ns.csv")]
    [InlineData("ichinomiya-2.csv")]
    public void Half_of_a_houses_record_gives_its_period_too(string file) =>
        AssertPublished(file, SecondHalfOf($"houses/{file}"));

    [FactNeeding(Needs.SharedData)]
    public void The_tail_of_an_earthquake_gives_the_hotels_mode_or_is_in_doubt()
    {
        var found = Assert.Single(SecondHalfOf("structures/sanbernardino-10.csv").Fundamentals);

        Assert.True(found.Doubt is not null || Math.Abs((found.Mode.FrequencyHz / 4.2) - 1) < 0.2);
    }

    [FactNeeding(Needs.SharedData)]
    public void The_slab_shows_a_vertical_mode_and_no_sway()
    {
        var result = Identify("slab-phone/Example02_Smartphone_Data.csv");

        var mode = Assert.Single(result.Modes);
        Records.AssertNear(17.85, mode.FrequencyHz, 0.02);
        Assert.Equal(ModeDirection.Vertical, mode.Direction);
        Assert.Contains("vertical", result.NoFundamentalReason);
    }

    private static ModalResult SecondHalfOf(string file) => Records.Identify([
        .. RecordingReader.Read([Repository.SharedData(file)]).Channels.Select(channel =>
        {
            var samples = channel.Segments[0].Samples;
            return new Channel(channel.Name, channel.RateHz, samples[(samples.Length / 2)..])
            {
                Direction = channel.Direction,
                Placement = channel.Placement,
            };
        })]);

    private static ModalResult Identify(string file) =>
        ModalAnalysis.Identify(RecordingReader.Read([Repository.SharedData(file)]));

    private static Channel RoofOf(string file) =>
        RecordingReader.Read([Repository.SharedData($"houses/{file}")]).Channels.Single(channel => channel.Name == "roof");

    private static void AssertPublished(string file, ModalResult result) =>
        Assert.Equal(PublishedS(file), result.FundamentalAlong(null).PeriodS, ToleranceS(file));

    private static double ToleranceS(string file) => Math.Max(0.01, 0.06 * PublishedS(file));

    private static double PublishedS(string file)
    {
        var row = File.ReadLines(Repository.SharedData("houses/published.csv"))
            .Single(line => line.StartsWith(file, StringComparison.Ordinal));
        return double.Parse(row.Split(',')[1], CultureInfo.InvariantCulture);
    }
}
