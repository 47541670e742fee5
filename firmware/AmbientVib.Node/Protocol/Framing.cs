using System;
using AmbientVib.Node.Board;
using AmbientVib.Node.Contract;

namespace AmbientVib.Node.Protocol
{
    /// <summary>The header and CRC around a payload.</summary>
    internal static class Framing
    {
        /// <summary>Completes the frame at <paramref name="at"/>, whose payload is in place, and gives its length.</summary>
        public static int Seal(IBoard board, byte[] buffer, int at, FrameType type, int payloadBytes)
        {
            buffer[at] = Wire.FirstSync;
            buffer[at + 1] = Wire.SecondSync;
            buffer[at + Wire.VersionAt] = Wire.Version;
            buffer[at + Wire.TypeAt] = (byte)type;
            buffer[at + Wire.LengthAt] = (byte)payloadBytes;
            buffer[at + Wire.LengthCheckAt] = (byte)(payloadBytes ^ 0xFF);
            var covered = Wire.HeaderBytes + payloadBytes;
            LittleEndian.Write32(buffer, at + covered, (int)board.Crc32(buffer, at, covered));
            return covered + Wire.CrcBytes;
        }

        public static bool HasHeader(byte[] buffer, int at) =>
            buffer[at] == Wire.FirstSync
            && buffer[at + 1] == Wire.SecondSync
            && (buffer[at + Wire.LengthAt] ^ buffer[at + Wire.LengthCheckAt]) == 0xFF;

        public static int Length(byte[] buffer, int at) => Wire.HeaderBytes + buffer[at + Wire.LengthAt] + Wire.CrcBytes;

        public static bool HasGoodCrc(IBoard board, byte[] buffer, int at)
        {
            var covered = Wire.HeaderBytes + buffer[at + Wire.LengthAt];
            return BitConverter.ToUInt32(buffer, at + covered) == board.Crc32(buffer, at, covered);
        }
    }
}
