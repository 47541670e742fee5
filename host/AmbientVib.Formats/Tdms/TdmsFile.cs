using System.Text;

namespace AmbientVib.Formats.Tdms;

/// <summary>The file, a group or a channel, with what all segments gave it.</summary>
/// <param name="Path">Such as /'group'/'channel'.</param>
internal sealed record TdmsObject(string Path)
{
    /// <summary>Text, or numbers; a time is in seconds from 1970.</summary>
    public Dictionary<string, object> Properties { get; } = [];

    public List<double> Values { get; } = [];

    /// <summary>How the present segment stores it; null where it stores none of it.</summary>
    public TdmsIndex? Index { get; set; }

    /// <summary>The last that it had, which a later segment may use again.</summary>
    public TdmsIndex? LastIndex { get; set; }

    /// <summary>Each new start that a write stated, in seconds from 1970, with the count of values before it.</summary>
    public List<(int First, double UnixS)> Starts { get; } = [];

    public bool HoldsTimes { get; set; }
}

/// <summary>How a channel lies in each chunk of a segment.</summary>
/// <param name="Type">NI's code for the type of its values.</param>
/// <param name="Bytes">Of all its values in a chunk.</param>
internal sealed record TdmsIndex(int Type, long Count, long Bytes)
{
    /// <summary>For DAQmx raw data, where a chunk is a buffer for each card, with a row for each instant.</summary>
    public (int Buffer, int Offset, int[] Widths)? Daqmx { get; init; }
}

/// <summary>
/// Walks the segments of an NI TDMS file.
/// <code>
/// lead-in:   "TDSm"    flags u32    version u32    bytes to the next segment u64    bytes of metadata u64
/// flags:     2 has metadata    4 new list of objects    8 has samples    32 interleaved    64 big-endian
/// metadata:  a count of objects, each with its path, the index of its samples and its properties
/// </code>
/// </summary>
internal sealed class TdmsFile
{
    public const string Format = "TDMS";

    private const int LeadInBytes = 28;
    private const int StringType = 0x20, TimeType = 0x44;
    private const long NoIndex = uint.MaxValue, SameIndex = 0, DaqmxIndex = 0x1269, DaqmxLineIndex = 0x126A;
    private const double Year1904UnixS = -2_082_844_800;

    private readonly byte[] bytes;
    private readonly ReadContext context;
    private readonly OrderedDictionary<string, TdmsObject> objects = [];
    private readonly List<TdmsObject> listed = [];
    private bool isBigEndian;
    private int at;

    private TdmsFile(byte[] bytes, ReadContext context) => (this.bytes, this.context) = (bytes, context);

    public static List<TdmsObject> Read(InputFile file, ReadContext context)
    {
        var tdms = new TdmsFile(file.ReadAll(), context);
        while (tdms.at < tdms.bytes.Length && tdms.ReadSegment())
            context.ReportProgress(tdms.at, file);
        return [.. tdms.objects.Values];
    }

    private static (char Kind, int Bytes) NumberOf(int type) => type switch
    {
        >= 1 and <= 4 => ('i', 1 << (type - 1)),
        >= 5 and <= 8 => ('u', 1 << (type - 5)),
        9 or 0x19 => ('f', 4),
        10 or 0x1A => ('f', 8),
        0x21 => ('b', 1),
        TimeType => ('t', 16),
        0x08000C => ('c', 8),
        0x10000D => ('c', 16),
        _ => throw ReadErrors.Damaged(Format),
    };

    /// <returns>False where the file breaks off, as it does when the logger loses power.</returns>
    private bool ReadSegment()
    {
        var start = at;
        if (bytes.Length - at >= LeadInBytes && bytes.AsSpan(at).StartsWith("TDSm"u8))
        {
            var flags = bytes[at + 4];
            (isBigEndian, at) = ((flags & 64) != 0, at + 12);
            var (end, dataStart) = (start + LeadInBytes + Number('u', 8), start + LeadInBytes + Number('u', 8));
            if (dataStart <= Math.Min(end, bytes.Length))
            {
                if ((flags & 2) != 0)
                    ReadMetadata(startsList: (flags & 4) != 0);
                if ((flags & 8) != 0)
                    ReadSamples(bytes.AsSpan((int)dataStart..(int)Math.Min(end, bytes.Length)), isInterleaved: (flags & 32) != 0);
                if (end <= bytes.Length)
                    return (at = (int)end) > start;
                start = bytes.Length;
            }
        }

        context.Note(Finding.Caution("file-breaks-off", ("byte", start)));
        return false;
    }

