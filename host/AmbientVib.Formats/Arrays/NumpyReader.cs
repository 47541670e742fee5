using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AmbientVib.Formats.Archives;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Arrays;

/// <summary>
/// NumPy's .npy, and .npz, which is a zip of them. After "\x93NUMPY" and the version comes the length of a header such as
/// {'descr': '&lt;f8', 'fortran_order': False, 'shape': (300, 3)}, and after that the values.
/// </summary>
internal static partial class NumpyReader
{
    private const string Format = "NumPy";

    public static bool IsNpy(InputFile file) => file.Head is [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y', ..];

    public static bool IsNpz(InputFile file) => Zip.IsZip(file) && Zip.Read(file, archive =>
        archive.Entries.Count > 0 && archive.Entries.All(entry => entry.Name.EndsWith(".npy", StringComparison.Ordinal)));

    public static Recording Read(InputFile file, ReadContext context)
    {
        var variables = IsNpy(file)
            ? VariablesOf(file, context)
            : Zip.Read(file, archive =>
                archive.Entries.SelectMany(entry => VariablesOf(ArchiveReader.Checked(entry), context)).ToList());
        return new ArrayRecording(variables, Format, context).Read();
    }

    private static List<Variable> VariablesOf(InputFile file, ReadContext context)
    {
        var bytes = file.ReadAll();
        if (bytes.Length < 12 || !IsNpy(file))
            throw ReadErrors.Damaged(Format);
        var lengthBytes = bytes[6] == 1 ? 2 : 4;
        var dataStart = 8 + lengthBytes + new BinaryNumber('u', lengthBytes).Read(bytes.AsSpan(8));
        var header = dataStart <= Math.Min(bytes.Length, Limits.LineBytes)
            ? Encoding.UTF8.GetString(bytes, 0, (int)dataStart)
            : "";
        var fields = Field().Matches(header);
        if (Shape().Match(header) is not { Success: true } sides || fields.Count == 0)
            throw ReadErrors.Damaged(Format);

        var shape = sides.Groups["side"].Captures.Select(side => long.Parse(side.Value, CultureInfo.InvariantCulture)).ToList();
        if (!header.Contains("'fortran_order': True", StringComparison.Ordinal))
            shape.Reverse();
        if (fields.Any(field => field.Groups["kind"].Value == "O"))
            return [new(file.Stem, [])];
        Limits.CheckChannels(fields.Count);
        var (stride, count) = (fields.Sum(BytesOf), shape.Aggregate(1.0, (product, side) => product * side));
        if (count * stride > bytes.Length - dataStart || stride == 0)
            throw ReadErrors.Damaged(Format);
        context.Reserve((long)count * fields.Count);

        List<Variable> variables = [];
        var offset = 0;
        foreach (Match field in fields)
        {
            var data = bytes.AsSpan((int)dataStart, (int)count * stride);
            var name = field.Groups["name"].Success ? Wording.Printable(field.Groups["name"].Value) : file.Stem;
            variables.Add(VariableOf(name, field, data[Math.Min(offset, data.Length)..], stride, shape));
            offset += BytesOf(field);
        }

        return variables;
    }

    private static int BytesOf(Match field) =>
        int.Parse($"0{field.Groups["size"].Value}", CultureInfo.InvariantCulture) * (field.Groups["kind"].Value == "U" ? 4 : 1);

    private static Variable VariableOf(string name, Match field, ReadOnlySpan<byte> data, int stride, List<long> shape)
    {
        var kind = field.Groups["kind"].Value[0];
        if (kind is 'U' or 'S')
        {
            List<string> texts = [];
            var encoding = kind == 'U' ? Encoding.UTF32 : Encoding.Latin1;
            for (var at = 0; at + BytesOf(field) <= data.Length && texts.Count <= Limits.Channels; at += stride)
                texts.Add(encoding.GetString(data.Slice(at, BytesOf(field))).TrimEnd('\0'));
            return new(name, []) { Texts = texts };
        }

        // Dates and durations are whole numbers of the unit that follows in brackets.
        var number = new BinaryNumber(kind is 'M' or 'm' ? 'i' : kind, BytesOf(field), field.Groups["order"].Value == ">");
        var variable = number.IsValid ? Variable.Of(name, number.ReadAll(data, stride), shape) : new(name, []);
        var unit = field.Groups["unit"];
        return unit.Success ? variable with { Label = new(variable.Label.Name, unit.Value) } : variable;
    }

    /// <summary>The one type of a plain array, or a named field of a structured one.</summary>
    [GeneratedRegex(
        @"(?:'descr':\s*|\('(?<name>[^']{0,100})',\s*)"
        + @"'(?<order>[<>|=])(?<kind>[a-zA-Z])(?<size>[0-9]{0,5})(?:\[(?<unit>\w+)\])?'")]
    private static partial Regex Field();

    [GeneratedRegex(@"'shape':\s*\((?:\s*(?<side>[0-9]{1,12})L?\s*(?:,|(?=\))))*\s*\)")]
    private static partial Regex Shape();
}
