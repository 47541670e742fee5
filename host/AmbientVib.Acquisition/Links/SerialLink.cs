using System.IO.Ports;
using AmbientVib.Node.Contract;

namespace AmbientVib.Acquisition.Links;

/// <summary>A serial port at the node's settings: 8 data bits, no parity, no flow control.</summary>
/// <param name="isPortable">Moves the bytes as on Windows and macOS, even on Linux.</param>
internal sealed class SerialLink(string device, bool isPortable = false) : IByteLink
{
    private const int ReadTimeoutMs = 50;

    /// <summary>A write that times out is lost, and on a busy machine the port's own thread may wait long for its turn.</summary>
    private const int WriteTimeoutMs = 2000;

    /// <summary>Ten seconds of the fastest stream, on systems that let the size be chosen.</summary>
    private const int ReadBufferBytes = 1 << 16;

    private SerialPort? port;
    private LinuxTerminal? terminal;

    public string Address => device;

    private SerialPort OpenPort => port ?? throw new LinkException(Phrase.Of("link.closed"));

    public static IReadOnlyList<string> Ports() => [.. SerialPort.GetPortNames().Order(StringComparer.Ordinal)];

    public bool TryOpen()
    {
        if (port is not null)
            return true;
        try
        {
            terminal = isPortable ? null : LinuxTerminal.TryOpen(device);
            port = new(device, Wire.BaudRate)
            {
                ReadTimeout = ReadTimeoutMs,
                WriteTimeout = WriteTimeoutMs,
                ReadBufferSize = ReadBufferBytes,
            };
            port.Open();
            return true;
        }
        catch (Exception error) when (IsPortError(error))
        {
            Close();
            throw new LinkException(WhyNotOpen(error), error);
        }
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        try
        {
            if (terminal is not null)
                return terminal.Read(buffer.AsSpan(offset, count));
            return OpenPort.BytesToRead > 0 ? OpenPort.Read(buffer, offset, count) : 0;
        }
        catch (TimeoutException)
        {
            return 0;
        }
        catch (Exception error) when (IsPortError(error))
        {
            throw Unplugged(error);
        }
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            if (terminal is not null)
                terminal.Write(buffer.AsSpan(offset, count));
            else
                OpenPort.Write(buffer, offset, count);
        }
        catch (TimeoutException)
        {
            // Nobody is reading the other end.
        }
        catch (Exception error) when (IsPortError(error))
        {
            throw Unplugged(error);
        }
    }

    public void Close()
    {
        try
        {
            port?.Dispose();
        }
        catch (Exception error) when (IsPortError(error))
        {
            // An unplugged adapter cannot be flushed, and need not be.
        }

        port = null;
        terminal?.Dispose();
        terminal = null;
    }

    public void Dispose() => Close();

    private static bool IsPortError(Exception error) =>
        error is IOException or UnauthorizedAccessException or InvalidOperationException or ArgumentException
            or OperationCanceledException;

    private static LinkException Unplugged(Exception error) => new(Phrase.Of("link.unplugged"), error);

    private Phrase WhyNotOpen(Exception error)
    {
        if (OperatingSystem.IsWindows() ? error is FileNotFoundException or ArgumentException : !File.Exists(device))
            return Phrase.Of("link.no-such-port");
        return Phrase.Of(error is UnauthorizedAccessException ? "link.port-refused" : "link.not-a-port");
    }
}
