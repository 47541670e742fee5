namespace AmbientVib.Structures.Demand;

/// <summary>One horizontal component of ground acceleration, evenly sampled and straight between its samples.</summary>
internal sealed record GroundMotion(string Name, double StepS, double[] AccelerationsMPerS2)
{
    /// <summary>What people call it; <see cref="Name"/> is for files and scripts.</summary>
    public Phrase Label { get => field ?? Name; init; }

    /// <summary>The same for the two horizontal components of one record; null for one that stands alone.</summary>
    public string? Pair { get; init; }

    public double PeakG => AccelerationsMPerS2.Max(Math.Abs) / Units.Gravity;

    public GroundMotion Scaled(double factor) =>
        this with { AccelerationsMPerS2 = [.. AccelerationsMPerS2.Select(value => value * factor)] };

    /// <summary>The same motion, with each step divided evenly until it is no longer than asked.</summary>
    public GroundMotion WithStepAtMost(double stepS)
    {
        const double rounding = 1e-9;
        var parts = (int)Math.Ceiling((StepS / stepS) - rounding);
        if (parts <= 1)
            return this;

        var values = new double[((AccelerationsMPerS2.Length - 1) * parts) + 1];
        for (var i = 0; i < values.Length - 1; i++)
        {
            values[i] =
                double.Lerp(AccelerationsMPerS2[i / parts], AccelerationsMPerS2[(i / parts) + 1], (double)(i % parts) / parts);
        }

        values[^1] = AccelerationsMPerS2[^1];
        return this with { StepS = StepS / parts, AccelerationsMPerS2 = values };
    }
}
