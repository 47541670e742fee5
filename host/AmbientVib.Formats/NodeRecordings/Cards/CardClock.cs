namespace AmbientVib.Formats.NodeRecordings.Cards;

/// <summary>
/// UTC for a recording on a card, from the node's meetings with hosts in the same boot, and how far it may be out.
/// </summary>
internal sealed class CardClock
{
    /// <summary>How far a crystal's rate may move from its mean between two meetings, as it warms and cools.</summary>
    private const double CrystalWander = 3e-6;

    /// <summary>No crystal is this far out: a computer's clock was set in between, or it was another computer's.</summary>
    private const double LargestBelievableDrift = 5 * NodeClockFit.CrystalSd;

    /// <summary>How well the node's polls place a sample on its own timer, once they have been averaged.</summary>
    private const double StampErrorS = 2e-3;

    /// <summary>The uncertainty is taken at so many instants of the recording.</summary>
    private const int Checks = 32;

    /// <param name="meetings">At least one.</param>
    /// <param name="firstNodeS">With <paramref name="lastNodeS"/>, the span of the recording.</param>
    public CardClock(IReadOnlyCollection<SyncPoint> meetings, double firstNodeS, double lastNodeS)
    {
        var best = meetings.MinBy(point => (point.WidthS / 2)
            + (NodeClockFit.CrystalSd * Math.Abs(point.NodeS - Math.Clamp(point.NodeS, firstNodeS, lastNodeS))));
        var agreeing = meetings.ToLookup(point => Disagreement(point, best)
            <= point.WidthS + best.WidthS + (LargestBelievableDrift * Math.Abs(point.NodeS - best.NodeS)));
        List<SyncPoint> used = [.. agreeing[true].OrderBy(point => point.NodeS)];
        used.ForEach(Timing.Add);
        var worstS = Enumerable.Range(0, Checks + 1)
            .Max(check => UncertaintyAt(double.Lerp(firstNodeS, lastNodeS, (double)check / Checks), used));
        UncertaintyS = StampErrorS + worstS + agreeing[false].Select(point => Disagreement(point, best)).DefaultIfEmpty().Max();
    }

    public BootTiming Timing { get; } = new();

    /// <summary>The most that any sample's time should differ from the host's clock.</summary>
    public double UncertaintyS { get; }

    private static double Disagreement(SyncPoint one, SyncPoint other) =>
        Math.Abs(one.UtcS - other.UtcS - (one.NodeS - other.NodeS));

    /// <summary>Between two meetings the crystal's rate is measured. Beyond them it is only as good as it was made.</summary>
    private static double UncertaintyAt(double nodeS, List<SyncPoint> points)
    {
        var (before, after) = (Best(point => point.NodeS <= nodeS), Best(point => point.NodeS >= nodeS));
        var oneSidedS = points.Min(point => Bound(point, NodeClockFit.CrystalSd));
        if (before is not { } earlier || after is not { } later)
            return oneSidedS;
        var nearestS = Math.Min(nodeS - earlier.NodeS, later.NodeS - nodeS);
        return (Math.Max(earlier.WidthS, later.WidthS) / 2) + (CrystalWander * nearestS);

        double Bound(SyncPoint point, double drift) => (point.WidthS / 2) + (drift * Math.Abs(nodeS - point.NodeS));

        SyncPoint? Best(Func<SyncPoint, bool> isOnSide) =>
            points.Where(isOnSide).Cast<SyncPoint?>().MinBy(point => Bound(point!.Value, CrystalWander));
    }
}
