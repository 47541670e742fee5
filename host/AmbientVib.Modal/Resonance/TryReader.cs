using System.Numerics;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Resonance;

/// <summary>Measures one burst: the beat that drove it, how large it grew, and how it ended.</summary>
internal sealed class TryReader
{
    /// <summary>Of a longer burst only the end is read, which is all that a ring-down needs.</summary>
    private const int MostBurstCycles = 900;

    public const double HighestShareOfRate = 0.45;
    private const int LeadCycles = 150;
    private const int LeastTailCycles = 60;
    private const int FewestQuietCycles = 18;
    private const int FewestPushCycles = 8;

    /// <summary>The series is made again where the ring-down lies further than this from its centre.</summary>
    private const double MostOffCentre = 0.04;

    /// <summary>
    /// Amplitudes are compared as means over this many cycles, which thins the sensor's noise and keeps the mode.
    /// </summary>
    public const int LevelCycles = 4;

    /// <summary>
    /// Motion that begins above this share of its peak has not built up, and motion that ends above it has not stopped.
    /// </summary>
    private const double SteadyShare = 0.7;

    private readonly SwayRecord record;
    private readonly CycleSeries series;
    private readonly double[] line;
    private readonly Complex[] samples;
    private readonly double scale;
    private readonly int first, last;

    private TryReader(SwayRecord record, Burst burst, IReadOnlyList<Burst> others, double centreHz)
    {
        this.record = record;
        var cycleS = 1 / centreHz;
        var startS = Math.Max(burst.StartS, burst.EndS - (MostBurstCycles * cycleS));
        var tailS = Math.Max(LeastTailCycles * cycleS, burst.EndS - startS);
        var earlierS = others.Where(other => other.StartS < burst.StartS).Select(other => Math.Min(other.EndS, startS));
        var laterS = others.Where(other => other.StartS > burst.StartS).Select(other => other.StartS - cycleS);
        var fromS = earlierS.Append(startS - (LeadCycles * cycleS)).Max();
        series = new(record.Block, centreHz, new(fromS, laterS.Append(burst.EndS + tailS).Min()));
        (first, last) = series.Length == 0 ? (0, 0) : (series.IndexOf(startS), series.IndexOf(burst.EndS));
        line = series.LineOfMotion(first, last + 1);
        samples = series.Along(line);
        if (IsReadable)
            SubtractSteadyTone();
        scale = Phasors.Envelope(samples, reach: 1).Where(double.IsFinite).DefaultIfEmpty().Max();
        for (var k = 0; k < samples.Length; k++)
            samples[k] /= scale;
    }

    private bool IsReadable =>
        Phasors.CountPresent(samples) >= FewestPushCycles + TryParts.FewestFreeCycles && Phasors.MeanPower(samples) > 0;

    /// <returns>Null where too few cycles are there to be read.</returns>
    public static PushedTry? Read(SwayRecord record, Burst burst, IReadOnlyList<Burst> all)
    {
        List<Burst> others = [.. all.Where(burst.IsSpoiledBy)];
        var reader = new TryReader(record, burst, others, burst.FrequencyHz);
        if (!reader.IsReadable)
            return null;
        var strongestHz =
            reader.series.FrequencyHz(Phasors.StrongestTurn(reader.samples.AsSpan(reader.first..(reader.last + 1))));
        if (!Burst.AreInOneBand(strongestHz, burst.FrequencyHz))
            strongestHz = burst.FrequencyHz;
        var found = ReadAt(strongestHz);
        if (found?.RingDown is not { } ring || Math.Abs((ring.FrequencyHz / strongestHz) - 1) < MostOffCentre)
            return found;
        return ReadAt(ring.FrequencyHz) is { RingDown: not null } centred && (centred.BeatHz is not null || found.BeatHz is null)
            ? centred
            : found;

        PushedTry? ReadAt(double centreHz)
        {
            var near = new TryReader(record, burst, others, Math.Min(centreHz, HighestShareOfRate * record.Block.RateHz));
            return near.IsReadable ? near.Measure() : null;
        }
    }

