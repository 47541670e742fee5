using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Decomposition;

/// <summary>
/// The leading singular vectors of a weighted cross-spectral matrix, by subspace iteration. Neighbouring frequencies
/// have like vectors, so each call starts from the last one's and needs few steps; a full decomposition at thousands
/// of frequencies would take longer than all the rest of the analysis.
/// </summary>
internal sealed class SingularDirections
{
    private const int Steps = 3;

    private readonly int channelCount;
    private readonly double[] product;
    private readonly double[][] mixtures;

    public SingularDirections(int channelCount, int count)
    {
        this.channelCount = channelCount;
        product = new double[channelCount];
        (Directions, mixtures) = (new double[count][], new double[count][]);
        for (var rank = 0; rank < count; rank++)
        {
            (Directions[rank], mixtures[rank]) = (new double[channelCount], new double[channelCount]);
            for (var channel = 0; channel < channelCount; channel++)
                mixtures[rank][channel] = Math.Cos((channel + 1.0) * (rank + 1.7));
        }
    }

    /// <summary>Unit vectors, by falling singular value.</summary>
    public double[][] Directions { get; }

    /// <summary>The leading vectors of some cells alone, with the channels weighted as they are at a frequency.</summary>
    public static double[][] Of(RecordSpectra spectra, CellRange cells, double frequencyHz, int mostCount)
    {
        const int StepsFromNothing = 20;
        var weights = spectra.WeightsAt(frequencyHz);
        var matrix = new double[weights.Length * weights.Length];
        spectra.Cross.Mean(cells, matrix);
        var singular = new SingularDirections(weights.Length, Math.Min(mostCount, spectra.BuildingChannelCount));
        singular.Update(matrix, weights, StepsFromNothing);
        return singular.Directions;
    }

    /// <param name="matrix">Symmetric, row by row; it is weighted in place.</param>
    public void Update(Span<double> matrix, double[] weights, int steps = Steps)
    {
        for (var row = 0; row < channelCount; row++)
        {
            for (var column = 0; column < channelCount; column++)
                matrix[(row * channelCount) + column] *= weights[row] * weights[column];
        }

        for (var rank = 0; rank < Directions.Length; rank++)
        {
            var direction = Directions[rank];

            // A little of every channel, so that a start exactly across the new vector still finds it.
            Vectors.AddScaled(direction, mixtures[rank], 0.1);
            for (var step = 0; step < steps; step++)
            {
                RemoveEarlier(direction, rank);
                Vectors.Dots(direction, matrix, channelCount, product);
                RemoveEarlier(product, rank);
                Vectors.Normalise(product);
                product.CopyTo(direction, 0);
            }
        }
    }

    private void RemoveEarlier(Span<double> vector, int rank)
    {
        for (var earlier = 0; earlier < rank; earlier++)
            Vectors.AddScaled(vector, Directions[earlier], -Vectors.Dot(vector, Directions[earlier]));
    }
}
