using AmbientVib.Modal;
using AmbientVib.Structures.Periods;

namespace AmbientVib.UseCases.Analysis;

/// <summary>How much longer a building's period is in an earthquake than under ambient vibration.</summary>
internal static class EarthquakeFactor
{
    /// <summary>Kang et al. 2011, after the Loma Prieta records of Marshall, Phan and Celebi 1994.</summary>
    public const double Default = 1.25;

    // About the range of published ratios for undamaged buildings.
    public const double LowestPublished = 1.1;
    public const double HighestPublished = 1.5;

    /// <summary>A period measured in an earthquake is at that level already.</summary>
    public static double DefaultFor(RecordKind kind) => kind == RecordKind.Earthquake ? 1 : Default;

    /// <summary>What a measured period is multiplied by before it is compared with a prediction on this basis.</summary>
    public static double For(PeriodBasis basis, double factor) => basis == PeriodBasis.Earthquake ? factor : 1;
}
