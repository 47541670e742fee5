using System.IO.Ports;
using AmbientVib.Node.Board;

namespace AmbientVib.Node.Esp32
{
    internal sealed class Uart : ILink
    {
        private readonly SerialPort port;

        public Uart(string name, int baudRate, int bufferBytes)
        {
            port = new SerialPort(name, baudRate) { ReadBufferSize = bufferBytes };
            port.Open();
        }

        public int Read(byte[] buffer, int offset, int count)
        {
            // SerialPort.Read waits for the whole count.
            var waiting = port.BytesToRead;
            return waiting == 0 ? 0 : port.Read(buffer, offset, waiting < count ? waiting : count);
        }

        public bool TryWrite(byte[] buffer, int offset, int count)
        {
            port.Write(buffer, offset, count);
            return true;
        }
    }
}
