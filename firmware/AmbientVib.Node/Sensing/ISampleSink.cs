namespace AmbientVib.Node.Sensing
{
    /// <summary>Takes a sensor's samples from its driver, undecoded.</summary>
    internal interface ISampleSink
    {
        /// <summary>
        /// The samples, which may be none, were all that the sensor had given by <paramref name="countedAtUs"/>.
        /// </summary>
        void Take(byte[] samples, int at, int count, long countedAtUs);

        /// <summary>Exactly this many samples were lost.</summary>
        void Skip(int count);

        /// <summary>Samples were lost, and nothing tells how many. The host places the next run by the timer.</summary>
        void EndRun();
    }
}
