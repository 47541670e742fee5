using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Spectra;

/// <summary>A peak's core and the flanks on either side of it, for a test of the peak that assumes no model.</summary>
internal readonly record struct PeakWindow(
    CellRange Core, CellRange Below, CellRange Above, CellRange NearBelow, CellRange NearAbove)
{
    // In half-power half-widths from the centre.
    private const double CoreEnd = 1.2;
    private const double FlankStart = 2;
    private const double NearFlankEnd = 4;
    private const double FlankEnd = 10;

    /// <summary>In log frequency. Farther than this, the spectrum says little about what lies under the peak.</summary>
    private const double WidestReach = 0.7;

    private const double FewestValuesInValley = 6;

    /// <summary>A near flank this far below the whole flank is a valley, with another peak beyond it.</summary>
    private const double ValleyShare = 0.6;

    public bool IsComplete => !Core.IsEmpty && !Below.IsEmpty && !Above.IsEmpty;

    /// <summary>Widens a peak that is narrower than the record resolves.</summary>
    public static PeakWindow Around(CrossSpectrum cross, double frequencyHz, double dampingRatio)
    {
        var width = Math.Max(dampingRatio, Math.Max(0.001, 0.45 / (frequencyHz * cross.EffectiveDurationS)));
        CellRange Between(double from, double to) => cross.Cells(At(from), At(to));
        double At(double halfWidths) => frequencyHz * Math.Exp(Math.Clamp(halfWidths * width, -WidestReach, WidestReach));
        return new(
            Between(-CoreEnd, CoreEnd),
            Between(-FlankEnd, -FlankStart),
            Between(FlankStart, FlankEnd),
            Between(-NearFlankEnd, -FlankStart),
            Between(FlankStart, NearFlankEnd));
    }

    /// <summary>The core against the higher flank, in the channels' sum under <paramref name="filter"/>.</summary>
    public Contrast Measure(CrossSpectrum cross, ReadOnlySpan<double> filter)
    {
        if (!IsComplete)
            return default;
        CellRange below = Lower(cross, Below, NearBelow, filter), above = Lower(cross, Above, NearAbove, filter);
        double belowDensity = cross.Density(below, filter), aboveDensity = cross.Density(above, filter);
        var higher = belowDensity > aboveDensity ? below : above;
        var flankDensity = Math.Max(belowDensity, aboveDensity);
        return new(cross.Density(Core, filter), flankDensity, cross.Count(Core), 2 * cross.Count(higher), higher);
    }

    private static CellRange Lower(CrossSpectrum cross, CellRange whole, CellRange near, ReadOnlySpan<double> filter) =>
        cross.Count(near) >= FewestValuesInValley && cross.Density(near, filter) < ValleyShare * cross.Density(whole, filter)
            ? near
            : whole;
}

/// <summary>Mean densities in a peak's core and on its higher flank, and how many independent values each rests on.</summary>
internal readonly record struct Contrast(double Core, double Flank, double CoreCount, double FlankCount, CellRange FlankCells)
{
    public double Ratio => Flank > 0 ? Core / Flank : 0;

    /// <summary>The log likelihood ratio of two levels to one, for exponentially distributed spectral values.</summary>
    public double Evidence
    {
        get
        {
            if (!(Ratio > 1))
                return 0;
            var pooled = ((CoreCount * Core) + (FlankCount * Flank)) / (CoreCount + FlankCount);
            return (CoreCount * Math.Log(pooled / Core)) + (FlankCount * Math.Log(pooled / Flank));
        }
    }

    /// <summary>The height of a resonance with this contrast: its core holds 0.73 of that, and its flanks 0.05.</summary>
    public double PeakDensity => Math.Max(Core - Flank, 0.05 * Core) / 0.68;
}
