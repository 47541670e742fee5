using AmbientVib.Signals;
using AmbientVib.Signals.Conditioning;

namespace AmbientVib.Modal.Resonance;

/// <summary>Finds the pushed tries in a recording.</summary>
internal static class TrySearch
{
    /// <summary>The third harmonic of a beat can still ring a mode, so the search reaches this ratio to either side.</summary>
    public const double Reach = 3.3;

    /// <summary>A little over the spacing of the bands, so that one at least is this close to any frequency.</summary>
    private const double CloseShare = 0.17;

    private const int MostNearBursts = 40;
    private const int MostFarBursts = 8;

    /// <summary>Unasked, only motion that could confirm a mode or mislead an identification is worth the time to read.</summary>
    private const double UnaskedPowerRatio = 20;

    private const double UnaskedFewestCycles = 12;

    /// <summary>Bursts are read strongest first, until this many more have proved to be gusts or traffic than pushes.</summary>
    private const int MostUnaskedMisses = 3;

    /// <summary>Nobody pushes for longer; that is a machine.</summary>
    private const double LongestPushS = 600;

    /// <summary>A short record may be all push and ring-down, with no quiet for a burst to stand out from.</summary>
    private const double LongestWithoutQuietS = 300;

    /// <summary>From the tallest buildings to what people can drive with the harmonics of their beat.</summary>
    public static readonly FrequencyBand PushableBand = new(0.15, 8);

    /// <summary>
    /// Every burst at or around a frequency, by time; where none near it is a push, also the strongest motion and the
    /// free decays that are.
    /// </summary>
    public static List<PushedTry> Near(Recording recording, CommonGrid grid, double frequencyHz)
    {
        var tries = new List<PushedTry>();
        foreach (var record in SwayRecord.Of(recording, grid, new(frequencyHz / Reach, frequencyHz * Reach)))
        {
            var bursts = Burst.Find(record.Levels, Burst.LeastPowerRatio);
            var isNear = bursts.ToLookup(burst => Burst.AreInOneBand(burst.FrequencyHz, frequencyHz));
            var found = Read(record, [.. isNear[true].Take(MostNearBursts), .. isNear[false].Take(MostFarBursts)], bursts);
            bool IsClose(double hz) => Math.Abs(Math.Log(hz / frequencyHz)) < CloseShare;
            if (!found.Exists(one => one is { BeatHz: { } beatHz, HasBuiltUp: true } && IsClose(beatHz)))
            {
                found.AddRange(Loudest(record, record.Levels.Where(level => IsClose(level.FrequencyHz))));
                found.AddRange(FreeDecays.Near(record, frequencyHz));
            }

            tries.AddRange(found);
        }

        return [.. tries.OrderBy(one => one.Pushed.StartS)];
    }

    /// <summary>The stretches in which a steady force drove the building sideways, at whatever frequency, by time.</summary>
    public static List<PushedTry> Anywhere(Recording recording)
    {
        var swaying = SwayChannels.Of(recording);
        if (swaying.Count == 0)
            return [];
        var sideways = new Recording(swaying);
        var tries = new List<PushedTry>();
        foreach (var record in SwayRecord.Of(sideways, new(sideways, PushableBand.HighHz), PushableBand))
        {
            var found = ReadUnasked(record);
            if (!found.Exists(IsPush) && recording.DurationS < LongestWithoutQuietS)
                found.AddRange(Loudest(record, record.Levels).Where(one => one.RingDown is not null));
            tries.AddRange(found.Where(IsPush).Select(one => WithFarRingDown(one, found)));
        }

        return [.. tries.OrderBy(one => one.Pushed.StartS)];
    }

