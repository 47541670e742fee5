namespace AmbientVib.Formats.NodeRecordings;

/// <summary>
/// A node's timer as a straight line in one sensor's sample count. Each unbroken run has its own offset, and all share the slope.
/// </summary>
internal sealed class SampleClockFit
{
    /// <summary>How far a sensor's oscillator may be from nominal. It matters only while there is a single stamp.</summary>
    private const double OscillatorSd = 0.015;

    private LineFit latestRun = new();
    private double earlierSxx;
    private double earlierSxy;

    public SampleClockFit(double nominalRateHz)
    {
        earlierSxx = Math.Pow(nominalRateHz / OscillatorSd, 2);
        earlierSxy = earlierSxx / nominalRateHz;
    }

    /// <summary>In the node's seconds.</summary>
    public double PeriodS => (earlierSxy + latestRun.Sxy) / (earlierSxx + latestRun.Sxx);

    public double RelativeSd => 1 / (PeriodS * Math.Sqrt(earlierSxx + latestRun.Sxx));

    /// <summary>The line that the stamps from now on go into.</summary>
    public LineFit BeginRun()
    {
        earlierSxx += latestRun.Sxx;
        earlierSxy += latestRun.Sxy;
        return latestRun = new();
    }

    public void Add(SampleStamp stamp) => latestRun.Add(stamp.Sample, stamp.NodeS, stamp.Weight);
}
