using System.Net.NetworkInformation;
using AmbientVib.Node.Board;

namespace AmbientVib.Node.Esp32
{
    /// <summary>All that needs the Wi-Fi and network packages. The cable-only build has another class of this name.</summary>
    internal static class Networking
    {
        public static INetwork Open() => new WifiNetwork();

        /// <summary>The MAC address.</summary>
        public static byte[] SerialNumber() => NetworkInterface.GetAllNetworkInterfaces()[0].PhysicalAddress;
    }
}
