using System.Numerics;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Transfer;

/// <summary>
/// Fits top = (a + b r^2 / (1 - r^2 + 2 i z r)) base in a band, with r the frequency over the mode's and z its damping: one
/// oscillator on a moving base, and a constant for all the others. The base's own spectrum drops out, however ragged it is.
/// </summary>
internal sealed class InputOutputFit
{
    /// <summary>The share of what the constant alone leaves that the oscillator must explain, however long the record.</summary>
    private const double LeastOscillatorShare = 0.1;

    /// <summary>
    /// A log likelihood ratio that chance does not reach. It lets a long record show a mode that wind drives too.
    /// </summary>
    private const double SureEvidence = 30;

    /// <summary>
    /// An earthquake has too few values for that, and must fit well instead: these shares of the motion may be left. In an
    /// ambient record, noise fits as well by chance wherever a band holds only a few values.
    /// </summary>
    private const double MostLeftOfAll = 0.5, MostLeftOfConstant = 0.7;

    /// <summary>A narrower pole only fits one line at which the base happens to be still.</summary>
    private const double LeastHalfWidthLines = 0.1;

    private const double HighestDamping = 0.3;
    private const double CellShareOfFrequency = 0.003;
    private static readonly double[] StartingDampings = [0.01, 0.03, 0.1];

    private readonly List<Cell> cells;

    private InputOutputFit(CrossSpectrum cross, double[] top, double[] input, FrequencyBand band, Func<double, double> level)
    {
        cells = cross.Coarsen(cross.Cells(band.LowHz, band.HighHz), hz => CellShareOfFrequency * hz).ConvertAll(range =>
        {
            var (hz, weight) = (cross.CentreHz(range), cross.Count(range) / level(cross.CentreHz(range)));
            return new Cell(
                hz, weight * cross.Density(range, top), weight * cross.Density(range, input),
                weight * cross.Density(range, top, input));
        });
    }

    /// <summary>Null where no oscillator in the band carries the base's motion to the top.</summary>
    /// <param name="level">A smooth density, by which each frequency's misfit is scaled.</param>
    /// <param name="durationS">The length of steady motion that the record is worth.</param>
    public static BaseRelativeMode? Of(
        RecordSpectra spectra, double[] top, ChannelPair pair, FrequencyBand band, Func<double, double> level, double durationS)
    {
        var cross = spectra.Cross;
        var fit = new InputOutputFit(cross, top, pair.Base!, band, level);
        var startHz = Math.Sqrt(band.LowHz * band.HighHz);
        var start = StartingDampings.MinBy(damping => fit.Misfit(startHz, damping));
        var (along, across) =
            PlaneSearch.Minimum((along, across) => fit.Misfit(startHz * Math.Exp(along * start), start * Math.Exp(across / 2)));
        var (hz, dampingRatio) = (startHz * Math.Exp(along * start), start * Math.Exp(across / 2));

        double misfit = fit.Misfit(hz, dampingRatio), total = fit.cells.Sum(cell => cell.Top);
        var withoutOscillator = total - (fit.Sum(cell => cell.Cross).SquaredMagnitude() / fit.cells.Sum(cell => cell.Input));
        var values = Math.Max(1, ((band.HighHz - band.LowHz) * durationS) - 3);
        var fitsWell = misfit < MostLeftOfAll * total && misfit < MostLeftOfConstant * withoutOscillator;
        var isEvident = (fitsWell && spectra.Kind != RecordKind.Ambient)
            || (misfit < (1 - LeastOscillatorShare) * withoutOscillator
                && values * Math.Log(withoutOscillator / misfit) > SureEvidence);
        var isResolved = dampingRatio * hz * cross.EffectiveDurationS > LeastHalfWidthLines;
        if (!(isEvident && isResolved && band.Contains(hz) && dampingRatio < HighestDamping))
            return null;

        // The misfit for each independent value, over half its curvature in log frequency.
        var step = dampingRatio / 3;
        var curvature = (fit.Misfit(hz * (1 + step), dampingRatio) + fit.Misfit(hz * (1 - step), dampingRatio) - (2 * misfit))
            / (step * step);
        return new(
            pair.BaseName, hz, hz * Math.Min(dampingRatio, Math.Sqrt(misfit / values / Math.Abs(curvature))), dampingRatio);
    }

    /// <summary>An oscillator's motion relative to its base, over the base's.</summary>
    public static Complex Gain(double frequencyRatio, double dampingRatio) =>
        frequencyRatio * frequencyRatio / new Complex(1 - (frequencyRatio * frequencyRatio), 2 * dampingRatio * frequencyRatio);

    private Complex Sum(Func<Cell, Complex> term) => cells.Aggregate(Complex.Zero, (sum, cell) => sum + term(cell));

    /// <summary>The weighted sum of squares that the best a and b leave.</summary>
    private double Misfit(double naturalHz, double dampingRatio)
    {
        double top = 0, constant = 0, oscillator = 0;
        Complex mixed = 0, withConstant = 0, withOscillator = 0;
        foreach (var cell in cells)
        {
            var gain = Gain(cell.FrequencyHz / naturalHz, dampingRatio);
            (top, constant, oscillator) =
                (top + cell.Top, constant + cell.Input, oscillator + (gain.SquaredMagnitude() * cell.Input));
            (mixed, withConstant) = (mixed + (gain * cell.Input), withConstant + cell.Cross);
            withOscillator += Complex.Conjugate(gain) * cell.Cross;
        }

        var beyond = withOscillator - (Complex.Conjugate(mixed) * withConstant / constant);
        return top - (withConstant.SquaredMagnitude() / constant)
            - (beyond.SquaredMagnitude() / (oscillator - (mixed.SquaredMagnitude() / constant)));
    }

    private readonly record struct Cell(double FrequencyHz, double Top, double Input, Complex Cross);
}
