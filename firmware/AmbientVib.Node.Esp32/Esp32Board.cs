using System;
using System.Device.Gpio;
using System.IO;
using System.IO.Hashing;
using AmbientVib.Node.Board;
using nanoFramework.Hardware.Esp32;

namespace AmbientVib.Node.Esp32
{
    internal sealed class Esp32Board : IBoard
    {
        private const string SettingsPath = "I:\\network.bin";

        private readonly GpioPin led;
        private readonly GpioPin button;
        private readonly long[] signedTime = new long[1];

        public Esp32Board()
        {
            var pins = new GpioController();
            led = pins.OpenPin(Pins.StatusLed, PinMode.Output);
            button = pins.OpenPin(Pins.Button, PinMode.InputPullUp);
            foreach (var part in Networking.SerialNumber())
                SerialNumber = (SerialNumber * 256) + part;
        }

        public long Microseconds
        {
            get
            {
                // The interpreter keeps a cast ulong unsigned until it has been through an array.
                signedTime[0] = (long)HighResTimer.GetCurrent();
                return signedTime[0];
            }
        }

        public long SerialNumber { get; }

        /// <summary>On an ESP32, <see cref="Random"/> is the hardware's generator.</summary>
        public int BootId { get; } = new Random().Next();

        public bool IsButtonDown => button.Read() == PinValue.Low;

        uint IBoard.Crc32(byte[] bytes, int offset, int count) => Crc32.HashToUInt32(new SpanByte(bytes, offset, count));

        public void SetLed(bool lit) => led.Write(lit ? PinValue.High : PinValue.Low);

        public void CollectGarbage() => nanoFramework.Runtime.Native.GC.Run(false);

        public byte[]? LoadSettings() => File.Exists(SettingsPath) ? File.ReadAllBytes(SettingsPath) : null;

        public void SaveSettings(byte[] settings) => File.WriteAllBytes(SettingsPath, settings);
    }
}
