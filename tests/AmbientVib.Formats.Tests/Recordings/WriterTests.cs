using System.Buffers.Binary;
using System.Diagnostics;
using System.Text;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Signals;
using static AmbientVib.Formats.Tests.Recordings.Samples;

namespace AmbientVib.Formats.Tests.Recordings;

public class WriterTests
{
    private static readonly double[] RatesHz = [0.1, 1, 3, 40, 62.5, 100, 128, 250, 1000, 1080, 51_200, 99.7541];
    private static readonly string[] Units = ["g", "mg", "gal", "m/s2", "um/s", "counts", "V", "unknown"];
    private static readonly string[] Names = ["roof", "=1+1", "옥상", "a, \"b\"", "floor2", "ground", "<script>", "@x;=2"];

    [Theory]
    [InlineData("csv")]
    [InlineData("mseed2")]
    [InlineData("mseed3")]
    [InlineData("uff58")]
    [InlineData("uff58b")]
    public void Random_recordings_come_back_as_they_were_written(string name)
    {
        var format = RecordingWriter.FormatNamed(name)!.Value;
        Assert.All(Enumerable.Range(0, 60), seed =>
        {
            var original = RandomRecording(new(seed));

            var recording = Read(Written(original, format));

            Assert.Equal(original.Channels.Count, recording.Channels.Count);
            foreach (var (before, after) in original.Channels.Zip(recording.Channels))
                AssertSame(before, after, format);
            if (format is WrittenFormat.MiniSeed2 or WrittenFormat.MiniSeed3)
                Assert.Equal(original.StartUtc, recording.StartUtc);
        });
    }

    [Fact]
    public void Uneven_stamps_survive_csv_and_are_owned_up_to_elsewhere()
    {
        double[] timesS =
            [.. Enumerable.Range(0, Count).Select(row => Math.Round((row / 100.0) + (0.003 * Math.Abs(Value(row, 0))), 6))];
        var original = new Recording([new("x", 100, [new Segment(0, Column(0)) { TimesS = timesS }])]);
        using var stream = new MemoryStream();

        var losses = RecordingWriter.Write(stream, original, WrittenFormat.MiniSeed3);

        Assert.Equal(timesS, Read(Written(original, WrittenFormat.Csv)).Channels[0].Segments[0].TimesS.ToArray());
        Assert.Equal(Column(0), All(Read(stream.ToArray()).Channels[0]));
        Assert.Contains(losses, loss => loss.Message.Contains("only even sampling"));
    }

    [Fact]
    public void What_miniseed_2_cannot_hold_is_said()
    {
        var channel = new Channel("roof corner", 100, Column(0)) { Unit = SampleUnit.G, Placement = new() { HeadingDeg = 30 } };

        var losses = string.Join(' ', RecordingWriter.Write(Stream.Null, new([channel]), WrittenFormat.MiniSeed2));

        Assert.All(["'roof corner' = XX.", "no unit", "heading", "no date"], phrase => Assert.Contains(phrase, losses));
    }

    [Fact]
    public void A_channel_named_like_a_formula_stays_text_in_csv() => Assert.StartsWith(
        "time (s),'=1+1\n", Encoding.UTF8.GetString(Written(new([new("=1+1", 100, Column(0))]), WrittenFormat.Csv)));

    [Fact]
    public void The_first_version_of_the_channel_header_opens_and_a_later_one_is_refused()
    {
        const string Version1 = """
            {"AmbientVibChannel":{"version":1,"name":"roof","direction":"y","unit":"mg","sensor":"top",
            "floor":25,"headingDeg":90,"xM":1.5,"yM":-2}}
            """;
        static byte[] Record(string header) =>
            MiniSeed3.Write("FDSN:XX_TOP__H_N_N", 0, 100, [1, 2, 3], Encoding.UTF8.GetBytes(header));

        var channel = Read(Record(Version1)).Channels[0];

        Assert.Equal(("roof", Axis.Y, "mg"), (channel.Name, channel.Direction, channel.Unit.Symbol));
        Assert.Equal(new Placement { Sensor = "top", Floor = 25, HeadingDeg = 90, XM = 1.5, YM = -2 }, channel.Placement);
        Assert.Contains("newer", Assert.Throws<InputException>(() => Read(Record(Version1.Replace("\":1,", "\":2,")))).Message);
    }

