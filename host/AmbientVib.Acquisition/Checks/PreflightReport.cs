using AmbientVib.Acquisition.Protocol;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Formats.NodeRecordings.Frames;

namespace AmbientVib.Acquisition.Checks;

/// <summary>One thing checked of one sensor before recording.</summary>
/// <param name="Name">"self-test", "samples", "gravity", "level", "noise" or "clipping".</param>
/// <param name="Reading">What was measured.</param>
/// <param name="Fault">Null if the check passed.</param>
internal sealed record PreflightCheck(string Sensor, string Name, Phrase Reading, Finding? Fault)
{
    /// <summary>At this tilt a twelfth of the slab's vertical motion leaks into the horizontal axes.</summary>
    private const double SteepestTiltDeg = 5;

    /// <summary>A cheap sensor's scale and offset together can be this far out.</summary>
    private const double LargestGravityErrorG = 0.15;

    /// <summary>Of the declared noise up to half the rate. A live sensor shows more, even through its narrowest filter.</summary>
    private const double QuietestShareOfNoise = 1 / 8.0;

    /// <summary>A building that moves this much is felt, which ambient sway seldom is.</summary>
    private const double LoudestRmsG = 5e-3;

    public bool Passed => Fault is null;

    public Phrase Title => Phrase.Of($"preflight.title.{Name}");

    /// <summary>The reading and, if the check failed, what to do.</summary>
    public string Message => Fault?.Message ?? Reading.ToString();

    public static PreflightCheck OfSelfTest(string sensor, SensorModel model, SelfTestResult? test)
    {
        var reading = test switch
        {
            null => Phrase.Of("preflight.reading.unfinished"),
            _ when model.TestCountsPerG == 0 =>
                Phrase.Of(test.X == 0 ? "preflight.reading.no-fault" : "preflight.reading.fault-code", ("code", test.X)),
            _ => Phrase.Of(
                "preflight.reading.force",
                ("xG", test.X / model.TestCountsPerG),
                ("yG", test.Y / model.TestCountsPerG), ("zG", test.Z / model.TestCountsPerG)),
        };
        var passed = test is not null && model.PassesSelfTest(test.X, test.Y, test.Z);
        return new(sensor, "self-test", reading, passed ? null : Faulty(reading));
    }

    /// <summary>The test would break into a recording that the card is making.</summary>
    public static PreflightCheck OfSkippedSelfTest(string sensor) =>
        new(sensor, "self-test", Phrase.Of("preflight.reading.skipped"), null);

    public static IEnumerable<PreflightCheck> OfSamples(string sensor, SensorModel model, SensorStatus? heard)
    {
        if (heard?.Level is not { } level)
        {
            var none = Phrase.Of("preflight.reading.no-samples");
            return [new(sensor, "samples", none, Faulty(none))];
        }

        var gravity = Phrase.Of("preflight.reading.gravity", ("gravityG", level.GravityG));
        var tilt = Phrase.Of("preflight.reading.tilt", ("tiltDeg", level.TiltDeg));
        var noise = Phrase.Of("preflight.reading.noise", ("rmsMicroG", level.HorizontalRmsG * 1e6));
        var isDead = level.HorizontalRmsG < QuietestShareOfNoise * model.NoiseGPerRootHz * Math.Sqrt(heard.RateHz);
        var leaning = level.TiltDeg > SteepestTiltDeg ? Finding.Serious("sensor-tilted", ("reading", tilt)) : null;
        var shaking = level.HorizontalRmsG > LoudestRmsG ? Finding.Serious("sensor-shaken", ("reading", noise)) : null;
        var clipping = Phrase.Of(level.IsClipping ? "preflight.reading.clipping" : "preflight.reading.no-clipping");
        return
        [
            new(sensor, "gravity", gravity, Math.Abs(level.GravityG - 1) <= LargestGravityErrorG ? null : Faulty(gravity)),
            new(sensor, "level", tilt, leaning),
            new(sensor, "noise", noise, isDead ? Faulty(noise) : shaking),
            new(sensor, "clipping", clipping, level.IsClipping ? Finding.Serious("sensor-clips") : null),
        ];
    }

    private static Finding Faulty(Phrase reading) => Finding.Serious("sensor-check-failed", ("reading", reading));
}

/// <param name="Nodes">As they stood at the end of the checks.</param>
internal sealed record PreflightReport(IReadOnlyList<PreflightCheck> Checks, IReadOnlyList<NodeStatus> Nodes)
{
    public bool Passed => Checks.All(check => check.Passed);

    /// <summary>Such as "n1 (ADXL355)".</summary>
    public string LabelOf(string sensor) =>
        Nodes.SelectMany(node => node.Sensors).FirstOrDefault(status => status.Placement.Sensor == sensor) is { } heard
            ? $"{sensor} ({heard.Model})"
            : sensor;
}
