namespace AmbientVib.Modal.Screening;

/// <summary>
/// The periods that a building of some height cannot have. The limits lie three times beyond the formulas for the softest and
/// the stiffest buildings, so they never choose among plausible periods, and the comparison cannot confirm itself.
/// </summary>
internal static class HeightLimits
{
    /// <summary>A steel moment frame has 0.0724 H^0.8 (ASCE 7).</summary>
    public static double LongestPeriodS(double heightM) => 3 * 0.0724 * Math.Pow(heightM, 0.8);

    /// <summary>Kang's stiffest wall buildings have about H / 110.</summary>
    public static double ShortestFundamentalPeriodS(double heightM) => heightM / 110 / 3;

    public static ScreenedPeak Judged(ScreenedPeak each, double? heightM)
    {
        var isCandidate = each.Status is PeakStatus.Mode or PeakStatus.Unproven;
        if (!isCandidate || heightM is not { } height || 1 / each.Peak.FrequencyHz <= LongestPeriodS(height))
            return each;
        var reason = Finding.Caution("peak-impossible-for-height", ("heightM", height));
        return each with { Status = PeakStatus.Rejected, Reason = reason };
    }
}
