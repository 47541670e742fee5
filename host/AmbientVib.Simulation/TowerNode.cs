using System.IO.Hashing;
using System.Text;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Simulation;

/// <summary>The node that <c>simulate</c> runs: on a tower's roof, with any second sensor across the slab.</summary>
/// <param name="Chip">Of the first sensor. A second is an ADXL355, since a board has one UART to spare.</param>
internal sealed record TowerNode(VirtualBuilding Building, ChipKind Chip, int Sensors, double ClockError, int Seed)
{
    private const double SecondSensorXM = -18;

    /// <summary>Two chips never share an oscillator.</summary>
    private const double SecondClockError = -0.007;

    /// <param name="address">Gives the serial number, so that a simulator started again there is the same node.</param>
    public SimulatedNodeSettings SettingsAt(string address)
    {
        var mount = DemoTower.RoofMount with { Floor = Building.Structure.Storeys };
        VirtualSensor[] sensors =
        [
            new(mount.On(Building)) { Chip = Chip, ClockError = ClockError },
            new((mount with { XM = SecondSensorXM }).On(Building)) { ClockError = SecondClockError },
        ];
        return new(sensors[..Sensors]) { Seed = Seed, Number = NumberOf(address) };
    }

    public static int NumberOf(string text) => (int)Crc32.HashToUInt32(Encoding.UTF8.GetBytes(text));
}
