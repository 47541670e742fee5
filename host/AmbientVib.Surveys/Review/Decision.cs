using AmbientVib.Modal;
using AmbientVib.Signals;

namespace AmbientVib.Surveys.Review;

/// <summary>The names, in lower case, are those of the review file.</summary>
internal enum DecisionKind
{
    /// <summary>A stretch of time is left out of the analysis.</summary>
    Exclude,

    /// <summary>The peak is a mode.</summary>
    Accept,

    /// <summary>The peak is no mode of the building.</summary>
    Reject,

    /// <summary>The peak is a mode, in another direction than was found.</summary>
    Relabel,

    /// <summary>The peak is the first mode in its direction, whatever lies below it.</summary>
    Fundamental,

    /// <summary>A named engineer answers for the record's periods and its report.</summary>
    Sign,

    /// <summary>An earlier sign-off no longer stands.</summary>
    Withdraw,

    /// <summary>An earlier decision no longer stands.</summary>
    Undo,
}

/// <summary>
/// What a reviewer decided. It holds the mode's figures, not its place in a list, so it keeps its meaning when a later
/// release picks other peaks.
/// </summary>
internal sealed record Decision(DecisionKind Kind, DateTimeOffset At)
{
    /// <summary>For <see cref="DecisionKind.Exclude"/>.</summary>
    public TimeRange? Range { get; init; }

    /// <summary>For <see cref="DecisionKind.Sign"/>.</summary>
    public Signature? Signature { get; init; }

    /// <summary>For an undoing or a withdrawal: the number of the entry that it is about, counted from 1.</summary>
    public int? Entry { get; init; }

    /// <summary>For a decision about a peak: as the reviewer saw it, with the direction that was decided.</summary>
    public Mode? Mode { get; init; }

    /// <summary>The names of the channels that the mode's shape is over.</summary>
    public IReadOnlyList<string> Channels { get; init; } = [];

    public string? By { get; init; }

    public string? Note { get; init; }

    public static Decision Excluding(TimeRange range, DateTimeOffset at) => new(DecisionKind.Exclude, at) { Range = range };

    public static Decision About(DecisionKind kind, Mode mode, ModalResult modal, DateTimeOffset at) =>
        new(kind, at) { Mode = mode, Channels = [.. modal.Channels.Select(channel => channel.Name)] };

    /// <summary>The mode with its shape over the channels of an analysis, which may be others than the reviewer saw.</summary>
    public Mode? ModeOver(ModalResult modal)
    {
        var names = Channels.ToList();
        return Mode is null || names.SequenceEqual(modal.Channels.Select(channel => channel.Name))
            ? Mode
            : Mode with
            {
                Shape = [.. modal.Channels.Select(channel => names.IndexOf(channel.Name) is >= 0 and var i ? Mode.Shape[i] : 0)],
            };
    }
}
