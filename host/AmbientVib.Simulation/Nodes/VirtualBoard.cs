using AmbientVib.Node.Board;

namespace AmbientVib.Simulation.Nodes;

/// <summary>A board with a crystal of its own and a heap that must be collected, whose settings outlast a restart.</summary>
/// <param name="hold">Holds the firmware up for so many seconds.</param>
internal sealed class VirtualBoard(Func<double> nowS, Action<double> hold, int seed, double crystalError) : IBoard
{
    /// <summary>"SI" in the top 16 bits, which a MAC address leaves empty.</summary>
    private const long SimulatedMark = 0x5349L << 48;

    private const int HeapBytes = 3_600_000;

    /// <summary>The slow end of the estimates for an ESP32. The time follows the garbage.</summary>
    private const double FullCollectionS = 0.35;

    private byte[]? settings;
    private int garbageBytes;
    private double bootS;

    public long Microseconds => (long)((nowS() - bootS) * (1 + crystalError) * 1e6);

    public long SerialNumber { get; } = SimulatedMark | (uint)seed;

    /// <summary>Random, unlike all else here: a host must be able to tell when a simulator has been started again.</summary>
    public int BootId { get; set; } = Random.Shared.Next();

    public bool IsLedLit { get; private set; }

    public double ButtonUpS { get; set; }

    public bool IsButtonDown => nowS() < ButtonUpS;

    /// <summary>As if the firmware never asked for a collection, to show what its asking saves.</summary>
    public bool CollectsOnlyWhenFull { get; set; }

    public void Allocate(int bytes)
    {
        if ((garbageBytes += bytes) > HeapBytes)
            Collect();
    }

    public void CollectGarbage()
    {
        if (!CollectsOnlyWhenFull)
            Collect();
    }

    public void Restart()
    {
        bootS = nowS();
        BootId++;
        IsLedLit = false;
    }

    public uint Crc32(byte[] bytes, int offset, int count) => System.IO.Hashing.Crc32.HashToUInt32(bytes.AsSpan(offset, count));

    public void SetLed(bool lit) => IsLedLit = lit;

    public byte[]? LoadSettings() => settings;

    public void SaveSettings(byte[] settings) => this.settings = settings;

    private void Collect()
    {
        hold(FullCollectionS * garbageBytes / HeapBytes);
        garbageBytes = 0;
    }
}
