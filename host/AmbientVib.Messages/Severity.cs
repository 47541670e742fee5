namespace AmbientVib.Messages;

/// <summary>How much a finding bears on the result.</summary>
public enum Severity
{
    /// <summary>What was assumed or done. The result stands.</summary>
    Note,

    /// <summary>The result may be less good than it looks.</summary>
    Caution,

    /// <summary>The result may be wrong, or there is none. Settle this before relying on it.</summary>
    Serious,
}
