using System.Buffers;
using System.Text.Json;
using AmbientVib.Signals;

namespace AmbientVib.Formats.NodeRecordings;

/// <summary>
/// A <see cref="NodeHeader"/> as the JSON of miniSEED 3's extra headers. docs/reference/recording.md lists the keys.
/// </summary>
internal static class NodeHeaderJson
{
    private const int Version = 1;
    private const int MicrosecondDigits = 6;

    public static ReadOnlySpan<byte> Key => "AmbientVib"u8;

    public static void Write(NodeHeader header, IBufferWriter<byte> target)
    {
        using var json = new Utf8JsonWriter(target);
        json.WriteStartObject();
        json.WriteStartObject(Key);
        json.WriteNumber("version", Version);
        WriteSensor(json, header.Sensor);
        json.WriteNumber("temperatureC", Math.Round(header.TemperatureC, 1));
        json.WriteNumber("boot", header.Boot);
        json.WriteNumber("stream", header.Stream);
        json.WriteNumber("run", header.Run);
        json.WriteNumber("firstSample", header.FirstSample);
        WriteNumbers(json, "stamp", header.Stamp.Sample, header.Stamp.NodeS);
        WriteNumbers(json, "sync", header.Sync.NodeS, header.Sync.UtcS, header.Sync.WidthS);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    /// <param name="samples">In the record that carries the headers.</param>
    public static NodeHeader Read(ReadOnlyMemory<byte> extraHeaders, int samples)
    {
        try
        {
            using var document = JsonDocument.Parse(extraHeaders);
            var json = document.RootElement.GetProperty(Key);
            if (json.GetProperty("version"u8).GetInt32() is > Version and var version)
                throw TooNew(version, Version);

            var stamp = json.GetProperty("stamp"u8);
            var sync = json.GetProperty("sync"u8);
            return new(
                WithModel(ReadSensor(json), json),
                Finite(json.GetProperty("temperatureC"u8)),
                json.GetProperty("boot"u8).GetUInt32(),
                json.GetProperty("stream"u8).GetUInt32(),
                json.GetProperty("run"u8).GetInt32(),
                json.GetProperty("firstSample"u8).GetInt64(),
                new(Finite(stamp[0]), Finite(stamp[1]), samples),
                new(Finite(sync[0]), Finite(sync[1]), Finite(sync[2])));
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException
            or FormatException or IndexOutOfRangeException)
        {
            throw NodeRecordingReader.Malformed(Phrase.Of("recording.malformed.headers"), error);
        }
    }

    public static InputException TooNew(int version, int newest) =>
        new(Finding.Serious("node-recording-too-new", ("version", version), ("newest", newest)));

    private static void WriteSensor(Utf8JsonWriter json, SensorDescription sensor)
    {
        json.WriteString("node", sensor.NodeSerial);
        if (sensor.IsSimulated)
            json.WriteBoolean("simulated", true);
        json.WriteString("sensor", sensor.Placement.Sensor);
        if (sensor.Placement.Floor is { } floor)
            json.WriteNumber("floor", floor);
        json.WriteNumber("headingDeg", sensor.Placement.HeadingDeg);
        if (sensor.Placement.XM is { } xM)
            json.WriteNumber("xM", xM);
        if (sensor.Placement.YM is { } yM)
            json.WriteNumber("yM", yM);
        json.WriteNumber("countsPerG", sensor.CountsPerG);
        json.WriteNumber("nominalRateHz", sensor.NominalRateHz);
        json.WriteString("model", sensor.Model);
        json.WriteNumber("noiseGPerRootHz", sensor.NoiseGPerRootHz);
    }

    private static SensorDescription ReadSensor(JsonElement json) => new(
        json.GetProperty("node"u8).GetString() ?? throw new FormatException(),
        json.TryGetProperty("simulated"u8, out var simulated) && simulated.GetBoolean(),
        new()
        {
            Sensor = Wording.Printable(json.GetProperty("sensor"u8).GetString() ?? throw new FormatException()),
            Floor = json.TryGetProperty("floor"u8, out var floor) ? floor.GetInt32() : null,
            HeadingDeg = Finite(json.GetProperty("headingDeg"u8)),
            XM = json.TryGetProperty("xM"u8, out var xM) ? Finite(xM) : null,
            YM = json.TryGetProperty("yM"u8, out var yM) ? Finite(yM) : null,
        },
        Finite(json.GetProperty("countsPerG"u8)) is > 0 and var counts ? counts : throw new FormatException(),
        Finite(json.GetProperty("nominalRateHz"u8)) is var hz && Limits.IsRate(hz) ? hz : throw new FormatException());

    /// <summary>The first release had one kind of sensor, and did not name it.</summary>
    private static SensorDescription WithModel(SensorDescription sensor, JsonElement json) =>
        json.TryGetProperty("model"u8, out var model)
            ? sensor with
            {
                Model = Wording.Excerpt(model.GetString() ?? throw new FormatException()),
                NoiseGPerRootHz = Finite(json.GetProperty("noiseGPerRootHz"u8)),
            }
            : sensor;

    private static void WriteNumbers(Utf8JsonWriter json, string key, params ReadOnlySpan<double> numbers)
    {
        json.WriteStartArray(key);
        foreach (var number in numbers)
            json.WriteNumberValue(Math.Round(number, MicrosecondDigits));
        json.WriteEndArray();
    }

    private static double Finite(JsonElement number) =>
        number.GetDouble() is var value && double.IsFinite(value) ? value : throw new FormatException();
}
