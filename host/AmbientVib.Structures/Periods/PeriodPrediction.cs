namespace AmbientVib.Structures.Periods;

/// <summary>The level of shaking whose period a formula predicts. Cracking lengthens the period in an earthquake.</summary>
public enum PeriodBasis
{
    Ambient,
    Earthquake,
}

/// <summary>What one formula says of one building in one direction.</summary>
public sealed record PeriodPrediction
{
    /// <summary>The formula's id, such as "kang-2011".</summary>
    public required string Formula { get; init; }

    public required PlanDirection Direction { get; init; }

    /// <summary>Null when it cannot be computed; <see cref="Note"/> then says what is lacking.</summary>
    public required double? PeriodS { get; init; }

    public required PeriodBasis Basis { get; init; }

    /// <summary>Whether there is a period and the building lies within the formula's range of use.</summary>
    public required bool Applicable { get; init; }

    /// <summary>Why it does or does not apply and what was assumed, as sentences.</summary>
    public string Note { get => Remarks.ToString(); init => Remarks = Remarks.Of(value); }

    public string Source { get => SourcePhrase.ToString(); init => SourcePhrase = value; }

    /// <summary>In metres and seconds.</summary>
    public string Equation { get => EquationPhrase.ToString(); init => EquationPhrase = value; }

    public string RangeOfUse { get => RangePhrase.ToString(); init => RangePhrase = value; }

    /// <summary>For a formula with branches, the one taken.</summary>
    public string? Branch { get; init; }

    /// <summary>The branch on the other side, for a building near a limit at which the formula jumps.</summary>
    public string? OtherBranch { get; init; }

    /// <inheritdoc cref="OtherBranch"/>
    public double? OtherBranchPeriodS { get; init; }

    /// <summary>Whether the formula is meant for the building's structural system at all.</summary>
    internal bool FitsSystem { get; init; } = true;

    /// <summary>What people call the formula.</summary>
    internal Phrase Name => FormulaNames.Of(Formula);

    internal Remarks Remarks { get; init; } = Remarks.None;

    internal Phrase SourcePhrase { get; init; } = "";

    internal Phrase EquationPhrase { get; init; } = "";

    internal Phrase RangePhrase { get; init; } = "";
}
