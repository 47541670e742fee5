namespace AmbientVib.Acquisition.Sessions;

/// <summary>When a run ends, beside being cancelled.</summary>
internal sealed record RecordingPlan
{
    /// <summary>Null for no limit.</summary>
    public double? DurationS { get; init; }

    /// <summary>Told each new status, four times a second, on the recording thread. It must not wait.</summary>
    public Action<RecorderStatus>? OnStatus { get; init; }

    /// <summary>Asked after <see cref="OnStatus"/>, likewise.</summary>
    public Func<RecorderStatus, bool>? StopWhen { get; init; }
}
