using AmbientVib.Structures.Periods;

namespace AmbientVib.Structures.Spectra;

/// <summary>A base shear over the building's weight, and the rule that set it.</summary>
internal readonly record struct ShearCoefficient(double Value, string GovernedBy);

/// <summary>A code's spectrum for 5 % damping and its rule for the base shear. Accelerations are in g.</summary>
internal abstract record DesignSpectrum
{
    public const double DampingRatio = 0.05;

    /// <summary>R, or Eurocode 8's q.</summary>
    public double ResponseFactor { get; init; } = 1;

    public double ImportanceFactor { get; init; } = 1;

    /// <summary>As the building file names it.</summary>
    public abstract string Code { get; }

    /// <summary>Its name and parameters.</summary>
    public abstract Phrase Description { get; }

    /// <summary>The multiple of the code's period that a computed one may not exceed; null where the code sets none.</summary>
    public virtual double? PeriodCapFactor => null;

    /// <summary>The longest period for which it is defined.</summary>
    public virtual double LongestPeriodS => double.PositiveInfinity;

    /// <summary>The periods between which it is highest.</summary>
    public abstract (double StartS, double EndS) Plateau { get; }

    /// <summary>
    /// The share of the static base shear up to which the forces of spectrum analysis are scaled; null for no rule.
    /// </summary>
    public virtual double? LeastDynamicShare => null;

    /// <summary>The height formula that goes with it.</summary>
    public virtual PeriodFormula CodeFormula(Building building, PlanDirection direction) =>
        AsceApproximatePeriod.FormulaFor(building, direction);

    /// <summary>From the file's inputs to the spectrum's own parameters.</summary>
    public virtual IEnumerable<CalculationStep> SiteSteps() => [];

    /// <summary>From a period to the base shear over the weight.</summary>
    public virtual IEnumerable<CalculationStep> CoefficientSteps(double periodS, int storeys) =>
    [
        CalculationStep.Of("cs", "Cs = Sa(T) I / R", $"{ElasticG(periodS)} × {ImportanceFactor} / {ResponseFactor}",
            Coefficient(periodS, storeys).Value),
    ];

    /// <summary>The ground's own demand, with neither factor.</summary>
    public abstract double ElasticG(double periodS);

    /// <summary>For response-spectrum analysis.</summary>
    public virtual double ReducedG(double periodS) => ElasticG(periodS) * ImportanceFactor / ResponseFactor;

    public abstract ShearCoefficient Coefficient(double periodS, int storeys);
}
