using AmbientVib.Acquisition.Checks;
using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Protocol;
using AmbientVib.Acquisition.Sensors;
using AmbientVib.Formats;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Sessions;

/// <summary>
/// The recorder. <see cref="Record(string, RecordingPlan, CancellationToken)"/>, <see cref="Listen"/> and <see cref="Preflight"/>
/// each connect, block until done, and may follow one another. Meanwhile any thread may read <see cref="Status"/>,
/// <see cref="Recent"/> and <see cref="SoFar"/>. A node that cannot be reached at the start is an <see cref="InputException"/>,
/// and cancelling before the first sample an <see cref="OperationCanceledException"/>.
/// </summary>
internal sealed class RecordingSession : IDisposable
{
    /// <summary>Under a second even when a tick is late.</summary>
    private const double CommitIntervalS = 0.9;

    private const double StatusIntervalS = 0.25;

    /// <summary>At the end, how long a node may go without bringing its last frames nearer.</summary>
    private const double DrainPatienceS = 10;

    /// <summary>Whoever cancels is waiting, and the process is ended 10 s after Ctrl-C.</summary>
    private const double CancelledDrainS = 6;

    private const double SelfTestAttemptS = 2;
    private const int SelfTestAttempts = 3;
    private const double PreflightListenS = 2;

    private readonly IRecorderClock clock;
    private readonly RecorderSettings settings;
    private readonly NodeGroup group;
    private volatile SensorTracks tracks;
    private volatile RecorderStatus status;
    private volatile string? storedPath;

    public RecordingSession(IReadOnlyList<NodeSetup> nodes, IRecorderClock clock, RecorderSettings? settings = null)
    {
        this.clock = clock;
        this.settings = settings ?? new();
        group = new(nodes, clock, this.settings.NewStreamId);
        tracks = new(nodes.Count, null, null);
        status = Snapshot(0);
    }

    public RecorderStatus Status => status;

    /// <summary>
    /// Up to the last minute of each sensor since its last gap, in counts, a frame behind life. Null before any sample.
    /// </summary>
    public Recording? Recent(double durationS) => tracks.Recent(durationS);

    /// <summary>
    /// The present or last recording as its file stands, at most a second behind. Null before any sample is stored.
    /// </summary>
    public Recording? SoFar(double? keepUpToHz = null) =>
        storedPath is { } path ? RecordingReader.Read([path], new() { KeepUpToHz = keepUpToHz }) : null;

    /// <summary>Records into a new file. Cancelling stops it as cleanly as reaching its duration does.</summary>
    public RecordingOutcome Record(string path, RecordingPlan plan, CancellationToken cancellation = default)
    {
        using var writer = NodeRecordingWriter.Create(path);
        return Record(writer, plan, cancellation);
    }

    /// <inheritdoc cref="Record(string, RecordingPlan, CancellationToken)"/>
    public RecordingOutcome Record(NodeRecordingWriter writer, RecordingPlan plan, CancellationToken cancellation = default)
    {
        storedPath = null;
        return Run(writer, plan, cancellation);
    }

    /// <summary>As a recording, but nothing is stored.</summary>
    public RecordingOutcome Listen(RecordingPlan plan, CancellationToken cancellation = default) => Run(null, plan, cancellation);

    /// <summary>
    /// Runs each sensor's self-test, then listens briefly and judges level, noise and clipping. It takes 4 to 6 s.
    /// </summary>
    public PreflightReport Preflight(CancellationToken cancellation = default)
    {
        group.Require(node => node.IsReady, settings.ConnectTimeoutS, cancellation);
        var fitted = group.Nodes.ToDictionary(node => node, node => node.FittedSensors.Zip(node.Models).ToList());
        var recordingToCard = group.Nodes.Where(node => node.Status?.Card == CardState.Recording).ToHashSet();
        foreach (var node in group.Nodes)
            node.SelfTests.Clear();
        for (var attempt = 0; attempt < SelfTestAttempts && !group.Nodes.All(IsTested); attempt++)
        {
            foreach (var node in group.Nodes.Where(node => !IsTested(node)))
                node.Connection.Send(CommandFrames.SelfTest());
            group.TickUntil(IsTested, SelfTestAttemptS, cancellation);
        }

        var heard = Listen(new() { DurationS = PreflightListenS }, cancellation).Status;
        cancellation.ThrowIfCancellationRequested();
        return new([.. group.Nodes.SelectMany(node => fitted[node].SelectMany(sensor => Checks(node, sensor)))], heard.Nodes);

        bool IsTested(NodeClient node) =>
            recordingToCard.Contains(node) || fitted[node].TrueForAll(sensor => node.SelfTests.ContainsKey(sensor.First));

        IEnumerable<PreflightCheck> Checks(NodeClient node, (int Index, SensorModel Model) sensor)
        {
            var name = node.Setup.PlacementOf(sensor.Index).Sensor ?? "";
            var samples = heard.Sensors.FirstOrDefault(status => status.Placement.Sensor == name);
            return PreflightCheck.OfSamples(name, sensor.Model, samples).Prepend(recordingToCard.Contains(node)
                ? PreflightCheck.OfSkippedSelfTest(name)
                : PreflightCheck.OfSelfTest(name, sensor.Model, node.SelfTests.GetValueOrDefault(sensor.Index)));
        }
    }

