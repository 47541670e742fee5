using System.Numerics;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Resonance;

/// <summary>
/// Finds free decays that no beat came before: after a blow, a pluck or a release, or from the record's start. The record
/// is cut at the blows alone and never by its level, so that an ebb of ambient motion is not picked for a decay.
/// </summary>
internal static class FreeDecays
{
    /// <summary>A blow also changes the amplitude by this share; less is the error of one linear decay.</summary>
    private const double LeastBlowShare = 0.2;

    /// <summary>In nepers: to about half. Less may be the slow swell of a machine.</summary>
    private const double LeastFall = 0.6;

    private const int FewestCycles = 2 * TryParts.FewestFreeCycles;
    private const int FewestCyclesForTwoModes = 2 * FewestCycles;
    private const int MostCycles = 2000;
    private const int MostDecays = 10;

    /// <summary>The strongest decays in the band around a frequency.</summary>
    public static IEnumerable<PushedTry> Near(SwayRecord record, double frequencyHz)
    {
        var series = SeriesAt(record, frequencyHz);
        if (series.Length < FewestCycles)
            return [];
        var line = series.LineOfMotion(0, series.Length);
        var strongestHz = series.FrequencyHz(Phasors.StrongestTurn(series.Along(line)));
        if (Burst.AreInOneBand(strongestHz, frequencyHz))
            series = SeriesAt(record, Math.Min(strongestHz, TryReader.HighestShareOfRate * record.Block.RateHz));

        var samples = series.Along(line);
        var decays = RunsBetweenBlows(samples)
            .OrderByDescending(run => Phasors.MeanPower(samples.AsSpan(run.First, FewestCycles))).Take(MostDecays)
            .Select(run => Read(record, series, line, samples[run.First..Math.Min(run.End, run.First + MostCycles)], run.First))
            .OfType<PushedTry>().Where(one => Burst.AreInOneBand(one.RingDown!.FrequencyHz, frequencyHz)).ToList();

        // A gust or a machine that fades can pass for a faint decay, so those count only beside a clear one.
        return decays.Exists(one => one.Amplification >= TryVerdict.ClearAmplification) ? decays : [];
    }

    private static CycleSeries SeriesAt(SwayRecord record, double centreHz) =>
        new(record.Block, centreHz, record.Block.TimeOf(0, record.Block.Length));

    /// <summary>A blow is a cycle that the one before it does not predict, by a first-order autoregression.</summary>
    private static IEnumerable<(int First, int End)> RunsBetweenBlows(Complex[] samples)
    {
        var pairs = samples.Zip(samples.Skip(1), (earlier, later) => (Earlier: earlier, Later: later)).ToList();
        var whole = pairs.FindAll(pair => Phasors.IsPresent(pair.Earlier + pair.Later));
        if (whole.Count < FewestCycles)
            yield break;
        var factor = whole.Aggregate(Complex.Zero, (sum, pair) => sum + (pair.Later * Complex.Conjugate(pair.Earlier)))
            / whole.Sum(pair => pair.Earlier.SquaredMagnitude());
        double[] errors = [.. pairs.Select(pair => (pair.Later - (factor * pair.Earlier)).SquaredMagnitude())];
        var usual = Signals.Vectors.Quantile(errors.Where(double.IsFinite).DefaultIfEmpty().ToArray(), 0.5);

        var first = 0;
        for (var k = 0; k <= errors.Length; k++)
        {
            var most = Math.Max(DecayFit.BlowPowerRatio * usual, (LeastBlowShare * samples[k]).SquaredMagnitude());
            if (k < errors.Length && errors[k] <= most)
                continue;

            // The cycles on either side share samples with the blow.
            if (k - first - 1 >= FewestCycles)
                yield return (first + 1, k);
            first = k + 1;
        }
    }

    private static PushedTry? Read(SwayRecord record, CycleSeries series, double[] line, Complex[] run, int first)
    {
        var scale = Phasors.Envelope(run, reach: 1).Max();
        if (!(scale > 0))
            return null;
        var fit = DecayFit.Of([.. run.Select(sample => sample / scale)]);
        fit = run.Length < FewestCyclesForTwoModes ? fit : fit.Refined();
        var ambient = Math.Max(fit.AmbientAmplitude, Math.Sqrt(DecayFit.LeastNoise));
        if (new DecayReading(series, fit, first, ambient, scale).Read(pushed: 1).RingDown is not { } ring
            || ring.Amplitude < TryVerdict.LeastAmplification * ambient * scale || ring.Fall < LeastFall
            || !series.IsUnfolded(line, fit.Mode.Turn, first, series.IndexOf(ring.Range.EndS)))
        {
            return null;
        }

        return new()
        {
            CentreHz = series.CentreHz,
            Pushed = new(Math.Max(0, series.TimeS(first - 1)), series.TimeS(first)),
            BeatHz = null,
            Amplitude = ring.Amplitude,
            AmbientAmplitude = ambient * scale,
            HasQuietPart = false,
            Ending = TryEnding.RangDown,
            RingDown = ring,
            IsFreeDecay = true,
            Direction = record.DirectionOf(line),
            Envelope = [.. run.Select((sample, k) => (series.TimeS(first + k), sample.Magnitude))],
        };
    }
}
