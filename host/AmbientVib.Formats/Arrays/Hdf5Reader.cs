using System.Runtime.InteropServices;
using AmbientVib.Signals;
using PureHDF;

namespace AmbientVib.Formats.Arrays;

/// <summary>HDF5, which MATLAB's "save -v7.3" writes behind a header of 512 bytes. PureHDF loads only for such a file.</summary>
internal sealed class Hdf5Reader(ReadContext context, long bytesLeft)
{
    private const int MatlabHeaderBytes = 512;
    private const int DeepestNesting = 8;

    private readonly List<Variable> variables = [];
    private int visited;

    private static ReadOnlySpan<byte> Signature => [0x89, (byte)'H', (byte)'D', (byte)'F', 0x0D, 0x0A, 0x1A, 0x0A];

    public static bool IsHdf5(InputFile file) => file.Head.StartsWith(Signature)
        || (file.Head.Length > MatlabHeaderBytes && file.Head[MatlabHeaderBytes..].StartsWith(Signature));

    public static Recording Read(InputFile file, ReadContext context)
    {
        var format = file.Head.StartsWith("MATLAB"u8) ? "MATLAB 7.3" : "HDF5";
        var reader = new Hdf5Reader(context, Limits.UnpackedBytes(file.Length));
        using var stream = new MemoryStream(file.ReadAll(), writable: false);
        try
        {
            ReadErrors.Guarded(format, () => reader.AddFile(stream));
        }
        catch (InputException error) when (error.InnerException?.Message is { } message && message.Contains("Byte order"))
        {
            throw new InputException(Finding.Serious("format-needs-export", ("format", $"{format} (big-endian)")), inner: error);
        }

        return new ArrayRecording(reader.variables, format, context).Read();
    }

    private int AddFile(Stream stream)
    {
        using var root = H5File.Open(stream, leaveOpen: true);
        AddGroup(root, "", depth: 0);
        return visited;
    }

    private void AddGroup(IH5Group group, string prefix, int depth)
    {
        AddAttributes(group, prefix);

        // MATLAB keeps the content of cells and objects in groups whose names start with #.
        foreach (var child in group.Children().Where(child => !child.Name.StartsWith('#')))
        {
            if (++visited > Limits.ZipEntries)
                throw Limits.TooManyEntries();
            var name = prefix + Wording.Printable(child.Name);
            if (child is IH5Group inner && depth < DeepestNesting)
                AddGroup(inner, $"{name}.", depth + 1);
            else if (child is IH5Dataset dataset)
                AddDataset(dataset, name);
        }
    }

    /// <summary>h5py's users keep the rate and the unit in attributes.</summary>
    private void AddAttributes(IH5Object owner, string prefix)
    {
        foreach (var attribute in owner.Attributes().Where(each => !each.Name.Contains("MATLAB", StringComparison.Ordinal)))
        {
            if (attribute.Space.Dimensions.Any(side => side != 1))
                continue;
            var name = prefix + Wording.Printable(attribute.Name);
            if (NumberOf(attribute.Type) is { } number)
                variables.Add(new(name, [[number.Read(BytesOf(attribute))]]));
            else if (attribute.Type.Class is H5DataTypeClass.String or H5DataTypeClass.VariableLength)
                variables.Add(new(name, []) { Texts = attribute.Read<string[]>() });
        }
    }

    private void AddDataset(IH5Dataset dataset, string name)
    {
        AddAttributes(dataset, $"{name}.");
        var kind = dataset.AttributeExists("MATLAB_class") ? dataset.Attribute("MATLAB_class").Read<string>() : "double";
        var count = dataset.Space.Dimensions.Aggregate(1.0, (product, side) => product * side);
        if (NumberOf(dataset.Type) is not { } number || count == 0 || dataset.AttributeExists("MATLAB_empty")
            || dataset.AttributeExists("MATLAB_object_decode") || kind == "logical")
        {
            variables.Add(new(name, []));
            return;
        }

        if (count * number.Bytes > Math.Min(bytesLeft, Limits.WholeFileBytes))
            throw count * number.Bytes > bytesLeft ? Limits.UnpacksTooLarge() : InputFile.TooLargeToReadWhole();
        bytesLeft -= (long)count * number.Bytes;
        context.Reserve((long)count);
        var values = number.ReadAll(dataset.Read<byte[]>(), number.Bytes);
        variables.Add(kind == "char"
            ? new(name, []) { Texts = [string.Concat(values.Select(code => (char)code))] }
            : Variable.Of(name, values, dataset.Space.Dimensions.Reverse().Select(side => (long)side)));
    }

    /// <summary>Unlike a dataset, an attribute is given only in words of its own size.</summary>
    private static ReadOnlySpan<byte> BytesOf(IH5Attribute attribute) => attribute.Type.Size switch
    {
        8 => MemoryMarshal.AsBytes(attribute.Read<long[]>().AsSpan()),
        4 => MemoryMarshal.AsBytes(attribute.Read<int[]>().AsSpan()),
        2 => MemoryMarshal.AsBytes(attribute.Read<short[]>().AsSpan()),
        _ => attribute.Read<byte[]>(),
    };

    /// <summary>The library reads only little-endian numbers.</summary>
    private static BinaryNumber? NumberOf(IH5DataType type) => type.Class switch
    {
        H5DataTypeClass.FloatingPoint => new BinaryNumber('f', type.Size),
        H5DataTypeClass.FixedPoint => new BinaryNumber(type.FixedPoint.IsSigned ? 'i' : 'u', type.Size),
        _ => default,
    } is { IsValid: true } number ? number : null;
}
