using AmbientVib.Acquisition.Sessions;
using AmbientVib.Acquisition.Tests.Support;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Node.Contract;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Tests;

public class CardTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_host_and_a_slow_card_both_get_every_sample_whichever_starts_first(bool isCardFirst)
    {
        using var rig = new Rig();
        var node = rig.AddWithCard();
        node.Node.Card.WriteS = () => 0.4;
        rig.Site.At(isCardFirst ? 1 : 8, node.Node.PressButton);
        rig.Site.At(isCardFirst ? 30 : 16, node.Node.PressButton);
        rig.Wait(4);

        rig.Record(20);
        rig.Wait(10);

        Assert.Equal(20 * 62.5 * 1.004, Assert.Single(node.Logs[0].Find(rig.Read(), "n1")).Count, 3.0);
        var onCard = Assert.Single(node.Logs[0].Find(rig.ReadCards(), "0001"));

        // A press that falls in a write counts late, and so may the next.
        Assert.Equal(isCardFirst ? 29 : 8, onCard.TrueEndS - onCard.TrueStartS, 1.0);
    }

    [Fact]
    public void Writes_of_three_seconds_cost_an_M_A352_nothing_and_leave_the_button_working()
    {
        using var rig = new Rig();
        var node = rig.AddWithCard(Rig.Ma352);
        node.Node.Card.WriteS = () => 3;
        rig.Meet();
        node.Node.PressButton();
        rig.Wait(30);

        node.Node.Board.ButtonUpS = rig.Site.TimeS + 8;
        rig.Wait(15);

        var recording = rig.ReadCards();
        Assert.InRange(Assert.Single(node.Logs[0].Find(recording, "0001")).Count, 3000, 3800);
        Assert.DoesNotContain(recording.Findings, finding => finding.Code == "card-not-stopped");
    }

    [Fact]
    public void While_the_card_records_preflight_leaves_it_alone_and_another_rate_is_refused()
    {
        using var rig = new Rig();
        var node = rig.AddWithCard(Rig.Sensor with { Reading = _ => new(0, 0, 9.8) });
        rig.Site.At(1, node.Node.PressButton);
        rig.Wait(3);

        var report = rig.Session.Preflight();
        using var other = new RecordingSession([new(node.Link)], rig.Site, new() { RateHz = 250 });
        var refusal = Assert.Throws<InputException>(() => other.Listen(new() { DurationS = 1 }));

        Assert.True(report.Passed);
        Assert.Equal((CardState.Recording, "node-recording-to-card"), (report.Nodes[0].Card, refusal.Finding.Code));
        Assert.Single(node.Logs[0].Find(rig.ReadCards(), "0001"));
    }

    [Fact]
    public void A_new_recording_takes_the_next_number_and_the_folder_gives_the_latest()
    {
        using var rig = new Rig();
        rig.AddWithCard();
        File.WriteAllText(Path.Combine(rig.Cards[0], "rec00041.avn"), "not ours");
        File.WriteAllText(Path.Combine(rig.Cards[0], "notes.txt"), "block A");
        rig.Wait(1);

        rig.RecordToCard(5);
        rig.RecordToCard(9);
        rig.Meet();

        Assert.Equal(
            ["REC00042.AVN", "REC00043.AVN", "notes.txt", "rec00041.avn"],
            Directory.GetFiles(rig.Cards[0]).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.Equal("not ours", File.ReadAllText(Path.Combine(rig.Cards[0], "rec00041.avn")));
        var latest = rig.ReadCards();
        Assert.Equal(9, latest.DurationS, 0.3);
        Assert.Contains(latest.Findings, finding => finding.Code == "card-has-earlier-recordings");
        Assert.True(NodeRecordingReader.IsSimulated(latest));

        // The later meeting is in the later file, and dates the earlier one too.
        var earlier = Rig.ReadCards(Path.Combine(rig.Cards[0], "REC00042.AVN"));
        Assert.Equal(1.8, (earlier.StartUtc.Value - Rig.StartUtc).TotalSeconds, 0.2);
    }

    [Fact]
    public void The_LED_tells_a_recording_from_a_missing_card_and_from_a_full_one_whose_samples_stay()
    {
        using var rig = new Rig();
        var node = rig.AddWithCard();
        node.Node.Card.IsInserted = false;
        rig.Meet();

        Assert.Equal(3 / 16.0, LitShareAfterPress(), 0.03);
        (node.Node.Card.IsInserted, node.Node.Card.FreeBytes) = (true, 8000);
        Assert.Equal(15 / 16.0, LitShareAfterPress(), 0.03);
        rig.Wait(5);
        Assert.Equal(3 / 16.0, LitShare(), 0.03);

        var left = rig.ReadCards();
        Assert.InRange(Assert.Single(node.Logs[0].Find(left, "0001")).Count, 400, 8000 / 9);
        Assert.Contains(left.Findings, finding => finding.Code == "card-not-stopped");
        Assert.Contains(rig.Meet().Findings, finding => finding.Code == "node-card-trouble");

        double LitShareAfterPress()
        {
            node.Node.PressButton();
            rig.Wait(2);
            return LitShare();
        }

        double LitShare() => Enumerable.Range(0, 210).Average(_ =>
        {
            rig.Site.Wait(0.02);
            return node.Node.Board.IsLedLit ? 1 : 0;
        });
    }

    [Fact]
    public void A_recording_that_found_the_card_full_does_not_let_the_one_before_pass_for_it()
    {
        using var rig = new Rig();
        var node = rig.AddWithCard();
        rig.Wait(1);
        rig.RecordToCard(5);

        node.Node.Card.FreeBytes = 0;
        rig.RecordToCard(5);

        var serious = rig.ReadCards().Findings.Where(finding => finding.Severity == Severity.Serious);
        Assert.Equal("card-last-file-empty", Assert.Single(serious).Code);
    }

    [Fact]
    public void A_knock_on_the_button_starts_nothing()
    {
        using var rig = new Rig();
        var node = rig.AddWithCard();
        rig.Wait(1);

        node.Node.Board.ButtonUpS = 1.3;
        rig.Wait(3);

        Assert.Empty(Directory.GetFiles(rig.Cards[0]));
    }

    [Fact]
    public void Damage_in_the_middle_of_a_file_is_a_gap_and_is_reported()
    {
        using var rig = new Rig();
        var node = rig.AddWithCard();
        rig.Meet();
        rig.RecordToCard(20);
        var bytes = File.ReadAllBytes(Directory.GetFiles(rig.Cards[0]).Single());
        bytes.AsSpan(0, 512).Clear();
        bytes.AsSpan(8192, 512).Fill(0xFF);

        var left = Rig.ReadCard(bytes);

        Assert.Equal(2, node.Logs[0].Find(left with { StartUtc = Rig.StartUtc }, "0001").Count);
        Assert.Equal(2L, left.Findings.Single(finding => finding.Code == "card-damaged").Values["count"]);
    }
}
