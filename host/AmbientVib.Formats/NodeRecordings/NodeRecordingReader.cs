using AmbientVib.Formats.MiniSeed;
using AmbientVib.Signals;

namespace AmbientVib.Formats.NodeRecordings;

/// <summary>
/// Reads what <c>record</c> wrote. The records' fixed headers hold only what was known as each was written, so rates and times
/// are fitted afresh from the extra headers of the whole file.
/// </summary>
internal sealed class NodeRecordingReader
{
    private static readonly Finding Simulated = Finding.Note("simulated-recording");

    private readonly Dictionary<SensorDescription, StoredSensor> sensors = [];
    private readonly Dictionary<(string Node, uint Boot), BootTiming> boots = [];

    public static bool IsNodeRecording(InputFile file) => MiniSeedFile.FirstRecordHas(file, NodeHeaderJson.Key);

    /// <summary>Whether any of it came from a simulated node, by a link or on a card.</summary>
    public static bool IsSimulated(Recording recording) => recording.Findings.Any(finding => finding.Code == Simulated.Code);

    public static Recording Read(IEnumerable<MiniSeedRecord> records, ReadContext context)
    {
        var reader = new NodeRecordingReader();
        ReadOnlyMemory<byte> lastJson = default;
        NodeHeader? header = null;
        foreach (var record in records.Where(record => record.SampleCount > 0))
        {
            // A sensor's three axes have the same headers.
            if (header is null || !record.ExtraHeaders.Span.SequenceEqual(lastJson.Span))
                header = NodeHeaderJson.Read(lastJson = record.ExtraHeaders, record.SampleCount);
            if (context.Options.KeepUpToHz is null)
                context.Reserve(record.SampleCount);
            reader.Add(header, record, context.Options.KeepUpToHz);
        }

        var recording = Build(reader.sensors.Values);
        return recording with
        {
            Format = IsSimulated(recording) ? "miniSEED 3 from a simulated node" : "miniSEED 3 from AmbientVib nodes",
        };
    }

    /// <summary>Times the sensors' samples, and says what is in doubt about them.</summary>
    public static Recording Build(IReadOnlyCollection<StoredSensor> sensors)
    {
        if (sensors.Count == 0)
            throw new InputException(Finding.Serious("node-recording-empty"));
        var originUtcS = sensors.Min(sensor => sensor.StartUtcS);
        if (!(originUtcS >= 0 && originUtcS < DateTimeOffset.MaxValue.ToUnixTimeSeconds()))
            throw ImpossibleTimes();

        var ordered = sensors.OrderBy(sensor => sensor.Description.Placement.Sensor, StringComparer.Ordinal).ToList();
        List<(Channel Channel, SensorDescription Sensor)> channels =
            [.. ordered.SelectMany(sensor => sensor.Channels(originUtcS).Select(channel => (channel, sensor.Description)))];
        Finding?[] findings =
        [
            ordered.Any(sensor => sensor.Description.IsSimulated) ? Simulated : null,
            SensorNoise.Check(channels),
            .. ordered.Select(sensor => sensor.RateDoubt),
        ];
        return new([.. channels.Select(each => each.Channel)])
        {
            StartUtc = DateTimeOffset.UnixEpoch.AddSeconds(originUtcS),
            Findings = [.. findings.OfType<Finding>()],
        };
    }

    public static InputException Malformed(Phrase fault, Exception? inner = null) =>
        new(Finding.Serious("node-recording-malformed", ("fault", fault)), inner: inner);

    public static InputException ImpossibleTimes() => Malformed(Phrase.Of("recording.malformed.times"));

    private void Add(NodeHeader header, MiniSeedRecord record, double? keepUpToHz)
    {
        var description = header.Sensor;
        if (!boots.TryGetValue((description.NodeSerial, header.Boot), out var boot))
            boots[(description.NodeSerial, header.Boot)] = boot = new();
        boot.Add(header.Sync);
        if (!sensors.TryGetValue(description, out var sensor))
        {
            if (sensors.Keys.Any(other => other.Placement.Sensor == description.Placement.Sensor))
            {
                throw Malformed(
                    Phrase.Of("recording.malformed.sensor", ("name", Wording.Excerpt(description.Placement.Sensor ?? ""))));
            }

            Limits.CheckChannels(3 * (sensors.Count + 1));
            sensors[description] = sensor = new(description, keepUpToHz);
        }

        var run = sensor.Stamp(header.Stream, header.Run, boot, header.Stamp);
        sensor.Add(run, header.FirstSample, NodeSourceId.AxisOf(record.SourceId), record.Samples);
    }
}
