using System.Numerics;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Transfer;

/// <summary>Auto- and cross-spectra of sums of channels, smoothed along a logarithmic frequency axis.</summary>
internal sealed class SmoothedSpectra
{
    /// <summary>Between neighbouring points, in log frequency.</summary>
    public const double Step = 0.01;

    private const double HalfWidthShare = 0.07;

    private readonly CrossSpectrum cross;
    private readonly CellRange[][] windows;

    /// <param name="leastHalfWidthHz">Keeps enough values in each mean where a share of the frequency would hold too few.</param>
    public SmoothedSpectra(CrossSpectrum cross, FrequencyBand band, double leastHalfWidthHz)
    {
        this.cross = cross;
        var count = 1 + (int)(Math.Log(band.HighHz / band.LowHz) / Step);
        FrequenciesHz = [.. Enumerable.Range(0, count).Select(i => band.LowHz * Math.Exp(i * Step))];

        // Nested boxes add up to a triangle.
        double[] shares = [1, 0.75, 0.5, 0.25];
        windows = Array.ConvertAll(FrequenciesHz, hz =>
            shares.Select(share => share * Math.Max(HalfWidthShare * hz, leastHalfWidthHz))
            .Select(reachHz => cross.Cells(hz - reachHz, hz + reachHz)).Where(cells => !cells.IsEmpty).ToArray());
    }

    public double[] FrequenciesHz { get; }

    /// <summary>
    /// How many times a point stands above the higher of its two valleys, each short of any higher point and within an octave.
    /// It is 1 for a point that is no peak.
    /// </summary>
    public static double Contrast(double[] curve, int point)
    {
        double Valley(int side)
        {
            var lowest = curve[point];
            for (var i = point + side; Math.Abs(i - point) * Step < Math.Log(2) && i >= 0 && i < curve.Length; i += side)
            {
                if (curve[i] > curve[point] || (curve[i] == curve[point] && side < 0))
                    break;
                lowest = Math.Min(lowest, curve[i]);
            }

            return lowest;
        }

        return curve[point] / Math.Max(Valley(-1), Valley(+1));
    }

    public static IEnumerable<int> Peaks(double[] curve, double leastContrast) =>
        Enumerable.Range(0, curve.Length).Where(i => Contrast(curve, i) > leastContrast);

    public int IndexOf(double hz) =>
        Math.Clamp((int)Math.Round(Math.Log(hz / FrequenciesHz[0]) / Step), 0, FrequenciesHz.Length - 1);

    public double[] Densities(double[] filter) => Array.ConvertAll(Cross(filter, filter), density => density.Real);

    public Complex[] Cross(double[] first, double[] second) => Array.ConvertAll(windows, boxes =>
        boxes.Aggregate(Complex.Zero, (sum, cells) => sum + (cross.Count(cells) * cross.Density(cells, first, second)))
        / (boxes.Sum(cross.Count) + double.Epsilon));
}
