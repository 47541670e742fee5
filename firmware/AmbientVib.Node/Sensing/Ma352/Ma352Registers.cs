using AmbientVib.Node.Board;

namespace AmbientVib.Node.Sensing.Ma352
{
    /// <summary>
    /// The M-A352's commands, of three bytes each. It needs 350 microseconds between two, so each call sends one at most.
    /// A call that gives <see cref="Progress.Waiting"/> is to be repeated.
    /// </summary>
    internal sealed class Ma352Registers
    {
        public const byte Delimiter = 0x0D;

        private const int WriteBit = 0x80;
        private const int AnswerBytes = 4;

        /// <summary>Three times what the loading of a filter takes.</summary>
        private const int PatienceUs = 300_000;

        private readonly ILink link;
        private readonly byte[] command = new byte[3];
        private readonly byte[] answer = new byte[256];
        private long deadlineUs;
        private bool isAsking;
        private int answered;

        public Ma352Registers(ILink link) => this.link = link;

        /// <summary>What <see cref="Expect"/> last read.</summary>
        public int Value { get; private set; }

        public void Abandon()
        {
            deadlineUs = 0;
            isAsking = false;
        }

        /// <summary>Ends whatever part of a command the sensor may hold.</summary>
        public Progress Resynchronise()
        {
            command[0] = Delimiter;
            link.TryWrite(command, 0, 1);
            return Progress.Done;
        }

        public Progress Write(Ma352Register register, int value)
        {
            Send((int)register | WriteBit, value);
            return Progress.Done;
        }

        public Progress Pause(int durationUs, long nowUs)
        {
            if (deadlineUs == 0)
                deadlineUs = nowUs + durationUs;
            if (nowUs < deadlineUs)
                return Progress.Waiting;
            Abandon();
            return Progress.Done;
        }

        /// <summary>Reads a register until the bits under the mask are as expected.</summary>
        public Progress Expect(Ma352Register register, int mask, int expected, long nowUs)
        {
            if (!isAsking)
            {
                Ask(register);
                deadlineUs = deadlineUs == 0 ? nowUs + PatienceUs : deadlineUs;
                return Progress.Waiting;
            }

            answered += link.Read(answer, answered, AnswerBytes - answered);
            isAsking = answered < AnswerBytes;
            Value = (answer[1] << 8) | answer[2];
            if (isAsking || answer[0] != ((int)register & 0xFF) || answer[3] != Delimiter || (Value & mask) != expected)
                return nowUs > deadlineUs ? Progress.Failed : Progress.Waiting;
            Abandon();
            return Progress.Done;
        }

        private void Ask(Ma352Register register)
        {
            // Bursts from before the sensor was stopped would be taken for the answer.
            var stale = Ma352Bursts.BufferBytes;
            while (stale > 0 && link.Read(answer, 0, answer.Length) == answer.Length)
                stale -= answer.Length;
            Send((int)register, 0);
            isAsking = true;
            answered = 0;
        }

        private void Send(int first, int second)
        {
            command[0] = (byte)first;
            command[1] = (byte)second;
            command[2] = Delimiter;
            link.TryWrite(command, 0, command.Length);
        }
    }
}