    private void ReadMetadata(bool startsList)
    {
        if (startsList)
            listed.Clear();
        for (var count = Number('u', 4); count > 0; count--)
        {
            var path = Text();
            if (!objects.TryGetValue(path, out var item))
                objects[path] = item = new(path);
            Limits.CheckChannels(objects.Count / 2);
            if (!listed.Exists(other => ReferenceEquals(other, item)))
                listed.Add(item);
            item.Index = (long)Number('u', 4) switch
            {
                NoIndex => null,
                SameIndex => item.LastIndex,
                (DaqmxIndex or DaqmxLineIndex) and var kind => ReadDaqmxIndex(isLine: kind == DaqmxLineIndex),
                _ => ReadIndex(),
            };
            item.LastIndex = item.Index ?? item.LastIndex;
            for (var properties = Number('u', 4); properties > 0; properties--)
            {
                var (name, type) = (Text(), (int)Number('u', 4));
                var value = type == StringType ? Text() : (object)ValueOf(Take(NumberOf(type).Bytes), type);
                item.Properties[name] = value;
                if (name != "wf_start_time" || value is not double unixS || unixS <= item.Starts.LastOrDefault().UnixS)
                    continue;
                if (item.Starts is [.., var last] && last.First == item.Values.Count)
                    item.Starts.RemoveAt(item.Starts.Count - 1);
                item.Starts.Add((item.Values.Count, unixS));
            }
        }
    }

    private TdmsIndex ReadIndex()
    {
        var (type, _, count) = ((int)Number('u', 4), Number('u', 4), Count(8));
        return new(type, count, type == StringType ? Count(8) : count == 0 ? 0 : count * NumberOf(type).Bytes);
    }

    /// <summary>Each scaler gives a type, a buffer and an offset in that buffer's rows. The first is the channel's own.</summary>
    private TdmsIndex ReadDaqmxIndex(bool isLine)
    {
        Take(8);
        var (count, scalers) = (Count(8), Count(4));
        var (code, buffer, offset) = (Count(4), Count(4), Count(4));
        Take((scalers * (isLine ? 17 : 20)) - 12);
        var widths = Enumerable.Range(0, (int)Math.Min(Count(4), Limits.Channels)).Select(_ => (int)Count(4)).ToArray();
        var type = isLine ? 0x21 : code switch { < 8 => (int)((code / 2) + (code % 2 == 0 ? 5 : 1)), 8 => 9, 9 => 10, _ => 0x21 };
        if (buffer >= widths.Length || (!isLine && offset + NumberOf(type).Bytes > widths[buffer]))
            throw ReadErrors.Damaged(Format);
        return new(type, count, 0) { Daqmx = ((int)buffer, (int)offset, widths) };
    }

    private void ReadSamples(ReadOnlySpan<byte> data, bool isInterleaved)
    {
        var stored = listed.Select(item => (Item: item, item.Index)).Where(each => each.Index?.Count > 0)
            .Select(each => (each.Item, Index: each.Index!)).ToList();

        // Each channel's first byte in a chunk, and the bytes from one value to the next.
        List<(double First, double Stride)> places = [];
        double chunkBytes = 0, rowBytes = stored.Sum(each => (double)each.Index.Bytes / each.Index.Count), rowOffset = 0;
        foreach (var (_, index) in stored)
        {
            var size = (double)index.Bytes / index.Count;
            if (index.Daqmx is var (buffer, offset, widths))
            {
                places.Add((((double)index.Count * widths[..buffer].Sum(width => (long)width)) + offset, widths[buffer]));
                chunkBytes = (double)index.Count * widths.Sum(width => (long)width);
                continue;
            }

            places.Add(isInterleaved ? (rowOffset, rowBytes) : (chunkBytes, size));
            (chunkBytes, rowOffset) = (chunkBytes + index.Bytes, rowOffset + size);
        }

        for (double chunk = 0; chunk < data.Length && chunkBytes > 0; chunk += chunkBytes)
        {
            foreach (var ((item, index), (first, stride)) in stored.Zip(places))
            {
                if (index.Type == StringType || NumberOf(index.Type) is not ('i' or 'u' or 'f' or 't', var size))
                    continue;
                item.HoldsTimes = index.Type == TimeType;
                var count = Math.Clamp(Math.Floor((data.Length - chunk - first - size) / stride) + 1, 0, index.Count);
                context.Reserve((long)count);
                for (var sample = 0; sample < count; sample++)
                    item.Values.Add(ValueOf(data[(int)(chunk + first + (sample * stride))..], index.Type));
            }
        }
    }

    /// <summary>A time is 64 bits of seconds from 1904 and 64 of their fraction.</summary>
    private double ValueOf(ReadOnlySpan<byte> value, int type)
    {
        var (kind, size) = NumberOf(type);
        if (kind != 't')
            return kind == 'c' ? double.NaN : new BinaryNumber(kind, size, isBigEndian).Read(value);
        var seconds = new BinaryNumber('i', 8, isBigEndian).Read(value[(isBigEndian ? 0 : 8)..]);
        var fraction = new BinaryNumber('u', 8, isBigEndian).Read(value[(isBigEndian ? 8 : 0)..]);
        return Year1904UnixS + seconds + Math.ScaleB(fraction, -64);
    }

    private ReadOnlySpan<byte> Take(long count) => count >= 0 && count <= bytes.Length - at
        ? bytes.AsSpan((at += (int)count) - (int)count, (int)count)
        : throw ReadErrors.Damaged(Format);

    private double Number(char kind, int size) => new BinaryNumber(kind, size, isBigEndian).Read(Take(size));

    private long Count(int size) => (long)Math.Min(Number('u', size), int.MaxValue);

    private string Text() => Wording.Printable(Encoding.UTF8.GetString(Take(Count(4))));
}
