using System;
using System.IO;
using AmbientVib.Node.Board;

namespace AmbientVib.Node.Esp32
{
    /// <summary>Stands in for the Wi-Fi and network packages, which the cable-only build leaves out.</summary>
    internal static class Networking
    {
        private const string SerialPath = "I:\\serial.bin";
        private const int SerialBytes = 6;

        public static INetwork Open() => new NoNetwork();

        /// <summary>Drawn at the first start and kept, since only the network package can read the MAC address.</summary>
        public static byte[] SerialNumber()
        {
            var serial = File.Exists(SerialPath) ? File.ReadAllBytes(SerialPath) : null;
            if (serial != null && serial.Length == SerialBytes)
                return serial;
            serial = new byte[SerialBytes];
            new Random().NextBytes(serial);
            File.WriteAllBytes(SerialPath, serial);
            return serial;
        }
    }
}
