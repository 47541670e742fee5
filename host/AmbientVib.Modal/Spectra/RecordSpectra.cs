using System.Numerics;
using AmbientVib.Modal.Tones;
using AmbientVib.Signals;
using AmbientVib.Signals.Conditioning;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Spectra;

/// <summary>A recording conditioned and transformed, with its tones taken out: what every method starts from.</summary>
internal sealed class RecordSpectra
{
    /// <summary>About 70 minutes at the usual rate. Longer records are summed block by block, so memory stays flat.</summary>
    public const int MostBlockSamples = 1 << 18;

    /// <summary>The highest share of the rate at which an anti-alias filter still passes enough to go by.</summary>
    private const double UsableShareOfRate = 0.47;

    private const int FewestBlockSamples = 64;

    private readonly CommonGrid grid;
    private readonly IReadOnlyList<TimeRange> excluded;
    private readonly double[] floorDensities = [];
    private readonly List<SpectralLine> spoilt;
    private NoiseFloor floor;

    /// <param name="kind">Only in an ambient record are impacts and tones disturbances. In any other they are the signal.</param>
    public RecordSpectra(CommonGrid grid, FrequencyBand band, IReadOnlyList<TimeRange> excluded, RecordKind kind)
    {
        (this.grid, this.excluded, Band, Kind) = (grid, excluded, band, kind);

        var ranges = grid.Blocks(MostBlockSamples);
        var length = (int)BitOperations.RoundUpToPowerOf2((uint)ranges.Max(grid.SampleCount));
        Cross = EmptyCross(length);
        var leftOut = new List<LeftOutStretch>();
        var tones = new List<SpectralLine>();
        BlockSpectrum? longest = null;
        double[][]? spare = null;
        foreach (var range in ranges)
        {
            spare ??= grid.NewBuffers(length + 2);
            var block = Condition(grid.Read(range, spare), leftOut);
            var usableSamples = block.UsableRuns().Sum(run => run.End - run.First);
            if (usableSamples < FewestBlockSamples)
                continue;
            UsedDurationS += usableSamples / grid.RateHz;
            var spectrum = new BlockSpectrum(block, length);
            var removal = kind == RecordKind.Ambient
                ? new ToneRemoval(spectrum, new(band.LowHz, UsableShareOfRate * grid.RateHz), IsGround, IsSway)
                : null;
            tones.AddRange(removal?.Lines ?? []);
            Cross.Add(spectrum, floorDensities = removal?.FloorDensities ?? new double[Channels.Count]);
            if (longest is null || spectrum.IndependentShare > 1.1 * longest.IndependentShare)
                (longest, spare) = (spectrum, null);
        }

        LongestBlock = longest ?? throw new InputException(Finding.Serious("record-all-left-out"));
        IsOneBlock = ranges.Count == 1;
        Lines = tones;
        spoilt = tones.FindAll(line => line.Spoilt is not null);
        LeftOut = leftOut;
        floor = new(Cross);
        Plain = this;
    }

    public FrequencyBand Band { get; }

    /// <summary>The channels on the grid; amplitudes and weights follow their order.</summary>
    public IReadOnlyList<Channel> Channels => grid.Channels;

    /// <summary>Ground channels are measured with each mode, but have no say in finding it.</summary>
    public IReadOnlyList<bool> IsGround => grid.IsGround;

    public int BuildingChannelCount => IsGround.Count(isGround => !isGround);

    public CrossSpectrum Cross { get; private set; }

    /// <summary>Kept whole for what needs the course of time, which the cross-spectrum has lost.</summary>
    public BlockSpectrum LongestBlock { get; private set; }

    /// <summary>Whether <see cref="LongestBlock"/> is the whole record.</summary>
    public bool IsOneBlock { get; }

    /// <summary>These spectra before any weighting through time.</summary>
    public RecordSpectra Plain { get; }

    public IReadOnlyList<SpectralLine> Lines { get; }

    public IReadOnlyList<LeftOutStretch> LeftOut { get; }

    public double UsedDurationS { get; }

    public RecordKind Kind { get; }

    public double RateHz => grid.RateHz;

    /// <summary>The spectra of a record of one block, weighted through time.</summary>
    public RecordSpectra Weighted(double[] weights)
    {
        var weighted = (RecordSpectra)MemberwiseClone();
        (weighted.LongestBlock, weighted.Cross) = (LongestBlock.Weighted(weights), EmptyCross(LongestBlock.Length));
        weighted.Cross.Add(weighted.LongestBlock, floorDensities);
        weighted.floor = new(weighted.Cross);
        return weighted;
    }

    /// <summary>Whether the building's motion at a frequency was lost with a machine's.</summary>
    public bool IsSpoilt(double frequencyHz) => spoilt.Exists(line => line.Spoilt?.Contains(frequencyHz) == true);

    /// <summary>Channel weights that make each one's noise floor 1 near a frequency, and a ground channel's 0.</summary>
    public double[] WeightsAt(double frequencyHz)
    {
        var weights = floor.InverseAmplitudesAt(frequencyHz);
        for (var channel = 0; channel < weights.Length; channel++)
            weights[channel] = IsGround[channel] ? 0 : weights[channel];
        return weights;
    }

    /// <summary>
    /// The share of the floor under a peak that is not the sensors' white noise. That share is real motion, whose spectrum has
    /// ripples of its own.
    /// </summary>
    public double RoughShare(Peak peak)
    {
        var filter = FilterFor(peak);
        return Math.Max(0, 1 - Vectors.Dot(Vectors.Product(filter, filter), floor.WhiteDensities));
    }

