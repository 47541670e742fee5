using AmbientVib.Signals;

namespace AmbientVib.Modal;

/// <summary>A machine's steady line in the spectrum.</summary>
/// <param name="HarmonicOfHz">The lowest tone of its family, where it is a multiple of one.</param>
public sealed record Tone(double FrequencyHz, double? HarmonicOfHz = null)
{
    /// <summary>In the units of <see cref="ModeStrength.VelocityVariance"/>.</summary>
    internal double VelocityVariance { get; init; }
}

/// <summary>A peak that is not reported as a mode, with the reason as a sentence.</summary>
public sealed record RejectedPeak(double FrequencyHz, string Reason)
{
    internal RejectedPeak(double frequencyHz, Finding finding)
        : this(frequencyHz, "") => Finding = finding;

    /// <summary>The reason as data.</summary>
    public Finding Finding { get; private init; } = Finding.Given(Reason);

    public string Reason
    {
        get => Finding.Message;
        init => Finding = Finding.Given(value);
    }
}

/// <summary>A channel that the mode shapes refer to.</summary>
public sealed record ShapeChannel(string Name, Axis? Direction, Placement Placement)
{
    /// <summary>Named as the roof with no floor number, and so above every numbered floor.</summary>
    internal bool IsUnnumberedRoof => Placement.Floor is null && Name.Contains("roof", StringComparison.OrdinalIgnoreCase);
}

/// <summary>All that one identification found.</summary>
public sealed record ModalResult
{
    /// <summary>The recording's channels, in order; for roving set-ups, every distinct channel.</summary>
    public required IReadOnlyList<ShapeChannel> Channels { get; init; }

    public required IdentificationMethod Method { get; init; }

    /// <summary>As the settings gave it, or as the record shows it.</summary>
    public RecordKind Kind { get; init; }

    /// <summary>The band that was searched.</summary>
    public required FrequencyBand Band { get; init; }

    /// <summary>The recording's length less what was left out.</summary>
    public required double UsedDurationS { get; init; }

    /// <summary>By rising frequency.</summary>
    public required IReadOnlyList<Mode> Modes { get; init; }

    public required IReadOnlyList<Fundamental> Fundamentals { get; init; }

    public IReadOnlyList<Tone> Tones { get; init; } = [];

    public IReadOnlyList<RejectedPeak> Rejected { get; init; } = [];

    public IReadOnlyList<LeftOutStretch> LeftOut { get; init; } = [];

    /// <summary>The channels' faults, the method's doubts and what it assumed.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The messages of the <see cref="Findings"/> above a note, the serious first.</summary>
    public IReadOnlyList<string> Warnings
    {
        get => Findings.Warnings().Messages();
        init => Findings = [.. value.Select(Finding.Given)];
    }

    /// <summary>Why <see cref="Fundamentals"/> is empty and what to try; null when it is not.</summary>
    public Finding? NoFundamental { get; init; }

    /// <summary>The message of <see cref="NoFundamental"/>.</summary>
    public string? NoFundamentalReason
    {
        get => NoFundamental?.Message;
        init => NoFundamental = value is null ? null : Finding.Given(value);
    }

    /// <summary>What the figures draw. Each part is computed when first read.</summary>
    internal ModalEvidence Evidence { get; init; } = ModalEvidence.None;
}
