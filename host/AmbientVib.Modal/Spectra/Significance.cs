namespace AmbientVib.Modal.Spectra;

/// <summary>
/// How much evidence, as a log likelihood ratio, a peak needs. A search tries some ten thousand frequencies and widths,
/// and chance reaches evidence e in about exp(-e) of them. Each further channel lets chance choose a shape as well.
/// </summary>
internal static class Significance
{
    /// <summary>Enough to be a mode.</summary>
    public static double Sure(int channelCount) => 13.5 + ShapeAllowance(channelCount);

    /// <summary>Enough to be a record's only mode, which no other vouches for. Chance gets there a fiftieth as often.</summary>
    public static double SureAlone(int channelCount) => Sure(channelCount) + 4;

    /// <summary>Enough to be listed as a faint peak.</summary>
    public static double Likely(int channelCount) => 10 + ShapeAllowance(channelCount);

    /// <summary>Enough to stay in the fits, and to be listed if it is rejected for another reason.</summary>
    public static double WorthListing(int channelCount) => 7 + ShapeAllowance(channelCount);

    /// <summary>Enough, before any fit, to try one.</summary>
    public static double WorthFitting(int channelCount) => 4.5 + ShapeAllowance(channelCount);

    /// <summary>Half a unit for each free value of the shape, and more for that gain's own scatter.</summary>
    private static double ShapeAllowance(int channelCount) =>
        Math.Sqrt(2.0 * (channelCount - 1)) + (0.5 * (channelCount - 1)) - Math.Min(1, channelCount - 1);
}
