using AmbientVib.Acquisition.Protocol;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;

namespace AmbientVib.Acquisition.Nodes;

/// <summary>
/// The host's side of one node: pings it, follows its reboots, and keeps a stream going for as long as one is wanted.
/// </summary>
internal sealed class NodeClient
{
    private const double PingIntervalS = 0.1;

    /// <summary>A power of two, so that it survives the wrap of the tokens.</summary>
    private const int RememberedPings = 64;

    private readonly IRecorderClock clock;
    private readonly Func<uint> newStreamId;
    private readonly Action<Frame> receive;
    private readonly (uint Token, double SentS)[] pings = new (uint, double)[RememberedPings];
    private readonly SensorModel?[] described = new SensorModel?[Wire.MostSensors];
    private (SamplingMode Mode, Action<SampleFrame, ClockSync> Deliver)? wanted;
    private NodeStream? stream;
    private ClockSync? sync;
    private uint token;
    private double nextPingS;
    private long resentFrames;
    private int reboots;

    public NodeClient(NodeSetup setup, IRecorderClock clock, Func<uint> newStreamId)
    {
        Setup = setup;
        Connection = new(setup.Link, setup.PairingCode);
        this.clock = clock;
        this.newStreamId = newStreamId;
        receive = Receive;
        token = newStreamId();
    }

    public NodeSetup Setup { get; }

    public NodeConnection Connection { get; }

    /// <summary>Null while the node is out of reach.</summary>
    public StatusFrame? Status { get; private set; }

    public Dictionary<int, SelfTestResult> SelfTests { get; } = [];

    /// <summary>The node's answer to the last command that changes something.</summary>
    public (FrameType Command, Outcome Outcome)? LastOutcome { get; private set; }

    public bool IsStreaming => stream is not null;

    public int BacklogFrames => stream?.BacklogFrames ?? 0;

    /// <summary>Since <see cref="StartStreaming"/>.</summary>
    public bool HasSentSamples { get; private set; }

    public LinkHealth Health => new(Fault, BacklogFrames, resentFrames, Connection.Breaks, reboots);

    public IReadOnlyList<int> FittedSensors =>
        [.. Enumerable.Range(0, Wire.MostSensors).Where(sensor => Status?.Sensors[sensor] is not (null or SensorState.Absent))];

    public IEnumerable<SensorModel> Models => FittedSensors.Select(ModelOf).OfType<SensorModel>();

    public bool IsReady =>
        Status is { } status && status.Sensors.Contains(SensorState.Measuring) && !status.Sensors.Contains(SensorState.Starting)
        && !LacksDescription(status);

    /// <summary>What keeps the node from recording.</summary>
    public Finding? Fault => Status switch
    {
        null => Connection.Fault ?? NodeConnection.Unreachable(Phrase.Of("link.silent")),
        _ when LastOutcome?.Outcome == Outcome.Busy => Finding.Serious("node-busy"),
        _ when LastOutcome is (FrameType.Configure, Outcome.CardRecording) => Finding.Serious("node-recording-to-card"),
        _ when Status.Sensors.Contains(SensorState.Faulty) => Finding.Serious("sensor-stopped"),
        _ when Status.Sensors.All(state => state == SensorState.Absent) => Finding.Serious("sensor-not-found"),
        _ => null,
    };

    /// <summary>Null until the node has described it.</summary>
    public SensorModel? ModelOf(int sensor) =>
        Connection.Identity is { IsDescribing: false } ? SensorModel.Adxl355 : described[sensor];

    public void StartStreaming(SamplingMode mode, Action<SampleFrame, ClockSync> deliver)
    {
        wanted = (mode, deliver);
        HasSentSamples = false;
        sync?.TellAfresh();
    }

    /// <summary>The stream lasts until its last frames are in.</summary>
    public void StopStreaming()
    {
        wanted = null;
        stream?.IsStopping = true;
    }

    /// <summary>Stops at once, keeping the frames that have come.</summary>
    public void EndStream()
    {
        wanted = null;
        if (stream is not null)
            Connection.Send(CommandFrames.Stop(stream.Sequencer.Stream));
        AbandonStream();
    }

    public void Tick()
    {
        Connection.Pump(clock, receive);
        var nowS = clock.NowS;
        if (!Connection.IsGreeted)
        {
            Status = null;
        }
        else if (nowS >= nextPingS)
        {
            nextPingS = nowS + PingIntervalS;
            token++;
            pings[token % RememberedPings] = (token, nowS);
            Connection.Send(CommandFrames.Ping(token, stream?.Sequencer.Stream ?? 0, stream?.Sequencer.FirstMissing ?? 0));
        }
    }

    private bool LacksDescription(StatusFrame status)
    {
        for (var sensor = 0; sensor < Wire.MostSensors; sensor++)
        {
            if (status.Sensors[sensor] != SensorState.Absent && ModelOf(sensor) is null)
                return true;
        }

        return false;
    }

    private void AbandonStream()
    {
        stream?.Sequencer.GiveUp();
        stream = null;
    }

    private void Receive(Frame frame)
    {
        if (SampleFrame.From(frame, described) is { } samples)
            stream?.Sequencer.Add(samples);
        else if (StatusFrame.From(frame) is { } status)
            Follow(status);
        else if (SensorModel.From(frame) is var (sensor, model))
            described[sensor] = model;
        else if (SelfTestResult.From(frame) is { } result)
            SelfTests[result.Sensor] = result;
        else if (frame is { Type: FrameType.Outcome, Payload: [var command, var outcome, ..] })
            LastOutcome = ((FrameType)command, (Outcome)outcome);
    }

    private void Follow(StatusFrame status)
    {
        // An answer to another program's ping can lie in a port's buffer for hours.
        var ping = pings[status.Token % RememberedPings];
        if (ping.Token != status.Token || ping.SentS == 0)
            return;
        if (status.BootId != Connection.Identity?.BootId)
        {
            Connection.GreetAgain();
            return;
        }

        if (sync?.BootId != status.BootId)
        {
            reboots += sync is null ? 0 : 1;
            AbandonStream();
            Array.Clear(described);
            sync = new(status.BootId);
        }

        var nowS = clock.NowS;
        sync.Add(ping.SentS, status.NodeS, nowS);
        Status = status;
        if (Connection.Identity.IsDescribing && sync.TakePointForNode() is { } point)
            Connection.Send(ClockFrame.Of(sync.BootId, point));
        if (LacksDescription(status))
            Connection.Send(CommandFrames.Describe());
        if (stream is null && wanted is var (mode, deliver))
        {
            var bootSync = sync;
            stream = new(newStreamId(), mode, Connection, frame =>
            {
                HasSentSamples |= frame.SampleCount > 0;
                deliver(frame, bootSync);
            });
        }

        resentFrames += stream?.Follow(status, nowS) ?? 0;
        if (stream is { IsOver: true })
            AbandonStream();
    }
}
