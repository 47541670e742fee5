namespace AmbientVib.Node.Contract
{
    internal enum FrameType
    {
        Hello = 0x01,
        Configure = 0x02,
        Start = 0x03,
        Stop = 0x04,
        Resend = 0x05,
        Ping = 0x06,
        SelfTest = 0x07,
        SetNetwork = 0x08,
        Describe = 0x09,
        SetClock = 0x0A,

        Identity = 0x81,
        Status = 0x82,

        /// <summary>An ADXL355's samples, which a host may read without a description.</summary>
        Samples = 0x83,
        SelfTestResult = 0x84,
        Outcome = 0x85,
        Description = 0x86,
        DescribedSamples = 0x87,

        /// <summary>Only on a card.</summary>
        CardBatch = 0x88,
        CardEnd = 0x89,
    }

    /// <summary>What became of a command that has no other answer.</summary>
    internal enum Outcome
    {
        Done = 0,
        UnknownVersion = 1,
        UnknownCommand = 2,
        BadValue = 3,
        Busy = 4,
        CableOnly = 5,
        CardRecording = 6,
    }

    internal enum SensorState
    {
        Absent = 0,
        Starting = 1,
        Measuring = 2,
        SelfTesting = 3,

        /// <summary>It answered once and has failed since. The node keeps trying.</summary>
        Faulty = 4,
    }

    internal enum CardState
    {
        Absent = 0,
        Ready = 1,
        Recording = 2,

        /// <summary>The last recording could not start, or ended by itself: the card is missing, full or faulty.</summary>
        Trouble = 3,
    }

    /// <summary>
    /// The numbers of the wire protocol, shared by node and host. A frame is
    /// <code>A5 5A | version | type | length | length xor FF | payload | CRC-32 of all before it</code>
    /// and every number is little-endian. docs/reference/protocol.md has each payload.
    /// </summary>
    internal static class Wire
    {
        public const int Version = 1;
        public const int BaudRate = 460800;

        public const byte FirstSync = 0xA5;
        public const byte SecondSync = 0x5A;
        public const int VersionAt = 2;
        public const int TypeAt = 3;
        public const int LengthAt = 4;
        public const int LengthCheckAt = 5;
        public const int HeaderBytes = 6;
        public const int CrcBytes = 4;
        public const int MostPayloadBytes = 255;
        public const int MostFrameBytes = HeaderBytes + MostPayloadBytes + CrcBytes;

        public const int MostSensors = 2;
        public const int SamplesPerFrame = 16;
        public const int MostBytesPerSample = 12;
        public const int SamplesHeaderBytes = 26;
        public const int IdentityBytes = 21;
        public const int StatusBytes = 33;
        public const int SelfTestResultBytes = 13;
        public const int SensorNameBytes = 16;
        public const int DescriptionBytes = 1 + SensorNameBytes + (24 * 4);
        public const int SetClockBytes = 24;
        public const int CardBatchBytes = 13;
        public const int CardVersion = 1;

        /// <summary>From this firmware on, a node describes its sensors, takes the time, and tells of its card.</summary>
        public const int DescribingFirmware = 2;
        public const int StatusWithCardBytes = 35;

        /// <summary>Each sensor declares the rate and the range that a code gives it.</summary>
        public const int FastestRateCode = 4;
        public const int DefaultRateCode = 5;
        public const int SlowestRateCode = 6;
        public const int NarrowestRangeCode = 1;
        public const int WidestRangeCode = 3;

        public const int CodeBytes = 32;
        public const int FewestCodeBytes = 8;
        public const int NetworkNameBytes = 32;
        public const int PasswordBytes = 64;
        public const int NetworkSettingsBytes = CodeBytes + NetworkNameBytes + PasswordBytes + 2;
    }
}
