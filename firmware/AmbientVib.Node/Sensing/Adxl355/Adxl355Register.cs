namespace AmbientVib.Node.Sensing.Adxl355
{
    internal enum Adxl355Register
    {
        MakerId = 0x00,
        MemsId = 0x01,
        PartId = 0x02,
        Status = 0x04,
        FifoEntries = 0x05,
        Temperature = 0x06,
        LatestSample = 0x08,
        FifoData = 0x11,
        Filter = 0x28,
        Range = 0x2C,
        Power = 0x2D,
        SelfTest = 0x2E,
        Reset = 0x2F,
        Shadow = 0x50,
    }
}
