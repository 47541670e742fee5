using System.IO.Compression;
using System.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Arrays;

/// <summary>
/// MATLAB's MAT-file, level 5, which "save -v6" and "-v7" write. After 128 bytes of header come elements: a type, a length and
/// data, padded to 8 bytes. Type 15 is a deflated element. Type 14 is an array, whose own elements are its flags and class, its
/// sides, its name, and then its values, cells or fields.
/// </summary>
internal sealed class MatReader
{
    private const string Format = "MATLAB";
    private const int HeaderBytes = 128;
    private const int DeepestNesting = 8;
    private const int MatrixType = 14, CompressedType = 15;
    private const int CellClass = 1, StructClass = 2, CharClass = 4, ObjectClass = 17;
    private const int FirstNumericClass = 6, LastNumericClass = 15;
    private const int ComplexOrLogical = 0x0A00;

    private readonly List<Variable> variables = [];
    private readonly ReadContext context;
    private readonly bool isBigEndian;
    private long bytesLeft;

    private readonly record struct Element(int Type, ReadOnlyMemory<byte> Data);

    private MatReader(InputFile file, ReadContext context) =>
        (this.context, isBigEndian, bytesLeft) = (context, file.Head[126] == 'M', Limits.UnpackedBytes(file.Length));

    public static bool IsMat(InputFile file) =>
        file.Head.Length >= HeaderBytes
            && file.Head[124..] is [0, 1, (byte)'I', (byte)'M', ..] or [1, 0, (byte)'M', (byte)'I', ..]
        && !file.Head[..4].Contains((byte)0);

    public static Recording Read(InputFile file, ReadContext context)
    {
        var reader = new MatReader(file, context);
        foreach (var element in reader.Elements(file.ReadAll().AsMemory(HeaderBytes)))
        {
            var arrays = element.Type == CompressedType ? reader.Elements(reader.Inflated(element.Data)) : [element];
            arrays.ForEach(array => reader.Add(array, name: null, depth: 0));
        }

        return new ArrayRecording(reader.variables, Format, context).Read();
    }

    private List<Element> Elements(ReadOnlyMemory<byte> bytes)
    {
        List<Element> elements = [];
        while (bytes.Length >= 8)
        {
            // An element of up to four bytes shares its first word between length and type.
            var words = new EndianBytes(bytes.Span, isBigEndian);
            var isSmall = words.Int32At(0) >>> 16 != 0;
            var (type, length, start) = isSmall
                ? (words.Int32At(0) & 0xFFFF, words.Int32At(0) >>> 16, 4)
                : (words.Int32At(0), words.Int32At(4), 8);
            if (length < 0 || length > (isSmall ? 4 : bytes.Length - start))
                throw ReadErrors.Damaged(Format);
            elements.Add(new(type, bytes.Slice(start, length)));
            var end = type == CompressedType ? start + length : (start + length + 7) & ~7;
            bytes = bytes[Math.Min(Math.Max(end, 8), bytes.Length)..];
        }

        return elements;
    }

