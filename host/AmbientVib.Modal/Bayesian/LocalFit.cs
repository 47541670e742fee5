using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>The Bayesian fit of one peak together with the neighbours that reach into its band.</summary>
internal sealed class LocalFit
{
    private const int MostNeighbours = 3;
    private const int MostRebandings = 3;

    // The band reaches this many half-widths either way, within limits in log frequency and in spectral values.
    private const double ReachInHalfWidths = 10;
    private const double LeastReach = 0.04;
    private const double MostReach = 0.55;
    private const double LeastReachValues = 40;

    /// <summary>A neighbour that adds less than this to the noise floor anywhere in the band is left to the background.</summary>
    private const double NegligibleDensity = 0.2;

    private readonly RecordSpectra spectra;
    private readonly SkewPrior skew;

    private LocalFit(
        RecordSpectra spectra, Peak target, IReadOnlyList<Peak> others, double reachInHalfWidths, GustWeights? weights = null)
    {
        skew = SkewPrior.For(spectra, others);
        this.spectra = spectra;
        var reach = Math.Min(MostReach, Math.Max(
            Math.Max(LeastReach, reachInHalfWidths * target.DampingRatio),
            LeastReachValues / (target.FrequencyHz * spectra.Cross.EffectiveDurationS)));
        var band = new FrequencyBand(target.FrequencyHz * Math.Exp(-reach), target.FrequencyHz * Math.Exp(reach));
        Peaks = [target, .. Neighbours(target, others, band)];
        Data = new(spectra, band, Peaks, [.. others.Where(other => other.IsTone && band.Contains(other.FrequencyHz))]);
        Data = weights is null ? Data : Data.Weighted(spectra, target, weights);
        Model = new(Data, Peaks, hasTarget: true, skew);
        Posterior = new(Data, Model);
    }

    /// <summary>As they were before the fit: the target first, then its neighbours.</summary>
    public IReadOnlyList<Peak> Peaks { get; }

    public BandData Data { get; }

    public BandModel Model { get; }

    public Posterior Posterior { get; }

    /// <summary>Fits again while the fitted width calls for another band. Null where the fit breaks down.</summary>
    public static LocalFit? Of(
        RecordSpectra spectra, Peak target, IReadOnlyList<Peak> others, double reachInHalfWidths = ReachInHalfWidths)
    {
        for (var attempt = 0; ; attempt++)
        {
            if (!PeakWindow.Around(spectra.Cross, target.FrequencyHz, 0).IsComplete)
                return null;
            var fit = new LocalFit(spectra, target, others, reachInHalfWidths);
            if (!double.IsFinite(fit.Posterior.Cost))
                return null;
            var fitted = fit.Fitted(0);
            var isSettled = Math.Abs(Math.Log(fitted.DampingRatio / target.DampingRatio)) < 0.6
                && fitted.SeparationFrom(target) < 1;
            if (isSettled || attempt == MostRebandings || fitted.DampingRatio > 0.3)
                return fit;
            target = fitted;
        }
    }

    /// <summary>The fit of a measured mode with the record weighted through time. Null where it breaks down.</summary>
    public static LocalFit? Weighted(RecordSpectra spectra, Peak mode, IReadOnlyList<Peak> others, GustWeights weights)
    {
        var fit = new LocalFit(spectra, mode, others, ReachInHalfWidths, weights);
        return double.IsFinite(fit.Posterior.Cost) ? fit : null;
    }

    /// <param name="scatter">How many times more the spectrum scatters than the likelihood assumes, in variance.</param>
    public PeakUncertainty Uncertainty(double scatter, double[]? amplitudeSd)
    {
        double Sd(int logUnknown) => Math.Sqrt(scatter) * Math.Exp(Posterior.Unknowns[logUnknown]) * Posterior.Sd(0, logUnknown);
        return new(Sd(BandModel.LogFrequency), Sd(BandModel.LogDamping), amplitudeSd);
    }

