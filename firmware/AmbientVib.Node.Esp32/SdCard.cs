using System;
using System.IO;
using AmbientVib.Node.Board;
using nanoFramework.System.IO.FileSystem;

namespace AmbientVib.Node.Esp32
{
    /// <summary>
    /// A FAT32 card on the chip's own card interface, one bit wide, which leaves both SPI buses to the sensors.
    /// </summary>
    internal sealed class SdCard : ICard
    {
        private const string Root = "D:\\";

        private readonly SDCard socket = new SDCard(new SDCardMmcParameters { dataWidth = SDCard.SDDataWidth._1_bit });
        private FileStream? file;

        public string[]? Mount()
        {
            Release();
            try
            {
                socket.Mount();
                var names = Directory.GetFiles(Root);
                for (var i = 0; i < names.Length; i++)
                    names[i] = Path.GetFileName(names[i]);
                return names;
            }
            catch (Exception)
            {
                // The native layer has no one exception for a card that is missing or not FAT32.
                return null;
            }
        }

        public bool TryCreate(string name)
        {
            try
            {
                file = new FileStream(Root + name, FileMode.CreateNew, FileAccess.Write);
                return true;
            }
            catch (Exception)
            {
                return false;
            }
        }

        public bool TryAppend(byte[] bytes, int offset, int count)
        {
            try
            {
                // The native write syncs, and a full card makes it throw.
                file?.Write(bytes, offset, count);
                return file != null;
            }
            catch (Exception)
            {
                return false;
            }
        }

        private void Release()
        {
            try
            {
                file?.Dispose();
            }
            catch (Exception)
            {
                // Its card has been taken out.
            }

            file = null;
            try
            {
                if (socket.IsMounted)
                    socket.Unmount();
            }
            catch (Exception)
            {
                // Likewise. If it matters, the next mount fails and the LED shows it.
            }
        }
    }
}
