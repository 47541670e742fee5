using System.Buffers.Binary;
using AmbientVib.Node.Board;
using AmbientVib.Node.Sensing.Ma352;

namespace AmbientVib.Simulation.Nodes;

/// <summary>
/// An M-A352 as its UART shows it, with the receive buffer of whoever reads it: commands, two windows of registers, and bursts.
/// The addresses and times are those of Epson's drivers, and are written out here, apart from our driver's, to check them.
/// </summary>
internal sealed class VirtualMa352 : VirtualChip, ILink
{
    private const int Mode = 0x002, Diagnosis = 0x004, Id = 0x04C, Window = 0x7E;
    private const int Signal = 0x100, Miscellany = 0x102, Sampling = 0x104, Filter = 0x106, Uart = 0x108;
    private const int GlobalCommand = 0x10A, BurstControl = 0x10C, ProductId = 0x16A;
    private const byte Marker = 0x80, Delimiter = 0x0D;
    private const double CountsPerG = 1 << 24, RangeG = 15, InnerRateHz = 4000;
    private const double PowerOnS = 0.9, FilterLoadS = 0.1, SelfTestS = 0.2;

    private readonly byte[] registers = new byte[0x200];
    private readonly Queue<byte> received = new(Ma352Bursts.BufferBytes);
    private readonly byte[] command = new byte[3];
    private readonly byte[] burst = new byte[24];
    private readonly Random damage;
    private int commandBytes, burstBytes, window, count;
    private double readyS, filterReadyS, testEndS;
    private bool isSampling;

    public VirtualMa352(VirtualSensor sensor, Func<double> nowS, int seed)
        : base(sensor, nowS, seed)
    {
        damage = new(~seed);
        PowerCycle();
    }

    /// <summary>The chance that a burst has a bit flipped, a byte dropped or a byte added.</summary>
    public double DamagedShare { get; set; }

    /// <summary>The chance that a burst never arrives.</summary>
    public double LostShare { get; set; }

    /// <summary>How many bursts were damaged or lost.</summary>
    public int SpoiledBursts { get; private set; }

    /// <summary>What a self-test leaves in the diagnosis register.</summary>
    public int FaultCode { get; set; }

    /// <summary>
    /// Whether the count moves by one a burst, and not by one for each inner sample. The drivers leave that open.
    /// </summary>
    public bool CountsBursts { get; set; }

    protected override bool IsMeasuring => isSampling;

    protected override double NominalRateHz =>
        registers[Sampling + 1] switch { 2 => 1000, 3 => 500, 4 => 200, 5 => 100, _ => 50 };

    protected override double DelayS => (registers[Filter] switch { <= 2 => 64, <= 5 => 128, _ => 512 } - 1) / (2 * InnerRateHz);

    /// <summary>The maker's figure is taken to need the reduced-noise setting.</summary>
    protected override double NoiseGPerRootHz => (registers[Signal] & 0x10) != 0 ? 0.2e-6 : 0.5e-6;

    public override void PowerCycle()
    {
        Array.Clear(registers);
        "ES"u8.CopyTo(registers.AsSpan(Id));
        "A352AD10\r\0V0000001"u8.CopyTo(registers.AsSpan(ProductId));
        (registers[Sampling + 1], registers[Filter], registers[Uart + 1], registers[BurstControl + 1]) = (4, 8, 1, 0x47);
        (isSampling, commandBytes, window, readyS) = (false, 0, 0, NowS + PowerOnS);
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        CatchUp();
        var read = 0;
        while (read < count && received.TryDequeue(out var value))
            buffer[offset + read++] = value;
        return read;
    }

    public bool TryWrite(byte[] buffer, int offset, int count)
    {
        CatchUp();
        for (var i = 0; i < count && !IsUnplugged && NowS >= readyS; i++)
        {
            // The delimiter ends a command, or what was begun of one. In second place it is a value.
            command[Math.Min(commandBytes++, 2)] = buffer[offset + i];
            if (buffer[offset + i] != Delimiter || commandBytes == 2)
                continue;
            if (commandBytes == 3)
                Obey(command[0], command[1]);
            commandBytes = 0;
        }

        return true;
    }

