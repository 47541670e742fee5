namespace AmbientVib.Node.Streaming
{
    /// <summary>Where frames of samples go: to a host, or to the card.</summary>
    internal interface IFrameSink
    {
        /// <summary>The sequence number that the next frame is to have.</summary>
        int NextSequence { get; }

        void Add(byte[] frame, int length);
    }
}
