using System.Net;
using System.Net.Sockets;
using AmbientVib.Acquisition.Links;
using AmbientVib.Node;
using AmbientVib.Node.Board;
using AmbientVib.Signals;

namespace AmbientVib.Simulation.Links;

/// <summary>A simulated node's Wi-Fi: a real TCP listener, at an address of the user's choosing.</summary>
internal sealed class TcpNetwork : INetwork, IDisposable
{
    private readonly Socket listener;
    private Socket? peer;
    private bool isServing;

    private TcpNetwork(Socket listener)
    {
        this.listener = listener;
        EndPoint = (IPEndPoint)listener.LocalEndPoint!;
    }

    /// <summary>With the port that the system chose, if 0 was asked for.</summary>
    public IPEndPoint EndPoint { get; }

    public bool MayListenWithoutCode => IPAddress.IsLoopback(EndPoint.Address);

    public int Address => isServing && EndPoint.AddressFamily == AddressFamily.InterNetwork
        ? BitConverter.ToInt32(EndPoint.Address.GetAddressBytes())
        : 0;

    /// <summary>Reads HOST:PORT. Without a pairing code only loopback will do.</summary>
    public static IPEndPoint ParseEndPoint(string text, bool hasCode)
    {
        var parts = LinkAddress.SplitHostAndPort(text.Replace("tcp://", "", StringComparison.OrdinalIgnoreCase));
        var host = parts?.Host.Replace("localhost", "127.0.0.1", StringComparison.OrdinalIgnoreCase);
        if (parts is not var (_, port) || !IPAddress.TryParse(host, out var address))
            throw new InputException(Finding.Serious("listen-address-invalid", ("text", text)), place: "--listen");
        if (!hasCode && !IPAddress.IsLoopback(address))
            throw new InputException(Finding.Serious("listen-needs-code"), place: "--listen");
        return new(address, port);
    }

    public static TcpNetwork Open(IPEndPoint endPoint)
    {
        Socket? listener = null;
        try
        {
            listener = new(endPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { Blocking = false };
            listener.Bind(endPoint);
            listener.Listen();
            return new(listener);
        }
        catch (SocketException error)
        {
            listener?.Dispose();
            throw new InputException(
                Finding.Serious("listen-failed", ("reason", error.Message.TrimEnd('.'))), place: endPoint.ToString(),
                inner: error);
        }
    }

    public void Listen(NetworkSettings settings) => isServing = true;

    public void StopListening() => isServing = false;

    public bool Accept()
    {
        if (!isServing || peer is not null || !listener.Poll(0, SelectMode.SelectRead))
            return false;
        try
        {
            peer = listener.Accept();
            peer.NoDelay = true;
            peer.Blocking = false;
            return true;
        }
        catch (SocketException)
        {
            DropPeer();
            return false;
        }
    }

    public void DropPeer()
    {
        peer?.Dispose();
        peer = null;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        if (peer is null)
            return 0;
        var read = peer.Receive(buffer, offset, count, SocketFlags.None, out var error);
        if (error != SocketError.WouldBlock && read <= 0)
            DropPeer();
        return Math.Max(0, read);
    }

    public bool TryWrite(byte[] buffer, int offset, int count) =>
        peer is not null && peer.Send(buffer, offset, count, SocketFlags.None, out _) == count;

    public void Dispose()
    {
        DropPeer();
        listener.Dispose();
    }
}
