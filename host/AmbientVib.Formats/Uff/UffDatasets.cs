using System.Text;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Uff;

/// <param name="Values">The samples; or where they are uneven, each after its time.</param>
/// <param name="LengthUnit">That of the last units dataset before it.</param>
internal sealed record UffFunction(FunctionHeader Header, List<double> Values, string? LengthUnit);

/// <summary>Walks a universal file, whose datasets each stand between two lines of "-1" and start with their number.</summary>
internal sealed class UffDatasets(ByteLines lines, ReadContext context)
{
    private string? lengthUnit;

    /// <summary>The kinds of the functions that are no time histories.</summary>
    public HashSet<Phrase> OtherFunctions { get; } = [];

    public HashSet<Phrase> OtherDatasets { get; } = [];

    public static bool IsDelimiter(string line) => line.AsSpan().Trim() is "-1";

    public IEnumerable<UffFunction> TimeHistories()
    {
        for (var opened = false; lines.ReadLine() is { } line;)
        {
            var words = opened ? line.Split(' ', StringSplitOptions.RemoveEmptyEntries) : [];
            opened = IsDelimiter(line) || (opened && words.Length == 0);
            if (words is ["58" or "58b", ..] && ReadFunction(words) is { } function)
                yield return function;
            else if (words is ["164"])
                ReadUnits();
            else if (words is [{ Length: <= 4 } number and not ("58" or "151")] && number.All(char.IsAsciiDigit))
                SkipDataset(number);
        }
    }

    private void SkipDataset(string number)
    {
        OtherDatasets.Add(Phrase.Of("holds.dataset", ("number", number)));
        while (lines.ReadLine() is { } line && !(IsDelimiter(line) && line.TrimEnd().Length <= 6))
            continue;
    }

    /// <summary>Its second line starts with the count of the file's length units in a metre.</summary>
    private void ReadUnits()
    {
        lines.ReadLine();
        var perMetre = FortranNumbers.Of(lines.ReadLine() ?? "").FirstOrDefault();
        lengthUnit = Array.Find(
            ["m", "cm", "mm", "in", "ft"], unit => Math.Abs((SampleUnits.Parse(unit)?.SiPerUnit * perMetre ?? 0) - 1) < 1e-4);
    }

    private UffFunction? ReadFunction(string[] words)
    {
        var place = lines.Place;
        var headerLines = new List<string>();
        while (headerLines.Count < FunctionHeader.Lines && lines.ReadLine() is { } line)
        {
            headerLines.Add(
                TextDecoder.Decode(Encoding.Latin1.GetBytes(line), Ascii.IsValid(line) ? "utf-8" : LegacyEncoding(line)).Text);
        }

        if (headerLines.Count < FunctionHeader.Lines || FunctionHeader.Parse(headerLines) is not { } header)
        {
            context.Note(Finding.Caution("uff-dataset-damaged").About(place));
            return null;
        }

        var expected = header.Count * ((header.IsComplex ? 2 : 1) + (header.IsEven ? 0 : 1));
        var values = words[0] == "58" ? ReadText(header) : ReadBinary(header, words, expected);
        if (!header.IsTimeHistory)
        {
            OtherFunctions.Add(header.Kind);
            return null;
        }

        // Some writers fill the last line with zeros.
        if (values.Count > expected && values.Count - expected < 6)
            values.RemoveRange((int)expected, values.Count - (int)expected);
        if (values.Count != expected)
            context.Note(Finding.Caution("sample-count-differs", ("announced", expected), ("held", values.Count)).About(place));
        return new(header, values, lengthUnit);
    }

    /// <summary>Wide text was turned into UTF-8 on the way here, whatever encoding the user named.</summary>
    private string? LegacyEncoding(string line) =>
        System.Text.Unicode.Utf8.IsValid(Encoding.Latin1.GetBytes(line)) ? null : context.Options.Encoding;

    private List<double> ReadText(FunctionHeader header)
    {
        var values = new List<double>();
        var isSound = header.IsTimeHistory;
        while (lines.ReadLine() is { } line && !IsDelimiter(line))
        {
            // A file that ends inside a dataset may end inside a number.
            var whole = lines.EndedOpen ? line[..FixedWidth.LastFieldStart(line)] : line;
            var before = values.Count;
            if (isSound && FortranNumbers.Append(whole, values) is { } stray)
            {
                context.Note(Finding.Caution("samples-end-in-text", ("text", Wording.Excerpt(stray))).About(lines.Place));
                values.RemoveRange(before, values.Count - before);
                isSound = false;
            }

            context.Reserve(values.Count - before);
        }

        return values;
    }

    /// <summary>
    /// After "58b" stand the byte order (1 little, 2 big), the number format (2 IEEE), 11 and the count of bytes.
    /// </summary>
    private List<double> ReadBinary(FunctionHeader header, string[] words, long expected)
    {
        if (words is not [_, "1" or "2", "2", _, var byteCount, ..])
            throw new InputException(Finding.Serious("uff-not-ieee"), place: lines.Place);

        var size = header.IsDouble ? sizeof(double) : sizeof(float);

        // The standard keeps uneven times in single precision even beside doubles, but not every writer does.
        var hasSingleTimes = !header.IsEven && header.IsDouble
            && byteCount == $"{(expected * size) - (header.Count * sizeof(float))}";
        var perPoint = Math.Max(1, expected / Math.Max(1, header.Count));
        var values = new List<double>();
        Span<byte> bytes = stackalloc byte[sizeof(double)];
        var fields = new EndianBytes(bytes, isBigEndian: words[1] == "2");
        for (long index = 0; index < expected; index++)
        {
            var length = hasSingleTimes && index % perPoint == 0 ? sizeof(float) : size;
            if (lines.Read(bytes[..length]) < length)
                break;
            if (!header.IsTimeHistory)
                continue;
            context.Reserve(1);
            values.Add(length == sizeof(float) ? fields.SingleAt(0) : fields.DoubleAt(0));
        }

        return values;
    }
}
