using System.Numerics;
using AmbientVib.Modal.Decomposition;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;
using MathNet.Numerics.LinearAlgebra.Double;
using NumFlat;

namespace AmbientVib.Modal.Subspace;

/// <summary>A pole of a state-space model of some order.</summary>
/// <param name="Direction">Its shape among the weighted channels, with unit length.</param>
internal sealed record Pole(int Order, double FrequencyHz, double DampingRatio, double[] Direction)
{
    public bool IsStable { get; init; }

    public StabilisationPole OnDiagram => new(Order, FrequencyHz, IsStable);
}

/// <summary>
/// Covariance-driven stochastic subspace identification (Peeters and De Roeck 1999) in one band. The correlations are
/// the Fourier transform of the cross-spectrum up to the band's top, so each band has its own rate and needs few lags,
/// and they are taken in the leading principal directions only, so the decomposition stays small for any channel count.
/// </summary>
internal static class SubspacePoles
{
    public const int HighestOrder = 24;
    public const int OrderStep = 2;

    private const int MostDirections = 4;
    private const int MostHankelRows = 64;
    private const int MostBlockRows = 32;
    private const double HighestDamping = 0.2;

    /// <summary>Cells this fine keep the phase error at the longest lag under a quarter of a radian.</summary>
    private const int CellsInBand = 400;

    /// <param name="band">Where poles are kept. Half the model's rate lies a little above it.</param>
    public static List<Pole> In(RecordSpectra spectra, FrequencyBand band)
    {
        var cross = spectra.Cross;
        var nyquistHz = Math.Min(1.15 * band.HighHz, cross.CentreHz(new(cross.CellCount - 1, cross.CellCount)));
        var directions = PrincipalDirections(spectra, band);
        var outputs = directions.Length;

        // Correlations at lags beyond a third of the record rest on too little of it.
        var blockRows =
            (int)Math.Min(Math.Min(MostBlockRows, MostHankelRows / outputs), cross.EffectiveDurationS * nyquistHz / 3);
        if (blockRows < 4)
            return [];
        var correlations = Correlations(spectra, directions, nyquistHz, 2 * blockRows);
        var hankel = new Mat<double>(blockRows * outputs, blockRows * outputs);
        for (var row = 0; row < hankel.RowCount; row++)
        {
            for (var column = 0; column < hankel.ColCount; column++)
            {
                hankel[row, column] =
                    correlations[(row / outputs) + (column / outputs) + 1][((row % outputs) * outputs) + (column % outputs)];
            }
        }

        var observability = new SingularValueDecompositionDouble(hankel).U;
        var poles = new List<Pole>();
        for (var order = OrderStep; order <= Math.Min(HighestOrder, hankel.RowCount - (2 * outputs)); order += OrderStep)
        {
            poles.AddRange(
                PolesOfOrder(observability, order, directions, 2 * nyquistHz).Where(pole => band.Contains(pole.FrequencyHz)));
        }

        return poles;
    }

    private static double[][] PrincipalDirections(RecordSpectra spectra, FrequencyBand band)
    {
        var cross = spectra.Cross;
        var cells = cross.Cells(band.LowHz, band.HighHz);
        return SingularDirections.Of(
            spectra, cells.IsEmpty ? new(0, cross.CellCount) : cells, Math.Sqrt(band.LowHz * band.HighHz), MostDirections);
    }

    /// <summary>
    /// The channels are weighted by their noise floors, which flattens drift and moves no pole. The floor itself is
    /// taken off: it is white, so it adds nothing at the lags used, but its edge at the lowest cell would.
    /// </summary>
    private static double[][] Correlations(RecordSpectra spectra, double[][] directions, double nyquistHz, int lags)
    {
        var cross = spectra.Cross;
        var outputs = directions.Length;
        var correlations = new double[lags + 1][];
        for (var lag = 0; lag <= lags; lag++)
            correlations[lag] = new double[outputs * outputs];
        double[] real = new double[cross.ChannelCount * cross.ChannelCount], imaginary = new double[real.Length];
        double[] even = new double[outputs * outputs], odd = new double[even.Length];
        var filters = new double[outputs][];
        foreach (var cells in cross.Coarsen(cross.Cells(0, nyquistHz), _ => nyquistHz / CellsInBand))
        {
            var weights = spectra.WeightsAt(cross.CentreHz(cells));
            for (var i = 0; i < outputs; i++)
                filters[i] = Vectors.Product(directions[i], weights);
            cross.Mean(cells, real);
            cross.MeanImaginary(cells, imaginary);
            for (var entry = 0; entry < even.Length; entry++)
            {
                var (row, column) = Math.DivRem(entry, outputs);
                even[entry] = Vectors.Bilinear(filters[row], real, filters[column]) - (row == column ? 1 : 0);
                odd[entry] = Vectors.Bilinear(filters[row], imaginary, filters[column]);
            }

            Complex phase = cross.WidthHz(cells);
            var turn = Complex.FromPolarCoordinates(1, Math.PI * cross.CentreHz(cells) / nyquistHz);
            for (var lag = 0; lag <= lags; lag++, phase *= turn)
            {
                Vectors.AddScaled(correlations[lag], even, phase.Real);
                Vectors.AddScaled(correlations[lag], odd, -phase.Imaginary);
            }
        }

        return correlations;
    }

    /// <summary>The state matrix is what shifts the observability matrix down by one block row.</summary>
    private static IEnumerable<Pole> PolesOfOrder(Mat<double> observability, int order, double[][] directions, double rateHz)
    {
        var outputs = directions.Length;
        var rows = observability.RowCount - outputs;
        var upper = new QrDecompositionDouble(observability.Submatrix(0, 0, rows, order));
        var state = new DenseMatrix(order, order);
        for (var column = 0; column < order; column++)
        {
            var solved = upper.Solve(observability.Submatrix(outputs, 0, rows, order).Cols[column]);
            for (var row = 0; row < order; row++)
                state[row, column] = solved[row];
        }

        if (!Array.TrueForAll(state.Values, double.IsFinite))
            yield break;
        var eigen = state.Evd(MathNet.Numerics.LinearAlgebra.Symmetricity.Asymmetric);
        var vectors = eigen.EigenVectors;
        for (var i = 0; i + 1 < order; i++)
        {
            // A complex pair takes two columns: the real part of its vector, then the imaginary.
            if (eigen.EigenValues[i].Imaginary <= 0)
                continue;
            var rate = Complex.Log(eigen.EigenValues[i]) * rateHz;
            var dampingRatio = -rate.Real / rate.Magnitude;
            if (dampingRatio is <= 0 or > HighestDamping)
                continue;
            var shape = new Complex[outputs];
            for (var output = 0; output < outputs; output++)
            {
                for (var k = 0; k < order; k++)
                    shape[output] += observability[output, k] * new Complex(vectors[k, i], vectors[k, i + 1]);
            }

            yield return new(order, rate.Magnitude / (2 * Math.PI), dampingRatio, NearestRealDirection(shape, directions));
        }
    }

    private static double[] NearestRealDirection(Complex[] shape, double[][] directions)
    {
        Complex squares = 0;
        foreach (var value in shape)
            squares += value * value;
        var turn = Complex.FromPolarCoordinates(1, -squares.Phase / 2);
        var direction = new double[directions[0].Length];
        for (var output = 0; output < shape.Length; output++)
            Vectors.AddScaled(direction, directions[output], (shape[output] * turn).Real);
        Vectors.Normalise(direction);
        return direction;
    }
}
