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
    private const int MostBlockSamples = 1 << 18;

    /// <summary>The highest share of the rate at which an anti-alias filter still passes enough to go by.</summary>
    private const double UsableShareOfRate = 0.47;

    private const int FewestBlockSamples = 64;

    private readonly CommonGrid grid;
    private readonly IReadOnlyList<TimeRange> excluded;
    private readonly double[] floorDensities = [];
    private readonly List<SpectralLine> spoilt;
    private NoiseFloor floor;

    public RecordSpectra(Recording recording, CommonGrid grid, FrequencyBand band, IReadOnlyList<TimeRange> excluded)
    {
        this.grid = grid;
        this.excluded = excluded;
        Band = band;
        Channels = [.. grid.ChannelIndices.Select(index => recording.Channels[index])];
        var isAllGround = Channels.All(channel => channel.Placement.IsGround);
        IsGround = [.. Channels.Select(channel => channel.Placement.IsGround && !isAllGround)];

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
            IsBriefShaking = ranges.Count == 1 && StrongShaking.IsBrief(block);
            if (IsBriefShaking)
            {
                // An earthquake's sharpest pulses are its signal.
                leftOut.Clear();
                block = Condition(grid.Read(range, spare), leftOut);
            }

            var usableSamples = block.UsableRuns().Sum(run => run.End - run.First);
            if (usableSamples < FewestBlockSamples)
                continue;
            UsedDurationS += usableSamples / grid.RateHz;
            var spectrum = new BlockSpectrum(block, length);
            var removal = new ToneRemoval(spectrum, new(band.LowHz, UsableShareOfRate * grid.RateHz), IsGround);
            tones.AddRange(removal.Lines);
            Cross.Add(spectrum, floorDensities = removal.FloorDensities);
            if (longest is null || spectrum.IndependentShare > 1.1 * longest.IndependentShare)
                (longest, spare) = (spectrum, null);
        }

        LongestBlock = longest ?? throw new InputException(
            "Nothing of the record remains once gaps and left-out stretches are removed.",
            "Leave out less, or record for longer.");
        IsOneBlock = ranges.Count == 1;
        Lines = tones;
        spoilt = tones.FindAll(line => line.Spoilt is not null);
        LeftOut = leftOut;
        floor = new(Cross);
        Plain = this;
    }

    public FrequencyBand Band { get; }

    /// <summary>The channels on the grid; amplitudes and weights follow their order.</summary>
    public IReadOnlyList<Channel> Channels { get; }

    /// <summary>Ground channels are measured with each mode, but have no say in finding it.</summary>
    public IReadOnlyList<bool> IsGround { get; }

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

    /// <summary>Whether the record is one short burst, as of an earthquake.</summary>
    public bool IsBriefShaking { get; }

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
        if (!IsBriefShaking)
            leftOut.AddRange(Transients.LeaveOut(block));
        Drift.Remove(block, Band.LowHz);
        return block;
    }
}
