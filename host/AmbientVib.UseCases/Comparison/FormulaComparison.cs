using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Comparison;

internal sealed record ComparisonSettings
{
    public double Factor { get; init; } = EarthquakeFactor.Default;

    /// <summary>Whether the user chose <see cref="Factor"/>. It then holds for records of earthquakes too.</summary>
    public bool IsFactorGiven { get; init; }

    public bool Fit { get; init; }

    /// <summary>The largest mean error that passes; null for no check.</summary>
    public double? Tolerance { get; init; }

    /// <summary>The formula that the tolerance is for; null for the best ranked.</summary>
    public string? CheckedFormula { get; init; }

    public double FactorFor(MeasuredBuilding row) => row.IsEarthquakeRecord && !IsFactorGiven ? 1 : Factor;
}

/// <summary>Every formula against the measured periods of many buildings.</summary>
internal sealed record FormulaComparison(
    ComparisonSettings Settings,
    IReadOnlyList<ComparedBuilding> Rows,
    IReadOnlyList<FormulaScore> Summary,
    LocalFit? Fit,
    ToleranceCheck? Check,
    IReadOnlyList<Finding> Findings)
{
    /// <summary>Of each formula that applies, in the order of <see cref="Summary"/>.</summary>
    public IReadOnlyList<HeightBias> Biases { get; } = HeightBias.AllOf(Rows, Summary);

    /// <summary>Every row has a period, and the fit and the check succeeded if they were asked for.</summary>
    public bool IsComplete => Rows.All(row => row.IsCounted) && Check?.Passed != false && (Fit is not null || !Settings.Fit);

    /// <param name="sourceFindings">What gathering the measurements had to say.</param>
    public static FormulaComparison Of(
        IReadOnlyList<MeasuredBuilding> measured, ComparisonSettings settings, IEnumerable<Finding> sourceFindings)
    {
        var outsideNames = measured.SelectMany(row => row.Predicted.Select(predicted => predicted.Name)).ToHashSet();
        var rows = measured.Select(row => ComparedBuilding.Of(row, settings.FactorFor(row), outsideNames)).ToList();
        var summary = FormulaScore.Ranking(rows.SelectMany(row => row.Comparisons));
        var fit = settings.Fit ? LocalFit.Of([.. rows.Where(row => row.IsCounted).Select(PointOf)]) : null;
        var check = settings.Tolerance is { } tolerance
            ? ToleranceCheck.Of(tolerance, settings.CheckedFormula, summary, rows.Count(row => !row.IsCounted))
            : null;

        var leftOut = rows.Where(row => !row.IsCounted)
            .Select(row => Finding.Serious("row-left-out", ("reason", row.Measured.Fault)).About(row.Measured.Label));
        var displaced = PeriodFormulas.All.Where(formula => outsideNames.Contains(formula.Id))
            .Select(formula => Finding.Caution("formula-replaced", ("formula", formula.Id)));
        var fitFindings = settings.Fit ? FitFindings(fit) : [];
        return new(settings, rows, summary, fit, check, [.. leftOut, .. sourceFindings, .. displaced, .. fitFindings]);
    }

    private static FitPoint PointOf(ComparedBuilding row) =>
        new(row.Measured.Name, row.Measured.Building!.HeightM, row.WallRatioPerM, row.EarthquakePeriodS!.Value);

    private static IEnumerable<Finding> FitFindings(LocalFit? fit)
    {
        if (fit is null)
            yield return Finding.Caution("power-law-not-fitted");
        else if (fit.Law.WallRatioExponent is null && fit.Points.Any(point => point.WallRatioPerM is not null))
            yield return Finding.Caution("power-law-in-height-only");
    }
}
