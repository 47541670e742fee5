namespace AmbientVib.Signals;

/// <summary>Input that cannot be used, told so that the user can mend it: file, place, cause and remedy.</summary>
public sealed class InputException : Exception, IHasFinding
{
    private readonly Finding fault;
    private readonly Phrase? place;

    /// <param name="cause">What is wrong, as a sentence.</param>
    /// <param name="remedy">What to do about it, as a sentence.</param>
    /// <param name="file">The file as the user named it.</param>
    /// <param name="place">Where in the file, such as "line 12, column 3", or the option at fault.</param>
    public InputException(string cause, string remedy, string? file = null, string? place = null, Exception? inner = null)
        : this(Finding.GivenError(cause, remedy), file, place, inner)
    {
    }

    internal InputException(Finding fault, string? file = null, Phrase? place = null, Exception? inner = null)
        : base(null, inner)
    {
        this.fault = fault;
        this.place = place;
        File = file;
    }

    /// <summary>The fault, with its file and place as the subject.</summary>
    public Finding Finding => fault.About(place).About(File);

    public override string Message => Finding.Message;

    public string Cause => fault.Cause;

    public string Remedy => fault.Remedy ?? "";

    public string? File { get; }

    public string? Place => place?.ToString();

    /// <summary>The same error with a file named, for one raised by code that sees no files.</summary>
    internal InputException InFile(string file) => File is null ? new(fault, file, place, this) : this;
}
