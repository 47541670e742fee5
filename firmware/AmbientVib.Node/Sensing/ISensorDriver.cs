using AmbientVib.Node.Contract;

namespace AmbientVib.Node.Sensing
{
    internal enum Progress
    {
        Waiting,
        Done,
        Failed,
    }

    /// <summary>
    /// One kind of sensor. No call waits: each does what can be done now, and is called again at the next poll.
    /// </summary>
    internal interface ISensorDriver
    {
        SensorSpec Spec { get; }

        /// <summary>How many samples can wait for the node before any is lost.</summary>
        int BufferedSamples { get; }

        /// <summary>Such a sensor has answered since power came on.</summary>
        bool HasAnswered { get; }

        /// <summary>Has <see cref="SetUp"/> start from the beginning.</summary>
        /// <param name="selfTestCounts">If given, the sensor is tested into these, and is not left measuring.</param>
        void Begin(int rateCode, int rangeCode, int[]? selfTestCounts);

        Progress SetUp(long nowUs);

        /// <summary>Hands on the samples that have come. Done if there were any, even if they were lost.</summary>
        Progress Read(long nowUs, ISampleSink sink);

        int ReadRawTemperature();
    }
}
