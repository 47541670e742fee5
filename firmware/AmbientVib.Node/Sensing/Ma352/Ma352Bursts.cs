using System;
using AmbientVib.Node.Board;

namespace AmbientVib.Node.Sensing.Ma352
{
    /// <summary>
    /// Finds the M-A352's samples in what the UART has received. A burst is big-endian:
    /// <code>80 | temperature (4) | x, y, z (4 each) | count (2) | sum of the 16-bit words before it (2) | 0D</code>
    /// </summary>
    internal sealed class Ma352Bursts
    {
        /// <summary>The board gives the UART this much room: 3.7 s at 100 Hz.</summary>
        public const int BufferBytes = 8192;

        public const int BufferedSamples = BufferBytes / BurstBytes;

        private const int BurstBytes = 22;
        private const int SampleBytes = 12;
        private const int Marker = 0x80;
        private const int TemperatureLowAt = 3;
        private const int SampleAt = 5;
        private const int CountAt = 17;
        private const int ChecksumAt = 19;
        private const int Unknown = -1;

        private readonly ILink link;
        private readonly byte[] inbox = new byte[BufferBytes + BurstBytes];
        private readonly byte[] samples = new byte[(BufferedSamples + 1) * SampleBytes];
        private int filled;
        private int lastCount;
        private int countStep;

        public Ma352Bursts(ILink link) => this.link = link;

        /// <summary>The low half of the latest, which holds every working temperature.</summary>
        public int RawTemperature { get; private set; }

        public bool HasCountStep => countStep > 0;

        public void Restart()
        {
            filled = 0;
            lastCount = Unknown;
            countStep = 0;
        }

        /// <summary>
        /// Throws bursts away, and learns how far the count moves from one to the next: Epson's drivers do not say.
        /// </summary>
        public void LearnCountStep()
        {
            Receive();
            var at = NextBurst(0);
            for (; filled - at >= BurstBytes; at = NextBurst(at + BurstBytes))
            {
                var advance = Advance(at);
                if (advance > 0 && (countStep == 0 || advance < countStep))
                    countStep = advance;
            }

            Keep(at);
        }

        /// <summary>False if no sound burst has come.</summary>
        public bool Read(long nowUs, int periodUs, ISampleSink sink)
        {
            if (Receive() > BufferBytes - BurstBytes)
            {
                // A full buffer has dropped its newest bytes, so the age of the rest is not known.
                filled = 0;
                lastCount = Unknown;
                sink.EndRun();
                return true;
            }

            var held = 0;
            var at = NextBurst(0);
            for (; filled - at >= BurstBytes; at = NextBurst(at + BurstBytes))
            {
                var advance = Advance(at);
                if (advance != countStep)
                {
                    var lost = advance > 0 && advance % countStep == 0 ? (advance / countStep) - 1 : 0;
                    if (held > 0)
                        sink.Take(samples, 0, held, nowUs - ((lost + ((filled - at) / BurstBytes)) * periodUs));
                    held = 0;
                    if (lost is > 0 and < BufferedSamples)
                        sink.Skip(lost);
                    else
                        sink.EndRun();
                }

                Array.Copy(inbox, at + SampleAt, samples, held++ * SampleBytes, SampleBytes);
                RawTemperature = Word(at + TemperatureLowAt);
            }

            Keep(at);
            sink.Take(samples, 0, held, nowUs);
            return held > 0;
        }

        private int Receive()
        {
            var received = link.Read(inbox, filled, inbox.Length - filled);
            filled += received;
            return received;
        }

        /// <summary>
        /// Where the next sound burst starts, or else the bytes too few to judge. It steps only through damage.
        /// </summary>
        private int NextBurst(int at)
        {
            while (filled - at >= BurstBytes && !IsBurst(at))
                at++;
            return at;
        }

        private bool IsBurst(int at)
        {
            if (inbox[at] != Marker || inbox[at + BurstBytes - 1] != Ma352Registers.Delimiter)
                return false;
            var sum = 0;
            for (var word = at + 1; word < at + ChecksumAt; word += 2)
                sum += (inbox[word] << 8) | inbox[word + 1];
            return (sum & 0xFFFF) == Word(at + ChecksumAt);
        }

        private int Advance(int at)
        {
            var count = Word(at + CountAt);
            var advance = lastCount == Unknown ? Unknown : (count - lastCount) & 0xFFFF;
            lastCount = count;
            return advance;
        }

        private void Keep(int from)
        {
            filled -= from;
            if (filled > 0)
                Array.Copy(inbox, from, inbox, 0, filled);
        }

        private int Word(int at) => (inbox[at] << 8) | inbox[at + 1];
    }
}
