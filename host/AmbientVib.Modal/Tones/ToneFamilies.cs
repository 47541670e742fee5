namespace AmbientVib.Modal.Tones;

/// <summary>Merges the sightings of one tone, and tells which tones are harmonics of another.</summary>
internal static class ToneFamilies
{
    /// <summary>An induction motor's speed wanders by about this share with its load.</summary>
    private const double SameToneShare = 0.005;

    private const double HarmonicShare = 0.002;
    private const int HighestHarmonic = 12;

    /// <param name="frequenciesHz">The surest first.</param>
    public static List<Tone> Of(IEnumerable<double> frequenciesHz, double durationS)
    {
        var distinct =
            frequenciesHz.KeepUnlike((known, hz) => Math.Abs(known - hz) < Math.Max(SameToneShare * hz, 2 / durationS));
        distinct.Sort();
        var tones = new List<Tone>();
        foreach (var hz in distinct)
            tones.Add(new(hz, tones.Find(tone => tone.HarmonicOfHz is null && IsHarmonic(hz, tone.FrequencyHz))?.FrequencyHz));
        return tones;
    }

    public static bool IsHarmonic(double frequencyHz, double ofHz)
    {
        var order = Math.Round(frequencyHz / ofHz);
        return order is >= 2 and <= HighestHarmonic && Math.Abs(frequencyHz - (order * ofHz)) < HarmonicShare * frequencyHz;
    }
}
