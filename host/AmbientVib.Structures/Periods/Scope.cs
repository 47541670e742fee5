using static AmbientVib.Structures.StructuralSystem;

namespace AmbientVib.Structures.Periods;

/// <summary>A formula's range of use.</summary>
/// <param name="Buildings">What it is for.</param>
internal sealed record Scope(Phrase Buildings, params IReadOnlyList<StructuralSystem> Systems)
{
    public static Scope ConcreteWalls { get; } = new(Phrase.Of("formula.for.concrete-walls"), RcWall, RcWallColumns);

    public static Scope ConcreteOrMasonryWalls { get; } = new(Phrase.Of("formula.for.walls"), RcWall, RcWallColumns, Masonry);

    public static Scope ConcreteFrames { get; } = new(Phrase.Of("formula.for.concrete-frames"), RcFrame);

    public static Scope SteelFrames { get; } = new(Phrase.Of("formula.for.steel-frames"), SteelFrame);

    public static Scope MomentFrames { get; } = new(Phrase.Of("formula.for.moment-frames"), RcFrame, SteelFrame);

    public static Scope EccentricBraces { get; } = new(Phrase.Of("formula.for.eccentric-braces"), Braced)
    {
        IfBraced = Phrase.Of("formula.other-braces"),
    };

    public static Scope AllButMomentFrames { get; } =
        new(Phrase.Of("formula.for.others"), RcWall, RcWallColumns, Braced, Piloti, Masonry, Other);

    /// <summary>Of a code that has a formula of its own for eccentric braces.</summary>
    public static Scope AllButFramesAndEccentricBraces { get; } =
        AllButMomentFrames with { IfBraced = Phrase.Of("formula.eccentric-braces") };

    public double? TallestM { get; init; }

    public int? MostStoreys { get; init; }

    public double? LeastStoreyHeightM { get; init; }

    /// <summary>The formula counts only walls along the direction, so it misjudges a plan with inclined ones.</summary>
    public bool ParallelWallsOnly { get; init; }

    /// <summary>Whether its code counts a moment frame with infill among the other structures.</summary>
    public bool InfillIsOther { get; init; }

    /// <summary>A condition on braced frames that the building file cannot state.</summary>
    public Phrase? IfBraced { get; init; }

    public Phrase Range => Phrase.Of("formula.range", ("limits", Limits().ToList()));

    public bool Covers(FormulaInput input) => Systems.Contains(InfillIsOther && input.IsInfilledFrame ? Other : input.System);

    /// <summary>Why the building lies outside the range; null when it lies within.</summary>
    public Phrase? Objection(FormulaInput input)
    {
        if (!Covers(input))
        {
            return Systems.Contains(input.System) ? Phrase.Of("formula.not-for-infill")
                : input.GivenSystem is { } system
                    ? Phrase.Of("formula.other-system", ("buildings", Buildings), ("system", system.Label()))
                    : Phrase.Of("formula.no-system", ("buildings", Buildings));
        }

        if (input.HeightM > TallestM)
            return Phrase.Of("formula.too-tall", ("limitM", TallestM), ("heightM", input.HeightM));
        if (input.Building.Storeys > MostStoreys)
            return Phrase.Of("formula.too-many-storeys", ("limit", MostStoreys), ("storeys", input.Building.Storeys));
        if (input.LowestStoreyM < LeastStoreyHeightM)
            return Phrase.Of("formula.low-storeys", ("limitM", LeastStoreyHeightM), ("heightM", input.LowestStoreyM));
        return ParallelWallsOnly && input.HasInclinedWalls ? Phrase.Of("formula.inclined-walls") : null;
    }

    /// <summary>Why the formula applies.</summary>
    public IEnumerable<Phrase?> Agreement(FormulaInput input) =>
    [
        input.GivenSystem is null
            ? Phrase.Of("formula.assumed-system", ("buildings", Buildings), ("system", input.System.Label()))
            : Phrase.Of("formula.applies", ("buildings", Buildings)),
        input.System == Braced ? IfBraced : null,
        InfillIsOther && input.IsInfilledFrame ? Phrase.Of("formula.infill-is-other") : null,
    ];

    private IEnumerable<Phrase> Limits()
    {
        yield return Buildings;
        if (TallestM is not null)
            yield return Phrase.Of("formula.range.height", ("limitM", TallestM));
        if (MostStoreys is not null)
            yield return Phrase.Of("formula.range.storeys", ("limit", MostStoreys));
        if (LeastStoreyHeightM is not null)
            yield return Phrase.Of("formula.range.storey-height", ("limitM", LeastStoreyHeightM));
        if (ParallelWallsOnly)
            yield return Phrase.Of("formula.range.parallel");
    }
}
