using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Transfer;

/// <summary>How one channel of the top floor follows the base: their spectral ratio, and the resonances in it.</summary>
internal sealed class BaseTransfer
{
    /// <summary>Of the ratio of powers, over its valleys and over 1. A mode with 25 % damping has both.</summary>
    private const double LeastContrast = 2.5, LeastPowerRatio = 4;

    /// <summary>
    /// Of the top's greatest velocity density. Below it lies the sensors' own noise, whose ratio has peaks too.
    /// </summary>
    private const double LeastVelocityShare = 1e-3;

    /// <summary>
    /// In log frequency, either way. A fit reaches twice as far as the ratio stays above a quarter of its peak.
    /// </summary>
    private const double WidestReach = 0.3;

    /// <summary>By how much soil lengthens a period, in its logarithm: a few per cent, and more under a squat building.</summary>
    private const double SoilShift = 0.02, SoilSd = 0.04;

    private readonly SmoothedSpectra smoothed;
    private readonly double[] powerRatios;

    private BaseTransfer(RecordSpectra spectra, SmoothedSpectra smoothed, ChannelPair pair, double[] input, double durationS)
    {
        (this.smoothed, Pair) = (smoothed, pair);
        var (top, frequenciesHz) = (Vectors.Unit(input.Length, pair.Top), smoothed.FrequenciesHz);
        double[] tops = smoothed.Densities(top), inputs = smoothed.Densities(input);
        powerRatios = [.. tops.Zip(inputs, (above, below) => above / (below + double.Epsilon))];
        Ratio = new(
            spectra.Channels[pair.Top].Name, pair.BaseName, frequenciesHz, Array.ConvertAll(powerRatios, Math.Sqrt),
            [.. smoothed.Cross(top, input)
                .Select((both, i) => both.SquaredMagnitude() / ((tops[i] * inputs[i]) + double.Epsilon))]);

        double[] velocities = [.. tops.Select((density, i) => density * spectra.ToVelocity(frequenciesHz[i]))];
        var strongest = Array.IndexOf(velocities, velocities.Max());
        double Level(double hz) => Math.Sqrt(tops[smoothed.IndexOf(hz)] * inputs[smoothed.IndexOf(hz)]);

        // A notch in the ground's own spectrum is a peak of the ratio too, but the top has no peak there or just below. A lower
        // floor's notch is the resonance itself.
        bool IsInValley(int i, FrequencyBand band)
        {
            var highest =
                Enumerable.Range(0, i + 1).TakeLast((int)(4 * SoilSd / SmoothedSpectra.Step)).MaxBy(below => tops[below]);
            double Beside(double hz) => tops[smoothed.IndexOf(hz * frequenciesHz[highest] / frequenciesHz[i])];
            return pair.BaseHeightShare == 0 && tops[highest] * tops[highest] < Beside(band.LowHz) * Beside(band.HighHz);
        }

        Resonances =
        [
            .. from i in SmoothedSpectra.Peaks(powerRatios, LeastContrast)
               where powerRatios[i] > LeastPowerRatio
                   && (i > strongest || velocities[i] > LeastVelocityShare * velocities[strongest])
               let band = BandAround(i)
               where !IsInValley(i, band)
               let resonance = InputOutputFit.Of(spectra, top, pair, band, Level, durationS)
               where resonance is not null
               select resonance,
        ];
    }

    public ChannelPair Pair { get; }

    public BaseRatio Ratio { get; }

    /// <summary>By rising frequency.</summary>
    public IReadOnlyList<BaseRelativeMode> Resonances { get; }

    /// <summary>One for each pair that has a base.</summary>
    /// <param name="durationS">The length of steady motion that the record is worth.</param>
    public static List<BaseTransfer> AllOf(RecordSpectra spectra, IEnumerable<ChannelPair> pairs, double durationS)
    {
        var smoothed = new Lazy<SmoothedSpectra>(() => new(spectra.Cross, spectra.Band, 1 / spectra.Cross.EffectiveDurationS));
        return [.. from pair in pairs where pair.Base is not null
            select new BaseTransfer(spectra, smoothed.Value, pair, pair.Base!, durationS)];
    }

    /// <summary>The top's power over the base's.</summary>
    public double PowerRatioAt(double frequencyHz) => powerRatios[smoothed.IndexOf(frequencyHz)];

    /// <summary>Whether the ratio peaks where a mode of the whole system at this frequency would make it.</summary>
    public bool HasPeakNear(double frequencyHz) => SmoothedSpectra.Peaks(powerRatios, LeastContrast)
        .Any(i => SystemFrequency(new("", smoothed.FrequenciesHz[i], 0, 0)).At(frequencyHz) > Math.Exp(-2));

    /// <summary>
    /// Where the whole system's mode lies, given one with the base held. Holding a floor a share s of the way up shortens a
    /// period by (1 - s)^n, where n is about 0.4 for a cantilever in bending and 1 for one in shear.
    /// </summary>
    public LogNormal SystemFrequency(BaseRelativeMode relative)
    {
        const double Exponent = 0.7, ExponentSd = 0.2;
        var storeys = Math.Log(1 - Pair.BaseHeightShare);
        return new(
            relative.FrequencyHz * Math.Exp((Exponent * storeys) - SoilShift),
            double.Hypot(double.Hypot(SoilSd, ExponentSd * storeys), relative.FrequencySdHz / relative.FrequencyHz));
    }

    private FrequencyBand BandAround(int peak)
    {
        bool IsHigh(double ratio) => ratio > powerRatios[peak] / 4;
        var width = powerRatios.Skip(peak).TakeWhile(IsHigh).Count() + powerRatios.Take(peak).Reverse().TakeWhile(IsHigh).Count();
        var reach = Math.Exp(Math.Min(WidestReach, width * SmoothedSpectra.Step));
        return new(smoothed.FrequenciesHz[peak] / reach, smoothed.FrequenciesHz[peak] * reach);
    }
}

/// <summary>What is known of a frequency before the spectrum is looked at.</summary>
internal readonly record struct LogNormal(double MedianHz, double LogSd)
{
    /// <summary>The density at a frequency over that at the median.</summary>
    public double At(double frequencyHz) => Math.Exp(-Math.Pow(Math.Log(frequencyHz / MedianHz) / LogSd, 2) / 2);
}
