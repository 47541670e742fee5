using System;
using AmbientVib.Node.Contract;
using AmbientVib.Node.Protocol;

namespace AmbientVib.Node.Streaming
{
    /// <summary>
    /// The frames that the host has not acknowledged, ready to send. When it is full the oldest goes. Sequence numbers wrap,
    /// so only their differences are ever compared.
    /// </summary>
    internal sealed class FrameRing
    {
        public const int SlotBytes =
            Wire.HeaderBytes + Wire.SamplesHeaderBytes + (Wire.SamplesPerFrame * Wire.MostBytesPerSample) + Wire.CrcBytes;

        /// <summary>A power of two, to survive the wrap. It lasts 32 s with two sensors at 250 Hz, and takes 228 KiB.</summary>
        public const int Capacity = 1024;

        private readonly byte[] slots = new byte[Capacity * SlotBytes];

        public int Oldest { get; private set; }

        /// <summary>The sequence number that the next frame will have.</summary>
        public int Next { get; private set; }

        public void Restart(int firstSequence)
        {
            Oldest = firstSequence;
            Next = firstSequence;
        }

        public void Add(byte[] frame, int length)
        {
            Array.Copy(frame, 0, slots, SlotAt(Next), length);
            Next++;
            if (Next - Oldest > Capacity)
                Oldest++;
        }

        public bool Holds(int sequence) => sequence - Oldest >= 0 && sequence - Oldest < Next - Oldest;

        public void ReleaseBefore(int sequence)
        {
            if (Holds(sequence - 1))
                Oldest = sequence;
        }

        public bool TrySend(int sequence, Peer peer) =>
            peer.TrySend(slots, SlotAt(sequence), Framing.Length(slots, SlotAt(sequence)));

        private static int SlotAt(int sequence) => (sequence & (Capacity - 1)) * SlotBytes;
    }
}
