using System.Net;
using System.Security.Cryptography;
using System.Text;
using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Protocol;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Node.Contract;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Nodes;

/// <summary>A Wi-Fi network for a node to join, and the code that it will ask of every peer there.</summary>
internal sealed record NodeNetworkSetup(string NetworkName, string Password, string Code, int Port)
{
    public const int DefaultPort = 7355;

    /// <summary>Without the letters and digits that are mistaken for one another.</summary>
    private const string CodeAlphabet = "abcdefghjkmnpqrstuvwxyz23456789";

    private const int GeneratedCodeLength = 12;
    private const double AnswerTimeoutS = 2;
    private const int Attempts = 4;
    private const double JoinTimeoutS = 20;
    private const double AddressPollS = 0.5;

    /// <summary>Turns Wi-Fi off and forgets the code.</summary>
    public static NodeNetworkSetup Off { get; } = new("", "", "", 0);

    public static string NewCode() => RandomNumberGenerator.GetString(CodeAlphabet, GeneratedCodeLength);

    public static string CheckedCode(string code)
    {
        if (Encoding.UTF8.GetByteCount(code) is >= Wire.FewestCodeBytes and <= Wire.CodeBytes)
            return code;
        throw new InputException(
            Finding.Serious("pairing-code-invalid", ("fewest", Wire.FewestCodeBytes), ("most", Wire.CodeBytes)), place: "--code");
    }

    /// <summary>Stores the settings in the node, and waits a while for its <see cref="IPAddress"/> on the network.</summary>
    public NodeIdentity Apply(IByteLink cable, IRecorderClock clock, RecorderSettings settings, CancellationToken cancellation)
    {
        var command = CommandFrames.SetNetwork(this == Off ? "" : CheckedCode(Code), NetworkName, Password, Port);
        using var group = new NodeGroup([new(cable)], clock, settings.NewStreamId);
        var client = group.Nodes[0];
        group.Require(node => node.Status is not null, settings.ConnectTimeoutS, cancellation);
        for (var attempt = 0; attempt < Attempts && !IsAnswered(client); attempt++)
        {
            client.Connection.Send(command);
            group.TickUntil(IsAnswered, AnswerTimeoutS, cancellation);
        }

        if (client.LastOutcome is not (FrameType.SetNetwork, Outcome.Done))
            throw new InputException(Finding.Serious("node-refuses-settings"), place: cable.Address);

        var deadlineS = clock.NowS + (this == Off ? 0 : JoinTimeoutS);
        do
        {
            client.Connection.Send(CommandFrames.Hello(null));
            group.TickUntil(_ => false, AddressPollS, CancellationToken.None);
        }
        while (client.Connection.Identity?.Address is null && clock.NowS < deadlineS && !cancellation.IsCancellationRequested);
        return client.Connection.Identity!;

        static bool IsAnswered(NodeClient node) => node.LastOutcome?.Command == FrameType.SetNetwork;
    }
}
