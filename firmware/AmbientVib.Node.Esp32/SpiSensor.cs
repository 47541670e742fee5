using System;
using System.Device.Spi;
using AmbientVib.Node.Board;

namespace AmbientVib.Node.Esp32
{
    /// <summary>Each ADXL355 has a bus to itself, because the clock of another's transfers may disturb it.</summary>
    internal sealed class SpiSensor : ISpiDevice
    {
        /// <summary>A tenth of the chip's limit, for the sake of long leads. A full FIFO takes 2.3 ms.</summary>
        private const int ClockHz = 1_000_000;

        private readonly SpiDevice device;

        public SpiSensor(int bus, int selectPin) => device = SpiDevice.Create(
            new SpiConnectionSettings(bus, selectPin) { Mode = SpiMode.Mode0, ClockFrequency = ClockHz });

        public void Transfer(byte[] sent, byte[] received, int count) =>
            device.TransferFullDuplex(new SpanByte(sent, 0, count), new SpanByte(received, 0, count));
    }
}
