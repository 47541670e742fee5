namespace AmbientVib.Messages.Tests;

public class FindingTests
{
    private static readonly Finding Clips = Finding.Caution("channel-clips", ("count", 12));

    [Fact]
    public void The_language_changes_the_words_and_never_the_code_or_the_values()
    {
        var english = Clips.Message;

        using var korean = Language.Use("ko");

        Assert.Contains("12 samples", english);
        Assert.Contains("샘플 12개", Clips.Message);
        Assert.Equal("channel-clips", Clips.Code);
        Assert.Equal(12, Clips.Values["count"]);
    }

    [Fact]
    public void A_count_of_one_takes_the_singular() =>
        Assert.Equal("It has 1 gap.", Finding.Caution("channel-gaps", ("count", 1)).Cause);

    [Fact]
    public void The_serious_come_first_and_repeats_become_one_finding_that_names_each_subject()
    {
        Finding[] findings =
        [
            Finding.Note("channel-gaps", ("count", 2)),
            Clips.About("x").About("roof.csv"),
            Clips.About("y").About("roof.csv"),
            Clips.About("y").About("roof.csv"),
            Finding.Serious("channel-dead"),
        ];

        Assert.Equal(["channel-dead", "channel-clips", "channel-gaps"], findings.Ranked().Select(finding => finding.Code));
        Assert.Equal([null, "roof.csv, x, y"], findings.Warnings().Select(finding => finding.Subject));
    }

    [Fact]
    public void Braces_in_a_users_text_stay_text() => Assert.Equal("{count}", Finding.Given("{count}").Message);
}
