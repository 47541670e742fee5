using System.Net.Sockets;

namespace AmbientVib.Acquisition.Links;

/// <summary>A TCP connection to a node.</summary>
internal sealed class TcpLink(string address, string host, int port) : IByteLink
{
    private Socket? socket;
    private Task? connecting;

    public string Address => address;

    private Socket OpenSocket => socket ?? throw new LinkException(Phrase.Of("link.closed"));

    public bool TryOpen()
    {
        try
        {
            if (socket is null)
            {
                socket = new(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
                connecting = socket.ConnectAsync(host, port);
            }

            if (connecting is { IsCompleted: false })
                return false;
            connecting?.GetAwaiter().GetResult();
            connecting = null;
            socket.Blocking = false;
            return true;
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            Close();
            throw new LinkException(Phrase.Of("link.connection-failed", ("reason", error.Message.TrimEnd('.'))), error);
        }
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        var read = OpenSocket.Receive(buffer, offset, count, SocketFlags.None, out var error);
        if (error == SocketError.WouldBlock)
            return 0;
        return error == SocketError.Success && read > 0 ? read : throw ClosedByNode();
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        OpenSocket.Send(buffer, offset, count, SocketFlags.None, out var error);
        if (error is not (SocketError.Success or SocketError.WouldBlock))
            throw ClosedByNode();
    }

    public void Close()
    {
        socket?.Dispose();
        socket = null;
        connecting = null;
    }

    public void Dispose() => Close();

    private static LinkException ClosedByNode() => new(Phrase.Of("link.hung-up")) { IsHangUp = true };
}
