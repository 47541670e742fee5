namespace AmbientVib.Node.Board
{
    /// <summary>
    /// Bytes to and from a host or a sensor. It never throws, and never waits longer than a frame takes to send.
    /// </summary>
    internal interface ILink
    {
        /// <summary>Takes what has arrived, up to <paramref name="count"/> bytes, and says how many.</summary>
        int Read(byte[] buffer, int offset, int count);

        /// <summary>False if the link has no room now.</summary>
        bool TryWrite(byte[] buffer, int offset, int count);
    }
}
