namespace AmbientVib.Node.Sensing.Ma352
{
    /// <summary>
    /// A register has 16 bits, and is written a byte at a time. The window that it is in stands above its address.
    /// </summary>
    internal enum Ma352Register
    {
        ModeHigh = 0x003,
        Diagnosis = 0x004,

        /// <summary>In both windows, and chooses between them.</summary>
        Window = 0x07E,

        Signal = 0x100,
        Miscellany = 0x102,
        MiscellanyHigh = 0x103,
        Sampling = 0x104,
        SamplingHigh = 0x105,
        Filter = 0x106,
        Uart = 0x108,
        GlobalCommand = 0x10A,
        Burst = 0x10C,
        BurstHigh = 0x10D,
        ProductId1 = 0x16A,
        ProductId2 = 0x16C,
    }
}
