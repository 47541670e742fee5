using System;
using AmbientVib.Node.Contract;
using AmbientVib.Node.Protocol;

namespace AmbientVib.Node.Streaming
{
    /// <summary>One recording as the node sees it: its frames, and the host that they go to.</summary>
    internal sealed class SampleStream : IFrameSink
    {
        /// <summary>A host pings ten times a second.</summary>
        private const int HostLostAfterUs = 1_000_000;

        /// <summary>
        /// Sending blocks, and three frames take 12 ms on the cable: a tenth of what the FIFO can wait at 250 Hz.
        /// </summary>
        private const int MostFramesPerPoll = 3;

        private readonly byte[] requests = new byte[Wire.MostPayloadBytes];
        private int requestAt;
        private int requestsEnd;
        private Peer? host;
        private long hostHeardUs;

        public FrameRing Ring { get; } = new FrameRing();

        /// <summary>Chosen by the host; zero before the first start.</summary>
        public int Id { get; private set; }

        public bool IsSampling { get; private set; }

        public int NextSequence => Ring.Next;

        /// <summary>Every frame before this one has been sent at least once, or is gone.</summary>
        public int NextToSend { get; private set; }

        public bool HasHost(long nowUs) => host != null && nowUs - hostHeardUs < HostLostAfterUs;

        public bool IsLive(long nowUs) => IsSampling && HasHost(nowUs);

        public bool IsTakenFrom(Peer peer, long nowUs) => IsLive(nowUs) && host != peer;

        public void Add(byte[] frame, int length) => Ring.Add(frame, length);

        public void Start(int id, Peer peer, long nowUs)
        {
            Id = id;
            IsSampling = true;
            Ring.Restart(id);
            NextToSend = id;
            requestsEnd = 0;
            host = peer;
            hostHeardUs = nowUs;
        }

        public void Stop() => IsSampling = false;

        public void Acknowledge(int firstMissing, Peer peer, long nowUs)
        {
            Ring.ReleaseBefore(firstMissing);

            // What went out as the host was being lost never arrived, and is the first to be overwritten.
            if (!HasHost(nowUs))
                NextToSend = Ring.Oldest;
            host = peer;
            hostHeardUs = nowUs;
        }

        /// <summary>Replaces the list of sequence numbers that are to be sent again.</summary>
        public void Request(byte[] sequences, int at, int count)
        {
            Array.Copy(sequences, at, requests, 0, count * 4);
            requestAt = 0;
            requestsEnd = count * 4;
        }

        public void Send(long nowUs)
        {
            if (host == null || !HasHost(nowUs))
                return;
            var allowance = MostFramesPerPoll;
            for (; allowance > 0 && requestAt < requestsEnd; requestAt += 4)
            {
                var sequence = BitConverter.ToInt32(requests, requestAt);
                if (!Ring.Holds(sequence))
                    continue;
                if (!Ring.TrySend(sequence, host))
                    return;
                allowance--;
            }

            if (NextToSend - Ring.Oldest < 0)
                NextToSend = Ring.Oldest;
            for (; allowance > 0 && NextToSend != Ring.Next && Ring.TrySend(NextToSend, host); allowance--)
                NextToSend++;
        }
    }
}
