namespace AmbientVib.Formats.NodeRecordings;

/// <summary>UTC as a straight line in a node's timer, over one boot.</summary>
internal sealed class NodeClockFit
{
    /// <summary>Two crystals differ by about this much. It steadies the slope while the points are few.</summary>
    public const double CrystalSd = 30e-6;

    private const double SlopeWeight = 1 / (CrystalSd * CrystalSd);

    private readonly LineFit line = new();

    public double SecondsPerNodeSecond => (line.Sxy + SlopeWeight) / (line.Sxx + SlopeWeight);

    public void Add(SyncPoint point) => line.Add(point.NodeS, point.UtcS, point.Weight);

    public double UtcS(double nodeS) => line.At(nodeS, SecondsPerNodeSecond);
}
