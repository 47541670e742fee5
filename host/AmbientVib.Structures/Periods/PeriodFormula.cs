using static System.FormattableString;

namespace AmbientVib.Structures.Periods;

/// <summary>One formula: where it comes from, what it is for and how it is worked out.</summary>
/// <param name="Equation">For people, in metres and seconds.</param>
internal sealed record PeriodFormula(
    string Id, Phrase Source, Phrase Equation, Scope Scope, Func<FormulaInput, Estimate> Estimate)
{

    public PeriodBasis Basis { get; init; } = PeriodBasis.Earthquake;

    /// <summary>The source of a code formula that was not checked against the standard's own text.</summary>
    public static Phrase Secondary(Phrase code) => Phrase.Of("formula.source.secondary", ("code", code));

    public static Phrase QuotedByKang(string source, params int[] equations) =>
        Phrase.Of("formula.source.quoted", ("source", source), ("equations", equations));

    /// <summary>T = coefficient x H^exponent, the form of most code formulas.</summary>
    public static PeriodFormula OfHeight(string id, Phrase source, double coefficient, double exponent, Scope scope) => new(
        id,
        source,
        exponent == 1 ? Invariant($"{coefficient} H") : Invariant($"{coefficient} H^{exponent}"),
        scope,
        input => coefficient * Math.Pow(input.HeightM, exponent));

    public PeriodPrediction Predict(FormulaInput input)
    {
        var estimate = Estimate(input);
        var objection = Scope.Objection(input);
        var applies = objection is null && estimate.PeriodS is not null;

        return new()
        {
            Formula = Id,
            Direction = input.Direction,
            PeriodS = estimate.PeriodS,
            Basis = Basis,
            Applicable = applies,
            Remarks = Remarks.Of([.. applies ? Scope.Agreement(input) : [objection], .. estimate.Remarks.Sentences]),
            SourcePhrase = Source,
            EquationPhrase = Equation,
            RangePhrase = Scope.Range,
            Branch = estimate.Branch,
            OtherBranch = estimate.Other?.Branch,
            OtherBranchPeriodS = estimate.Other?.PeriodS,
            FitsSystem = Scope.Covers(input),
        };
    }
}
