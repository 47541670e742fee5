namespace AmbientVib.Acquisition.Links;

/// <summary>A link that has failed, and why.</summary>
internal sealed class LinkException(Phrase reason, Exception? inner = null) : IOException(null, inner)
{
    public Phrase Reason => reason;

    /// <summary>The other end closed it.</summary>
    public bool IsHangUp { get; init; }

    public override string Message => reason.ToString();

    /// <summary>Also of a failure that comes straight from the operating system, in its own words.</summary>
    public static Phrase ReasonOf(IOException error) => (error as LinkException)?.Reason ?? error.Message;
}
