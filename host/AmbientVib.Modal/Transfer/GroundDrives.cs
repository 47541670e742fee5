using System.Numerics;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Transfer;

/// <summary>
/// Measures how the ground drives each peak of an ambient record. The top's motion along the peak's line is regressed on the
/// ground's two axes, passed through the peak's own oscillator and through its neighbours'. The poles are known, so this is
/// linear, and it still works where wind or the sensor's noise leaves the ratio to the base without a peak.
/// </summary>
internal sealed class GroundDrives
{
    private const int MostNeighbours = 3;

    // The band, in log frequency either way.
    private const double ReachInHalfWidths = 6, LeastReach = 0.08, MostReach = 0.35;

    /// <summary>What a neighbour leaks into a peak's share when its pole is a little off.</summary>
    private const double LeakedShare = 0.01;

    /// <summary>No mode carries more. A ground channel that says so is dead, and only picks up the top's signal.</summary>
    private const double MostShare = 4;

    private const double FewestValuesInWeight = 9;

    private readonly RecordSpectra spectra;
    private readonly List<Peak> known;
    private readonly List<ChannelPair> pairs;
    private readonly List<double[]> inputs;

    private GroundDrives(RecordSpectra spectra, IEnumerable<ChannelPair> pairs, List<Peak> known)
    {
        (this.spectra, this.known) = (spectra, known);
        this.pairs = [.. pairs.Where(pair => pair is { Base: not null, BaseHeightShare: 0 } && spectra.IsSway(pair.Top))
            .DistinctBy(pair => spectra.Channels[pair.Top].Direction).Take(2)];
        inputs = this.pairs.Count == 0 || known.Count == 0 ? [] : AlignedInputs(known.Min(peak => peak.FrequencyHz));
    }

    /// <summary>One for each peak; all null without a ground channel that measures the building's input.</summary>
    /// <param name="known">The peaks that are surely there.</param>
    public static List<GroundDrive?> Of(RecordSpectra spectra, IEnumerable<ChannelPair> pairs, List<Peak> peaks, List<Peak> known)
    {
        var drives = peaks.ConvertAll(new GroundDrives(spectra, pairs, known).Of);
        return drives.Exists(drive => Math.Abs(drive?.Share ?? 0) - (3 * drive?.ShareSd) > MostShare)
            ? drives.ConvertAll<GroundDrive?>(_ => null)
            : drives;
    }

    private static double AxisRad(Channel channel) => double.DegreesToRadians(channel.Placement.LineDeg(channel.Direction));

    private GroundDrive? Of(Peak peak)
    {
        double[] line = [.. pairs.Select(pair => peak.Amplitudes[pair.Top])];
        if (inputs.Count == 0 || Vectors.Normalise(line) == 0)
            return null;
        var (normal, drives) = NormalEquations(peak, line);
        if (!Cholesky.Factor(normal, drives.Length))
            return null;

        // The peak's own unknowns come last, so their whitened values are what it adds to its neighbours' fit.
        var first = drives.Length - inputs.Count;
        double[] Whitened(double[] values)
        {
            Cholesky.Whiten(normal, values);
            return values;
        }

        double Sd(double[] weights) => Vectors.Length(Whitened([.. new double[first], .. weights]));
        var evidence = Math.Pow(Vectors.Length(Whitened([.. drives]).AsSpan(first)), 2) / 2;
        Cholesky.Solve(normal, drives);
        var own = drives[first..];
        var inPlan = pairs.Select((pair, i) => Complex.FromPolarCoordinates(own[i], AxisRad(spectra.Channels[pair.Top])))
            .Aggregate(Complex.Add);
        var noise = own.Select((_, i) => Math.Pow(2 * Sd(Vectors.Unit(own.Length, i)), 2)).Sum();
        return new(
            evidence,
            Vectors.Dot(own, line),
            Sd(line) + LeakedShare,
            double.RadiansToDegrees(inPlan.Phase),
            own.Length == 1 ? 0 : inPlan.SquaredMagnitude() / (inPlan.SquaredMagnitude() + noise));
    }

