using AmbientVib.Signals;

namespace AmbientVib.Modal.Tones;

/// <summary>Merges the sightings of one tone, and tells which tones are harmonics of another.</summary>
internal static class ToneFamilies
{
    /// <summary>An induction motor's speed wanders by about this share with its load.</summary>
    private const double SameToneShare = 0.005;

    private const double HarmonicShare = 0.002;
    private const int HighestHarmonic = 12;

    /// <param name="sightings">The surest first.</param>
    public static List<Tone> Of(IEnumerable<Tone> sightings, double durationS)
    {
        var distinct = sightings.KeepUnlike((known, tone) =>
            Math.Abs(known.FrequencyHz - tone.FrequencyHz) < Math.Max(SameToneShare * tone.FrequencyHz, 2 / durationS));
        var tones = new List<Tone>();
        foreach (var tone in distinct.OrderBy(tone => tone.FrequencyHz))
        {
            var lowest = tones.Find(other => other.HarmonicOfHz is null && IsHarmonic(tone.FrequencyHz, other.FrequencyHz));
            tones.Add(tone with { HarmonicOfHz = lowest?.FrequencyHz });
        }

        return tones;
    }

    public static bool IsHarmonic(double frequencyHz, double ofHz)
    {
        var order = Math.Round(frequencyHz / ofHz);
        return order is >= 2 and <= HighestHarmonic && Math.Abs(frequencyHz - (order * ofHz)) < HarmonicShare * frequencyHz;
    }
}
