using AmbientVib.Acquisition.Protocol;
using AmbientVib.Formats.NodeRecordings.Frames;

namespace AmbientVib.Acquisition.Nodes;

/// <summary>
/// Brings one stream from its start to its last frame, by comparing each status of the node with what is wanted.
/// </summary>
internal sealed class NodeStream(uint id, SamplingMode mode, NodeConnection connection, Action<SampleFrame> deliver)
{
    /// <summary>Longer than a round trip, so that a frame on its way is seldom asked for twice.</summary>
    private const double ResendIntervalS = 0.15;

    /// <summary>A longer request would itself be damaged too often on a bad link.</summary>
    private const int MostFramesPerRequest = 24;

    private bool hasStarted;
    private double nextResendS;

    public FrameSequencer Sequencer { get; } = new(id, deliver);

    public bool IsStopping { get; set; }

    /// <summary>Every frame has come, or the node has forgotten the stream.</summary>
    public bool IsOver { get; private set; }

    /// <summary>Frames that the node has made and the host has not yet put in order.</summary>
    public int BacklogFrames { get; private set; }

    /// <summary>Frames asked for again in answer to this status.</summary>
    public int Follow(StatusFrame status, double nowS)
    {
        if (status.Stream != id)
        {
            IsOver = hasStarted || IsStopping;
            if (!IsOver)
                connection.Send(status.Mode == mode ? CommandFrames.Start(id) : CommandFrames.Configure(mode));
            return 0;
        }

        hasStarted = true;
        Sequencer.GiveUpBefore(status.OldestHeld);
        BacklogFrames = Math.Max(0, Sequencer.Ahead(status.NextToSend) + status.UnsentFrames);
        IsOver = !status.IsSampling && BacklogFrames == 0;
        if (IsStopping && status.IsSampling)
            connection.Send(CommandFrames.Stop(id));

        if (nowS < nextResendS || Sequencer.Ahead(status.NextToSend) <= 0)
            return 0;
        nextResendS = nowS + ResendIntervalS;
        var missing = Sequencer.MissingBefore(status.NextToSend).Take(MostFramesPerRequest).ToList();
        connection.Send(CommandFrames.Resend(id, missing));
        return missing.Count;
    }
}
