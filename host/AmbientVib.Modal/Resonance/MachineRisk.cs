namespace AmbientVib.Modal.Resonance;

/// <summary>A machine that runs near a mode.</summary>
/// <param name="IsTone">Whether it was found in the record, rather than given by the user.</param>
internal sealed record MachineRisk(double MachineHz, bool IsTone, Mode Mode)
{
    /// <summary>Within this share of a mode's frequency, the response is more than twice the static one.</summary>
    public const double NearShare = 0.2;

    /// <summary>The two sway modes and torsion.</summary>
    private const int LowModes = 3;

    /// <summary>The steady response over the static response to the same force.</summary>
    public double Amplification
    {
        get
        {
            var ratio = MachineHz / Mode.FrequencyHz;
            return 1 / double.Hypot(1 - (ratio * ratio), 2 * Mode.DampingRatio * ratio);
        }
    }

    /// <summary>What it would be if the machine's speed or the building's frequency drifted until they met.</summary>
    public double PeakAmplification => 1 / (2 * Mode.DampingRatio);

    private Finding Warning => Finding.Caution(
        "machine-near-mode", ("machineHz", MachineHz), ("rpm", 60 * MachineHz), ("modeHz", Mode.FrequencyHz),
        ("distance", Math.Abs((MachineHz / Mode.FrequencyHz) - 1)), ("amplification", Amplification),
        ("peakAmplification", PeakAmplification));

    /// <summary>
    /// One for each given speed near a mode or outside the band. A tone gets one only where it lies near a low mode and
    /// already moves the building more than that mode does.
    /// </summary>
    public static IEnumerable<Finding> Findings(ModalResult modal, IReadOnlyList<double> runningSpeedsHz)
    {
        bool IsStrong(MachineRisk risk) => modal.Modes.Take(LowModes).Contains(risk.Mode) && modal.Tones.Any(tone =>
            tone.FrequencyHz == risk.MachineHz && tone.VelocityVariance > risk.Mode.Strength?.VelocityVariance);
        return
        [
            .. Of(modal, runningSpeedsHz).Where(risk => !risk.IsTone || IsStrong(risk)).Select(risk => risk.Warning),
            .. runningSpeedsHz.Where(hz => !modal.Band.Contains(hz)).Select(hz => Finding.Caution(
                "machine-outside-band", ("machineHz", hz), ("lowHz", modal.Band.LowHz), ("highHz", modal.Band.HighHz))),
        ];
    }

    /// <summary>Each running speed with every mode near it, and each tone with the near mode that it drives hardest.</summary>
    public static List<MachineRisk> Of(ModalResult modal, IEnumerable<double> runningSpeedsHz)
    {
        IEnumerable<MachineRisk> Near(double machineHz, bool isTone) => modal.Modes
            .Where(mode => Math.Abs((machineHz / mode.FrequencyHz) - 1) <= NearShare)
            .Select(mode => new MachineRisk(machineHz, isTone, mode))
            .OrderByDescending(risk => risk.Amplification);
        return
        [
            .. runningSpeedsHz.Distinct().SelectMany(speedHz => Near(speedHz, isTone: false)),
            .. modal.Tones.SelectMany(tone => Near(tone.FrequencyHz, isTone: true).Take(1)),
        ];
    }
}
