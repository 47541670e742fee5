namespace AmbientVib.Modal;

/// <summary>What moved the structure. Each kind has its own estimator.</summary>
public enum RecordKind
{
    /// <summary>Wind, traffic and the ground's own noise, or any other random force that goes on.</summary>
    Ambient,

    /// <summary>One burst of strong shaking. Its periods are at earthquake level already.</summary>
    Earthquake,

    /// <summary>The structure rings down after a pluck or a blow.</summary>
    FreeDecay,

    /// <summary>A shaker sweeps through the frequencies.</summary>
    Forced,
}
