using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Screening;

/// <summary>Sorts peaks into modes, tones and rejected ones, whatever method proposed them.</summary>
internal sealed class PeakScreen
{
    /// <summary>Buildings at ambient amplitudes have 0.5 to 6 %, and under 10 % even on soft soil or in an earthquake.</summary>
    private const double HighestDamping = 0.12;

    /// <summary>A peak broader than this must stand free: a fit can lay so wide an oscillator over any slope.</summary>
    public const double HighestShoulderDamping = 0.07;

    /// <summary>A term this far under the floor shows in no spectrum; it only mends the fit beside a strong tone.</summary>
    private const double LeastProminence = 0.3;

    /// <summary>How much more evidence a low peak needs on a tall one's skirt, which no model follows exactly.</summary>
    private const double SkirtSurcharge = 1.6;

    private const string FaintReason =
        "It stands too little above the noise: chance alone makes such peaks. A longer record would tell.";

    private const string MachineLikeReason =
        "It may be a machine's: it is very narrow and faint, or lies where a tone was taken out. Record with the machines off.";

    private const string LoneSwellReason =
        "It is a low bump among the microseisms, and the clearer modes lie too high above it "
        + "to belong to a building of that period.";

    private readonly RecordSpectra spectra;
    private readonly IReadOnlyList<Peak> neighbours;

    /// <param name="neighbours">All the record's peaks, where those to be sorted are only some.</param>
    public PeakScreen(RecordSpectra spectra, IReadOnlyList<Peak> peaks, IReadOnlyList<Peak>? neighbours = null)
    {
        (this.spectra, this.neighbours) = (spectra, neighbours ?? peaks);
        foreach (var peak in peaks.Where(peak => spectra.Band.Contains(peak.FrequencyHz)).OrderBy(peak => peak.FrequencyHz))
            Sort(peak);
        while (Modes.Count > 0 && GroundTest.IsLoneSwell(spectra, Modes))
        {
            Rejected.Add(new(Modes[0].FrequencyHz, LoneSwellReason));
            Others.Add(Modes[0]);
            Modes.RemoveAt(0);
        }

        if (neighbours is null && Modes is [{ Sighted: null, IsFromShaking: false } lone]
            && lone.Evidence < Significance.SureAlone(spectra.BuildingChannelCount))
        {
            Faint.Add(new(lone.FrequencyHz, FaintReason));
            Modes.Clear();
        }
    }

    /// <summary>By rising frequency.</summary>
    public List<Peak> Modes { get; } = [];

    /// <summary>Peaks that pass every test, but that noise might have made.</summary>
    public List<RejectedPeak> Faint { get; } = [];

    public List<double> TonesHz { get; } = [];

    /// <summary>The peaks that are surely there and surely no fundamental; fits of others must allow for them.</summary>
    public List<Peak> Others { get; } = [];

    public List<RejectedPeak> Rejected { get; } = [];

    /// <summary>
    /// Whether nothing speaks against a peak but its faintness, or a likeness to a machine that is not certain.
    /// </summary>
    public static bool HasOnlyDoubtsOf(RecordSpectra spectra, Peak peak) =>
        ToneTest.Of(spectra, peak) != ToneLikeness.Certain && ReasonAgainst(spectra, peak) is null;

    private void Sort(Peak peak)
    {
        var channelCount = spectra.BuildingChannelCount;
        if (peak.Evidence < Significance.WorthListing(channelCount) || spectra.Prominence(peak) < LeastProminence)
            return;
        var isSure = peak.Evidence >= Significance.Sure(channelCount) * (IsLowOnSkirt(peak) ? SkirtSurcharge : 1);
        var tone = ToneTest.Of(spectra, peak);
        if (tone >= ToneLikeness.Probable)
        {
            if (isSure)
                TonesHz.Add(peak.FrequencyHz);
            if (tone == ToneLikeness.Certain)
                Others.Add(peak);
        }
        else if (ReasonAgainst(spectra, peak) is { } reason)
        {
            Rejected.Add(new(peak.FrequencyHz, reason));
            Others.Add(peak);
        }
        else if (isSure && tone == ToneLikeness.None)
        {
            Modes.Add(peak);
        }
        else if (peak.Evidence >= Significance.Likely(channelCount))
        {
            Faint.Add(new(peak.FrequencyHz, isSure ? MachineLikeReason : FaintReason));
        }
    }

    private bool IsLowOnSkirt(Peak peak) => peak.SignalToNoise < 2.5 && neighbours.Any(other =>
        other.SignalToNoise > 10 * peak.SignalToNoise && other.SeparationFrom(peak) < 15
        && Math.Pow(Vectors.Dot(spectra.FilterFor(peak), other.Amplitudes), 2) * other.ProfileAt(peak.FrequencyHz) > 0.5);

    private static string? ReasonAgainst(RecordSpectra spectra, Peak peak)
    {
        var dampingRatio = spectra.TrueDamping(peak);
        if (dampingRatio > HighestDamping)
        {
            return Words.Of($"It is a broad hump, as wide as {100 * dampingRatio:F0} % damping would make it: ")
                + "wind, traffic or a microseism, not a resonance.";
        }

        if (dampingRatio > HighestShoulderDamping && !HasValleys(spectra, peak))
            return "It is a broad shoulder, with no valley to part it from what lies beside it.";
        if (GroundTest.IsInGroundChannel(spectra, peak))
            return "The ground channel shows the same peak, and the building does not amplify it as a resonance would.";
        if (spectra.IsBriefShaking && !peak.IsFromShaking && peak.Sighted is null)
            return "So brief a burst has such peaks of its own, and nothing else shows that this one is a mode.";
        if (GroundTest.IsMicroseism(spectra, peak))
            return "It moves the vertical channel too, more slowly than a building can: a microseism or a tilting sensor.";
        return null;
    }

    private static bool HasValleys(RecordSpectra spectra, Peak peak)
    {
        var window = PeakWindow.Around(spectra.Cross, peak.FrequencyHz, peak.DampingRatio);
        var leastRatio = Math.Min(2.5, 1 + (0.25 * spectra.Prominence(peak)));
        return window.Measure(spectra.Cross, spectra.FilterFor(peak)).Ratio > leastRatio;
    }
}
