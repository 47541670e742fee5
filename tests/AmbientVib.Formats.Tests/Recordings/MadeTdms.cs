using System.Text;
using static AmbientVib.Formats.Tests.Recordings.Samples;

namespace AmbientVib.Formats.Tests.Recordings;

/// <summary>TDMS files, laid out from NI's description of the format.</summary>
internal sealed class MadeTdms(bool isBigEndian)
{
    private const int HasMetadata = 2, NewList = 4, HasSamples = 8, Interleaved = 32, BigEndian = 64, DaqmxRaw = 128;
    private const int Int16 = 2, Float64 = 10;
    private const int Rows = 40;

    /// <summary>Doubles and scaled counts in three segments: with all metadata, with "as before", and with none.</summary>
    /// <param name="secondStartS">Where it is given, the second segment states a start this long after the first's.</param>
    public static byte[] Waveforms(bool isInterleaved, bool isBigEndian, int? secondStartS = null)
    {
        var made = new MadeTdms(isBigEndian);
        byte[] Chunk(int first)
        {
            var rows =
                Enumerable.Range(first, Rows).Select(row => (X: made.Real(Value(row, 0)), Y: made.Counts(row, 1))).ToList();
            return isInterleaved
                ? [.. rows.SelectMany(row => row.X.Concat(row.Y))]
                : [.. rows.SelectMany(row => row.X), .. rows.SelectMany(row => row.Y)];
        }

        byte[] Index(int type) => [.. made.Word(20), .. made.Word(type), .. made.Word(1), .. made.Long(Rows)];

        byte[] metadata =
        [
            .. made.Word(3), .. made.Text("/'run'"), .. made.Word(-1), .. made.Word(0),
            .. made.Text("/'run'/'roof x'"), .. Index(Float64), .. made.Properties(isScaled: false, firstScale: 0),
            .. made.Text("/'run'/'roof y'"), .. Index(Int16), .. made.Properties(isScaled: true, firstScale: 0),
        ];
        byte[] start = secondStartS is { } afterS ? [.. made.Word(1), .. made.Start(afterS)] : made.Word(0);
        byte[] asBefore = [.. made.Word(1), .. made.Text("/'run'/'roof y'"), .. made.Word(0), .. start];
        var flags = HasSamples | (isInterleaved ? Interleaved : 0);
        return
        [
            .. made.Segment(flags | HasMetadata | NewList, metadata, Chunk(0)),
            .. made.Segment(flags | HasMetadata, asBefore, Chunk(Rows)),
            .. made.Segment(flags, [], Chunk(2 * Rows)),
        ];
    }

    /// <summary>Two channels of 16 bits in rows of 6 bytes, in two chunks.</summary>
    public static byte[] Daqmx()
    {
        var made = new MadeTdms(isBigEndian: false);
        byte[] Channel(int column) =>
        [
            .. made.Text($"/'run'/'ai{column}'"), .. made.Word(0x1269), .. made.Word(-1), .. made.Word(1), .. made.Long(Rows / 2),
            .. new[] { 1, 3, 0, 4 * column, 0, 0, 1, 6 }.SelectMany(made.Word), .. made.Properties(isScaled: true, firstScale: 1),
        ];

        var rows = Enumerable.Range(0, Rows).SelectMany(row => (byte[])[.. made.Counts(row, 0), 0, 0, .. made.Counts(row, 1)]);
        return made.Segment(
            HasMetadata | NewList | HasSamples | Interleaved | DaqmxRaw, [.. made.Word(2), .. Channel(0), .. Channel(1)],
            [.. rows]);
    }

    private byte[] Segment(int flags, byte[] metadata, byte[] samples) =>
    [
        .. "TDSm"u8, (byte)(flags | (isBigEndian ? BigEndian : 0)), 0, 0, 0, .. Word(4713),
        .. Long(metadata.Length + samples.Length), .. Long(metadata.Length), .. metadata, .. samples,
    ];

    private byte[] Properties(bool isScaled, int firstScale)
    {
        byte[] Number(string name, double value) => [.. Text(name), .. Word(Float64), .. Real(value)];
        byte[] Words(string name, string value) => [.. Text(name), .. Word(0x20), .. Text(value)];

        List<byte[]> properties = [Number("wf_increment", 0.01), Words("unit_string", "g"), Start(afterS: 0)];
        if (isScaled)
        {
            var scale = $"NI_Scale[{firstScale}]";
            properties.AddRange(
                Words($"{scale}_Scale_Type", "Linear"), Number($"{scale}_Linear_Slope", 0.5),
                Number($"{scale}_Linear_Y_Intercept", 2),
                [.. Text($"{scale}_Linear_Input_Source"), .. Word(7), .. Word(firstScale - 1)]);
        }

        return [.. Word(properties.Count), .. properties.SelectMany(bytes => bytes)];
    }

    private byte[] Start(int afterS)
    {
        var seconds = Long((long)(new DateTime(2025, 3, 1, 12, 0, afterS) - new DateTime(1904, 1, 1)).TotalSeconds);
        var half = Long(long.MinValue);
        return [.. Text("wf_start_time"), .. Word(0x44), .. isBigEndian ? seconds : half, .. isBigEndian ? half : seconds];
    }

    private byte[] Ordered(byte[] bytes) => isBigEndian ? [.. bytes.AsEnumerable().Reverse()] : bytes;

    private byte[] Word(int value) => Ordered(BitConverter.GetBytes(value));

    private byte[] Long(long value) => Ordered(BitConverter.GetBytes(value));

    private byte[] Real(double value) => Ordered(BitConverter.GetBytes(value));

    private byte[] Counts(int row, int column) => Ordered(BitConverter.GetBytes((short)Math.Round(1000 * Value(row, column))));

    private byte[] Text(string text) => [.. Word(text.Length), .. Encoding.ASCII.GetBytes(text)];
}