    /// <summary>How much better the band is explained with the target than with its neighbours alone, refitted.</summary>
    public double Evidence()
    {
        var without = new Posterior(Data, new(Data, [.. Peaks.Skip(1)], hasTarget: false, skew));
        return double.IsFinite(without.Cost) ? without.Cost - (Posterior.Cost - Posterior.PriorCostOf(0)) : 0;
    }

    /// <summary>One of <see cref="Peaks"/> with its fitted values; its shape moves only within the band's directions.</summary>
    public Peak Fitted(int mode)
    {
        var vector = Model.VectorOf(Posterior.Unknowns, mode);
        var weighted = Vectors.Product(Peaks[mode].Amplitudes, Data.Weights);
        for (var i = 0; i < Data.Rank; i++)
            Vectors.AddScaled(weighted, Data.Basis[i], vector[i] - Vectors.Dot(weighted, Data.Basis[i]));
        var fittedSkew = Posterior.Unknowns[(mode * Model.Stride) + BandModel.Skew];
        return Peaks[mode] with
        {
            FrequencyHz = Model.FrequencyHz(Posterior.Unknowns, mode),
            DampingRatio = Model.DampingRatio(Posterior.Unknowns, mode),
            Skew = fittedSkew,
            SkewReading = mode == 0 ? skew.ReadingOf(fittedSkew, Posterior.Sd(0, BandModel.Skew)) : Peaks[mode].SkewReading,
            Amplitudes = RecordSpectra.AmplitudesOf(weighted, Data.Weights, 1),
        };
    }

    /// <summary>
    /// Whether the target at its peak is at least half of all else there, under the filter that best parts the two.
    /// A lesser term only mends another peak's form, however significant a long record makes that.
    /// </summary>
    public bool TargetStandsOut()
    {
        var vector = Model.VectorOf(Posterior.Unknowns, 0).ToArray();
        var rest = Model.MatrixAt(Posterior.Unknowns, Model.FrequencyHz(Posterior.Unknowns, 0), term => term > 0);
        if (!Cholesky.Factor(rest, Data.Rank))
            return false;
        Cholesky.Whiten(rest, vector);
        return Vectors.Dot(vector, vector) >= 0.5;
    }

    /// <summary>The target's density at its peak over the background's, along its shape.</summary>
    public double SignalToNoise()
    {
        var vector = Model.VectorOf(Posterior.Unknowns, 0);
        var background =
            Model.MatrixAt(Posterior.Unknowns, Model.FrequencyHz(Posterior.Unknowns, 0), term => term >= Model.ModeCount);
        return Math.Pow(Vectors.Dot(vector, vector), 2) / Vectors.Bilinear(vector, background, vector);
    }

    /// <summary>Those that weigh most on the target: by their density under it, and at the band's nearest point.</summary>
    private IEnumerable<Peak> Neighbours(Peak target, IReadOnlyList<Peak> others, FrequencyBand band)
    {
        var weights = spectra.WeightsAt(target.FrequencyHz);
        var direction = RecordSpectra.DirectionOf(target, weights);
        double Weight(Peak other)
        {
            var weighted = Vectors.Product(other.Amplitudes, weights);
            var along = Math.Pow(Vectors.Dot(weighted, direction), 2);

            // An overlapping mode bends the target's shape even from across it.
            var across = other.SeparationFrom(target) < 5 ? 0.1 * Vectors.Dot(weighted, weighted) : 0;
            var nearestHz = Math.Clamp(other.FrequencyHz, band.LowHz, band.HighHz);
            var inBand = (along + across) * other.ProfileAt(nearestHz);
            return inBand < NegligibleDensity ? 0 : Math.Sqrt(inBand * (along + across) * other.ProfileAt(target.FrequencyHz));
        }

        var withinReach = new FrequencyBand(band.LowHz / 1.5, band.HighHz * 1.5);
        return others.Where(other => withinReach.Contains(other.FrequencyHz) && Weight(other) > 0)
            .OrderByDescending(Weight)
            .Take(MostNeighbours);
    }
}
