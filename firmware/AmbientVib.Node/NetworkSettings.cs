using System;
using AmbientVib.Node.Board;
using AmbientVib.Node.Contract;
using AmbientVib.Node.Protocol;

namespace AmbientVib.Node
{
    /// <summary>
    /// The Wi-Fi network and the pairing code. They are stored as the frame that set them, with its version and CRC.
    /// </summary>
    internal sealed class NetworkSettings
    {
        private const int CodeAt = Wire.HeaderBytes;
        private const int NameAt = CodeAt + Wire.CodeBytes;
        private const int PasswordAt = NameAt + Wire.NetworkNameBytes;
        private const int PortAt = PasswordAt + Wire.PasswordBytes;
        private const int FrameBytes = Wire.HeaderBytes + Wire.NetworkSettingsBytes + Wire.CrcBytes;

        /// <param name="command">A set-network frame, or null for a node that has never been set up.</param>
        public NetworkSettings(byte[]? command)
        {
            Frame = new byte[command == null ? FrameBytes : Framing.Length(command, 0)];
            if (command != null)
                Array.Copy(command, Frame, Frame.Length);
        }

        public byte[] Frame { get; }

        public bool HasCode => TextLength(CodeAt, Wire.CodeBytes) >= Wire.FewestCodeBytes;

        /// <summary>Either everything that a listener needs, or no network at all.</summary>
        public bool IsValid => Frame[NameAt] == 0 ? Frame[CodeAt] == 0 : HasCode && Port != 0;

        public byte[] NameUtf8 => Text(NameAt, Wire.NetworkNameBytes);

        public byte[] PasswordUtf8 => Text(PasswordAt, Wire.PasswordBytes);

        public int Port => Frame[PortAt] | (Frame[PortAt + 1] << 8);

        /// <summary>Damaged settings count as none, which leaves the network off.</summary>
        public static NetworkSettings Load(IBoard board)
        {
            var stored = board.LoadSettings();
            var isWhole = stored != null
                && stored.Length >= FrameBytes
                && Framing.Length(stored, 0) == stored.Length
                && stored[Wire.VersionAt] == Wire.Version
                && Framing.HasGoodCrc(board, stored, 0);
            return new NetworkSettings(isWhole ? stored : null);
        }

        /// <summary>Takes as long for a near miss as for a wild one, so that timing gives nothing away.</summary>
        public bool IsCodeIn(byte[] hello)
        {
            var difference = 0;
            for (var at = CodeAt; at < CodeAt + Wire.CodeBytes; at += 4)
                difference |= BitConverter.ToInt32(Frame, at) ^ BitConverter.ToInt32(hello, at);
            return difference == 0;
        }

        private byte[] Text(int at, int room)
        {
            var text = new byte[TextLength(at, room)];
            Array.Copy(Frame, at, text, 0, text.Length);
            return text;
        }

        private int TextLength(int at, int room)
        {
            var length = 0;
            while (length < room && Frame[at + length] != 0)
                length++;
            return length;
        }
    }
}