    private PushedTry Measure()
    {
        var parts = TryParts.Of(samples, first, last);
        var pushEnd = Math.Min(samples.Length, parts.Stop + LevelCycles);
        var (amplitude, turn) = ((double[])[parts.Push.Force.Turn, parts.Decay.Mode.Turn])
            .Max(each => (Levels(parts.Start, pushEnd, each).DefaultIfEmpty(1).Max(), each));
        var quiet = QuietLevels(parts);
        var hasQuiet = quiet.Count >= FewestQuietCycles;
        var decay = parts.Decay;
        var ambient = Math.Max(hasQuiet ? Math.Sqrt(quiet.Average(level => level * level)) : decay.AmbientAmplitude, 1e-6);
        var hasBeat = parts.Stop - parts.Start + 1 >= FewestPushCycles
            && series.IsUnfolded(line, parts.Push.Force.Turn, parts.Start, parts.Stop)
            && new BeatEvidence(samples, parts).IsEnoughFor(amplitude / ambient);
        var hasBuiltUp = Levels(parts.Start, pushEnd, turn).FirstOrDefault() < SteadyShare * amplitude;
        var floor = Math.Max(ambient, Math.Sqrt(DecayFit.LeastNoise));
        var (ending, ring) = new DecayReading(series, decay, parts.FirstFree, floor, scale).Read(amplitude);
        if (ring is not null && FadeTest.For(hasBuiltUp).IsTurnedDown(parts, ring, amplitude, floor))
            (ending, ring) = (TryEnding.Faded, null);
        if (ring is not null && !series.IsUnfolded(line, decay.Mode.Turn, parts.FirstFree, series.IndexOf(ring.Range.EndS)))
            (ending, ring) = (TryEnding.NoRingDown, null);
        if (ending != TryEnding.RangDown && !HasStopped(amplitude, turn))
            ending = TryEnding.NeverStopped;
        var stop = ending == TryEnding.NeverStopped ? samples.Length - 1 : parts.Stop;
        return new()
        {
            CentreHz = series.CentreHz,
            Pushed = new(series.TimeS(parts.Start - 1), series.TimeS(stop)),
            BeatHz = hasBeat ? series.FrequencyHz(parts.Push.Force.Turn) : null,
            Amplitude = amplitude * scale,
            AmbientAmplitude = ambient * scale,
            HasQuietPart = hasQuiet,
            HasBuiltUp = hasBuiltUp,
            HasSeenStart = hasBuiltUp || parts.Start >= FewestPushCycles,
            IsSteady = hasBeat && parts.Push.IsSteady(samples[parts.Start..(parts.Stop + 1)], decay),
            Ending = ending,
            RingDown = ring,
            Direction = record.DirectionOf(line),
            Envelope = [.. samples.Select((sample, k) => (series.TimeS(k), sample.Magnitude * scale))],
        };
    }

    private bool HasStopped(double amplitude, double turn) =>
        Levels(samples.Length - (3 * LevelCycles), samples.Length, turn).DefaultIfEmpty().Average() < SteadyShare * amplitude;

    /// <summary>Before the push, and after the decay has sunk to half of the ambient motion and noise.</summary>
    private List<double> QuietLevels(TryParts parts)
    {
        var mode = parts.Decay.Mode;
        var before = Levels(0, Math.Min(first, parts.Start) - 1, mode.Turn).ToList();
        var faint = Math.Min(0.2, Math.Sqrt(mode.SteadyVariance + parts.Decay.Noise) / 2);
        var sunk = parts.Stop + (int)Math.Min(samples.Length, -Math.Log(faint) / mode.Decay);
        return [.. before, .. Levels(Math.Max(sunk, last), samples.Length, mode.Turn)];
    }

    private IEnumerable<double> Levels(int from, int end, double turn)
    {
        for (var k = Math.Max(0, from); k + LevelCycles <= end; k++)
        {
            if (Phasors.CountPresent(samples.AsSpan(k, LevelCycles)) == LevelCycles)
                yield return Phasors.AmplitudeOf(samples.AsSpan(k, LevelCycles), Complex.FromPolarCoordinates(1, turn)).Magnitude;
        }
    }

    /// <summary>A machine that runs beside the mode, before the burst and after it, would pass for the crew's beat.</summary>
    private void SubtractSteadyTone()
    {
        const double LeastShareOfQuiet = 0.7;
        var quiet = samples.ToArray();
        quiet.AsSpan(first..(last + 1)).Fill(Phasors.Missing);
        if (Phasors.CountPresent(quiet) < 2 * FewestQuietCycles)
            return;
        var turn = Phasors.StrongestTurn(quiet, padding: 64);
        var factor = Complex.FromPolarCoordinates(1, turn);
        var amplitude = Phasors.AmplitudeOf(quiet, factor);
        if (Math.Abs(turn) > MostOffCentre * Math.Tau
            && amplitude.SquaredMagnitude() > LeastShareOfQuiet * Phasors.MeanPower(quiet))
        {
            Phasors.Subtract(samples, amplitude, factor);
        }
    }
}
