using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Protocol;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;

namespace AmbientVib.Acquisition.Nodes;

/// <summary>Keeps a link to one node open and greeted, reopening it whenever it breaks or falls silent.</summary>
internal sealed class NodeConnection(IByteLink link, string? pairingCode)
{
    private const double RetryS = 0.25;
    private const double LongestSilenceS = 3;

    private readonly Frame hello = CommandFrames.Hello(pairingCode);
    private readonly FrameDecoder decoder = new();
    private readonly byte[] buffer = new byte[1 << 14];
    private bool isOpen;
    private double? heardS;
    private double nextTryS;
    private double nowS;

    /// <summary>Of the first node that answered. No other is accepted afterwards, for the placement would be wrong.</summary>
    public NodeIdentity? Identity { get; private set; }

    public bool IsGreeted { get; private set; }

    /// <summary>Why the node is not greeted.</summary>
    public Finding? Fault { get; private set; }

    public int Breaks { get; private set; }

    /// <summary>Reads the link, and hands on the frames of a greeted node.</summary>
    public void Pump(IRecorderClock clock, Action<Frame> receive)
    {
        nowS = clock.NowS;
        try
        {
            if (!isOpen && nowS < nextTryS)
                return;
            heardS ??= nowS;
            isOpen = isOpen || link.TryOpen();
            if (isOpen)
                decoder.Append(buffer.AsSpan(0, link.Read(buffer, 0, buffer.Length)));
        }
        catch (IOException error)
        {
            Break(error);
            return;
        }

        while (decoder.Next() is { } frame)
            Take(frame, receive);

        if (nowS - heardS > LongestSilenceS)
        {
            Break(new LinkException(Phrase.Of("link.silent")));
        }
        else if (isOpen && !IsGreeted && nowS >= nextTryS)
        {
            nextTryS = nowS + RetryS;
            Send(hello);
        }
    }

    public void Send(Frame frame)
    {
        if (!isOpen)
            return;
        try
        {
            var bytes = frame.ToBytes();
            link.Write(bytes, 0, bytes.Length);
        }
        catch (IOException error)
        {
            Break(error);
        }
    }

    public static Finding Unreachable(Phrase reason) => Finding.Serious("node-unreachable", ("reason", reason));

    public void GreetAgain() => IsGreeted = false;

    private void Take(Frame frame, Action<Frame> receive)
    {
        // A cable that echoes is no sign of life.
        if (frame.Type < FrameType.Identity)
            return;
        heardS = nowS;
        if (frame.Version != Wire.Version)
        {
            Fault = Finding.Serious("node-protocol-differs", ("nodeVersion", frame.Version), ("hostVersion", Wire.Version));
        }
        else if (NodeIdentity.From(frame) is { } identity)
        {
            IsGreeted = Identity is null || Identity.Serial == identity.Serial;
            Identity = IsGreeted ? identity : Identity;
            Fault = IsGreeted
                ? null
                : Finding.Serious("node-replaced", ("serial", $"{identity.Serial}"), ("expected", $"{Identity?.Serial}"));
        }
        else if (IsGreeted)
        {
            receive(frame);
        }
    }

    private void Break(IOException error)
    {
        Fault = error is LinkException { IsHangUp: true } && Identity is null
            ? Finding.Serious("node-refuses-code")
            : Unreachable(LinkException.ReasonOf(error));
        if (IsGreeted)
            Breaks++;
        link.Close();
        decoder.Clear();
        isOpen = false;
        IsGreeted = false;
        heardS = null;
        nextTryS = nowS + RetryS;
    }
}
