using AmbientVib.Signals;

namespace AmbientVib.Formats;

/// <summary>What the readers of one recording share: the options, and the account of what they left out or assumed.</summary>
internal sealed class ReadContext(ReadOptions options)
{
    private readonly List<Finding> notes = [];
    private long heldSamples;

    public ReadOptions Options { get; } = options;

    public IReadOnlyList<Finding> Notes => notes;

    /// <summary>Every name that a file offered, kept or not.</summary>
    public List<string> OfferedNames { get; } = [];

    /// <summary>Starts each note, where several files are read.</summary>
    public string NotePrefix { get; set; } = "";

    /// <summary>The part of the whole input that the present file is.</summary>
    public (double Start, double Share) ProgressRange { get; set; } = (0, 1);

    public void Note(string? note)
    {
        if (note is not null && !notes.Contains(NotePrefix + note))
            notes.Add(NotePrefix + note);
    }

    public void NoteLeftOut(IReadOnlyCollection<string> names, string reason)
    {
        if (names.Count > 0)
            Note($"Left out, {reason}: {Wording.List(names)}.");
    }

    public void ReportProgress(long bytesRead, InputFile file) =>
        Options.Progress?.Report(ProgressRange.Start + (ProgressRange.Share * Math.Min(1, bytesRead / (file.Length + 1.0))));

    /// <summary>Counts samples against the limit, before memory is taken for them.</summary>
    public void Reserve(long samples) => Limits.CheckSamples(heldSamples += samples);

    /// <summary>Whether the user said to use the channel, or not to; null where nothing was said.</summary>
    public bool? UserChoice(string name)
    {
        OfferedNames.Add(name);
        return Options.Channels.LastOrDefault(channel => channel.Use is not null && channel.Matches(name))?.Use;
    }

    /// <summary>Chooses among channels that a laboratory format declares one by one.</summary>
    public bool KeepsDeclared(string name, bool isMotion)
    {
        if (UserChoice(name) is { } choice)
            return choice;
        if (isMotion)
            return true;
        if (Options.KeepsOtherQuantities)
            Note($"Channel '{name}' is no axis of motion, so an analysis leaves it out.");
        else
            NoteLeftOut([name], "as no axis of motion");
        return Options.KeepsOtherQuantities;
    }

    /// <summary>For formats that state their rate.</summary>
    public void NoteUnusedRate(double statedHz)
    {
        if (Options.RateHz is { } given && Math.Abs((given / statedHz) - 1) > 1e-3)
            Note($"The file states {Wording.Number(statedHz)} Hz, so --rate {Wording.Number(given)} was not used.");
    }

    /// <summary>For text, whose stated rate the user may overrule.</summary>
    public void NoteOverruledRate(double? statedHz)
    {
        if (statedHz is { } stated && Options.RateHz is { } given && Math.Abs((given / stated) - 1) > 1e-3)
            Note($"The file states {Wording.Number(stated)} Hz, but --rate {Wording.Number(given)} was used.");
    }

    public void NoteCount(long? announced, long held)
    {
        if (announced is { } count && count != held)
            Note($"The file announces {count} samples and holds {held}.{(count > held ? " It may be cut short." : "")}");
    }

    public static InputException NoMotion(IEnumerable<string> names) => new(
        $"It holds no channel of motion, only {Wording.List(names)}.",
        "Export the accelerometer's data, or keep a channel with --channel NAME:use=yes.");

    public static InputException NoTimeHistory(string holds) =>
        new($"It holds no time history, only {holds}.", "Export the recorded time signal instead.");
}
