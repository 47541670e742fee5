namespace AmbientVib.Simulation.Nodes;

internal enum ChipKind
{
    Adxl355,
    Ma352,
}

/// <summary>What a virtual accelerometer feels, and its flaws.</summary>
/// <param name="Reading">Along its own axes and with gravity, by time in seconds.</param>
internal sealed record VirtualSensor(Func<double, Acceleration> Reading)
{
    public const double DefaultClockError = 0.004;

    public ChipKind Chip { get; init; }

    /// <summary>The fraction by which its oscillator runs fast.</summary>
    public double ClockError { get; init; } = DefaultClockError;

    /// <summary>How <see cref="ClockError"/> grows each second, as when the chip warms.</summary>
    public double ClockDriftPerS { get; init; }

    public double TemperatureC { get; init; } = 18;

    /// <summary>What an ADXL355's self-test force adds to each axis.</summary>
    public (double X, double Y, double Z) SelfTestG { get; init; } = (0.3, 0.3, 1.5);
}
