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
    public static PowerLaw? Fit(IReadOnlyList<FitPoint> points, bool withWallRatio)
    {
        double[] t = [.. points.Select(point => Math.Log(point.PeriodS))];
        double[] h = [.. points.Select(point => Math.Log(point.HeightM))];
        var (hh, ht) = (Covariance(h, h), Covariance(h, t));
        if (hh < LeastVariance)
            return null;
        if (!withWallRatio)
            return new(Math.Exp(t.Average() - (ht / hh * h.Average())), ht / hh, null);

        double[] w = [.. points.Select(point => Math.Log(point.WallRatioPerM.GetValueOrDefault()))];
        var (ww, hw, wt) = (Covariance(w, w), Covariance(h, w), Covariance(w, t));
        if (ww < LeastVariance || hw * hw > LargestSquaredCorrelation * hh * ww)
            return null;
        var determinant = (hh * ww) - (hw * hw);
        var b = ((ht * ww) - (wt * hw)) / determinant;
        var c = ((wt * hh) - (ht * hw)) / determinant;
        return new(Math.Exp(t.Average() - (b * h.Average()) - (c * w.Average())), b, c);
    }

    private static double Covariance(double[] first, double[] second)
    {
        double firstMean = first.Average(), secondMean = second.Average();
        return first.Zip(second, (a, b) => (a - firstMean) * (b - secondMean)).Average();
    }
}
