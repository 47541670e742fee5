using System;
using System.Diagnostics;
using System.Threading;
using AmbientVib.Node.Contract;
using AmbientVib.Node.Sensing;
using AmbientVib.Node.Sensing.Adxl355;
using AmbientVib.Node.Sensing.Ma352;
using nanoFramework.Hardware.Esp32;
using nanoFramework.Runtime.Native;

namespace AmbientVib.Node.Esp32
{
    public static class Program
    {
        private const int TickMs = 10;
        private const int CableBufferBytes = 1024;

        /// <summary>Leaves time to flash a board that fails at once.</summary>
        private const int RebootDelayMs = 2000;

        public static void Main()
        {
            try
            {
                AssignPins();
                var node = Assemble();
                while (true)
                {
                    node.Poll();
                    Thread.Sleep(TickMs);
                }
            }
            catch (Exception error)
            {
                // There is no managed watchdog. The host sees the new boot, stores a gap and carries on.
                Debug.WriteLine(error.ToString());
                Thread.Sleep(RebootDelayMs);
                Power.RebootDevice();
            }
        }

        private static NodeCore Assemble()
        {
            var first = new ISensorDriver[]
            {
                new Adxl355Driver(new SpiSensor(1, Pins.FirstSelect)),
                new Ma352Driver(new Uart("COM3", Ma352Driver.BaudRate, Ma352Bursts.BufferBytes)),
            };
            var second = new ISensorDriver[] { new Adxl355Driver(new SpiSensor(2, Pins.SecondSelect)) };

            // COM1, the board's own USB socket, belongs to the debugger.
            var cable = new Uart("COM2", Wire.BaudRate, CableBufferBytes);
            return new NodeCore(new Esp32Board(), first, second, new SdCard(), cable, Networking.Open());
        }

        private static void AssignPins()
        {
            Configuration.SetPinFunction(Pins.FirstClock, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(Pins.FirstMiso, DeviceFunction.SPI1_MISO);
            Configuration.SetPinFunction(Pins.FirstMosi, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(Pins.SecondClock, DeviceFunction.SPI2_CLOCK);
            Configuration.SetPinFunction(Pins.SecondMiso, DeviceFunction.SPI2_MISO);
            Configuration.SetPinFunction(Pins.SecondMosi, DeviceFunction.SPI2_MOSI);
            Configuration.SetPinFunction(Pins.SensorTransmit, DeviceFunction.COM3_TX);
            Configuration.SetPinFunction(Pins.SensorReceive, DeviceFunction.COM3_RX);
            Configuration.SetPinFunction(Pins.CableTransmit, DeviceFunction.COM2_TX);
            Configuration.SetPinFunction(Pins.CableReceive, DeviceFunction.COM2_RX);
            Configuration.SetPinFunction(Pins.CardClock, DeviceFunction.SDMMC1_CLOCK);
            Configuration.SetPinFunction(Pins.CardCommand, DeviceFunction.SDMMC1_COMMAND);
            Configuration.SetPinFunction(Pins.CardData, DeviceFunction.SDMMC1_D0);
        }
    }
}
