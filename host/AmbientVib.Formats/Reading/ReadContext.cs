namespace AmbientVib.Formats.Reading;

/// <summary>What the readers of one recording share: the options, and the account of what they left out or assumed.</summary>
internal sealed class ReadContext(ReadOptions options)
{
    private readonly List<Finding> notes = [];
    private long heldSamples;

    public ReadOptions Options { get; } = options;

    public IReadOnlyList<Finding> Notes => notes;

    /// <summary>Every name that a file offered, kept or not.</summary>
    public List<string> OfferedNames { get; } = [];

    /// <summary>What each note concerns, where several files are read.</summary>
    public Phrase? Subject { get; set; }

    /// <summary>False once a file gave headings from the building's own axes, as ours do, and not azimuths.</summary>
    public bool HasAzimuths { get; set; } = true;

    /// <summary>The StationXML files among the input.</summary>
    public List<InputFile> Inventories { get; } = [];

    /// <summary>The paths of the miniSEED and SAC files, beside which more may lie.</summary>
    public List<string> SeedPaths { get; } = [];

    /// <summary>The part of the whole input that the present file is.</summary>
    public (double Start, double Share) ProgressRange { get; set; } = (0, 1);

    public void Note(Finding? finding)
    {
        if (finding?.About(Subject) is { } note && !notes.Contains(note))
            notes.Add(note);
    }

    public void Note(IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
            Note(finding);
    }

    /// <summary>For what a file holds beside the motion, whose absence does the result no harm.</summary>
    public void NoteLeftOut(IReadOnlyCollection<string> names, Phrase reason)
    {
        if (names.Count > 0)
            Note(Finding.Note("content-left-out", ("names", Wording.List(names)), ("reason", reason)));
    }

    public void NoteNoMotion(IReadOnlyCollection<string> names) => NoteLeftOut(names, Phrase.Of("left-out.no-motion"));

    public void NoteEmpty(IReadOnlyCollection<string> names)
    {
        if (names.Count > 0)
            Note(Finding.Caution("channel-empty", ("names", Wording.List(names))));
    }

    public void NoteMissing(string channel, long count)
    {
        if (count > 0)
            Note(Finding.Caution("values-missing", ("count", count)).About(Places.Channel(channel)));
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
            Note(Finding.Note("channel-not-motion").About(Places.Channel(name)));
        else
            NoteNoMotion([name]);
        return Options.KeepsOtherQuantities;
    }

    /// <summary>For formats that state their rate.</summary>
    public void NoteUnusedRate(double statedHz)
    {
        if (Options.RateHz is { } given && Math.Abs((given / statedHz) - 1) > 1e-3)
            Note(Finding.Caution("rate-option-unused", ("statedHz", statedHz), ("givenHz", given)));
    }

    /// <summary>For text, whose stated rate the user may overrule.</summary>
    public void NoteOverruledRate(double? statedHz)
    {
        if (statedHz is { } stated && Options.RateHz is { } given && Math.Abs((given / stated) - 1) > 1e-3)
            Note(Finding.Caution("rate-overruled", ("statedHz", stated), ("givenHz", given)));
    }

    public void NoteCount(long? announced, long held)
    {
        if (announced is { } count && count != held)
            Note(Finding.Caution("sample-count-differs", ("announced", count), ("held", held)));
    }
}