    [TheoryNeeding("mseed2sac")]
    [InlineData(1e5, 100)]
    [InlineData(1, 62.5)]
    [InlineData(1, 99.7541)]
    public async Task Mseed2sac_reads_our_miniseed_2_back_to_the_same_samples(double scale, double rateHz)
    {
        using var folder = new TempFolder();
        var samples = Array.ConvertAll(Column(0, 5000), value => scale > 1 ? Math.Round(value * scale) : value);
        var recording = MadeFiles.Counts() with { Channels = [new("roof x", rateHz, samples) { Direction = Axis.X }] };
        RecordingWriter.Write(folder.PathOf("ours.mseed"), recording);

        // Format 3 is little-endian binary SAC.
        using var process = Process.Start(new ProcessStartInfo("mseed2sac", "-f 3 ours.mseed")
        {
            WorkingDirectory = folder.Root,
            RedirectStandardError = true,
        })!;
        await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();

        var sac = await File.ReadAllBytesAsync(Assert.Single(Directory.GetFiles(folder.Root, "*.SAC")));
        Assert.Equal(1 / rateHz, BinaryPrimitives.ReadSingleLittleEndian(sac), 2e-7 / rateHz);
        Assert.Equal(samples.Select(value => (float)value), sac[632..].Chunk(4)
            .Select(word => BinaryPrimitives.ReadSingleLittleEndian(word)));
    }

    private static void AssertSame(Channel before, Channel after, WrittenFormat format)
    {
        Assert.Equal((before.Direction, before.GapCount), (after.Direction, after.GapCount));
        Assert.Equal(before.RateHz, after.RateHz,
            (format is WrittenFormat.Uff58 or WrittenFormat.Uff58Binary ? 5e-6 : 1e-7) * before.RateHz);
        if (format != WrittenFormat.MiniSeed2)
        {
            Assert.StartsWith(before.Name, after.Name);
            Assert.Equal(before.Unit, after.Unit);
        }

        if (format == WrittenFormat.MiniSeed3)
            Assert.Equal((before.Name, before.Placement), (after.Name, after.Placement));
        var digits = format == WrittenFormat.Uff58 ? 5e-13 : 0;
        foreach (var (written, read) in before.Segments.Zip(after.Segments))
        {
            Assert.Equal(written.StartS, read.StartS, 1e-6);
            Assert.Equal(written.Samples.ToArray(), read.Samples.ToArray(), (a, b) => Math.Abs(a - b) <= digits * Math.Abs(a));
        }
    }

    private static Recording RandomRecording(Random random)
    {
        var (rateHz, lengths) = (0.0, Array.Empty<int>());
        var channels = Names.OrderBy(_ => random.Next()).Take(random.Next(1, 5)).Select((name, index) =>
        {
            if (index == 0 || random.Next(3) == 0)
            {
                (rateHz, lengths) =
                    (RatesHz[random.Next(RatesHz.Length)], [.. new int[random.Next(1, 4)].Select(_ => random.Next(30, 1200))]);
            }

            var (kind, scale) = (random.Next(3), Math.Pow(10, random.Next(-9, 9)));
            double Sample() => (random.NextDouble() - 0.5) * scale is var value && kind == 0
                ? random.Next() - 1e9
                : kind == 1 ? (float)value : value;

            var segments = lengths.Select((length, order) =>
                new Segment(
                    (lengths.Take(order).Sum() + (7 * order)) / rateHz, new double[length].Select(_ => Sample()).ToArray()));
            return new Channel(name, rateHz, [.. segments])
            {
                Direction = name == "@x;=2" ? Axis.X : random.Next(4) is < 3 and var axis ? (Axis)axis : null,
                Unit = SampleUnits.Parse(Units[random.Next(Units.Length)])!,
                Placement = new() { Sensor = name, Floor = random.Next(-1, 30), HeadingDeg = random.Next(360) },
            };
        });
        return new([.. channels])
        {
            StartUtc = random.Next(3) == 0
            ? null
            : DateTimeOffset.UnixEpoch.AddTicks(10 * random.NextInt64(1L << 51))
        };
    }
}
