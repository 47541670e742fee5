namespace AmbientVib.Structures.Periods;

/// <summary>A formula's arithmetic: a period, or none and the reason.</summary>
internal sealed record Estimate(double? PeriodS)
{
    public Remarks Remarks { get; private init; } = Remarks.None;

    public string? Branch { get; init; }

    /// <summary>The neighbouring branch, near a limit between two.</summary>
    public Estimate? Other { get; init; }

    public static implicit operator Estimate(double periodS) => new(periodS);

    public static Estimate None(Phrase reason) => new Estimate(PeriodS: null).Noting(reason);

    /// <param name="keys">As the building file spells them.</param>
    public static Estimate Lacking(params string[] keys) => None(Phrase.Of("formula.needs", ("keys", keys)));

    /// <summary>A period that falls with the root of a sum over walls, which is zero where no wall resists.</summary>
    public static Estimate OverRootOf(double numerator, double wallSum) =>
        wallSum > 0 ? numerator / Math.Sqrt(wallSum) : NoWall();

    public static Estimate NoWall() => None(Phrase.Of("formula.no-wall"));

    public Estimate Noting(Phrase? sentence) => this with { Remarks = Remarks.Of([.. Remarks.Sentences, sentence]) };
}