    protected override (int X, int Y, int Z) Store(double timeS, double xG, double yG, double zG)
    {
        var (x, y, z) = (Counts(xG), Counts(yG), Counts(zG));
        count += CountsBursts ? 1 : (int)(InnerRateHz / NominalRateHz);
        var wanted = Word(BurstControl);
        (burst[0], burstBytes) = (Marker, 1);
        Put(wanted & 0x8000, 0x8E00, 2);
        Put(wanted & 0x4000, (int)Math.Round((Sensor.TemperatureC - 34.987) / -0.0037918), 4);
        Put(wanted & 0x0400, x, 4);
        Put(wanted & 0x0200, y, 4);
        Put(wanted & 0x0100, z, 4);
        Put(wanted & 0x0002, count, 2);
        var sum = 0;
        for (var at = 1; at < burstBytes; at += 2)
            sum += BinaryPrimitives.ReadUInt16BigEndian(burst.AsSpan(at));
        Put(wanted & 0x0001, sum, 2);
        burst[burstBytes++] = Delimiter;
        if ((registers[Uart] & 1) != 0)
            SendBurst();
        return (x, y, z);

        static int Counts(double g) => (int)Math.Round(Math.Clamp(g, -RangeG, RangeG) * CountsPerG);
    }

    private void Put(int isWanted, int value, int bytes)
    {
        for (var shift = 8 * (bytes - 1); isWanted != 0 && shift >= 0; shift -= 8)
            burst[burstBytes++] = (byte)(value >> shift);
    }

    private void SendBurst()
    {
        var bytes = burst.AsSpan(0, burstBytes);
        var chance = damage.NextDouble();
        if (chance < DamagedShare)
        {
            // Clear of the ends, where damage can leave the burst whole.
            var at = damage.Next(2, burstBytes - 2);
            var kind = damage.Next(3);
            Send(bytes[..at]);
            Send(kind switch { 0 => [(byte)(bytes[at] ^ (1 << damage.Next(8)))], 1 => [], _ => [bytes[at], Marker] });
            Send(bytes[(at + 1)..]);
        }
        else if (chance >= DamagedShare + LostShare)
        {
            Send(bytes);
        }

        SpoiledBursts += chance < DamagedShare + LostShare ? 1 : 0;
    }

    /// <summary>A full buffer drops the newest bytes, as nanoFramework's does.</summary>
    private void Send(ReadOnlySpan<byte> bytes)
    {
        for (var i = 0; i < bytes.Length && !IsUnplugged && received.Count < Ma352Bursts.BufferBytes; i++)
            received.Enqueue(bytes[i]);
    }

    private void Obey(byte first, byte value)
    {
        var address = (window << 8) | (first & 0x7F);
        if (first < Marker)
        {
            // While it sends bursts unasked, an answer could not be told from them.
            if (!isSampling || (registers[Uart] & 1) == 0)
                Send([first, (byte)(Status(address) >> 8), (byte)Status(address), Delimiter]);
        }
        else if ((first & 0x7F) == Window)
        {
            window = value & 1;
        }
        else if (address == Mode + 1)
        {
            (isSampling, count) = (value == 1, 0);
            StartClock();
        }
        else if (address == 0)
        {
            SendBurst();
        }
        else if (!isSampling)
        {
            Configure(address, value);
        }
    }

    private void Configure(int address, byte value)
    {
        if (address == GlobalCommand && (value & 0x80) != 0)
        {
            PowerCycle();
        }
        else if (address == Miscellany + 1)
        {
            testEndS = NowS + SelfTestS;
            BinaryPrimitives.WriteUInt16LittleEndian(registers.AsSpan(Diagnosis), (ushort)FaultCode);
        }
        else if (address is >= Signal and <= BurstControl + 1 and not GlobalCommand)
        {
            registers[address] = value;
            filterReadyS = address == Filter ? NowS + FilterLoadS : filterReadyS;
        }
    }

    private int Status(int address) => Word(address) | address switch
    {
        Mode => isSampling ? 0 : 0x0400,
        Miscellany => NowS < testEndS ? 0x0700 : 0,
        Filter => NowS < filterReadyS ? 0x0020 : 0,
        _ => 0,
    };

    private int Word(int address) => BinaryPrimitives.ReadUInt16LittleEndian(registers.AsSpan(address & ~1));
}
