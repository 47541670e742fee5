namespace AmbientVib.Formats.Buildings;

/// <summary>The values that a key may take. The limits are wide: they catch a wrong sign or unit, not a poor design.</summary>
internal readonly record struct NumberRange(double Least, double Most)
{
    /// <summary>A length in metres. The tallest building is below the upper limit; one in millimetres is above it.</summary>
    public static NumberRange Length { get; } = new(0.001, 1500);

    /// <summary>Admits national grid coordinates.</summary>
    public static NumberRange Coordinate { get; } = new(-1e8, 1e8);

    public static NumberRange Area { get; } = new(0.001, 1e6);

    public static NumberRange Period { get; } = new(0.01, 30);

    public static NumberRange PoissonRatio { get; } = new(0, 0.5);

    /// <summary>On a stiffness.</summary>
    public static NumberRange Factor { get; } = new(0.001, 20);

    public static NumberRange Angle { get; } = new(-360, 360);

    public static NumberRange Fraction { get; } = new(0, 1);

    /// <summary>In gigapascals: from adobe to well above steel, and far below concrete's in megapascals.</summary>
    public static NumberRange Modulus { get; } = new(0.01, 1000);

    /// <summary>In tonnes.</summary>
    public static NumberRange Mass { get; } = new(1e-6, 1e5);

    public static NumberRange Positive { get; } = new(1e-12, 1e15);

    public Phrase Advice => this == Positive
        ? Phrase.Of("key.give-positive")
        : Phrase.Of("key.give-within", ("least", Least), ("most", Most));

    public static NumberRange Between(double least, double most) => new(least, most);

    /// <summary>False for NaN.</summary>
    public bool Contains(double value) => value >= Least && value <= Most;
}
