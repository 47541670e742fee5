namespace AmbientVib.Node.Esp32
{
    /// <summary>
    /// GPIO numbers, clear of 0 and 12, which decide how the board starts, and of 16 and 17, which a WROVER module uses for its
    /// RAM. The card's pins are fixed in the chip.
    /// </summary>
    internal static class Pins
    {
        public const int FirstClock = 18;
        public const int FirstMiso = 19;
        public const int FirstMosi = 23;
        public const int FirstSelect = 21;
        public const int SecondClock = 26;
        public const int SecondMiso = 34;
        public const int SecondMosi = 27;
        public const int SecondSelect = 22;
        public const int SensorTransmit = 5;
        public const int SensorReceive = 4;
        public const int CableTransmit = 32;
        public const int CableReceive = 33;
        public const int CardClock = 14;
        public const int CardCommand = 15;
        public const int CardData = 2;
        public const int Button = 13;
        public const int StatusLed = 25;
    }
}
