using System;
using AmbientVib.Node.Board;
using AmbientVib.Node.Contract;

namespace AmbientVib.Node.Protocol
{
    /// <summary>Whoever is at the far end of one link: the commands that they send, and the way to answer.</summary>
    internal sealed class Peer
    {
        private readonly IBoard board;
        private readonly ILink link;
        private readonly byte[] inbox = new byte[2 * Wire.MostFrameBytes];
        private int readAt;
        private int filled;

        public Peer(IBoard board, ILink link, bool isCable)
        {
            this.board = board;
            this.link = link;
            IsCable = isCable;
            IsAdmitted = isCable;
        }

        public bool IsCable { get; }

        /// <summary>Until this is set, not one byte is sent.</summary>
        public bool IsAdmitted { get; set; }

        /// <summary>The frame that <see cref="NextCommand"/> last found.</summary>
        public byte[] Command { get; } = new byte[Wire.MostFrameBytes];

        /// <summary>Where an answer's payload is put, after the room for its header.</summary>
        public byte[] Answer { get; } = new byte[Wire.MostFrameBytes];

        /// <summary>Forgets the last peer, and whatever they left half sent.</summary>
        public void Reset()
        {
            IsAdmitted = IsCable;
            readAt = 0;
            filled = 0;
        }

        /// <summary>Reads the link once, so that a flood cannot keep the node from its sensors.</summary>
        public void Receive()
        {
            if (readAt > 0)
            {
                filled -= readAt;
                Array.Copy(inbox, readAt, inbox, 0, filled);
                readAt = 0;
            }

            filled += link.Read(inbox, filled, inbox.Length - filled);
        }

        public bool NextCommand()
        {
            // This steps byte by byte only through damage.
            for (; filled - readAt >= Wire.HeaderBytes; readAt++)
            {
                if (!Framing.HasHeader(inbox, readAt))
                    continue;
                var length = Framing.Length(inbox, readAt);
                if (filled - readAt < length)
                    return false;
                if (Framing.HasGoodCrc(board, inbox, readAt))
                {
                    Array.Copy(inbox, readAt, Command, 0, length);
                    readAt += length;
                    return true;
                }
            }

            return false;
        }

        public void SendAnswer(FrameType type, int payloadBytes) =>
            TrySend(Answer, 0, Framing.Seal(board, Answer, 0, type, payloadBytes));

        public bool TrySend(byte[] frames, int at, int count) => IsAdmitted && link.TryWrite(frames, at, count);
    }
}
