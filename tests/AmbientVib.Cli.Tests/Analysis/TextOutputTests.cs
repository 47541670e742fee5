using System.Text.Json.Nodes;
using AmbientVib.Cli.Shell;
using AmbientVib.Formats.Tables;

namespace AmbientVib.Cli.Tests.Analysis;

public class TextOutputTests
{
    [Fact]
    public void A_table_too_wide_for_the_terminal_continues_below_with_every_number_whole()
    {
        var columns = Enumerable.Range(0, 14).Select(i => new ResultColumn($"c{i}", $"Column {i}", "0.00000"));
        var table =
            new ResultTable("wide", "Wide", [.. columns], [[.. Enumerable.Range(0, 14).Select(i => (ResultCell)(i + 0.12345))]]);

        var text = Printed(terminal => terminal.Table(table));

        Assert.All(text.Split('\n'), line => Assert.InRange(line.TrimEnd().Length, 0, 80));
        Assert.All(Enumerable.Range(0, 14), i => Assert.Contains($" {i}.12345", text));
    }

    [Fact]
    public void A_Korean_name_takes_two_columns_a_syllable()
    {
        var table = new ResultTable("t", "T", [new("name", "Name"), new("n", "N")], [["판교", 1.0], ["abcd", 2.0]]);

        var text = Printed(terminal => terminal.Table(table));

        Assert.Contains("판교  1", text);
        Assert.Contains("abcd  2", text);
    }

    [Fact]
    public void Korean_prose_wraps_at_half_as_many_syllables()
    {
        var text = Printed(terminal => terminal.Paragraph(string.Join(' ', Enumerable.Repeat("고유주기", 10))));

        // Four syllables and a space take nine columns, so nine words fill 80.
        Assert.Equal([9, 1], text.TrimEnd().Split('\n').Select(line => line.Split(' ').Length));
    }

    [Fact]
    public void The_serious_come_first_and_repeats_and_notes_are_counted_unless_all_are_asked_for()
    {
        Finding[] findings =
        [
            Finding.Note("given-text", ("text", "A remark.")),
            .. Enumerable.Range(2, 5).Select(count => Finding.Caution("shown.count.wall", ("count", count))),
            Finding.Serious("output-name-empty"),
        ];

        var brief = Printed(terminal => terminal.Findings(findings));
        var whole = Printed(terminal => terminal.Findings(findings, isVerbose: true));

        Assert.Matches("(?s)Serious: The name is empty.*2 walls.*4 more.*1 note.*--verbose", brief);
        Assert.DoesNotMatch("6 walls|A remark", brief);
        Assert.Matches("(?s)6 walls.*A remark", whole);
    }

    [Fact]
    public void A_number_that_JSON_cannot_hold_is_written_as_null()
    {
        var text = Printed(terminal =>
            terminal.Json(new() { ["values"] = new[] { double.NaN, double.PositiveInfinity, 1 }.ToJsonArray() }, []));

        Assert.Equal("""{"schema":1,"values":[null,null,1],"findings":[],"warnings":[]}""", JsonNode.Parse(text).ToJsonString());
    }

    [Theory]
    [InlineData(false, "")]
    [InlineData(true, "\rReading\r\r       \r")]
    public void Progress_shows_only_to_a_person_and_is_wiped_afterwards(bool isInteractive, string expected)
    {
        using var error = new StringWriter();

        using (var progress = new ProgressLine(new Terminal(TextWriter.Null, error, isInteractive)))
            progress.Report("Reading");

        Assert.Equal(expected, error.ToString());
    }

    private static string Printed(Action<Terminal> print)
    {
        using var output = new StringWriter();
        print(new Terminal(output, TextWriter.Null));
        return output.ToString();
    }
}
