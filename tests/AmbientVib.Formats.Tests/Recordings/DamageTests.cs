using System.IO.Compression;
using System.Text;
using AmbientVib.Formats.Tables;
using AmbientVib.Signals;
using static AmbientVib.Formats.Tests.Recordings.MadeAgencyFiles;
using static AmbientVib.Formats.Tests.Recordings.Samples;

namespace AmbientVib.Formats.Tests.Recordings;

/// <summary>Whatever happens to a file, a reader gives a well-formed recording or an <see cref="InputException"/>.</summary>
public class DamageTests
{
    /// <summary>For files of under 100 kB: buffers, and the cells of the first rows.</summary>
    private const long MostAllocatedBytes = 64 << 20;

    private static readonly int Trials = int.TryParse(Environment.GetEnvironmentVariable("AMBIENTVIB_MUTATIONS"), out var trials)
        ? trials
        : 120;

    private static readonly string[] Insertions =
        ["9999999999", "-", "1e308", "1e-320", "\n", "\"", ",", "\t", "NaN", "\0\0\0\0", ":", "    -1\n"];

    private static readonly Dictionary<string, Func<byte[]>> Files = new()
    {
        ["csv"] = () => Encoding.UTF8.GetBytes(Clean(40)),
        ["utf-16"] = () => Encoding.Unicode.GetBytes($"\uFEFF{Clean(40).Replace(',', ';').Replace('.', ',')}"),
        ["dates"] = () => Encoding.UTF8.GetBytes(Stamped("time", row => $"2024-03-25 10:00:0{Time(row)}", 40)),
        ["sensor logger"] = () => Encoding.UTF8.GetBytes(MadeFiles.SensorLogger()[..2000]),
        ["saf"] = () => Encoding.UTF8.GetBytes(MadeFiles.Saf()[..1000]),
        ["peer"] = () => Encoding.UTF8.GetBytes(MadeFiles.Peer()),
        ["lvm"] = () => Encoding.UTF8.GetBytes(MadeFiles.Lvm(hasX: true)),
        ["lvm without x"] = () => Encoding.UTF8.GetBytes(MadeFiles.Lvm(hasX: false)),
        ["sac"] = () => MadeFiles.Sac("HHZ"),
        ["zip"] = () => Zipped(("Raw Data.csv", Clean(40)), ("meta/device.csv", "a,b")),
        ["xlsx"] = () => MadeFiles.Workbook(),
        ["mseed2"] = () => Written(MadeFiles.Counts(1200), WrittenFormat.MiniSeed2),
        ["mseed3"] = () => Written(MadeFiles.Counts(100), WrittenFormat.MiniSeed3),
        ["uff58"] = () => Written(MadeFiles.Counts(20), WrittenFormat.Uff58),
        ["uff58b"] = () => Written(MadeFiles.Counts(20), WrittenFormat.Uff58Binary),
        ["knet"] = () => Bytes(Knet()),
        ["esm"] = () => Bytes(Esm()),
        ["smc"] = () => Bytes(Smc()),
        ["csmip v1"] = () => Bytes(CsmipV1(hasPairs: true)),
        ["csmip v2"] = () => Bytes(CsmipV2()),
        ["cosmos"] = () => Bytes(Cosmos()),
        ["slist"] = () => Bytes(SlistText()),
        ["tspair"] = () => Bytes(Tspair()),
        ["sensorconnect"] = () => Bytes(SensorConnect()[..2500]),
        ["arduino"] = () =>
            Bytes(Lines("", row => $"10:00:0{Time(row)} -> x:{Print(Value(row, 0))} y:{Print(Value(row, 1))}", 40)),
        ["bursts"] = () => Bytes(Stamped("time (s)", row => Print((row / 5 * 0.1) + (row % 5 * 0.001)), 80)),
        ["tar"] = () => Tarred(("a.NS", Bytes(Knet()))),
        ["tar.gz"] = () => Gzipped(Tarred(("a.NS", Bytes(Knet())))),
        ["stationxml"] = () => Tarred(
            ("a.xml", Bytes(Inventory("HHE").Replace("TOWER", "ROOF"))),
            ("a.mseed", Written(MadeFiles.Counts(100), WrittenFormat.MiniSeed3))),
        ["tdms"] = () => MadeTdms.Waveforms(isInterleaved: false, isBigEndian: false),
        ["daqmx"] = MadeTdms.Daqmx,
        ["mat"] = () => Fixture("matrix.mat"),
        ["packed mat"] = () => Fixture("struct.mat"),
        ["mat 7.3"] = () => Fixture("v73.mat"),
        ["npy"] = () => Fixture("fields.npy"),
        ["npz"] = () => Fixture("named.npz"),
        ["wav"] = () => Fixture("int16.wav"),
    };

    public static TheoryData<string> Kinds => [.. Files.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void No_mutation_crashes_a_reader_or_makes_it_allocate_wildly(string kind) => AssertSurvivesMutation(Files[kind]());

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("formats/miniseed/reference-testdata-steim1-LE.mseed2")]
    [InlineData("formats/miniseed/reference-testdata-steim2.mseed2")]
    [InlineData("formats/miniseed/testdata-oneseries-mixedlengths-mixedorder.mseed2")]
    [InlineData("formats/lvm/with_empty_fields.lvm")]
    [InlineData("ground-motions/elcentro.dat")]
    public void Nor_does_a_mutation_of_another_projects_file(string path) =>
        AssertSurvivesMutation(File.ReadAllBytes(Repository.SharedData(path)));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_truncated_file_gives_only_samples_that_the_whole_one_has(string kind)
    {
        var bytes = Files[kind]();
        var whole = Read(bytes).Channels.Select(All).ToList();
        var random = new Random(1);
        Assert.All(Enumerable.Range(0, Trials / 3).Select(_ => random.Next(bytes.Length / 2, bytes.Length)), length =>
        {
            foreach (var (channel, samples) in (TryRead(bytes[..length])?.Channels ?? []).Zip(whole))
                Assert.Equal(samples[..(int)channel.SampleCount], All(channel));
        });
    }

