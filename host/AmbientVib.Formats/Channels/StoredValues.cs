using AmbientVib.Signals;

namespace AmbientVib.Formats.Channels;

/// <summary>
/// Mends two ways in which a logger stores what is no motion: a fill value in place of a missing sample, and counts that wrap
/// around at a power of two. It takes one channel's samples, block by block.
/// </summary>
internal sealed class StoredValues
{
    /// <summary>A fill value lies at least this many ranges of the other samples away from them.</summary>
    private const double FillRanges = 20;

    private const int FewestSamplesForAWrap = 16;

    private static readonly int[] WordBits = [10, 12, 14, 16, 18, 20, 24, 32];

    private (double Least, double Most) seen = (double.PositiveInfinity, double.NegativeInfinity);
    private (double Value, long Count) fills;
    private (int Bits, double Centre)? wrap;
    private double last = double.NaN;
    private double[] mended = [];

    /// <summary>A whole channel at once. Fill values become NaN.</summary>
    public static double[] Mended(string name, double[] values, ReadContext context)
    {
        var stored = new StoredValues();
        var isChanged = stored.Mend(values) != values;
        stored.Note(name, context);
        return isChanged ? stored.mended : values;
    }

    /// <summary>Fill values become NaN. The result is good until the next call.</summary>
    public ReadOnlySpan<double> Mend(ReadOnlySpan<double> samples)
    {
        if (samples.IsEmpty)
            return samples;
        var (least, most) = Vectors.Range(samples);
        if (MayBeFill(least) || MayBeFill(most))
            (least, most) = Vectors.Range(samples = WithoutFills(samples));
        wrap ??= WrapOf(samples, least, most);
        if (wrap is var (bits, centre))
        {
            var unwrapped = Copied(samples);
            foreach (ref var sample in unwrapped)
                sample = centre + Math.IEEERemainder(sample - centre, 1L << bits);
            samples = unwrapped;
        }

        seen = (double.MinNumber(seen.Least, least), double.MaxNumber(seen.Most, most));
        last = samples[^1];
        return samples;
    }

    public void Note(string name, ReadContext context)
    {
        var channel = Places.Channel(name);
        if (fills.Count > 0)
            context.Note(Finding.Caution("fill-values", ("count", fills.Count), ("value", fills.Value)).About(channel));
        if (wrap is var (bits, _))
            context.Note(Finding.Caution("counts-wrap", ("bits", bits)).About(channel));
    }

    /// <summary>Rows of nines, round millions, SAC's mark, the ends of integer types, and netCDF's and SMC's marks.</summary>
    private static bool MayBeFill(double value) => Math.Abs(value) switch
    {
        < 999 => false,
        1e6 or 1e7 or 1e8 or 1e9 or 12_345 or 32_767 or 32_768 or int.MaxValue or int.MaxValue + 1.0 => true,
        >= 1e20 => double.IsFinite(value),
        var size => Math.Floor(size) is 999 or 9999 or 99_999 or 999_999 or 9_999_999 or 99_999_999 or 999_999_999
            && Math.Round(size % 1, 3) is 0 or 0.25 or 0.9 or 0.99 or 0.999,
    };

    private Span<double> Copied(ReadOnlySpan<double> samples)
    {
        if (mended.Length < samples.Length)
            mended = new double[samples.Length];
        samples.CopyTo(mended);
        return mended.AsSpan(0, samples.Length);
    }

    private ReadOnlySpan<double> WithoutFills(ReadOnlySpan<double> samples)
    {
        var (least, most) = seen;
        foreach (var sample in samples)
        {
            if (double.IsFinite(sample) && !MayBeFill(sample))
                (least, most) = (Math.Min(least, sample), Math.Max(most, sample));
        }

        // With nothing else to go by, the end of a 16-bit range is a channel stuck there.
        bool IsFill(double value) => MayBeFill(value) && (least > most
            ? Math.Abs(value) is not (32_767 or 32_768 or >= 1e20)
            : Math.Max(least - value, value - most) > Math.Max(FillRanges * (most - least), Math.Abs(value) / 4));

        var kept = Copied(samples);
        foreach (ref var sample in kept)
        {
            if (IsFill(sample))
                (fills, sample) = ((sample, fills.Count + 1), double.NaN);
        }

        return kept;
    }

    /// <summary>Whole numbers that leap between the two ends of a word's range, and otherwise take only small steps.</summary>
    private (int Bits, double Centre)? WrapOf(ReadOnlySpan<double> samples, double least, double most)
    {
        (least, most) = (double.MinNumber(least, last), double.MaxNumber(most, last));
        var bits = Array.Find(WordBits, bits => most - least < 1L << bits);
        double period = 1L << bits, bottom = least < 0 ? -period / 2 : 0;
        if (bits == 0 || samples.Length < FewestSamplesForAWrap || least < bottom || least > bottom + (period / 8)
            || most >= bottom + period || most < bottom + (7 * period / 8))
        {
            return null;
        }

        var (before, leaps, moves) = (last, 0, 0);
        foreach (var sample in samples)
        {
            var step = Math.Abs(sample - before) / period;
            if (step is > 0.25 and < 0.75 || (double.IsFinite(sample) && !double.IsInteger(sample)))
                return null;
            (before, leaps, moves) = (sample, leaps + (step > 0.5 ? 1 : 0), moves + (step is > 0 and < 0.5 ? 1 : 0));
        }

        // Samples that were passed on already must stay where they are. A marker that only switches does not move.
        return leaps > 0 && moves > 0 ? (bits, last > bottom + (period / 2) ? bottom + period : bottom) : null;
    }
}
