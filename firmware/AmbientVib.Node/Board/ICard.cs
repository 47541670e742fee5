namespace AmbientVib.Node.Board
{
    /// <summary>A microSD card, with one file open at a time. It never throws, and every call holds up the whole node.</summary>
    internal interface ICard
    {
        /// <summary>
        /// Closes any file and mounts whatever card is in the socket now. Gives the names in its root, or null.
        /// </summary>
        string[]? Mount();

        /// <summary>False if the file exists already, or cannot be made.</summary>
        bool TryCreate(string name);

        /// <summary>Once it returns true, the bytes outlast a cut in power.</summary>
        bool TryAppend(byte[] bytes, int offset, int count);
    }
}
