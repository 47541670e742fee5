using AmbientVib.Signals;

namespace AmbientVib.Formats.Reading;

/// <summary>The faults that many formats share. A program wrote these files, so none asks the user to edit one.</summary>
internal static class ReadErrors
{
    public static InputException NoMotion(IEnumerable<string> names) =>
        new(Finding.Serious("no-motion-channel", ("names", Wording.List(names))));

    /// <param name="holds">What the file has instead.</param>
    public static InputException NoTimeHistory(params IReadOnlyList<Phrase> holds) =>
        new(Finding.Serious("no-time-history", ("holds", holds)));

    public static InputException NoSamples(string format) => new(Finding.Serious("no-samples", ("format", format)));

    public static InputException NoRate() => new(Finding.Serious("rate-not-stated"));

    public static InputException Damaged(string format, Phrase? place = null, Exception? inner = null) =>
        new(Finding.Serious("file-damaged", ("format", format)), place: place, inner: inner);

    /// <summary>A library reports a damaged file through whatever exception its parsers happen to raise.</summary>
    public static T Guarded<T>(string format, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            throw Damaged(format, inner: error);
        }
    }

    /// <param name="field">As the format's own description names it.</param>
    public static InputException BadHeader(string format, string field, Phrase? place = null) =>
        new(Finding.Serious("header-unreadable", ("format", format), ("field", field)), place: place);
}
