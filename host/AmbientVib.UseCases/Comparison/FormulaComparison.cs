using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Comparison;

internal sealed record ComparisonSettings
{
    public double Factor { get; init; } = EarthquakeFactor.Default;

    public bool Fit { get; init; }

    /// <summary>The largest mean error that passes; null for no check.</summary>
    public double? Tolerance { get; init; }

    /// <summary>The formula that the tolerance is for; null for the best ranked.</summary>
    public string? CheckedFormula { get; init; }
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
    /// <summary>Every row has a period, and the fit and the check succeeded if they were asked for.</summary>
    public bool IsComplete => Rows.All(row => row.IsCounted) && Check?.Passed != false && (Fit is not null || !Settings.Fit);

    /// <param name="sourceFindings">What gathering the measurements had to say.</param>
    public static FormulaComparison Of(
        IReadOnlyList<MeasuredBuilding> measured, ComparisonSettings settings, IEnumerable<Finding> sourceFindings)
    {
        var outsideNames = measured.SelectMany(row => row.Predicted.Select(predicted => predicted.Name)).ToHashSet();
        var rows = measured.Select(row => ComparedBuilding.Of(row, settings.Factor, outsideNames)).ToList();
        var summary = FormulaScore.Ranking(rows.SelectMany(row => row.Comparisons));
        var fit = settings.Fit
            ? LocalFit.Of([.. rows.Where(row => row.IsCounted).Select(row => PointOf(row, settings.Factor))])
            : null;
        var check = settings.Tolerance is { } tolerance
            ? ToleranceCheck.Of(tolerance, settings.CheckedFormula, summary, rows.Count(row => !row.IsCounted))
            : null;

        var leftOut =
            rows.Where(row => !row.IsCounted).Select(row => $"{row.Measured.Label} is left out. {row.Measured.Problem}");
        var displaced = PeriodFormulas.All.Where(formula => outsideNames.Contains(formula.Id))
            .Select(formula => $"The periods given for {formula.Id} replace the built-in formula of that name.");
        var fitFindings = settings.Fit ? FitFindings(fit) : [];
        return new(settings, rows, summary, fit, check, [.. leftOut, .. sourceFindings, .. displaced, .. fitFindings]);
    }

    private static FitPoint PointOf(ComparedBuilding row, double factor) =>
        new(row.Measured.Name, row.Measured.Building!.HeightM, row.WallRatioPerM, factor * row.Measured.AmbientPeriodS!.Value);

    private static IEnumerable<Finding> FitFindings(LocalFit? fit)
    {
        if (fit is null)
        {
            yield return "No power law was fitted: it takes three or more buildings whose heights still differ when any one "
                + "is left out. Add buildings.";
        }
        else if (fit.Law.WallRatioExponent is null && fit.Points.Any(point => point.WallRatioPerM is not null))
        {
            yield return "The power law is in height alone. The wall ratio joins it when every row has one, there are four or "
                + "more buildings, and it varies independently of their heights.";
        }
    }
}
