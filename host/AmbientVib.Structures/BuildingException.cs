namespace AmbientVib.Structures;

/// <summary>A building that lacks an input or cannot stand as described.</summary>
public sealed class BuildingException : Exception, IHasFinding
{
    private readonly Finding fault;
    private readonly Phrase? place;

    /// <param name="cause">What is wrong, as a sentence.</param>
    /// <param name="remedy">What to do about it, as a sentence.</param>
    /// <param name="place">The key, storey or member at fault.</param>
    public BuildingException(string cause, string remedy, string? place = null)
        : this(Finding.GivenError(cause, remedy), place)
    {
    }

    internal BuildingException(Finding fault, Phrase? place = null)
    {
        this.fault = fault;
        this.place = place;
    }

    /// <summary>The fault, with its place as the subject.</summary>
    public Finding Finding => fault.About(place);

    public override string Message => Finding.Message;

    public string Cause => fault.Cause;

    public string Remedy => fault.Remedy ?? "";

    public string? Place => place?.ToString();

    internal Finding Fault => fault;

    internal Phrase? Where => place;

    /// <param name="key">Of the building file.</param>
    internal static BuildingException Lacking(string key, Phrase? place = null) =>
        new(Finding.Serious("model-needs-key", ("key", key)), place);
}
