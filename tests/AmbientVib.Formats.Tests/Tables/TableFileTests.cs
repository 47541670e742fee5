using System.IO.Compression;
using AmbientVib.Formats.Tables;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Tests.Tables;

public sealed class TableFileTests : IDisposable
{
    private static readonly string[] Keys = ["name", "length_m", "thickness_m"];
    private static readonly string[] HardTexts = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", "<script>", "a, \"b\"\nc", "판교", "'quoted"];

    private readonly TempFolder folder = new();

    private static ResultTable Walls => new(
        "walls", "Walls", [new("name", "Name"), new("length_m", "Length")],
            [.. HardTexts.Select(text => new ResultCell[] { text, -0.1 })]);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("name,length_m,thickness_m\nW1,8.5,0.2\nW2,1200.5,\n")]
    [InlineData("Wall schedule;;\r\n;;\r\nNAME;Length (m);Thickness [m];\r\nW1;8,5;0,2;\r\n;;;\r\nW2;1.200,5;;\r\n")]
    [InlineData("name\tlength\tthickness\n\tm\tm\nW1\t8,5\t0,2\n# core\nW2\t1 200,5\t-\n")]
    [InlineData("name length_m thickness_m\nW1   8.5   0.2\nW2 1200.5\n")]
    [InlineData("\uFEFF,\"name\",\"length_m\",\"thickness_m\"\n,\"W1\",\"8,5\",\"0,2\"\n,\"W2\",\"1200,5\",\"\"")]
    public void A_table_reads_alike_however_it_was_saved(string text)
    {
        var rows = Read(text).Rows.Select(row => (row["name"].Text, row["length_m"].Number(), row["thickness_m"].Number()));

        Assert.Equal([("W1", 8.5, 0.2), ("W2", 1200.5, null)], rows);
    }

    [Theory]
    [InlineData("title\n\nname,length_m\nW1,long\n", "line 4, column 2 (length_m): 'long' is not a number")]
    [InlineData("name;length_m\nW1;1,200\n", "may group thousands")]
    [InlineData("name,length_m\nW1,8,5\n", "line 2: The row has more cells than the header")]
    [InlineData("name,length_m\n,mm\nW1,8500\n", "the row of units says mm")]
    [InlineData("length_m,Length (m)\n1,2\n", "Two columns")]
    [InlineData("8.5,0.2\n", "No row names")]
    [InlineData("\n\n", "empty")]
    public void What_could_be_misread_is_refused_with_its_place(string text, string message) => Assert.Contains(
        message, Assert.Throws<InputException>(() => Read(text).Rows.Sum(row => row["length_m"].Number())).Message);

    [Fact]
    public void Text_never_starts_a_formula_in_csv()
    {
        var lines = TableWriter.ToCsv(Walls).Split('\n');

        Assert.Equal(["'=1+1,-0.1", "'+SUM(A1),-0.1", "'-2+3,-0.1", "'@cmd,-0.1"], lines[1..5]);
    }

    [Fact]
    public void A_workbook_holds_no_formula()
    {
        TableWriter.WriteXlsx(folder.PathOf("out.xlsx"), [Walls, Walls]);

        using var archive = ZipFile.OpenRead(folder.PathOf("out.xlsx"));
        using var sheet = new StreamReader(archive.GetEntry("xl/worksheets/sheet2.xml")!.Open());
        Assert.DoesNotMatch(@"<(\w+:)?f[ >]", sheet.ReadToEnd());
    }

    [Fact]
    public void Written_tables_read_back_with_their_text_and_numbers()
    {
        TableWriter.WriteCsv(folder.PathOf("out.csv"), Walls);
        TableWriter.WriteXlsx(folder.PathOf("out.xlsx"), [Walls]);

        Assert.All(["out.csv", "out.xlsx"], name => Assert.Equal(
            HardTexts.Select(text => (text, (double?)-0.1)),
            TableReader.Read(folder.PathOf(name), Keys).Rows.Select(row => (row["name"].Text, row["length_m"].Number()))));
    }

    [Fact]
    public void A_workbooks_error_cell_is_not_silently_blank()
    {
        using var workbook = new ClosedXML.Excel.XLWorkbook();
        var sheet = workbook.AddWorksheet("walls");
        (sheet.Cell("A1").Value, sheet.Cell("B1").Value) = ("name", "length_m");
        (sheet.Cell("A2").Value, sheet.Cell("B2").Value) = ("W1", ClosedXML.Excel.XLError.DivisionByZero);
        workbook.SaveAs(folder.PathOf("walls.xlsx"));

        Assert.Contains("'B2'", Assert.Single(TableReader.Read(folder.PathOf("walls.xlsx"), Keys).Notes).Message);
    }

    private TextTable Read(string text) => TableReader.Read(folder.Write("walls.csv", text), Keys);
}
