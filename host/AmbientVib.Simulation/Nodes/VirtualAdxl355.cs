using AmbientVib.Node.Board;

namespace AmbientVib.Simulation.Nodes;

/// <summary>
/// An ADXL355 as its SPI pins show it: registers and a FIFO that overruns. The addresses are written out here, apart from the
/// driver's, to check them.
/// </summary>
internal sealed class VirtualAdxl355 : VirtualChip, ISpiDevice
{
    private const int Status = 0x04;
    private const int FifoEntries = 0x05;
    private const int Temperature = 0x06;
    private const int LatestSample = 0x08;
    private const int FifoData = 0x11;
    private const int Filter = 0x28;
    private const int Range = 0x2C;
    private const int Power = 0x2D;
    private const int SelfTest = 0x2E;
    private const int Reset = 0x2F;
    private const int Shadow = 0x50;
    private const int FifoWords = 96;
    private const int FullScaleCounts = 1 << 19;
    private const int XMarker = 0x01;
    private const int EmptyWord = 0x02;
    private const int OverrunBit = 0x04;

    /// <summary>The three axes reach the FIFO one after another, so its count can be read between them.</summary>
    private const double AxesApartS = 20e-6;

    /// <summary>Wrongly loaded trims show as a wrong scale.</summary>
    private const double UntrimmedScale = 1.3;

    private const double DelaySamples = 1.5;

    private readonly byte[] registers = new byte[0x80];
    private readonly Queue<int> fifo = new(FifoWords);
    private double lastSampleS;
    private bool hasWrongTrims;
    private bool isOverfull;

    public VirtualAdxl355(VirtualSensor sensor, Func<double> nowS, int seed)
        : base(sensor, nowS, seed) => PowerCycle();

    /// <summary>How many of the next soft resets load the trims wrongly.</summary>
    public int BadResets { get; set; }

    /// <summary>How many words too many an overfull FIFO counts, until it is read.</summary>
    public int OverfullWords { get; set; }

    protected override bool IsMeasuring => (registers[Power] & 1) == 0;

    protected override double NominalRateHz => 4000.0 / (1 << (registers[Filter] & 0x0F));

    protected override double DelayS => DelaySamples / NominalRateHz;

    protected override double NoiseGPerRootHz => DirectRecording.Adxl355NoiseGPerRootHz;

    public override void PowerCycle()
    {
        Array.Clear(registers);
        fifo.Clear();
        ReadOnlySpan<byte> identity = [0xAD, 0x1D, 0xED, 0x01], trims = [0x3A, 0x91, 0x07, 0xC4, 0x5E];
        identity.CopyTo(registers);
        trims.CopyTo(registers.AsSpan(Shadow));
        registers[Range] = 0x81;
        registers[Power] = 0x01;
        var temperature = (int)Math.Round(1885 - (9.05 * (Sensor.TemperatureC - 25)));
        registers[Temperature] = (byte)(temperature >> 8);
        registers[Temperature + 1] = (byte)temperature;
        (hasWrongTrims, isOverfull) = (false, false);
    }

    public void Transfer(byte[] sent, byte[] received, int count)
    {
        CatchUp();
        Array.Clear(received, 0, count);
        var address = sent[0] >> 1;
        if (IsUnplugged)
            return;
        if ((sent[0] & 1) == 0)
        {
            for (var i = 1; i < count; i++)
                Write(address + i - 1, sent[i]);
        }
        else if (address == FifoData)
        {
            isOverfull = false;
            for (var at = 1; at + 3 <= count; at += 3)
                PutWord(received, at, fifo.TryDequeue(out var word) ? word : EmptyWord);
        }
        else
        {
            var words = Math.Max(0, fifo.Count - (NowS - lastSampleS < AxesApartS ? 1 : 0));
            registers[FifoEntries] = (byte)(words + (isOverfull ? OverfullWords : 0));
            Array.Copy(registers, address, received, 1, count - 1);
            if (address <= Status && Status < address + count - 1)
                registers[Status] = 0;
        }
    }

    protected override (int X, int Y, int Z) Store(double timeS, double xG, double yG, double zG)
    {
        var force = registers[SelfTest] == 3 ? Sensor.SelfTestG : default;
        var countsPerG = (512_000 >> (registers[Range] & 3)) * (hasWrongTrims ? UntrimmedScale : 1);
        ReadOnlySpan<int> counts = [Counts(xG + force.X), Counts(yG + force.Y), Counts(zG + force.Z)];
        for (var axis = 0; axis < counts.Length; axis++)
        {
            if (fifo.Count == FifoWords)
            {
                fifo.Dequeue();
                registers[Status] |= OverrunBit;
                isOverfull = true;
            }

            PutWord(registers, LatestSample + (3 * axis), counts[axis] << 4);
            fifo.Enqueue((counts[axis] << 4) | (axis == 0 ? XMarker : 0));
        }

        lastSampleS = timeS;
        return (counts[0], counts[1], counts[2]);

        int Counts(double g) => (int)Math.Clamp(Math.Round(g * countsPerG), -FullScaleCounts, FullScaleCounts - 1);
    }

    private static void PutWord(byte[] bytes, int at, int word)
    {
        bytes[at] = (byte)(word >> 16);
        bytes[at + 1] = (byte)(word >> 8);
        bytes[at + 2] = (byte)word;
    }

    private void Write(int address, byte value)
    {
        if (address == Reset && value == 0x52)
        {
            PowerCycle();
            hasWrongTrims = BadResets > 0;
            BadResets -= hasWrongTrims ? 1 : 0;
            registers[Shadow + 2] ^= (byte)(hasWrongTrims ? 0x10 : 0);
        }
        else if (address is Power or SelfTest || (address is Filter or Range && !IsMeasuring))
        {
            if (!IsMeasuring)
                StartClock();
            registers[address] = value;
        }
    }
}