    /// <summary>Whether a channel is the building's and not vertical. With none such, the vertical ones stand in.</summary>
    public bool IsSway(int channel) => !IsGround[channel]
        && (Channels[channel].Direction != Axis.Z
            || Channels.Where((_, other) => !IsGround[other]).All(other => other.Direction == Axis.Z));

    /// <summary>A shape turned a quarter turn in plan; zero unless every x channel has its y.</summary>
    public double[] Across(double[] shape)
    {
        List<int> Along(Axis axis) => [.. Enumerable.Range(0, shape.Length).Where(i => Channels[i].Direction == axis)];
        List<int> alongX = Along(Axis.X), alongY = Along(Axis.Y);
        var turned = new double[shape.Length];
        foreach (var (x, y) in alongX.Count == alongY.Count ? alongX.Zip(alongY) : [])
            (turned[x], turned[y]) = (-shape[y], shape[x]);
        return turned;
    }

    /// <summary>The peak's shape under <see cref="WeightsAt"/>, with unit length.</summary>
    public static double[] DirectionOf(Peak peak, double[] weights)
    {
        var direction = Vectors.Product(peak.Amplitudes, weights);
        Vectors.Normalise(direction);
        return direction;
    }

    /// <summary>The weights of the plain channels under which the peak stands highest above their noise.</summary>
    public double[] FilterFor(Peak peak)
    {
        var weights = WeightsAt(peak.FrequencyHz);
        return Vectors.Product(DirectionOf(peak, weights), weights);
    }

    /// <summary>The peak's density over the noise floor's, under that filter.</summary>
    public double Prominence(Peak peak) => Math.Pow(Vectors.Dot(FilterFor(peak), peak.Amplitudes), 2);

    /// <summary>
    /// What turns a density or a variance into one of velocity. Of unknown units, strong motion is taken for acceleration, and
    /// ambient motion for velocity, which lies between the other two things that it might be.
    /// </summary>
    public double ToVelocity(double frequencyHz) => Channels[0].Unit.Quantity switch
    {
        Quantity.Displacement => frequencyHz * frequencyHz,
        Quantity.Velocity => 1,
        Quantity.Unknown when Kind == RecordKind.Ambient => 1,
        _ => 1 / (frequencyHz * frequencyHz),
    };

    /// <summary>A resonance's variance is pi z f times its peak density.</summary>
    public double VelocityVariance(Peak peak) => Math.PI * peak.DampingRatio * peak.FrequencyHz * VelocityDensity(peak);

    /// <summary>The peak's height in the spectrum of the building's horizontal velocity.</summary>
    public double VelocityDensity(Peak peak) => ToVelocity(peak.FrequencyHz)
        * peak.Amplitudes.Where((_, channel) => IsSway(channel)).Sum(amplitude => amplitude * amplitude);

    /// <summary>The peak's damping less what the record's ends and gaps add to it.</summary>
    public double TrueDamping(Peak peak)
    {
        var angularRate = 2 * Math.PI * peak.FrequencyHz;
        var added = Plain.LongestBlock.AddedDecayPerS(peak.DampingRatio * angularRate) / angularRate;
        return Math.Max(peak.DampingRatio - added, 0.1 * peak.DampingRatio);
    }

    /// <summary>How alike two peaks' shapes are as the sensors can tell, each channel counting by its quality.</summary>
    public double Likeness(Peak first, Peak second)
    {
        var weights = WeightsAt(first.FrequencyHz);
        var cosine = Vectors.Dot(DirectionOf(first, weights), DirectionOf(second, weights));
        return cosine * cosine;
    }

    /// <summary>
    /// Amplitudes of a peak whose weighted shape is <paramref name="direction"/> and weighted density is given.
    /// </summary>
    public static double[] AmplitudesOf(ReadOnlySpan<double> direction, double[] weights, double density)
    {
        var amplitudes = new double[weights.Length];
        for (var channel = 0; channel < amplitudes.Length; channel++)
            amplitudes[channel] = weights[channel] == 0 ? 0 : direction[channel] * Math.Sqrt(density) / weights[channel];
        return amplitudes;
    }

    /// <summary>A peak with the height and evidence that its core has over its flanks, along a weighted unit direction.</summary>
    public Peak Sight(double frequencyHz, double dampingRatio, double[] direction, IdentificationMethod method)
    {
        var weights = WeightsAt(frequencyHz);
        var contrast = PeakWindow.Around(Cross, frequencyHz, dampingRatio).Measure(Cross, Vectors.Product(direction, weights));
        return Peak.Of(frequencyHz, dampingRatio, AmplitudesOf(direction, weights, contrast.PeakDensity), contrast, method);
    }

    /// <summary>The conditioned samples again, tones and all, for the Welch spectra and the spectrogram.</summary>
    public IEnumerable<EvenBlock> ConditionedBlocks() =>
        grid.Blocks(MostBlockSamples).Select(range => Condition(grid.Read(range), []));

    private CrossSpectrum EmptyCross(int transformLength) =>
        new(Channels.Count, RateHz / transformLength, new(Band.LowHz / 2, UsableShareOfRate * RateHz));

    private EvenBlock Condition(EvenBlock block, List<LeftOutStretch> leftOut)
    {
        foreach (var stretch in excluded)
            block.LeaveOut(stretch);
        if (Kind == RecordKind.Ambient)
            leftOut.AddRange(Transients.LeaveOut(block));
        Drift.Remove(block, Band.LowHz);
        return block;
    }
}
