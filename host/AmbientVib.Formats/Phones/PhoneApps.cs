using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.Tables;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Phones;

/// <summary>What is known of the phone apps' text, beyond what it says itself.</summary>
internal static class PhoneApps
{
    public const string SensorLogger = "Sensor Logger";

    /// <summary>Sensor Logger's files of acceleration, the best first. Its other sensors' files have the same header.</summary>
    private static readonly string[] Accelerations = ["Accelerometer", "TotalAcceleration", "AccelerometerUncalibrated"];

    private static readonly string[] OtherSensors = ["Gyroscope", "Magnetometer", "Gravity", "Orientation", "Compass"];

    /// <summary>Where a file of a Sensor Logger export ranks as the record of motion; negative where it is none.</summary>
    public static int RankOf(string stem) => Array.IndexOf(Accelerations, stem);

    public static Recording Describe(Recording recording, Header? header, InputFile file, ReadContext context)
    {
        var names = header?.Names ?? [];
        if (names.Any(name => TableReader.KeyOf(name) == "seconds_elapsed")
            && recording.Channels.All(channel => channel.Name.Length == 1))
        {
            return OfSensorLogger(recording, file, context);
        }

        if (names.Any(name => name.StartsWith("gFx", StringComparison.OrdinalIgnoreCase)))
            return recording with { Format = "Physics Toolbox" };
        var isPhyphox = names is ["Time (s)", [.., '(', 'm', '/', 's', '^', '2', ')'], ..];
        return isPhyphox ? recording with { Format = "phyphox" } : recording;
    }

    private static Recording OfSensorLogger(Recording recording, InputFile file, ReadContext context)
    {
        if (Array.Find(OtherSensors, sensor => file.Stem.StartsWith(sensor, StringComparison.OrdinalIgnoreCase)) is { } other
            && !context.Options.Channels.Any(channel => channel.Use == true))
        {
            throw ReadErrors.NoMotion([other]);
        }

        recording = recording with { Format = SensorLogger };
        if (context.Options.Unit is not null || recording.Channels.Any(channel => channel.Unit != SampleUnit.Unknown))
            return recording;

        // The app writes m/s2, except for the uncalibrated sensor of an iPhone, where gravity shows as 1.
        var firsts = recording.Channels.Select(channel => channel.Segments[0].Samples).ToList();
        var sizes = Enumerable.Range(0, Math.Min(firsts.Min(samples => samples.Length), 2000))
            .Select(index => Math.Sqrt(firsts.Sum(samples => samples.Span[index] * samples.Span[index]))).Order().ToList();
        var unit = sizes[sizes.Count / 2] is > 0.9 and < 1.1 && file.Stem != Accelerations[0]
            ? SampleUnit.G
            : SampleUnit.MetresPerSecondSquared;
        context.Note(Finding.Caution("unit-assumed", ("format", SensorLogger), ("unit", unit.Symbol)));
        return recording with { Channels = [.. recording.Channels.Select(channel => channel with { Unit = unit })] };
    }
}
