using AmbientVib.Formats.MiniSeed;
using AmbientVib.Signals;

namespace AmbientVib.Formats.NodeRecordings;

/// <summary>
/// Reads what <c>record</c> wrote. The records' fixed headers hold only what was known as each was written, so rates and times
/// are fitted afresh from the extra headers of the whole file.
/// </summary>
internal sealed class NodeRecordingReader
{
    private const string Remedy = "Use the file as 'record' wrote it, and name other files beside it.";

    private readonly Dictionary<SensorDescription, StoredSensor> sensors = [];
    private readonly Dictionary<(string Node, uint Boot), BootTiming> boots = [];

    public static bool IsNodeRecording(InputFile file) => MiniSeedFile.FirstRecordHas(file, NodeHeaderJson.Key);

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

        return reader.Build();
    }

    public static InputException Malformed(string cause, Exception? inner = null) => new(cause, Remedy, inner: inner);

    public static InputException ImpossibleTimes() => Malformed("The times in its AmbientVib headers cannot be true.");

    private void Add(NodeHeader header, MiniSeedRecord record, double? keepUpToHz)
    {
        var description = header.Sensor;
        if (!boots.TryGetValue((description.NodeSerial, header.Boot), out var boot))
            boots[(description.NodeSerial, header.Boot)] = boot = new();
        boot.Add(header.Sync);
        if (!sensors.TryGetValue(description, out var sensor))
        {
            if (sensors.Keys.Any(other => other.Placement.Sensor == description.Placement.Sensor))
                throw Malformed($"It describes sensor '{Wording.Excerpt(description.Placement.Sensor ?? "")}' in two ways.");
            Limits.CheckChannels(3 * (sensors.Count + 1));
            sensors[description] = sensor = new(description, keepUpToHz);
        }

        sensor.Add(header, boot, NodeSourceId.AxisOf(record.SourceId), record.Samples);
    }

    private Recording Build()
    {
        if (sensors.Count == 0)
            throw new InputException("It holds no samples.", "Record again.");
        var originUtcS = sensors.Values.Min(sensor => sensor.StartUtcS);
        if (!(originUtcS >= 0 && originUtcS < DateTimeOffset.MaxValue.ToUnixTimeSeconds()))
            throw ImpossibleTimes();

        var ordered = sensors.Values.OrderBy(sensor => sensor.Description.Placement.Sensor, StringComparer.Ordinal).ToList();
        var isSimulated = ordered.Any(sensor => sensor.Description.IsSimulated);
        return new([.. ordered.SelectMany(sensor => sensor.Channels(originUtcS))])
        {
            StartUtc = DateTimeOffset.UnixEpoch.AddSeconds(originUtcS),
            Format = isSimulated ? "miniSEED 3 from a simulated node" : "miniSEED 3 from AmbientVib nodes",
            Findings = [.. ordered.Select(sensor => sensor.RateNote).OfType<string>()],
        };
    }
}
