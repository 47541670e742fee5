namespace AmbientVib.Modal;

/// <summary>Curves of one-sided spectral density over a common frequency axis.</summary>
/// <param name="Unit">Of the signal, such as "m/s2" or "counts"; the density is in its square per hertz.</param>
/// <param name="Names">The channels', or the symbols of singular values.</param>
internal sealed record SpectrumCurves(
    double[] FrequenciesHz, IReadOnlyList<string> Names, IReadOnlyList<double[]> Densities, string Unit);

/// <summary>A top-floor channel's amplitude over the base's, and their coherence from 0 to 1.</summary>
internal sealed record BaseRatio(
    string TopChannel, string BaseChannel, double[] FrequenciesHz, double[] Gains, double[] Coherences);

/// <summary>Spectral density summed over the channels: one row a time, one column a frequency; NaN where left out.</summary>
internal sealed record Spectrogram(double[] TimesS, double[] FrequenciesHz, IReadOnlyList<double[]> Densities, string Unit);

/// <summary>One pole of the stabilisation diagram; stable if the next lower model order has its like.</summary>
internal readonly record struct StabilisationPole(int Order, double FrequencyHz, bool IsStable);

/// <summary>What lets an engineer question a result: spectra, poles and the spectrogram.</summary>
internal sealed class ModalEvidence(
    Func<SpectrumCurves> channelSpectra,
    Func<SpectrumCurves> singularValues,
    Func<IReadOnlyList<StabilisationPole>> poles,
    Func<Spectrogram> spectrogram)
{
    private static readonly SpectrumCurves NoCurves = new([], [], [], "");

    private readonly Lazy<SpectrumCurves> channelSpectra = new(channelSpectra);
    private readonly Lazy<SpectrumCurves> singularValues = new(singularValues);
    private readonly Lazy<IReadOnlyList<StabilisationPole>> poles = new(poles);
    private readonly Lazy<Spectrogram> spectrogram = new(spectrogram);

    public static ModalEvidence None { get; } = new(() => NoCurves, () => NoCurves, () => [], () => new([], [], [], ""));

    /// <summary>The Welch spectrum of each live channel.</summary>
    public SpectrumCurves ChannelSpectra => channelSpectra.Value;

    /// <summary>The largest singular values of the cross-spectral matrix, at most three.</summary>
    public SpectrumCurves SingularValues => singularValues.Value;

    /// <summary>Empty for the methods that use no subspace model.</summary>
    public IReadOnlyList<StabilisationPole> Poles => poles.Value;

    public Spectrogram Spectrogram => spectrogram.Value;

    /// <summary>Empty without a channel on the ground or a lower floor.</summary>
    public IReadOnlyList<BaseRatio> Ratios { get; init; } = [];

    /// <summary>Fits the peak nearest a frequency in hertz that a reviewer points at; null where none can be fitted.</summary>
    public Func<double, Mode?> FitNear { get; init; } = _ => null;

    /// <summary>The same curves, for a result whose shapes are over other channels.</summary>
    public ModalEvidence WithoutFit() =>
        new(() => ChannelSpectra, () => SingularValues, () => Poles, () => Spectrogram) { Ratios = Ratios };
}
