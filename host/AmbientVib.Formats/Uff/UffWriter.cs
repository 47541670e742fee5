using System.Globalization;
using System.Text;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Formats.Writing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Uff;

/// <summary>
/// Writes each segment of each channel as one dataset 58 or 58b in double precision; see <see cref="FunctionHeader"/>.
/// </summary>
internal static class UffWriter
{
    private const int ValuesALine = 4;
    private const int LineWidth = 80;
    private const string Delimiter = "    -1\n";

    public static void Write(Stream stream, Recording recording, bool isBinary, WriteLosses losses, IProgress<double>? progress)
    {
        var sensors = recording.Channels.Select(channel => channel.Placement.Sensor).Distinct().ToList();
        for (var index = 0; index < recording.Channels.Count; index++)
        {
            progress?.Report((double)index / recording.Channels.Count);
            var channel = recording.Channels[index];
            foreach (var segment in channel.Segments)
            {
                var kind = isBinary
                    ? $"    58b{1,6}{2,6}{FunctionHeader.Lines,12}{8L * segment.Samples.Length,12}{0,6}{0,6}{0,12}{0,12}"
                    : "    58";
                var header = HeaderOf(
                    channel, segment, index + 1, sensors.IndexOf(channel.Placement.Sensor) + 1, recording.StartUtc);
                stream.Write(Encoding.UTF8.GetBytes($"{Delimiter}{kind}\n{header}"));
                if (isBinary)
                    WriteBinary(stream, segment.Samples.Span);
                else if (!WriteText(stream, segment.Samples.Span))
                    losses.Add(Finding.Caution("written-digits-lost"));
                stream.Write(Encoding.ASCII.GetBytes(Delimiter));
            }
        }

        losses.AddStart("UFF 58", recording);
        losses.AddPlacements("UFF 58", recording.Channels, ChannelNames.Describe(recording.Channels));
        if (recording.Channels.Any(channel => channel.GapCount > 0))
            losses.Add(Finding.Caution("written-gaps-split"));
        if (recording.Channels.Any(channel => channel.Name.Length > LineWidth))
            losses.Add(Finding.Caution("written-names-cut", ("characters", LineWidth)));
    }

    private static string HeaderOf(Channel channel, Segment segment, int function, int node, DateTimeOffset? startUtc)
    {
        var quantity = channel.Unit.Quantity switch
        {
            Quantity.Displacement => 8,
            Quantity.Velocity =>
            11,
            Quantity.Acceleration => 12,
            _ => 0
        };
        var direction = channel.Direction is { } axis ? (int)axis + 1 : 0;
        var name = Wording.Printable(channel.Name).Trim();
        string[] lines =
        [
            UffDatasets.IsDelimiter(name) ? "channel -1" : Cut(name, LineWidth),
            "Written by AmbientVib",
            startUtc?.UtcDateTime.ToString("dd-MMM-yy HH:mm:ss", CultureInfo.InvariantCulture) ?? "NONE",
            "NONE",
            "NONE",
            $"{FunctionHeader.TimeResponse,5}{function,10}{0,5}{0,10} {"NONE",-10}{node,10}{direction,4} {"NONE",-10}{0,10}{0,4}",
            $"{4,10}{segment.Samples.Length,10}{1,10}{Field(segment.StartS)}{Field(1 / channel.RateHz)}{Field(0)}",
            AxisLine(FunctionHeader.Time, 0, "Time", "s"),
            quantity == 0
                ? AxisLine(0, 0, "NONE", channel.Unit == SampleUnit.Unknown ? "NONE" : channel.Unit.Symbol)
                : AxisLine(quantity, 1, channel.Unit.Quantity.ToString(), channel.Unit.Symbol),
            AxisLine(0, 0, "NONE", "NONE"),
            AxisLine(0, 0, "NONE", "NONE"),
        ];
        return string.Concat(lines.Select(line => $"{line.PadRight(LineWidth)}\n"));
    }

    private static string AxisLine(int quantity, int lengthExponent, string label, string unit) =>
        $"{quantity,10}{lengthExponent,5}{0,5}{0,5} {label,-20} {Cut(Wording.Printable(unit), 20),-20}";

    private static string Cut(string text, int width) => text[..Math.Min(text.Length, width)];

    /// <summary>E13.5 where that is exact. Else plain decimals, which Fortran reads alike and which hold more digits.</summary>
    private static string Field(double value)
    {
        const int Width = 13;
        var text = value.ToString("0.00000E+00", CultureInfo.InvariantCulture);
        var plain = value.ToString($"F{Math.Max(1, Width - 1 - value.ToString("F1", CultureInfo.InvariantCulture).Length + 1)}",
            CultureInfo.InvariantCulture);
        double Error(string printed) => Math.Abs(double.Parse(printed, CultureInfo.InvariantCulture) - value);

        return (plain.Length < Width && Error(plain) < Error(text) ? plain : text).PadLeft(Width);
    }

    /// <summary>Returns whether every sample came through E20.12 unchanged.</summary>
    private static bool WriteText(Stream stream, ReadOnlySpan<double> samples)
    {
        var isExact = true;
        var line = new StringBuilder();
        for (var index = 0; index < samples.Length; index++)
        {
            // An exponent of three digits takes the place of the last decimal.
            var format = Math.Abs(samples[index]) is 0 or (> 1e-99 and < 1e99) ? "0.000000000000E+00" : "0.00000000000E+000";
            var text = samples[index].ToString(format, CultureInfo.InvariantCulture);
            isExact = isExact && double.Parse(text, CultureInfo.InvariantCulture) == samples[index];
            line.Append(text.PadLeft(LineWidth / ValuesALine));
            if ((index + 1) % ValuesALine != 0 && index + 1 < samples.Length)
                continue;
            stream.Write(Encoding.ASCII.GetBytes(line.Append('\n').ToString()));
            line.Clear();
        }

        return isExact;
    }

    private static void WriteBinary(Stream stream, ReadOnlySpan<double> samples)
    {
        const int SamplesABlock = 8192;
        var block = new byte[SamplesABlock * sizeof(double)];
        for (var first = 0; first < samples.Length; first += SamplesABlock)
        {
            var count = Math.Min(SamplesABlock, samples.Length - first);
            SampleCodec.Encode(samples.Slice(first, count), SampleEncoding.Float64, isBigEndian: false, block);
            stream.Write(block, 0, count * sizeof(double));
        }
    }
}
