namespace AmbientVib.Signals.Conditioning;

/// <summary>
/// Fills a channel's short gaps with the values that its own spectrum makes likeliest: autoregressive interpolation (Janssen,
/// Veldhuis and Vries 1986). Left empty, gaps that recur would put side lines on every peak.
/// </summary>
internal static class ShortGaps
{
    /// <summary>Beyond these the filling has faded to nothing, and the gap is better windowed away.</summary>
    private const double LongestS = 1;
    private const int MostSamples = 256;

    private const int HighestOrder = 64;

    /// <summary>The first model is of straight lines across the gaps; each further one is of the last filling.</summary>
    private const int Rounds = 3;

    /// <param name="segments">Evenly sampled.</param>
    public static IEnumerable<Segment> Bridged(IReadOnlyList<Segment> segments, double rateHz)
    {
        var longestS = Math.Min(LongestS, MostSamples / rateHz);
        for (int first = 0, end = 1; first < segments.Count; first = end++)
        {
            while (end < segments.Count && segments[end].StartS - segments[end - 1].EndS(rateHz) <= longestS)
                end++;
            yield return end - first == 1 ? segments[first] : Joined([.. segments.Take(first..end)], rateHz);
        }
    }

    private static Segment Joined(List<Segment> parts, double rateHz)
    {
        List<double> joined = [];
        List<(int First, int End)> gaps = [];
        foreach (var part in parts)
        {
            var (first, end) = (joined.Count, (int)Math.Round((part.StartS - parts[0].StartS) * rateHz));
            for (var i = first; i < end; i++)
                joined.Add(double.Lerp(joined[first - 1], part.Samples.Span[0], (i - first + 1.0) / (end - first + 1)));
            if (end > first)
                gaps.Add((first, end));
            joined.AddRange(part.Samples.Span);
        }

        var mean = joined.Average();
        double[] samples = [.. joined.Select(value => value - mean)];
        for (var round = 0; round < Rounds && WhiteningCorrelation(samples) is { } correlation; round++)
            gaps.ForEach(gap => Fill(samples, gap.First, gap.End, correlation));
        return new(parts[0].StartS, Array.ConvertAll(samples, value => value + mean));
    }

    /// <summary>The autocorrelation of the filter that makes the samples white; null where there is none.</summary>
    private static double[]? WhiteningCorrelation(double[] samples)
    {
        var order = Math.Min(HighestOrder, samples.Length / 8);
        double[] tapered = [.. samples.Select((value, i) => value * double.SinPi((i + 0.5) / samples.Length))];
        var normal = Toeplitz(Autocorrelation(tapered, order + 1), order + 1);
        if (!Cholesky.Factor(normal, order + 1))
            return null;
        var filter = new double[order + 1];
        filter[0] = 1;
        Cholesky.Solve(normal, filter);
        return Autocorrelation(filter, order + 1);
    }

    /// <summary>Sets the gap's samples so that the whitened signal has the least energy.</summary>
    private static void Fill(double[] samples, int first, int end, double[] correlation)
    {
        var normal = Toeplitz(correlation, end - first);
        if (!Cholesky.Factor(normal, end - first))
            return;
        var values = new double[end - first];
        for (var i = first; i < end; i++)
        {
            var beyond = Math.Min(samples.Length, i + correlation.Length);
            for (var other = Math.Max(0, i - correlation.Length + 1); other < beyond; other++)
                values[i - first] -= other < first || other >= end ? correlation[Math.Abs(i - other)] * samples[other] : 0;
        }

        Cholesky.Solve(normal, values);
        values.CopyTo(samples, first);
    }

    private static double[] Autocorrelation(double[] values, int lags) =>
        [.. Enumerable.Range(0, lags).Select(lag => Vectors.Dot(values.AsSpan(lag), values))];

    private static double[] Toeplitz(double[] correlation, int size) =>
        [.. Enumerable.Range(0, size * size)
            .Select(entry => correlation.ElementAtOrDefault(Math.Abs((entry / size) - (entry % size))))];
}
