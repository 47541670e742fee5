using System;
using System.Device.Wifi;
using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;
using System.Threading;
using AmbientVib.Node.Board;

namespace AmbientVib.Node.Esp32
{
    internal sealed class WifiNetwork : INetwork
    {
        /// <summary>The adapter throws while it is still starting.</summary>
        private const int AdapterStartMs = 2000;

        /// <summary>Well inside the 128 ms that a sensor's FIFO lasts at 250 Hz.</summary>
        private const int SendTimeoutMs = 20;

        private NetworkSettings? wanted;
        private Socket? listener;
        private Socket? peer;

        public bool MayListenWithoutCode => false;

        public int Address => listener == null
            ? 0
            : BitConverter.ToInt32(IPAddress.Parse(Station.IPv4Address).GetAddressBytes(), 0);

        private static NetworkInterface Station => NetworkInterface.GetAllNetworkInterfaces()[0];

        public void Listen(NetworkSettings settings)
        {
            StopListening();
            wanted = settings;
            listener = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            listener.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReuseAddress, true);
            listener.Bind(new IPEndPoint(IPAddress.Any, settings.Port));
            listener.Listen(1);
            new Thread(() => Join(settings)).Start();
        }

        public void StopListening()
        {
            if (listener == null)
                return;
            wanted = null;
            listener.Close();
            listener = null;
            WifiAdapter.FindAllAdapters()[0].Disconnect();
        }

        public bool Accept()
        {
            try
            {
                if (peer != null || listener == null || !listener.Poll(0, SelectMode.SelectRead))
                    return false;
                peer = listener.Accept();
                peer.SendTimeout = SendTimeoutMs;
                peer.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.NoDelay, true);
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
            peer?.Close();
            peer = null;
        }

        public int Read(byte[] buffer, int offset, int count)
        {
            try
            {
                if (peer == null || !peer.Poll(0, SelectMode.SelectRead))
                    return 0;
                var read = peer.Receive(buffer, offset, count, SocketFlags.None);
                if (read == 0)
                    DropPeer();
                return read;
            }
            catch (SocketException)
            {
                DropPeer();
                return 0;
            }
        }

        public bool TryWrite(byte[] buffer, int offset, int count)
        {
            try
            {
                return peer != null
                    && peer.Poll(0, SelectMode.SelectWrite)
                    && peer.Send(buffer, offset, count, SocketFlags.None) == count;
            }
            catch (SocketException)
            {
                DropPeer();
                return false;
            }
        }

        private static string Text(byte[] utf8) => Encoding.UTF8.GetString(utf8, 0, utf8.Length);

        /// <summary>
        /// On its own thread, since joining takes seconds. Whatever the call returns, the native layer goes on trying by itself,
        /// and each further call would leak its memory.
        /// </summary>
        private void Join(NetworkSettings settings)
        {
            Thread.Sleep(AdapterStartMs);
            try
            {
                if (wanted == settings)
                {
                    WifiAdapter.FindAllAdapters()[0]
                        .Connect(Text(settings.NameUtf8), WifiReconnectionKind.Automatic, Text(settings.PasswordUtf8));
                }
            }
            catch (Exception error)
            {
                // The node then has no address, which `pair` reports. The cable and the card work on.
                Debug.WriteLine(error.ToString());
            }
        }
    }
}