    private static List<PushedTry> ReadUnasked(SwayRecord record)
    {
        var bursts = Burst.Find(record.Levels, UnaskedPowerRatio);
        var unread = bursts.FindAll(burst => burst.Cycles >= UnaskedFewestCycles && IsNarrow(record, burst));
        var found = new List<PushedTry>();
        for (var missesLeft = MostUnaskedMisses; missesLeft > 0 && unread.Count > 0;)
        {
            // So many will be read whatever they prove to be.
            var read = new PushedTry?[Math.Min(missesLeft, unread.Count)];
            Parallel.For(0, read.Length, i => read[i] = TryReader.Read(record, unread[i], bursts));
            unread.RemoveRange(0, read.Length);
            found.AddRange(read.OfType<PushedTry>());
            missesLeft += read.Sum(one => IsPush(one) ? 1 : -1);
        }

        return found;
    }

    private static bool IsPush(PushedTry? one) =>
        one is { IsSteady: true, Amplification: >= TryVerdict.LeastAmplification, Pushed.DurationS: <= LongestPushS };

    /// <summary>The strongest motion in the bands, whether or not it stands out; none where it cannot be read.</summary>
    private static IEnumerable<PushedTry> Loudest(SwayRecord record, IEnumerable<BandLevels> levels) =>
        levels.MaxBy(level => level.Powers.Max()) is { } loudest
        && TryReader.Read(record, Burst.AroundHighest(loudest), []) is { } one
            ? [one]
            : [];

    /// <summary>Traffic, handling and gusts raise all bands together; a beat leaves most of them quiet.</summary>
    private static bool IsNarrow(SwayRecord record, Burst burst)
    {
        const double LeastContrast = 5;
        var rises = new List<double>();
        double own = 0;
        foreach (var level in record.Levels.Where(level => Math.Abs(Math.Log2(level.FrequencyHz / burst.FrequencyHz)) < 1.5))
        {
            var rise = level.MeanPower(burst.StartS, burst.EndS) / level.QuietPower;
            own = level.FrequencyHz == burst.FrequencyHz ? Math.Max(own, rise) : own;
            rises.Add(rise);
        }

        return own > LeastContrast * Vectors.Quantile(rises.ToArray(), 0.25);
    }

    private static List<PushedTry> Read(SwayRecord record, List<Burst> chosen, List<Burst> all)
    {
        List<PushedTry> tries = [.. chosen.Select(burst => TryReader.Read(record, burst, all)).OfType<PushedTry>()];
        return tries.ConvertAll(one => WithFarRingDown(WithSharedQuiet(one, tries), tries));
    }

    /// <summary>Tries in quick succession have no quiet between them, but the first has some before it.</summary>
    private static PushedTry WithSharedQuiet(PushedTry one, List<PushedTry> tries)
    {
        var quiet = tries.Find(other => other is { HasQuietPart: true, BeatHz: not null } && !other.Overlaps(one)
            && other.Direction == one.Direction && Math.Abs((other.CentreHz / one.CentreHz) - 1) < TryVerdict.BeatTolerance);
        return one.HasQuietPart || quiet is null
            ? one
            : one with { AmbientAmplitude = quiet.AmbientAmplitude, HasQuietPart = true };
    }

    /// <summary>A beat far from the mode leaves its ring-down in another band, where it is a burst of its own.</summary>
    private static PushedTry WithFarRingDown(PushedTry one, List<PushedTry> tries)
    {
        const double WithinBeats = 10;
        if (one is not { BeatHz: { } beatHz, Ending: TryEnding.NoRingDown or TryEnding.Faded or TryEnding.RangDown })
            return one;
        var ring = tries.Select(other => other.RingDown).OfType<RingDown>()
            .Where(ring => Math.Abs(ring.Range.StartS - one.Pushed.EndS) * beatHz < WithinBeats
                && Math.Abs(Math.Log(ring.FrequencyHz / beatHz)) > 0.15)
            .MaxBy(ring => ring.Amplitude);
        var isTheOne = ring is not null && ring.Amplitude > (one.RingDown is { } own ? 3 * own.Amplitude : one.Amplitude / 20);
        return !isTheOne ? one : one with { Ending = TryEnding.RangDown, RingDown = ring };
    }
}