    private ReadOnlyMemory<byte> Inflated(ReadOnlyMemory<byte> packed) => ReadErrors.Guarded(Format, () =>
    {
        using var stream = new ZLibStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        using var unpacked = new MemoryStream();
        var buffer = new byte[1 << 14];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            unpacked.Write(buffer, 0, count);
            if ((bytesLeft -= count) < 0 || unpacked.Length > Limits.WholeFileBytes)
                throw bytesLeft < 0 ? Limits.UnpacksTooLarge() : InputFile.TooLargeToReadWhole();
        }

        return unpacked.GetBuffer().AsMemory(0, (int)unpacked.Length);
    });

    /// <param name="name">Null at the top, where an array bears its own.</param>
    private void Add(Element array, string? name, int depth)
    {
        if (array.Type != MatrixType || depth > DeepestNesting)
            return;
        if (Elements(array.Data) is not [var flags, var sides, var own, .. var content])
            return;
        if (variables.Count > Limits.ZipEntries)
            throw Limits.TooManyEntries();
        var bits = (long)NumbersOf(flags).FirstOrDefault();

        // A table or a timeseries has its name in place of sides. Its values are in a nameless array of MATLAB's own.
        name ??= Wording.Printable(Encoding.Latin1.GetString(((bits & 0xFF) == ObjectClass ? sides : own).Data.Span));
        var shape = NumbersOf(sides).Select(side => (long)side).ToList();
        if (name.Length == 0)
            return;
        switch (bits & 0xFF, content)
        {
            case ( >= FirstNumericClass and <= LastNumericClass, [var values, ..]) when (bits & ComplexOrLogical) == 0:
                context.Reserve(values.Data.Length / sizeof(double));
                variables.Add(Variable.Of(name, NumbersOf(values), shape));
                break;
            case (CharClass, [var letters]):
                variables.Add(new(name, []) { Texts = RowsOf(letters, shape.FirstOrDefault()) });
                break;
            case (CellClass, _):
                AddCells(name, content, depth);
                break;
            case (StructClass, [var width, var names, .. var fields]) when NumbersOf(width) is [>= 1 and <= 256 and var letters]:
                var padded = names.Data.ToArray().Chunk((int)letters).Select(each => Encoding.Latin1.GetString(each));
                AddFields(name, [.. padded.Select(each => each.Split('\0')[0])], fields, depth);
                break;
            default:
                variables.Add(new(name, []));
                break;
        }
    }

    /// <summary>Cells that each hold one text are a list of names.</summary>
    private void AddCells(string name, List<Element> cells, int depth)
    {
        var first = variables.Count;
        foreach (var (index, cell) in cells.Index())
            Add(cell, $"{name}{{{index + 1}}}", depth + 1);
        var added = variables[first..];
        if (added.Count == 0 || !added.TrueForAll(variable => variable.Texts.Count == 1))
            return;
        variables.RemoveRange(first, added.Count);
        variables.Add(new(name, []) { Texts = added.ConvertAll(variable => variable.Texts[0]) });
    }

    private void AddFields(string name, List<string> fieldNames, List<Element> fields, int depth)
    {
        for (var index = 0; index < fields.Count && fieldNames.Count > 0; index++)
        {
            var owner = fields.Count > fieldNames.Count ? $"{name}({(index / fieldNames.Count) + 1})" : name;
            Add(fields[index], $"{owner}.{Wording.Printable(fieldNames[index % fieldNames.Count])}", depth + 1);
        }
    }

    /// <summary>Arrays are stored column by column, those of letters too.</summary>
    private List<string> RowsOf(Element letters, long rows)
    {
        const int Utf8Type = 16, LongestText = 1 << 16;
        if (rows is < 1 or > Limits.Channels || letters.Data.Length > LongestText)
            return [];
        var text = letters.Type == Utf8Type
            ? Encoding.UTF8.GetString(letters.Data.Span)
            : string.Concat(NumbersOf(letters).Select(code => (char)code));
        var byRow = text.Index().GroupBy(letter => letter.Index % rows, letter => letter.Item);
        return [.. byRow.Select(row => string.Concat(row).Trim())];
    }

    /// <summary>MATLAB stores values in the smallest type that holds them, whatever their class.</summary>
    private double[] NumbersOf(Element element)
    {
        var (kind, bytes) = element.Type switch
        {
            >= 1 and <= 6 => (element.Type % 2 == 1 ? 'i' : 'u', 1 << ((element.Type - 1) / 2)),
            7 => ('f', 4),
            9 => ('f', 8),
            12 or 13 => (element.Type == 12 ? 'i' : 'u', 8),
            17 or 18 => ('u', element.Type == 17 ? 2 : 4),
            _ => ('u', 0),
        };
        return bytes == 0 ? [] : new BinaryNumber(kind, bytes, isBigEndian).ReadAll(element.Data.Span, bytes);
    }
}
