using AmbientVib.Formats.NodeRecordings;

namespace AmbientVib.Acquisition.Nodes;

/// <summary>
/// Ties one boot of a node to the host's clock. The node read its timer after a ping left and before the answer came.
/// Each second's quickest way there and quickest way back, of whichever pings, give one narrow <see cref="SyncPoint"/>.
/// </summary>
internal sealed class ClockSync(uint bootId)
{
    private const double WindowS = 1;

    /// <summary>More than any crystal drifts between two points: the host's clock stood still, as in a laptop's sleep.</summary>
    private const double LargestBelievableJumpS = 0.5;

    /// <summary>
    /// A brief meeting leaves the node all its points. Each costs its card a write, so a long one leaves few more.
    /// </summary>
    private const int PointsToldAtOnce = 10;

    private const double TellingIntervalS = 60;

    private int pointsTold;
    private double toldNodeS = double.NegativeInfinity;
    private double earliestOffsetS = double.NegativeInfinity;
    private double latestOffsetS = double.PositiveInfinity;
    private double windowEndNodeS = double.NegativeInfinity;
    private double narrowestS = double.PositiveInfinity;

    public uint BootId => bootId;

    public NodeClockFit Fit { get; } = new();

    /// <summary>Null until the first answer.</summary>
    public SyncPoint? Latest { get; private set; }

    public void Add(double sentS, double nodeS, double answeredS)
    {
        earliestOffsetS = Math.Max(earliestOffsetS, sentS - nodeS);
        latestOffsetS = Math.Min(latestOffsetS, answeredS - nodeS);
        var widthS = Math.Abs(latestOffsetS - earliestOffsetS);

        // The first answers can be very late, and the first records should not have to wait a second for a better one.
        if (nodeS < windowEndNodeS && widthS >= narrowestS / 2)
            return;

        narrowestS = Math.Min(narrowestS, widthS);
        var point = new SyncPoint(nodeS, nodeS + ((earliestOffsetS + latestOffsetS) / 2), widthS);
        if (Latest is not { } last || IsBelievable(point, last))
        {
            Fit.Add(point);
            Latest = point;
        }

        earliestOffsetS = double.NegativeInfinity;
        latestOffsetS = double.PositiveInfinity;
        windowEndNodeS = nodeS + WindowS;
    }

    /// <summary>The latest point, if it is time to tell the node one. The node dates its card's recordings by them.</summary>
    public SyncPoint? TakePointForNode()
    {
        if (Latest is not { } point || point.NodeS - toldNodeS <= (pointsTold < PointsToldAtOnce ? 0 : TellingIntervalS))
            return null;
        pointsTold++;
        toldNodeS = point.NodeS;
        return point;
    }

    /// <summary>Begins another meeting.</summary>
    public void TellAfresh() => pointsTold = 0;

    private bool IsBelievable(SyncPoint point, SyncPoint last) =>
        point.WidthS < last.WidthS + LargestBelievableJumpS
        && Math.Abs(point.UtcS - Fit.UtcS(point.NodeS)) < LargestBelievableJumpS + last.WidthS;
}
