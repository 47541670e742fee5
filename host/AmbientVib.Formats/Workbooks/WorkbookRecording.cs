using System.Text;
using AmbientVib.Formats.Tables;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Workbooks;

/// <summary>Reads the first sheet that holds a recording, by way of the text that a spreadsheet would save for it.</summary>
internal static class WorkbookRecording
{
    public static List<RecordingPart> Read(InputFile file, ReadContext context)
    {
        List<RecordingPart>? parts = null;
        InputException? failure = null;
        var isFaultInData = false;
        Workbook.ReadSheets(file, context.Options.Sheet, (name, sheetCount, rows) =>
        {
            if (parts is not null || isFaultInData)
                return;
            try
            {
                parts = [.. KnownFormats.ReadText(InputFile.Of(file.Name, TextOf(rows)), context)];
                context.Note(context.Options.Sheet is null ? Workbook.NoteOnSheet(name, sheetCount) : null);
            }
            catch (InputException error)
            {
                // A fault in a sheet of data says more than a cover sheet's lack of numbers.
                if (failure is null || error.Place is not null)
                    failure = error.Within(Phrase.Of("reading.sheet", ("name", name)));
                isFaultInData = error.Place is not null && error.Finding.Code != "rate-not-stated";
            }
        });
        return parts?.ConvertAll(part => part with { Recording = part.Recording with { Format = FormatNames.Workbook } })
            ?? throw failure ?? new InputException(Finding.Serious("no-visible-sheet"));
    }

    private static byte[] TextOf(IEnumerable<GridRow> rows)
    {
        using var text = new MemoryStream();
        text.Write(Encoding.UTF8.Preamble);
        foreach (var row in rows)
        {
            // Text pasted from a CSV file sits in the first column with its separators, and is read as such.
            text.Write(Encoding.UTF8.GetBytes($"{string.Join('\t', row.Cells.Select(cell => Wording.Printable(cell.Text)))}\n"));
            if (text.Length > Limits.WholeFileBytes)
                throw InputFile.TooLargeToReadWhole();
        }

        return text.ToArray();
    }
}
