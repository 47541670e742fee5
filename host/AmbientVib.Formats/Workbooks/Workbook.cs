using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using AmbientVib.Formats.Archives;
using AmbientVib.Formats.Tables;
using AmbientVib.Signals;
using ExcelDataReader;

namespace AmbientVib.Formats.Workbooks;

/// <summary>Excel workbooks as rows of cells. ExcelDataReader loads only when one is opened.</summary>
internal static class Workbook
{
    public delegate void SheetReader(string name, int sheetCount, IEnumerable<GridRow> rows);

    public static bool IsWorkbook(InputFile file) =>
        file.Head is [0xD0, 0xCF, 0x11, 0xE0, ..] || (Zip.IsZip(file) && Zip.Holds(file, "xl/workbook."));

    /// <param name="wanted">A sheet's name, or null for every visible sheet.</param>
    public static void ReadSheets(InputFile file, string? wanted, SheetReader read)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var stream = new MemoryStream(file.ReadAll());
        using var reader = Guarded(() => ExcelReaderFactory.CreateReader(stream));
        var names = new List<string>();
        for (var more = reader.ResultsCount > 0; more; more = Guarded(reader.NextResult))
        {
            names.Add(reader.Name ?? "");
            if (wanted is null
                ? reader.VisibleState is null or "visible"
                : wanted.Equals(names[^1], StringComparison.OrdinalIgnoreCase))
            {
                read(names[^1], reader.ResultsCount, RowsOf(reader));
            }
        }

        if (wanted is not null && !names.Contains(wanted, StringComparer.OrdinalIgnoreCase))
            throw new InputException(Finding.Serious("sheet-not-found", ("name", wanted), ("names", Wording.List(names))));
    }

    public static Finding? NoteOnSheet(string name, int sheetCount) =>
        sheetCount > 1 ? Finding.Caution("sheet-chosen", ("name", name), ("sheets", sheetCount)) : null;

    /// <summary>The library gives a cell such as #DIV/0! as blank, so the workbook's own XML is searched for them.</summary>
    public static Finding? NoteOnErrorCells(InputFile file) => !Zip.IsZip(file) ? null : Zip.Read(file, archive =>
    {
        var sheets = archive.Entries.Where(entry => entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal));
        var cells = Guarded(
            () => sheets.Where(entry => entry.Name.EndsWith(".xml", StringComparison.Ordinal)).SelectMany(ErrorCellsOf).ToList());
        return cells.Count == 0 ? null : Finding.Caution("cells-show-errors", ("cells", Wording.List(cells)));
    });

    private static IEnumerable<string> ErrorCellsOf(ZipArchiveEntry sheet)
    {
        using var stream = sheet.Open();
        using var xml = XmlReader.Create(stream);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" } && xml.GetAttribute("t") == "e")
                yield return xml.GetAttribute("r") ?? "?";
        }
    }

    private static IEnumerable<GridRow> RowsOf(IExcelDataReader reader)
    {
        const int MostRowsOfASheet = 1 << 20;
        if ((long)reader.RowCount * reader.FieldCount > Limits.SheetCells)
            throw new InputException(Finding.Serious("sheet-too-large", ("limitMillions", Limits.SheetCells / 1_000_000)));

        for (var line = 1; line <= MostRowsOfASheet && Guarded(reader.Read); line++)
        {
            var width = reader.FieldCount;
            while (width > 0 && reader.GetValue(width - 1) is null)
                width--;
            var cells = new GridCell[width];
            for (var column = 0; column < width; column++)
                cells[column] = CellOf(reader.GetValue(column));
            yield return new(line, cells);
        }
    }

    private static GridCell CellOf(object? value) => value switch
    {
        double number => new(number.ToString("R", CultureInfo.InvariantCulture), IsStoredNumber: true),
        DateTime { Year: <= 1900 } clock => new(clock.ToString("HH:mm:ss.fff", CultureInfo.InvariantCulture)),
        DateTime date => new(date.ToString("yyyy-MM-dd HH:mm:ss.fff", CultureInfo.InvariantCulture)),
        TimeSpan span => new(span.TotalSeconds.ToString("R", CultureInfo.InvariantCulture), IsStoredNumber: true),
        _ => new(Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? ""),
    };

    /// <summary>The library reports a damaged workbook through whatever exception its parsers happen to raise.</summary>
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException(Finding.Serious("workbook-damaged"), inner: error);
        }
    }
}
