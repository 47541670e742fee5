using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// The expected spectral matrix in a band, as a sum of terms p(f) v v': one for each mode, with the profile of a
/// damped oscillator, and one power law for each direction of the background; and a <see cref="Coupling"/> for each pair
/// of modes that share a force. It lays the unknowns out in one vector, and gives each a Gaussian prior that is wide
/// beside what the data tell.
/// </summary>
internal sealed class BandModel
{
    // A term's unknowns: up to three for its profile, then its vector.
    public const int ProfileUnknowns = 3;
    public const int LogFrequency = 0, LogDamping = 1, Skew = 2;
    private const int LogLevel = 0, Slope = 1;

    private const double UsualDamping = 0.02;
    private const double LogDampingPriorSd = 1.5;
    private const double CorrelationPriorSd = 0.5;

    /// <summary>Half a cell: a narrower peak would fall between the cells' centres.</summary>
    private const double NarrowestCellDamping = 0.0005;

    private readonly BandData data;
    private readonly double[] leastDampings;

    /// <param name="hasTarget">Whether the first peak is the one being measured; the others are held near their last fit.</param>
    public BandModel(BandData data, IReadOnlyList<Peak> peaks, bool hasTarget, SkewPrior skew)
    {
        this.data = data;
        ModeCount = peaks.Count;
        Stride = ProfileUnknowns + data.Rank;
        var skipped = data.PeakCount - peaks.Count;
        Couplings = [.. data.CoupledPeaks.Where(pair => pair.First >= skipped)
            .Select((pair, i) => new Coupling(pair.First - skipped, pair.Second - skipped, (TermCount * Stride) + i))];
        Start = new double[(TermCount * Stride) + Couplings.Length];
        PriorMean = new double[Start.Length];
        PriorSd = new double[Start.Length];
        leastDampings = new double[ModeCount];
        for (var mode = 0; mode < ModeCount; mode++)
            SetUpMode(mode, peaks[mode], hasTarget && mode == 0, skew);
        for (var direction = 0; direction < data.Rank; direction++)
            SetUpBackground(direction);
        foreach (var coupling in Couplings)
            Set(coupling.Unknown, 0, 0, CorrelationPriorSd);
    }

    public int ModeCount { get; }

    public Coupling[] Couplings { get; }

    public int TermCount => ModeCount + data.Rank;

    /// <summary>Unknowns for each term.</summary>
    public int Stride { get; }

    public double[] Start { get; }

    public double[] PriorMean { get; }

    /// <summary>Zero for an entry that is fixed.</summary>
    public double[] PriorSd { get; }

    public ReadOnlySpan<double> VectorOf(double[] unknowns, int term) =>
        unknowns.AsSpan((term * Stride) + ProfileUnknowns, data.Rank);

    public double FrequencyHz(double[] unknowns, int mode) => Math.Exp(unknowns[(mode * Stride) + LogFrequency]);

    public double DampingRatio(double[] unknowns, int mode) =>
        leastDampings[mode] + Math.Exp(unknowns[(mode * Stride) + LogDamping]);

    /// <summary>The most that an unknown should move in one step, beyond which the model is far from linear in it.</summary>
    public double LongestStep(double[] unknowns, int index) => (index / Stride < ModeCount, index % Stride) switch
    {
        (true, LogFrequency) => 1.5 * DampingRatio(unknowns, index / Stride),
        (true, LogDamping) => 0.8,

        // A vector that jumps to zero stays there, for the cost is flat in it.
        (true, >= ProfileUnknowns) => 0.6 * Vectors.Length(VectorOf(unknowns, index / Stride)),
        (false, LogLevel) => 2.5,
        _ => double.PositiveInfinity,
    };

    /// <summary>
    /// A term's complex response at each frequency: its squared magnitude is the profile, and its phase the lag behind the force.
    /// </summary>
    public void Respond(
        double[] unknowns, int term, ReadOnlySpan<double> frequenciesHz, ReadOnlySpan<double> logFrequencies, Response response)
    {
        var own = unknowns.AsSpan(term * Stride, ProfileUnknowns);
        var (real, imaginary) = response;
        if (term >= ModeCount)
        {
            var logCentre = Math.Log(data.CentreHz);
            for (var i = 0; i < real.Length; i++)
                real[i] = Math.Exp((own[LogLevel] + (own[Slope] * (logFrequencies[i] - logCentre))) / 2);
            return;
        }

        double periodS = 1 / FrequencyHz(unknowns, term), damping = DampingRatio(unknowns, term);
        for (var i = 0; i < real.Length; i++)
        {
            var ratio = frequenciesHz[i] * periodS;
            double detuned = 1 - (ratio * ratio), damped = 2 * damping * ratio;
            var size = 2 * damping * Math.Exp(own[Skew] * (logFrequencies[i] - own[LogFrequency]) / 2)
                / ((detuned * detuned) + (damped * damped));
            (real[i], imaginary[i]) = (size * detuned, size * damped);
        }
    }

