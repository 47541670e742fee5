using AmbientVib.Signals;
using static AmbientVib.Formats.Tests.Recordings.Samples;

namespace AmbientVib.Formats.Tests.Recordings;

/// <summary>The files in Fixtures were written by NumPy, SciPy and h5py; make.py beside them says how.</summary>
public class ArrayTests
{
    [Theory]
    [InlineData("matrix.mat", "x y z", "gal")]
    [InlineData("rows.mat", "data 1 data 2 data 3", "unknown")]
    [InlineData("struct.mat", "ax ay az", "unknown")]
    [InlineData("timed.mat", "record 1 record 2 record 3", "unknown")]
    [InlineData("datenum.mat", "acc 1 acc 2 acc 3", "unknown")]
    [InlineData("v73.mat", "acc 1 acc 2 acc 3", "gal")]
    [InlineData("plain.h5", "acc 1 acc 2 acc 3", "gal")]
    [InlineData("fortran.npy", "fortran 1 fortran 2 fortran 3", "unknown")]
    [InlineData("fields.npy", "x y z", "unknown")]
    [InlineData("named.npz", "x y z", "gal")]
    [InlineData("dated.npz", "x y z", "unknown")]
    [InlineData("int16.wav", "ch1 ch2 ch3", "counts")]
    [InlineData("float.wav", "ch1 ch2 ch3", "unknown")]
    public void The_samples_and_their_rate_are_found(string file, string names, string unit)
    {
        var recording = RecordingReader.Read([Fixture(file)]);

        AssertWhole(recording);
        Assert.Equal(names, string.Join(' ', recording.Channels.Select(channel => channel.Name)));
        Assert.All(recording.Channels, channel => Assert.Equal(unit, channel.Unit.Symbol));
        Assert.Empty(recording.Findings.Warnings());
    }

    [Theory]
    [InlineData("datenum.mat")]
    [InlineData("dated.npz")]
    public void Dates_give_the_start(string file) => Assert.Equal(
        new DateTimeOffset(2025, 3, 1, 12, 0, 0, TimeSpan.Zero), RecordingReader.Read([Fixture(file)]).StartUtc);

    [Fact]
    public void Of_two_matrices_the_user_names_one()
    {
        var error = Assert.Throws<InputException>(() => RecordingReader.Read([Fixture("two.mat")]));

        Assert.Contains("'first (64×3)', 'second (64×3)'", error.Message);
        AssertWhole(RecordingReader.Read([Fixture("two.mat")], new() { Channels = [new("first") { Use = true }] }));
    }

    [Fact]
    public void A_bare_array_needs_a_rate()
    {
        Assert.Contains("--rate", Assert.Throws<InputException>(() => RecordingReader.Read([Fixture("plain.npy")])).Message);
        AssertWhole(RecordingReader.Read([Fixture("plain.npy")], new() { RateHz = 50 }));
    }

    [Fact]
    public void An_array_that_announces_more_than_the_file_holds_takes_no_memory()
    {
        var header = "{'descr': '<f8', 'fortran_order': False, 'shape': (900000000, 3), }\n"u8;
        byte[] bytes = [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. new byte[800]];

        var error = Assert.Throws<InputException>(() => Read(bytes));

        Assert.Equal("file-damaged", error.Finding.Code);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void Tdms_segments_are_joined_and_scaled(bool isInterleaved, bool isBigEndian)
    {
        var recording = Read(MadeTdms.Waveforms(isInterleaved, isBigEndian));

        Assert.Equal(["roof x", "roof y"], recording.Channels.Select(channel => channel.Name));
        Assert.Equal(Column(0, 120), All(recording.Channels[0]));
        Assert.Equal(Column(1, 120).Select(value => (0.5 * Math.Round(1000 * value)) + 2), All(recording.Channels[1]));
        Assert.True(recording.Channels[1] is { RateHz: 100, Direction: Axis.Y, Unit.Symbol: "g" });
        Assert.Equal(new DateTimeOffset(2025, 3, 1, 12, 0, 0, 500, TimeSpan.Zero), recording.StartUtc);
    }

    [Fact]
    public void A_tdms_write_that_states_a_later_start_follows_a_gap() => Assert.Equal(
        [0, 30], Read(MadeTdms.Waveforms(false, false, secondStartS: 30)).Channels[1].Segments.Select(segment => segment.StartS));

    [Fact]
    public void Daqmx_counts_are_taken_from_their_rows_and_scaled()
    {
        var recording = Read(MadeTdms.Daqmx());

        Assert.All([0, 1], column => Assert.Equal(
            Column(column, 40).Select(value => 0.5 * Math.Round(1000 * value) + 2), All(recording.Channels[column])));
    }

    [Fact]
    public void A_tdms_file_that_breaks_off_keeps_its_whole_samples()
    {
        var recording = Read(MadeTdms.Waveforms(isInterleaved: true, isBigEndian: false)[..^95]);

        Assert.Equal(Column(0, 110), All(recording.Channels[0]));
        Assert.Contains(recording.Findings, finding => finding.Code == "file-breaks-off");
    }

    internal static string Fixture(string name) => Repository.File($"tests/AmbientVib.Formats.Tests/Recordings/Fixtures/{name}");

    private static void AssertWhole(Recording recording)
    {
        Assert.Equal(3, recording.Channels.Count);
        foreach (var (column, channel) in recording.Channels.Index())
        {
            Assert.Equal((50, 0, true), (channel.RateHz, channel.GapCount, channel.Segments[0].TimesS.IsEmpty));
            var expected = Enumerable.Range(0, 64).Select(n => (((n * (7 + (4 * column))) + (3 * column)) % 101) - 50.0);
            Assert.Equal(expected, All(channel));
        }
    }
}