    [Fact]
    public void No_mutation_crashes_the_table_reader()
    {
        var bytes = "Walls\nlength_m;Thickness (m);name\nm;m;\n8,5;0,2;\"a;\nb\"\n1.200,5;0,25;c\n"u8.ToArray();
        Assert.All(Enumerable.Range(0, 4 * Trials), seed =>
        {
            var error = Record.Exception(() => TableReader
                .Read(InputFile.Of("walls.csv", Mutated(bytes, new(seed))), ["length_m", "thickness_m"], ReadOptions.Default)
                .Rows.Sum(row => row["length_m"].Number()));
            Assert.True(error is null or InputException, error?.ToString());
        });
    }

    [Fact]
    public void A_line_beyond_the_limit_is_refused_at_the_start_and_deep_in_a_file()
    {
        var line = new string('7', 3 * Limits.LineBytes);

        Assert.Contains("line 1: The line is longer than the limit", Refusal(line));
        Assert.Contains("line 40002: The line is longer than the limit", Refusal(Clean(40_000) + line));
    }

    [Fact]
    public void Channels_up_to_the_limit_are_read_and_more_are_refused()
    {
        static string Wide(int channels) =>
            Lines("", row =>
                $"{Time(row)},{string.Join(',', Enumerable.Range(0, channels).Select(column => Print(Value(row, column))))}", 8);

        Assert.Equal(Limits.Channels, Read(Wide(Limits.Channels)).Channels.Count);
        Assert.Contains("limit of 1024 channels", Refusal(Wide(Limits.Channels + 1)));
    }

    [Fact]
    public void An_archive_that_unpacks_a_thousandfold_is_refused() => Assert.Contains(
        "500 times its size", Assert.Throws<InputException>(() => Read(Zipped(("a.csv", new string('0', 20 << 20))))).Message);

    [Fact]
    public void A_file_beyond_the_limit_is_refused_unread() => Assert.Contains(
        "limit of 32 GiB",
        Assert.Throws<InputException>(() =>
            new InputFile("big.csv", Limits.FileBytes + 1, () => throw new InvalidOperationException())).Message);

    [Fact]
    public void Archives_in_archives_share_one_limit_and_have_a_greatest_depth()
    {
        var part = Gzipped(new byte[10 << 20]);
        var deep = Enumerable.Range(0, Limits.ArchiveDepth + 1).Aggregate(Bytes(Knet()), (bytes, _) => Tarred(("a", bytes)));

        Assert.Equal("archive-too-large", CodeOf(Gzipped(Tarred(("a.gz", part), ("b.gz", part)))));
        Assert.Equal("archive-in-archive", CodeOf(deep));
    }

    [Fact]
    public void A_mat_file_that_unpacks_a_thousandfold_is_refused()
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
            zlib.Write(new byte[20 << 20]);

        Assert.Equal(
            "archive-too-large",
            CodeOf([.. Fixture("matrix.mat")[..128], 15, 0, 0, 0, .. BitConverter.GetBytes((int)packed.Length),
                .. packed.ToArray()]));
    }

    [Fact]
    public void An_agencys_file_of_more_channels_than_the_limit_is_refused() =>
        Assert.Equal("too-many-channels", CodeOf(Bytes(string.Concat(Enumerable.Repeat(CsmipV2(), Limits.Channels + 1)))));

    private static string CodeOf(byte[] bytes) => Assert.Throws<InputException>(() => Read(bytes)).Finding.Code;

    private static byte[] Fixture(string name) => File.ReadAllBytes(ArrayTests.Fixture(name));

    private static void AssertSurvivesMutation(byte[] bytes) => Assert.All(Enumerable.Range(0, Trials), seed =>
    {
        var mutated = Mutated(bytes, new(seed));
        var before = GC.GetAllocatedBytesForCurrentThread();

        var recording = TryRead(mutated);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostAllocatedBytes);
        foreach (var channel in recording?.Channels ?? [])
        {
            Assert.True(Array.TrueForAll(All(channel), double.IsFinite) && double.IsFinite(channel.EndS));
            Assert.True(channel.Segments.Zip(channel.Segments.Skip(1)).All(pair => pair.First.StartS < pair.Second.StartS));
        }
    });

    private static Recording? TryRead(byte[] bytes)
    {
        try
        {
            return Read(bytes);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Half the changes fall in the first 700 bytes, where the headers are.</summary>
    private static byte[] Mutated(byte[] original, Random random)
    {
        var bytes = original.ToList();
        for (var changes = random.Next(1, 6); changes > 0 && bytes.Count > 0; changes--)
        {
            var at = random.Next(random.Next(2) == 0 ? Math.Min(bytes.Count, 700) : bytes.Count);
            var length = Math.Min(random.Next(1, 80), bytes.Count - at);
            switch (random.Next(7))
            {
                case 0:
                    bytes.RemoveRange(at, length);
                    break;
                case 1:
                    bytes.InsertRange(at, bytes.GetRange(at, length));
                    break;
                case 2:
                    bytes.InsertRange(at, Encoding.ASCII.GetBytes(Insertions[random.Next(Insertions.Length)]));
                    break;
                case 3 when changes == 1:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
                default:
                    bytes[at] = (byte)(random.Next(2) == 0 ? random.Next(256) : bytes[at] ^ (1 << random.Next(8)));
                    break;
            }
        }

        return [.. bytes];
    }
}
