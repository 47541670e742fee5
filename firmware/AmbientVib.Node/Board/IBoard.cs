namespace AmbientVib.Node.Board
{
    /// <summary>What the node needs of the board that it runs on, beside its buses and links.</summary>
    internal interface IBoard
    {
        /// <summary>Since power came on.</summary>
        long Microseconds { get; }

        /// <summary>
        /// Tells this board from every other, and never changes. Only a simulated board sets any of the top 16 bits.
        /// </summary>
        long SerialNumber { get; }

        /// <summary>Differs from one start to the next.</summary>
        int BootId { get; }

        /// <summary>zlib's CRC-32, in native code.</summary>
        uint Crc32(byte[] bytes, int offset, int count);

        bool IsButtonDown { get; }

        void SetLed(bool lit);

        /// <summary>Holds up everything, for a time that follows the garbage made since the last call.</summary>
        void CollectGarbage();

        /// <summary>What <see cref="SaveSettings"/> last stored, or null.</summary>
        byte[]? LoadSettings();

        void SaveSettings(byte[] settings);
    }
}