    public void Dispose() => group.Dispose();

    private RecordingOutcome Run(NodeRecordingWriter? writer, RecordingPlan plan, CancellationToken cancellation)
    {
        tracks = new(group.Nodes.Count, plan.DurationS, writer);
        try
        {
            Start(cancellation);
            var reason = Continue(writer, plan, cancellation);
            var elapsedS = Math.Min(clock.NowS - tracks.StartUtcS ?? 0, plan.DurationS ?? double.MaxValue);
            Drain(writer, cancellation);
            status = Snapshot(elapsedS);
            return new(reason, status, tracks.MissingTailsS(tracks.StartUtcS + elapsedS ?? 0));
        }
        finally
        {
            foreach (var node in group.Nodes)
                node.EndStream();
            Commit(writer);
        }
    }

    private void Start(CancellationToken cancellation)
    {
        group.Require(node => node.IsReady, settings.ConnectTimeoutS, cancellation);
        var current = tracks;
        var models = group.Nodes.SelectMany(node => node.Models).ToList();
        foreach (var (index, node) in group.Nodes.Index())
        {
            node.StartStreaming(
                settings.ModeFor(node.Status!.PreferredMode, models), (frame, sync) => current.Add(index, node, frame, sync));
        }

        group.Require(node => node.HasSentSamples, settings.ConnectTimeoutS, cancellation);
    }

    private StopReason Continue(NodeRecordingWriter? writer, RecordingPlan plan, CancellationToken cancellation)
    {
        var startS = tracks.StartUtcS ?? clock.NowS;
        var nextCommitS = startS + CommitIntervalS;
        var nextStatusS = clock.NowS;
        while (!cancellation.IsCancellationRequested)
        {
            group.Tick();
            var nowS = clock.NowS;
            if (nowS - startS >= plan.DurationS)
                return StopReason.Duration;
            CommitIfDue(writer, ref nextCommitS);
            if (nowS < nextStatusS)
                continue;
            nextStatusS = nowS + StatusIntervalS;
            status = Snapshot(nowS - startS);
            plan.OnStatus?.Invoke(status);
            if (plan.StopWhen?.Invoke(status) == true)
                return StopReason.Condition;
        }

        return StopReason.Cancelled;
    }

    /// <summary>Stops the nodes and collects the frames that they still hold.</summary>
    private void Drain(NodeRecordingWriter? writer, CancellationToken cancellation)
    {
        foreach (var node in group.Nodes)
            node.StopStreaming();
        double nextCommitS = 0, deadlineS = 0, cancelledDeadlineS = double.MaxValue;
        var lastBacklog = -1;
        do
        {
            if (group.Nodes.Sum(node => node.BacklogFrames) is var backlog && backlog != lastBacklog)
                (lastBacklog, deadlineS) = (backlog, clock.NowS + DrainPatienceS);
            if (cancellation.IsCancellationRequested)
                cancelledDeadlineS = Math.Min(cancelledDeadlineS, clock.NowS + CancelledDrainS);
            group.Tick();
            CommitIfDue(writer, ref nextCommitS);
        }
        while (group.Nodes.Any(node => node.IsStreaming) && clock.NowS < Math.Min(deadlineS, cancelledDeadlineS));

        foreach (var node in group.Nodes)
            node.EndStream();
    }

    private void CommitIfDue(NodeRecordingWriter? writer, ref double dueS)
    {
        if (clock.NowS < dueS)
            return;
        dueS = clock.NowS + CommitIntervalS;
        Commit(writer);
    }

    private void Commit(NodeRecordingWriter? writer)
    {
        tracks.Commit();
        if (writer is { IsEmpty: false })
            storedPath = writer.Path;
    }

    private RecorderStatus Snapshot(double elapsedS) => new(
        elapsedS,
        [
            .. group.Nodes.Select((node, index) => new NodeStatus(
                node.Setup.Name ?? "",
                node.Setup.Link.Address,
                node.Connection.Identity,
                node.Health,
                node.Status?.Card ?? CardState.Absent,
                tracks.SensorsOf(index))),
        ]);
}
