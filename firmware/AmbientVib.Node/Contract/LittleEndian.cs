namespace AmbientVib.Node.Contract
{
    /// <summary>Writes numbers into a buffer. BitConverter can read them in place, but allocates to write them.</summary>
    internal static class LittleEndian
    {
        public static void Write16(byte[] buffer, int at, int value)
        {
            buffer[at] = (byte)value;
            buffer[at + 1] = (byte)(value >> 8);
        }

        public static void Write32(byte[] buffer, int at, int value)
        {
            buffer[at] = (byte)value;
            buffer[at + 1] = (byte)(value >> 8);
            buffer[at + 2] = (byte)(value >> 16);
            buffer[at + 3] = (byte)(value >> 24);
        }

        public static void Write64(byte[] buffer, int at, long value)
        {
            Write32(buffer, at, (int)value);
            Write32(buffer, at + 4, (int)(value >> 32));
        }
    }
}
