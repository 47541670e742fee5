namespace AmbientVib.UseCases.Comparison;

/// <summary>One earthquake-level period for a fit.</summary>
internal sealed record FitPoint(string Building, double HeightM, double? WallRatioPerM, double PeriodS);

/// <summary>T = a H^b Lw^c, or T = a H^b where <see cref="WallRatioExponent"/> is null.</summary>
internal sealed record PowerLaw(double Coefficient, double HeightExponent, double? WallRatioExponent)
{
    /// <summary>A logarithm that varies less than this, about one per cent, cannot fix an exponent.</summary>
    private const double LeastVariance = 1e-4;

    /// <summary>Above this squared correlation, the effects of height and wall ratio cannot be told apart.</summary>
    private const double LargestSquaredCorrelation = 0.98;

    public double PeriodS(double heightM, double? wallRatioPerM) =>
        Coefficient * Math.Pow(heightM, HeightExponent) * Math.Pow(wallRatioPerM ?? 1, WallRatioExponent ?? 0);

    /// <summary>Least squares on the logarithms; null where the points do not determine the law.</summary>
    public static PowerLaw? Fit(LogSums sums, bool withWallRatio)
    {
        var (t, h, w) = (sums.T / sums.Count, sums.H / sums.Count, sums.W / sums.Count);
        var (hh, ht) = ((sums.HH / sums.Count) - (h * h), (sums.HT / sums.Count) - (h * t));
        if (!(hh >= LeastVariance))
            return null;
        if (!withWallRatio)
            return new(Math.Exp(t - (ht / hh * h)), ht / hh, null);

        var (ww, hw, wt) = ((sums.WW / sums.Count) - (w * w), (sums.HW / sums.Count) - (h * w), (sums.WT / sums.Count) - (w * t));
        if (ww < LeastVariance || hw * hw > LargestSquaredCorrelation * hh * ww)
            return null;
        var determinant = (hh * ww) - (hw * hw);
        var b = ((ht * ww) - (wt * hw)) / determinant;
        var c = ((wt * hh) - (ht * hw)) / determinant;
        return new(Math.Exp(t - (b * h) - (c * w)), b, c);
    }
}

/// <summary>Sums of the logarithms of period, height and wall ratio, and of their products. Leaving out is subtracting.</summary>
internal readonly record struct LogSums(
    int Count, double T, double H, double W, double HH, double HT, double WW, double HW, double WT)
{
    /// <param name="sign">1 adds the points, and -1 takes them away.</param>
    public LogSums With(IEnumerable<FitPoint> points, int sign) => points.Aggregate(this, (sums, point) =>
    {
        var (t, h, w) = (Math.Log(point.PeriodS), Math.Log(point.HeightM), Math.Log(point.WallRatioPerM ?? 1));
        return new(
            sums.Count + sign, sums.T + (sign * t), sums.H + (sign * h), sums.W + (sign * w), sums.HH + (sign * h * h),
            sums.HT + (sign * h * t), sums.WW + (sign * w * w), sums.HW + (sign * h * w), sums.WT + (sign * w * t));
    });
}
