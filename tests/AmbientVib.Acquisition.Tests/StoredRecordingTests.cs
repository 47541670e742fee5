using System.Text;
using AmbientVib.Acquisition.Tests.Support;
using AmbientVib.Formats;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Tests;

public class StoredRecordingTests
{
    [Fact]
    public void Calibration_and_placement_travel_with_the_counts()
    {
        using var rig = new Rig { Settings = new() { RateHz = 62.5, RangeG = 4 } };
        var placement = new Placement { Floor = 25, HeadingDeg = -30.5, XM = 6, YM = 2 };
        rig.Add(setUp: setup => setup with { Name = "옥상 \"A\"", Placement = placement });

        rig.Record(5);

        var z = rig.Read().Channels[2];
        Assert.Equal(placement with { Sensor = "옥상 \"A\"" }, z.Placement);
        Assert.Equal(9.8, z.Segments[0].Samples.ToArray().Average() * z.Unit.SiPerUnit.Value, 1e-3);
        Assert.Equal(9.80665 / 128_000, z.Unit.SiPerUnit);
    }

    [Fact]
    public void An_existing_file_is_never_replaced()
    {
        using var rig = new Rig();
        rig.Add();
        File.WriteAllText(rig.Path, "last week");

        Assert.Contains("exists already", Assert.Throws<InputException>(() => rig.Record(1)).Message);
        Assert.Equal("last week", File.ReadAllText(rig.Path));
    }

    [Fact]
    public void A_kill_at_any_moment_even_with_a_torn_last_record_costs_less_than_two_seconds()
    {
        using var rig = new Rig();
        var node = rig.Add();
        List<(double TimeS, long Bytes)> moments = [];
        for (var timeS = 3.0; timeS < 9; timeS += 0.13)
            rig.Site.At(timeS, () => moments.Add((rig.Site.TimeS, new FileInfo(rig.Path).Length)));

        rig.Record(10);

        var whole = File.ReadAllBytes(rig.Path);
        foreach (var (timeS, bytes) in moments)
        {
            var left = RecordingReader.Read("killed.mseed", whole[..(int)(bytes - 17)]);
            var startS = (left.StartUtc.Value - Rig.StartUtc).TotalSeconds;
            Assert.All(left.Channels, channel => Assert.InRange(timeS - startS - channel.EndS, 0, 2));
            Assert.Contains(left.Findings, finding => finding.Code is not ("simulated-recording" or "rate-uncertain"));
            Assert.Single(node.Logs[0].Find(RecordingReader.Read("killed.mseed", whole[..(int)bytes]), "n1"));
        }
    }

    [Fact]
    public void A_full_disk_stops_the_recording_with_the_cause_and_keeps_all_but_its_last_two_seconds()
    {
        using var rig = new Rig();
        rig.Add();
        var disk = new FillingDisk(roomBytes: 20_000);
        using var writer = new NodeRecordingWriter(disk);

        var error = Assert.Throws<InputException>(() => rig.Session.Record(writer, new() { DurationS = 60 }));

        Assert.Contains("No space left", error.Message);
        var left = RecordingReader.Read("full.mseed", disk.ToArray());
        var startS = (left.StartUtc.Value - Rig.StartUtc).TotalSeconds;
        Assert.All(left.Channels, channel => Assert.InRange(rig.Site.TimeS - startS - channel.EndS, 0, 2));
    }

    [Fact]
    public void The_frozen_recording_of_version_1_reads_as_libmseed_read_it()
    {
        var recording = RecordingReader.Read([Repository.File("tests/AmbientVib.Acquisition.Tests/Fixtures/version-1.mseed")]);

        // The sums are libmseed 3.4's. The times and the rate are the simulated chip's, which overran once and was then rebooted.
        Assert.Equal([-135_679, -2_803_828, 137_379_782], recording.Channels.Select(Sum));
        var x = recording.Channels[0];
        Assert.Equal(("roof.x", Axis.X, 9.80665 / 256_000), (x.Name, x.Direction.Value, x.Unit.SiPerUnit.Value));
        Assert.Equal(new Placement { Sensor = "roof", Floor = 25, HeadingDeg = 90, XM = 6, YM = 2 }, x.Placement);
        Assert.Equal([154, 144, 239], x.Segments.Select(segment => segment.Samples.Length));
        Assert.Equal(62.5 * 1.004, x.RateHz, 0.03);
        var originS = (recording.StartUtc.Value - Rig.StartUtc).TotalSeconds;
        foreach (var (segment, trueStartS) in x.Segments.Zip([0.5659, 4.0240, 8.7564]))
            Assert.Equal(trueStartS, originS + segment.StartS, 0.004);

        static double Sum(Channel channel) => channel.Segments.Sum(segment => segment.Samples.ToArray().Sum());
    }

    [Theory]
    [InlineData("""{"AmbientVib":{"version":2}}""", "Update AmbientVib")]
    [InlineData("""{"AmbientVib":{"version":1}}""", "malformed")]
    [InlineData("""{"AmbientVib":[]}""", "malformed")]
    public void Headers_that_are_newer_or_malformed_are_refused_clearly(string headers, string expected)
    {
        var record = MiniSeed3.Write("FDSN:XX_N1_00_H_N_1", 0, 125, [1, 2, 3], Encoding.UTF8.GetBytes(headers));

        Assert.Contains(expected, Assert.Throws<InputException>(() => RecordingReader.Read("new.mseed", record)).Message);
    }

    [Fact]
    public void Wild_timing_headers_give_an_error_or_finite_times_in_order_and_never_a_crash()
    {
        double[] wild = [0, -1, 1, 40, 1e4, 1.8e9, -1e18, 1e300, 1e-300];
        var random = new Random(5);
        var sensor = new SensorDescription("A", false, new() { Sensor = "n1" }, 256_000, 125);
        var refused = 0;
        for (var trial = 0; trial < 250; trial++)
        {
            using var stream = new MemoryStream();
            var writer = new NodeRecordingWriter(stream);
            for (var i = 0; i < 6; i++)
            {
                var stamp = new SampleStamp(Spoiled((5000 * i) + 2), Spoiled(40 * i), 4);
                var sync = new SyncPoint(Spoiled(40 * i), Spoiled(1.7e9 + (40 * i)), Spoiled(0.01));
                var header = new NodeHeader(sensor, 20, 1, 1, i / 4, (long)Spoiled(5000 * i), stamp, sync);
                writer.Append(NodeSourceId.Of(0, 0, 125), header, 1.7e9, 125, new int[12]);
            }

            writer.Commit();
            try
            {
                var startsS = RecordingReader.Read("wild", stream.ToArray()).Channels[0].Segments.Select(part => part.StartS);
                Assert.All(startsS, startS => Assert.True(double.IsFinite(startS)));
                Assert.Equal(startsS.Order(), startsS);
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 1, 249);

        double Spoiled(double value) => random.Next(20) == 0 ? wild[random.Next(wild.Length)] : value;
    }

    private sealed class FillingDisk(int roomBytes) : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            var fitting = (int)Math.Min(buffer.Length, roomBytes - Length);
            Write(buffer.ToArray(), 0, fitting);
            if (fitting < buffer.Length)
                throw new IOException("No space left on device");
        }
    }
}
