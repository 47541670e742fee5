using AmbientVib.Modal.Bayesian;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Screening;

/// <summary>
/// The log odds that a peak of an ambient record is a mode: a sum of one term for each thing that it might be instead. The
/// weights are a logistic regression over the 4,000 low peaks of 700 records from the accuracy benchmark's two generators.
/// </summary>
internal sealed class ModeOdds
{
    /// <summary>Buildings mostly lie between these.</summary>
    private const double LightDamping = 0.005, HeavyDamping = 0.04;

    /// <summary>A fundamental that the ground drives stands 1 / (4 z^2) above it: this much at 7 % damping.</summary>
    private const double LeastAmplification = 50;

    /// <summary>Chance gives one peak in twenty this much.</summary>
    private const double ChanceDriveEvidence = 3;

    private readonly (double Term, Finding Reason)[] terms;

    /// <param name="others">
    /// The record's other peaks that are surely there; null where the excitation's spectrum is smooth.
    /// </param>
    /// <param name="drive">A ripple passes from the ground to the top unchanged, and only a mode turns its phase.</param>
    public ModeOdds(RecordSpectra spectra, Peak peak, IEnumerable<Peak>? others, GroundDrive? drive)
    {
        var (filter, prominence, dampingRatio) = (spectra.FilterFor(peak), spectra.Prominence(peak), spectra.TrueDamping(peak));
        var window = PeakWindow.Around(spectra.Cross, peak.FrequencyHz, peak.DampingRatio);
        var evidence = Math.Log(Math.Max(1, peak.Evidence) / Significance.Sure(spectra.BuildingChannelCount));
        var contrast = Math.Clamp(window.Measure(spectra.Cross, filter).Ratio, 0.5, 10);
        RoughShare = others is null ? 0 : spectra.RoughShare(peak);
        var skirts = (others ?? []).Where(other => Math.Abs(Math.Log(other.FrequencyHz / peak.FrequencyHz)) < Math.Log(2))
            .Sum(other => Math.Pow(Vectors.Dot(filter, other.Amplitudes), 2) * other.ProfileAt(peak.FrequencyHz));
        var (across, vertical) = GroundTest.SharesBeside(spectra, peak);
        var asSoil = dampingRatio > 0.03 ? Math.Min(1, across) : 0;

        // A tone that was taken out may have left side lines of any strength, but none that tower over the noise.
        var asSideLine = ToneTest.IsBesideTone(spectra, peak)
            ? Math.Clamp(Math.Log(20 * LeastAmplification / prominence), 0, 3) : 0;
        terms =
        [
            (evidence < 0 ? 3.8 * evidence : 0, Finding.Note("peak-faint")),
            ((-1.9 * RoughShare) - (0.8 * Math.Log(1 + (10 * skirts / prominence))), Finding.Note("peak-ripple")),
            ((-3.8 * Math.Max(0, Math.Log(dampingRatio / HeavyDamping))) - (1.4 * asSoil), Broad(dampingRatio)),
            ((-3.5 * Math.Max(0, Math.Log(LightDamping / dampingRatio)) * Math.Min(1, LeastAmplification / prominence))
                - (1.4 * asSideLine),
                Finding.Note("peak-machine-like")),
        ];
        var driven = Math.Clamp(Math.Log((drive?.Evidence ?? 0) / ChanceDriveEvidence), 0, 3);
        LogOdds = 0.5 + (1.2 * (Math.Clamp(evidence, 0, 2.5) + driven)) + (0.9 * Math.Log(contrast))
            + terms.Sum(each => each.Term);

        // The soil resonates alike in every direction, and waves in the ground move it up and down too.
        MayBeGround = asSoil > 0.3 || vertical > 1 / Math.Sqrt(10 * LeastAmplification)
            || prominence < LeastAmplification * spectra.RoughShare(peak) / 2;
    }

    public double LogOdds { get; }

    /// <inheritdoc cref="RecordSpectra.RoughShare"/>
    public double RoughShare { get; }

    /// <summary>What speaks most against it.</summary>
    public Finding Reason => terms.MinBy(each => each.Term).Reason;

    /// <summary>Whether bare ground shows such peaks too.</summary>
    public bool MayBeGround { get; }

    public static Finding Broad(double dampingRatio) => Finding.Note("peak-broad", ("dampingRatio", dampingRatio));
}
