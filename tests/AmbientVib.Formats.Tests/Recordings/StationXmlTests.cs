using System.Numerics;
using AmbientVib.Signals;
using static AmbientVib.Formats.Tests.Recordings.Samples;

namespace AmbientVib.Formats.Tests.Recordings;

public sealed class StationXmlTests : IDisposable
{
    private const double RateHz = 100;

    private static readonly (double FrequencyHz, double AmplitudeMPerS)[] Sines = [(0.8, 2e-4), (3, 1e-4), (12, 5e-5)];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_geophones_counts_become_the_velocity_that_drove_it(bool isNamed)
    {
        string[] paths = [WriteRecord(), Write(isNamed ? "metadata/station.txt" : "station.xml", MadeAgencyFiles.Inventory())];

        var recording = RecordingReader.Read(isNamed ? paths : paths[..1]);

        var channel = Assert.Single(recording.Channels);
        Assert.Equal(("m/s", Axis.X, -30), (channel.Unit.Symbol, channel.Direction, channel.Placement.HeadingDeg));
        var worst = All(channel).Index().Take(3000..9000).Max(sample => Math.Abs(sample.Item - Driven(sample.Index, _ => 1)));
        Assert.InRange(worst, 0, 0.01 * Sines[0].AmplitudeMPerS);
        Assert.DoesNotContain(recording.Findings, finding => finding.Code == "components-unoriented");
    }

    [Fact]
    public void An_accelerometers_counts_are_only_scaled()
    {
        var counts = All(RecordingReader.Read([WriteRecord()]).Channels[0]);
        Write("station.xml", MadeAgencyFiles.Inventory(isGeophone: false));

        var channel = RecordingReader.Read([WriteRecord()]).Channels[0];

        Assert.Equal(SampleUnit.MetresPerSecondSquared, channel.Unit);
        Assert.Equal(counts.Select(count => count / 1e8), All(channel));
    }

    [Theory]
    [InlineData("EH2", "2020-01-01T00:00:00Z")]
    [InlineData("EH1", "2030-01-01T00:00:00Z")]
    public void Another_channels_or_another_times_response_is_not_used(string channel, string from)
    {
        Write("station.xml", MadeAgencyFiles.Inventory(channel, from));

        var recording = RecordingReader.Read([WriteRecord()]);

        Assert.Equal(SampleUnit.Counts, recording.Channels[0].Unit);
        Assert.Contains(recording.Findings, finding => finding.Code == "stationxml-lacks-channel");
    }

    [Fact]
    public void Alone_it_is_refused_as_what_it_is() => Assert.Contains("StationXML", Refusal(MadeAgencyFiles.Inventory()));

    /// <summary>A geophone is a mass on a spring, whose coil gives the mass's velocity relative to its case.</summary>
    private static Complex Geophone(double hz) => -hz * hz / new Complex((4.5 * 4.5) - (hz * hz), 2 * 0.7 * 4.5 * hz);

    private static double Driven(int index, Func<double, Complex> response) => Sines.Sum(sine =>
        (response(sine.FrequencyHz) * Complex.FromPolarCoordinates(
            sine.AmplitudeMPerS, Math.Tau * sine.FrequencyHz * index / RateHz)).Real);

    private string WriteRecord()
    {
        var counts = Enumerable.Range(0, 12_000)
            .Select(index => Math.Round(Driven(index, hz => 1e8 * Geophone(hz) / Geophone(20).Magnitude)));
        var recording =
            new Recording([new("XX.TOWER..EH1", RateHz, counts.ToArray())]) { StartUtc = MadeFiles.Counts(1).StartUtc };
        File.WriteAllBytes(folder.PathOf("tower.mseed"), Written(recording, WrittenFormat.MiniSeed2));
        return folder.PathOf("tower.mseed");
    }

    private string Write(string name, string text)
    {
        AtomicFile.WriteText(folder.PathOf(name), text);
        return folder.PathOf(name);
    }
}
