using AmbientVib.Signals;

namespace AmbientVib.Simulation.Buildings;

/// <summary>
/// A virtual twin of the two fundamentals that a force-balance sensor measured on the roof of a concrete tower of 126 m. Its
/// storeys and mass are invented, and it has no other mode.
/// </summary>
internal static class QuietTower
{
    /// <summary>The measured spectrum had lines of 0.01 Hz, which a Hann window widens by half.</summary>
    private const double NoiseBandwidthHz = 0.015;

    public static VirtualStructure Structure { get; } = new(
        Storeys: 40,
        MassKg: 40e6,
        RadiusOfGyrationM: 14,
        [Mode(VirtualModeKind.X, 0.36, 0.003, 42e-6), Mode(VirtualModeKind.Y, 0.42, 0.009, 15e-6)]);

    /// <summary>A mode's power lies over its own bandwidth and the window's together.</summary>
    private static VirtualMode Mode(VirtualModeKind kind, double frequencyHz, double dampingRatio, double peakGPerRootHz)
    {
        var rmsG = peakGPerRootHz * Math.Sqrt(NoiseBandwidthHz + (Math.PI * dampingRatio * frequencyHz));
        return new(kind, 1, frequencyHz, dampingRatio, rmsG * SampleUnit.StandardGravityMPerS2);
    }
}