    /// <summary>The derivatives of a term's <paramref name="response"/> in the band's cells, by its profile's unknowns.</summary>
    public void Differentiate(double[] unknowns, int term, double[] logFrequencies, Response response, Response[] slopes)
    {
        var own = unknowns.AsSpan(term * Stride, ProfileUnknowns);
        if (term >= ModeCount)
        {
            var logCentre = Math.Log(data.CentreHz);
            for (var i = 0; i < logFrequencies.Length; i++)
            {
                slopes[LogLevel].SetToProduct(i, response, 0.5, 0);
                slopes[Slope].SetToProduct(i, response, (logFrequencies[i] - logCentre) / 2, 0);
            }

            return;
        }

        double periodS = 1 / FrequencyHz(unknowns, term), damping = DampingRatio(unknowns, term);
        var freeShare = 1 - (leastDampings[term] / damping);
        for (var i = 0; i < logFrequencies.Length; i++)
        {
            var ratio = data.FrequenciesHz[i] * periodS;
            double squared = ratio * ratio, detuned = 1 - squared, damped = 2 * damping * ratio;
            var gain = 1 / ((detuned * detuned) + (damped * damped));
            slopes[LogFrequency].SetToProduct(i, response,
                (gain * ((damped * damped) - (2 * squared * detuned))) - (own[Skew] / 2), -gain * damped * (1 + squared));
            slopes[LogDamping].SetToProduct(
                i, response, freeShare * gain * detuned * detuned, freeShare * gain * detuned * damped);
            slopes[Skew].SetToProduct(i, response, (logFrequencies[i] - own[LogFrequency]) / 2, 0);
        }
    }

    public double ProfileAt(double[] unknowns, int term, double frequencyHz)
    {
        var response = ResponseAt(unknowns, term, frequencyHz);
        return response.InPhaseWith(response, 0);
    }

    /// <summary>The sum of the terms that <paramref name="includes"/> accepts, at one frequency.</summary>
    public double[] MatrixAt(double[] unknowns, double frequencyHz, Predicate<int> includes)
    {
        var rank = data.Rank;
        var matrix = new double[rank * rank];
        var responses = new Response[TermCount];
        void Add(int first, int second, double correlation)
        {
            var size = correlation * responses[first].InPhaseWith(responses[second], 0);
            ReadOnlySpan<double> left = VectorOf(unknowns, first), right = VectorOf(unknowns, second);
            for (var row = 0; row < rank; row++)
            {
                for (var column = 0; column < rank; column++)
                    matrix[(row * rank) + column] += size * left[row] * right[column];
            }
        }

        for (var term = 0; term < TermCount; term++)
        {
            responses[term] = includes(term) ? ResponseAt(unknowns, term, frequencyHz) : new(1);
            Add(term, term, 1);
        }

        foreach (var coupling in Couplings)
        {
            Add(coupling.First, coupling.Second, unknowns[coupling.Unknown]);
            Add(coupling.Second, coupling.First, unknowns[coupling.Unknown]);
        }

        return matrix;
    }

    private Response ResponseAt(double[] unknowns, int term, double frequencyHz)
    {
        var response = new Response(1);
        Respond(unknowns, term, [frequencyHz], [Math.Log(frequencyHz)], response);
        return response;
    }

    private void SetUpMode(int mode, Peak peak, bool isTarget, SkewPrior skew)
    {
        // A record of duration T shows even an undamped line with the decay rate 1/T.
        leastDampings[mode] = Math.Max(NarrowestCellDamping, 1 / (2 * Math.PI * peak.FrequencyHz * data.DurationS));
        var logDamping = Math.Log(Math.Max(peak.DampingRatio - leastDampings[mode], 0.2 * leastDampings[mode]));
        var isInside = peak.FrequencyHz > data.FrequenciesHz[0] && peak.FrequencyHz < data.FrequenciesHz[^1];
        var isFree = isInside && !peak.IsTone;
        var first = mode * Stride;
        var logFrequency = Math.Log(peak.FrequencyHz);
        if (isTarget)
        {
            Set(first + LogFrequency, logFrequency, logFrequency, Math.Max(0.05, 3 * peak.DampingRatio));
            Set(first + LogDamping, logDamping, Math.Log(UsualDamping), LogDampingPriorSd);
        }
        else
        {
            Set(first + LogFrequency, logFrequency, logFrequency, isFree ? peak.DampingRatio : 0);
            Set(first + LogDamping, logDamping, logDamping, isFree ? LogDampingPriorSd / 2 : 0);
        }
        Set(first + Skew, peak.SkewReading is null ? skew.Mean : peak.Skew, skew.Mean, skew.Sd);

        var vector = new double[data.Rank];
        for (var i = 0; i < vector.Length; i++)
            vector[i] = Vectors.Dot(data.Filters[i], peak.Amplitudes);
        var length = Vectors.Length(vector);
        for (var i = 0; i < vector.Length; i++)
            Set(first + ProfileUnknowns + i, vector[i], vector[i], (isInside ? 2 : 0.4) * length);
    }

    /// <summary>
    /// The background's matrix is L D L' with L unit lower triangular, so it may be coherent across directions.
    /// </summary>
    private void SetUpBackground(int direction)
    {
        var first = (ModeCount + direction) * Stride;
        var logLevel = Math.Log(0.7 * Math.Min(EdgeDensity(direction, fromTop: false), EdgeDensity(direction, fromTop: true)));
        Set(first + LogLevel, logLevel, logLevel, 2.5);
        Set(first + Slope, 0, 0, 1.5);
        Set(first + ProfileUnknowns + direction, 1, 1, 0);
        for (var other = direction + 1; other < data.Rank; other++)
            Set(first + ProfileUnknowns + other, 0, 0, 1);
    }

    private double EdgeDensity(int direction, bool fromTop)
    {
        const double EdgeShare = 0.15;
        var wanted = EdgeShare * data.Counts.Sum();
        double count = 0, sum = 0;
        for (var i = 0; count < wanted; i++)
        {
            var cell = fromTop ? data.Counts.Length - 1 - i : i;
            count += data.Counts[cell];
            sum += data.Counts[cell] * data.MatrixOf(cell)[direction * (data.Rank + 1)];
        }

        return Math.Max(sum / count, 1e-12);
    }

    private void Set(int index, double start, double priorMean, double priorSd) =>
        (Start[index], PriorMean[index], PriorSd[index]) = (start, priorMean, priorSd);
}
