namespace AmbientVib.Structures.Nonlinear;

/// <summary>What the building file says about its walls' yielding. A null stands for the default beside it.</summary>
internal sealed record NonlinearInput
{
    public const double DefaultConcreteStrengthPa = 27e6;
    public const double DefaultSteelYieldPa = 400e6;

    /// <summary>The usual least vertical reinforcement of a structural wall.</summary>
    public const double DefaultReinforcementRatio = 0.0025;

    public const double DefaultAxialLoadRatio = 0.1;

    /// <summary>Null for the model's first.</summary>
    public PlanDirection? Direction { get; init; }

    public double? ConcreteStrengthPa { get; init; }

    public double? SteelYieldPa { get; init; }

    public double ConcretePa => ConcreteStrengthPa ?? DefaultConcreteStrengthPa;

    public double SteelPa => SteelYieldPa ?? DefaultSteelYieldPa;

    /// <summary>For walls that have none of their own.</summary>
    public double? ReinforcementRatio { get; init; }

    /// <inheritdoc cref="ReinforcementRatio"/>
    public double? AxialLoadRatio { get; init; }

    /// <summary>The stiffness of the yielding part of a section after yield over that before.</summary>
    public double HardeningRatio { get; init; } = 0.01;

    /// <summary>Lower than the spectrum's 5 %, as is usual for tall buildings whose hysteresis is modelled.</summary>
    public double DampingRatio { get; init; } = 0.025;

    /// <summary>Modes with a shorter period move with the ground; null for the start of the spectrum's plateau.</summary>
    public double? RigidPeriodS { get; init; }
}
