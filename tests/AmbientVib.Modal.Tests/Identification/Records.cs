using System.Numerics;
using AmbientVib.Signals;
using AmbientVib.TestSupport.SiteRecords;
using MathNet.Numerics.IntegralTransforms;

namespace AmbientVib.Modal.Tests.Identification;

/// <summary>Recordings put together from synthetic signals, and what to assert of their modes.</summary>
internal static class Records
{
    public const double RateHz = 50;

    public static Channel Along(Axis? axis, double[] samples, string name = null, Placement placement = null) =>
        new(name ?? axis?.ToString() ?? "signal", RateHz, samples)
        {
            Direction = axis,
            Placement = placement ?? Placement.Unknown
        };

    public static ModalResult Identify(params Channel[] channels) => ModalAnalysis.Identify(new Recording(channels));

    /// <summary>One two-axis sensor in unit noise, with modes of 2 % damping, each along its line in plan.</summary>
    public static ModalResult IdentifyInPlan(Synthetic s, params (double Hz, double AngleDeg, double Amplitude)[] modes) =>
        IdentifyInPlan(s, [.. modes.Select(mode => (s.Mode(mode.Hz, 0.02), mode.AngleDeg, mode.Amplitude))]);

    public static ModalResult IdentifyInPlan(Synthetic s, params (double[] Signal, double AngleDeg, double Amplitude)[] parts)
    {
        Channel Sensed(Axis axis, Func<double, double> share) => Along(
            axis, s.Mix([(1, s.Noise(1)), .. parts.Select(part => (part.Amplitude * share(part.AngleDeg / 180), part.Signal))]));
        return Identify(Sensed(Axis.X, double.CosPi), Sensed(Axis.Y, double.SinPi));
    }

    /// <summary>An oscillator's motion relative to its moving base, from its closed-form frequency response.</summary>
    public static double[] RelativeMotion(double[] ground, double hz, double dampingRatio)
    {
        var lines = Array.ConvertAll(ground, value => (Complex)value);
        Fourier.Forward(lines, FourierOptions.Matlab);
        foreach (var (line, lineHz) in Fourier.FrequencyScale(lines.Length, RateHz).Index())
        {
            var ratio = lineHz / hz;
            lines[line] *= ratio * ratio / new Complex(1 - (ratio * ratio), 2 * dampingRatio * ratio);
        }

        Fourier.Inverse(lines, FourierOptions.Matlab);
        return Array.ConvertAll(lines, value => value.Real);
    }

    public static Mode FundamentalAlong(this ModalResult result, Axis? axis) =>
        Assert.Single(result.Fundamentals, fundamental => fundamental.Direction == axis).Mode;

    public static void AssertNear(double expected, double actual, double share = 0.01) =>
        Assert.InRange(actual, expected * (1 - share), expected * (1 + share));
}
