namespace AmbientVib.Modal.Resonance;

/// <summary>A machine that runs near a mode.</summary>
/// <param name="IsTone">Whether it was found in the record, rather than given by the user.</param>
internal sealed record MachineRisk(double MachineHz, bool IsTone, Mode Mode)
{
    /// <summary>Within this share of a mode's frequency, the response is more than twice the static one.</summary>
    public const double NearShare = 0.2;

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

    private string Warning =>
        Words.Of($"{(IsTone ? "A machine's tone at" : "A machine at")} {MachineHz:G4} Hz ({60 * MachineHz:F0} rpm) lies ")
        + Words.Of($"{100 * Math.Abs((MachineHz / Mode.FrequencyHz) - 1):0.#} % from the mode at {Mode.FrequencyHz:G4} Hz. ")
        + Words.Of($"Expect {Amplification:0.#} times the static response to its force, ")
        + Words.Of($"and {PeakAmplification:F0} times if the two meet. Change its speed or isolate it.");

    /// <summary>One for each risk, and one for each running speed at which no mode was looked for.</summary>
    public static IEnumerable<Finding> Findings(ModalResult modal, IReadOnlyList<double> runningSpeedsHz) =>
    [
        .. Of(modal, runningSpeedsHz).Select(risk => risk.Warning),
        .. runningSpeedsHz.Where(hz => !modal.Band.Contains(hz)).Select(hz =>
            Words.Of($"The machine at {hz:G4} Hz lies outside the band that was searched for modes, {modal.Band.LowHz:G3} to ")
            + Words.Of($"{modal.Band.HighHz:G3} Hz. Widen the band; or, if the speed is in rpm, say so as in 1450rpm.")),
    ];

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