    /// <summary>
    /// Below its modes a building moves with the ground. Where it plainly moves against the ground's channel, or with the other
    /// one, that sensor was turned or wired the other way round.
    /// </summary>
    private List<double[]> AlignedInputs(double lowestPeakHz)
    {
        const double LeastSds = 3;
        var cross = spectra.Cross;
        var strips = cross.Coarsen(
            cross.Cells(spectra.Band.LowHz, 0.7 * lowestPeakHz), _ => FewestValuesInWeight / cross.EffectiveDurationS);
        double InPhaseSds(ChannelPair above, double[] input)
        {
            var top = Vectors.Unit(input.Length, above.Top);
            return strips.Sum(strip => cross.Count(strip) * cross.Density(strip, top, input).Real
                    / Math.Sqrt((cross.Density(strip, top) * cross.Density(strip, input)) + double.Epsilon))
                / Math.Sqrt((strips.Sum(cross.Count) / 2) + double.Epsilon);
        }

        double Agreement(IEnumerable<double[]> order) => pairs.Zip(order, InPhaseSds).Sum(Math.Abs);
        var bases = pairs.ConvertAll(pair => pair.Base!);
        if (Agreement(Enumerable.Reverse(bases)) > Agreement(bases) + (2 * LeastSds))
            bases.Reverse();
        return [.. pairs.Zip(bases, (pair, input) =>
            InPhaseSds(pair, input) < -LeastSds ? Array.ConvertAll(input, weight => -weight) : input)];
    }

    /// <summary>The unknowns are, for each input: a constant, each neighbour's drive, and the peak's own.</summary>
    private (double[] Matrix, double[] Vector) NormalEquations(Peak peak, double[] line)
    {
        var cross = spectra.Cross;
        var output = new double[cross.ChannelCount];
        foreach (var (pair, weight) in pairs.Zip(line))
            output[pair.Top] = weight;

        var reach = Math.Clamp(ReachInHalfWidths * peak.DampingRatio, LeastReach, MostReach);
        double Apart(Peak other) => Math.Abs(Math.Log(other.FrequencyHz / peak.FrequencyHz));
        double HeightInLine(Peak other) =>
            Math.Pow(Vectors.Dot(output, other.Amplitudes), 2) * other.ProfileAt(peak.FrequencyHz);
        List<Peak> poles =
        [
            .. peak.NeighboursAmong(known).Where(other => Apart(other) < 2 * reach).OrderByDescending(HeightInLine)
                .Take(MostNeighbours),
            peak,
        ];

        var size = (poles.Count + 1) * inputs.Count;
        double[] matrix = new double[size * size], vector = new double[size];
        var halfWidthHz = Math.Max(peak.DampingRatio * peak.FrequencyHz, FewestValuesInWeight / 2 / cross.EffectiveDurationS);
        var band = cross.Cells(peak.FrequencyHz * Math.Exp(-reach), peak.FrequencyHz * Math.Exp(reach));
        foreach (var cells in cross.Coarsen(band, hz => hz * peak.DampingRatio / 4))
        {
            var hz = cross.CentreHz(cells);
            var weight = 2 * cross.Count(cells) / cross.Density(cross.Cells(hz - halfWidthHz, hz + halfWidthHz), output);
            Complex[] gains = [1, .. poles.Select(pole => InputOutputFit.Gain(hz / pole.FrequencyHz, pole.DampingRatio))];
            Add(cells, weight, gains, output, matrix, vector);
        }

        return (matrix, vector);
    }

    private void Add(CellRange cells, double weight, Complex[] gains, double[] output, double[] matrix, double[] vector)
    {
        var count = inputs.Count;
        var withOutput = inputs.ConvertAll(input => spectra.Cross.Density(cells, output, input));
        var among = inputs.ConvertAll(row => inputs.ConvertAll(column => spectra.Cross.Density(cells, column, row)));
        for (var row = 0; row < vector.Length; row++)
        {
            var gain = weight * Complex.Conjugate(gains[row / count]);
            vector[row] += (gain * withOutput[row % count]).Real;
            var (entries, densities) = (row * vector.Length, among[row % count]);
            for (var column = 0; column <= row; column++)
                matrix[entries + column] += (gain * gains[column / count] * densities[column % count]).Real;
        }
    }
}
