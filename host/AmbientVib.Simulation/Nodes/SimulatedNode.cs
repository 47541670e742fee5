using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Protocol;
using AmbientVib.Node;
using AmbientVib.Node.Board;
using AmbientVib.Node.Sensing;
using AmbientVib.Node.Sensing.Adxl355;
using AmbientVib.Node.Sensing.Ma352;

namespace AmbientVib.Simulation.Nodes;

/// <summary>
/// The firmware's own sources on a virtual board with virtual chips, polled at a board's uneven pace in virtual time.
/// </summary>
internal sealed class SimulatedNode
{
    /// <summary>How long the crew holds the button.</summary>
    public const double PressS = 1.5;

    private const double ShortestPollS = 0.010;
    private const double LongestPollS = 0.020;

    private readonly ILink cable;
    private readonly INetwork network;
    private readonly Random pace;
    private NodeCore? core;
    private double nextPollS;

    /// <param name="cable">Null for none.</param>
    /// <param name="network">Null for none.</param>
    public SimulatedNode(SimulatedNodeSettings settings, ILink? cable, INetwork? network)
    {
        this.cable = cable ?? new NoNetwork();
        this.network = network ?? new NoNetwork();
        pace = new(settings.Seed);
        Board = new(() => NowS, Hold, settings.Number ?? settings.Seed, settings.CrystalError);
        Card = new(settings.CardFolder) { OnBusy = Hold };
        Chips =
        [
            .. settings.Sensors.Select<VirtualSensor, VirtualChip>(sensor => sensor.Chip == ChipKind.Ma352
                ? new VirtualMa352(sensor, () => NowS, pace.Next())
                : new VirtualAdxl355(sensor, () => NowS, pace.Next())),
        ];
        if (settings.PairingCode is { } code)
            Board.SaveSettings(CommandFrames.SetNetwork(code, "simulated", "", NodeNetworkSetup.DefaultPort).ToBytes());
    }

    public double NowS { get; private set; }

    public VirtualBoard Board { get; }

    public VirtualCard Card { get; }

    public IReadOnlyList<VirtualChip> Chips { get; }

    /// <summary>Runs every poll that is due by then.</summary>
    public void AdvanceTo(double timeS)
    {
        while (nextPollS <= timeS)
            PollAt(nextPollS);
        SkipTo(timeS);
    }

    public void PollAt(double timeS)
    {
        NowS = Math.Max(NowS, timeS);
        if (core is null)
        {
            Board.Restart();
            core = new(Board, DriversFor(0), DriversFor(1), Card, cable, network);
        }

        core.Poll();
        nextPollS = NowS + double.Lerp(ShortestPollS, LongestPollS, pace.NextDouble());
    }

    /// <summary>Lets time pass for the chips with no poll.</summary>
    public void SkipTo(double timeS)
    {
        NowS = Math.Max(NowS, timeS);
        for (var i = 0; i < Chips.Count; i++)
            Chips[i].CatchUp();
    }

    /// <summary>Holds the firmware up between two polls, while the chips go on sampling.</summary>
    public void Stall(double durationS) => nextPollS = NowS + durationS;

    public void PressButton() => Board.ButtonUpS = NowS + PressS;

    /// <summary>Loses all but the stored settings and the card, and starts again after a while.</summary>
    public void Reboot(double downS)
    {
        core = null;
        network.DropPeer();
        Stall(downS);
    }

    /// <summary>Holds the firmware up within a call.</summary>
    private void Hold(double durationS) => NowS += durationS;

    /// <summary>As on the board, the first sensor may be of either kind, and a bus or a UART may have nothing on it.</summary>
    private ISensorDriver[] DriversFor(int sensor)
    {
        var chip = Chips.ElementAtOrDefault(sensor);
        var onBus = new Adxl355Driver(new Bus(Board, chip as ISpiDevice));
        return sensor == 0 || chip is ILink ? [onBus, new Ma352Driver(chip as ILink ?? new NoNetwork())] : [onBus];
    }

    private sealed class Bus(VirtualBoard board, ISpiDevice? chip) : ISpiDevice
    {
        /// <summary>The interpreter's four objects: 57 kB a second with one sensor at 125 Hz.</summary>
        private const int GarbageBytesPerTransfer = 275;

        public void Transfer(byte[] sent, byte[] received, int count)
        {
            board.Allocate(GarbageBytesPerTransfer);
            Array.Clear(received, 0, count);
            chip?.Transfer(sent, received, count);
        }
    }
}
