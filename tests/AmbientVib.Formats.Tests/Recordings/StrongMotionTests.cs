using System.Text.Json;
using AmbientVib.Signals;
using static AmbientVib.Formats.Tests.Recordings.MadeAgencyFiles;
using static AmbientVib.Formats.Tests.Recordings.Samples;

namespace AmbientVib.Formats.Tests.Recordings;

public class StrongMotionTests
{
    private static readonly DateTimeOffset Start = new(2025, 3, 1, 10, 0, 5, TimeSpan.Zero);

    private static readonly Dictionary<string, string> Made = new()
    {
        ["knet"] = Knet(),
        ["kik-net"] = Knet("4"),
        ["esm"] = Esm(),
        ["smc"] = Smc(),
        ["v2"] = CsmipV2(),
        ["v1"] = CsmipV1(hasPairs: false),
        ["v1 pairs"] = CsmipV1(hasPairs: true),
        ["cosmos"] = Cosmos(),
        ["cosmos counts"] = Cosmos(isCounts: true),
        ["slist"] = SlistText(),
        ["tspair"] = Tspair(),
    };

    [Theory]
    [InlineData("knet", "gal", null, 1e-9)]
    [InlineData("kik-net", "gal", null, 1e-9)]
    [InlineData("esm", "cm/s2", null, 0)]
    [InlineData("smc", "cm/s2", 6, 0)]
    [InlineData("v2", "cm/s2", 6, 0)]
    [InlineData("v1", "g", 6, 0)]
    [InlineData("v1 pairs", "g/10", 6, 6e-4)]
    [InlineData("cosmos", "cm/s2", 6, 0)]
    [InlineData("cosmos counts", "g", 6, 1e-9)]
    [InlineData("slist", "cm/s2", null, 0)]
    [InlineData("tspair", "g", null, 0)]
    public void Each_format_gives_its_samples_unit_date_direction_and_floor(string kind, string unit, int? floor, double rounding)
    {
        Assert.All([Made[kind], Made[kind].Replace("\n", "\r\n")], text =>
        {
            var recording = Read(text);

            var channel = Assert.Single(recording.Channels);
            Assert.Equal((100, 0, Count), (channel.RateHz, channel.GapCount, channel.SampleCount));
            Assert.Equal((unit, Axis.Y, floor), (channel.Unit.Symbol, channel.Direction, channel.Placement.Floor));
            Assert.Equal(Start, recording.StartUtc);
            Assert.All(Column(0).Zip(All(channel)), pair => Assert.Equal(pair.First, pair.Second, rounding));
            Assert.Empty(recording.Findings.Warnings());
        });
    }

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("NGNH311106302345.NS2", "y", "gal", "2011-06-30T14:45:33Z")]
    [InlineData("AOM0011801241951.EW", "x", "gal", "2018-01-24T10:51:28Z")]
    [InlineData("HI.ARS1..HNE.D.20190728.160908.C.ACC.ASC", "x", "cm/s2", "2019-07-28T16:09:19.87Z")]
    [InlineData("0111a.smc", "y", "cm/s2", "1989-10-18T00:04:00Z")]
    [InlineData("CIWLT.V2", "xyz", "cm/s2", "2014-03-29T04:09:34Z")]
    [InlineData("NP8040-HNE-32.V1c", "x", "cm/s2", "2018-11-30T17:29:06.33159Z")]
    public void An_agencys_own_file_reads_as_it_is_printed(string name, string directions, string unit, string startUtc)
    {
        using var all = JsonDocument.Parse(File.ReadAllText(Repository.SharedData("formats/strong-motion/expected.json")));
        var expected = all.RootElement.GetProperty(name);
        var scale = expected.TryGetProperty("scale", out var fraction)
            ? fraction.GetString().Split("(gal)/").Select(double.Parse).Aggregate((gal, counts) => gal / counts)
            : 1;

        var recording = RecordingReader.Read([Repository.SharedData($"formats/strong-motion/{name}")]);

        var first = recording.Channels[0];
        Assert.Equal(directions, string.Concat(recording.Channels.Select(channel => channel.Direction)), ignoreCase: true);
        Assert.Equal(expected.GetProperty("rateHz").GetDouble(), first.RateHz);
        Assert.Equal(expected.GetProperty("samples").GetInt64(), first.SampleCount);
        Assert.Equal(expected.GetProperty("first").EnumerateArray().Select(value => value.GetDouble() * scale), All(first)[..3]);
        Assert.Equal((unit, startUtc), (first.Unit.Symbol, Wording.Utc(recording.StartUtc!.Value)));
        Assert.Empty(recording.Findings);
    }

    [FactNeeding(Needs.SharedData)]
    public void The_painter_street_archive_holds_the_columns_that_another_reader_took_from_it()
    {
        var archive = RecordingReader.Read([Repository.SharedData("formats/strong-motion/painter-ce89324p.zip")]);
        var table = RecordingReader.Read([Repository.SharedData("structures/painter-bridge.csv")]);

        Assert.Equal((17, true, false), (archive.Channels.Count, archive.IsOfEarthquake, table.IsOfEarthquake));
        Assert.Empty(archive.Findings);
        foreach (var (number, column) in new[] { 7, 6, 8, 3, 2 }.Zip(table.Channels))
        {
            var channel = archive.Channels.Single(each => each.Name.StartsWith($"89324 ch{number} ", StringComparison.Ordinal));
            Assert.Equal((column.Direction, column.Placement.IsGround), (channel.Direction, channel.Placement.IsGround));
            Assert.Equal(RootMeanSquare(column), RootMeanSquare(channel), 0.05 * RootMeanSquare(column));
        }
    }

    [Fact]
    public void Of_a_usgs_archive_only_the_corrected_accelerations_are_the_recording()
    {
        var recording = Read(Zipped(
            ("a_v.smc", Smc("3 VELOCITY")), ("a_u.smc", Smc("1 UNCORRECTED ACCELEROGRAM")), ("a_a.smc", Smc()),
            ("a_d.smc", Smc("4 DISPLACEMENT")), ("a_r.smc", Smc("5 RESPONSE SPECTRA")), ("b_a.smc", Smc(floor: 1)),
            ("readme.txt", "Station 1446"), ("plot.pdf", "%PDF-1.4")));

        Assert.Equal([("cm/s2", 6), ("cm/s2", 0)], recording.Channels.Select(each => (each.Unit.Symbol, each.Placement.Floor)));
        Assert.Empty(recording.Findings.Warnings());
    }

    [Fact]
    public void Archives_in_archives_are_opened_as_they_are_downloaded()
    {
        var station =
            Gzipped(Tarred(("TST.NS", Bytes(Knet())), ("TST.EW", Bytes(Knet("E-W"))), ("TST.ps.gz", Gzipped(Bytes("%!PS")))));
        var volumes = Tarred(("v1.zip", Zipped(("4.v1", CsmipV1(false)))), ("v2.zip", Zipped(("4.v2", CsmipV2()))));

        Assert.Equal([Axis.Y, Axis.X], Read(Tarred(("TST.tar.gz", station))).Channels.Select(channel => channel.Direction));
        Assert.Equal("cm/s2", Assert.Single(Read(volumes).Channels).Unit.Symbol);
    }

    [Fact]
    public void A_damaged_channel_in_an_archive_is_told() => Assert.Contains(
        Read(Zipped(("4.v2", CsmipV2()), ("5.v2", CsmipV2(5)[..400]))).Findings,
        finding => finding is { Code: "entry-left-out", Subject: "5.v2" });

    [Theory]
    [InlineData("Roof: Base of Penthouse", null)]
    [InlineData("1st Floor: Center", 0)]
    [InlineData("Second Floor: Wall 3", 2)]
    [InlineData("Level 14: NE Corner", 14)]
    [InlineData("Basement: South Wall", -1)]
    [InlineData("Basement Level 2", -2)]
    [InlineData("Free Field", 0)]
    public void A_location_gives_the_floor(string location, int? floor) =>
        Assert.Equal(floor, Read(CsmipV2(location: location)).Channels[0].Placement.Floor);

    [Theory]
    [InlineData("5 RESPONSE SPECTRA")]
    [InlineData("Response and Fourier amplitude spectra")]
    public void Spectra_are_refused(string firstLine) => Assert.Contains("no time history", Refusal(Smc(firstLine)));

    private static double RootMeanSquare(Channel channel) => Math.Sqrt(All(channel).Average(value => value * value));
}
