namespace AmbientVib.UseCases.Comparison;

/// <summary>A power law fitted to the compared buildings, with bounds and the error to expect on another.</summary>
/// <param name="LeftOutPeriodsS">For each point, what the law gives when fitted without any row of that point's building.</param>
internal sealed record LocalFit(PowerLaw Law, IReadOnlyList<FitPoint> Points, IReadOnlyList<double> LeftOutPeriodsS)
{
    public int BuildingCount => Points.DistinctBy(point => point.Building).Count();

    /// <summary>The standard error of the logarithm of the period.</summary>
    public double LogSd => Math.Sqrt(Ratios.Sum(ratio => Math.Pow(Math.Log(ratio), 2)) / DegreesOfFreedom);

    /// <summary>One standard error below the fit, so that about one building in six lies beneath it.</summary>
    public PowerLaw Lower => Law with { Coefficient = Law.Coefficient * Math.Exp(-LogSd) };

    public PowerLaw Upper => Law with { Coefficient = Law.Coefficient * Math.Exp(LogSd) };

    /// <summary>On the rows that it was fitted to, which flatters it.</summary>
    public double MeanAbsError => Ratios.Average(ratio => Math.Abs(ratio - 1));

    public double LeaveOneOutMeanAbsError =>
        Points.Zip(LeftOutPeriodsS, (point, periodS) => Math.Abs((periodS / point.PeriodS) - 1)).Average();

    private int DegreesOfFreedom => Points.Count - ParameterCount(Law.WallRatioExponent is not null);

    private IEnumerable<double> Ratios => Points.Select(point => Law.PeriodS(point.HeightM, point.WallRatioPerM) / point.PeriodS);

    /// <summary>In height and wall ratio where the points allow it, else in height alone, else null.</summary>
    public static LocalFit? Of(IReadOnlyList<FitPoint> points) =>
        (points.All(point => point.WallRatioPerM > 0) ? Of(points, withWallRatio: true) : null)
            ?? Of(points, withWallRatio: false);

    private static int ParameterCount(bool withWallRatio) => withWallRatio ? 3 : 2;

    private static LocalFit? Of(IReadOnlyList<FitPoint> points, bool withWallRatio)
    {
        var buildings = points.ToLookup(point => point.Building);
        var sums = default(LogSums).With(points, 1);
        if (buildings.Count <= ParameterCount(withWallRatio) || PowerLaw.Fit(sums, withWallRatio) is not { } law)
            return null;

        // A building's two directions leave together: either would give the other away.
        var without = new Dictionary<string, PowerLaw>();
        foreach (var building in buildings)
        {
            if (PowerLaw.Fit(sums.With(building, -1), withWallRatio) is not { } others)
                return null;
            without[building.Key] = others;
        }

        return new(law, points, [.. points.Select(point => without[point.Building].PeriodS(point.HeightM, point.WallRatioPerM))]);
    }
}
