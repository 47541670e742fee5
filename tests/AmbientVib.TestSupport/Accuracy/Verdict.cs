using AmbientVib.Modal;
using AmbientVib.Signals;

namespace AmbientVib.TestSupport.Accuracy;

/// <summary>One true fundamental beside what identification, and the tallest peak, made of it.</summary>
/// <param name="Found">Null where its direction got none.</param>
public sealed record Verdict(string Record, double TrueHz, double ToleranceShare, Fundamental Found, double TallestPeakHz)
{
    /// <summary>The share of the true mode's kinetic energy that is sway along the axis, where that is known.</summary>
    public double? SwayShare { get; init; }

    public bool IsRight => Found is not null && IsNear(Found.Mode.FrequencyHz);

    public bool IsSure => Found?.Confidence == Confidence.Sure;

    public bool IsTallestPeakRight => IsNear(TallestPeakHz);

    public static Verdict Of(
        string name, Recording recording, ModalResult result, Axis? axis, double trueHz, double toleranceShare) => new(
        name, trueHz, toleranceShare, result.Fundamentals.FirstOrDefault(found => found.Direction == axis),
            TallestPeak.Hz(recording, axis));

    private bool IsNear(double hz) => Math.Abs((hz / TrueHz) - 1) <= ToleranceShare;
}

public static class Shares
{
    public static double Share<T>(this IEnumerable<T> items, Func<T, bool> holds) => items.Average(item => holds(item) ? 1.0 : 0);
}
