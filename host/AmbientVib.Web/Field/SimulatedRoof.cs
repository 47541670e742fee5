using AmbientVib.Acquisition.Checks;
using AmbientVib.Acquisition.Nodes;
using AmbientVib.Signals;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Simulation.Checks;
using AmbientVib.Simulation.Nodes;
using AmbientVib.Structures;

namespace AmbientVib.Web.Field;

/// <summary>A simulated node on a virtual building's top slab, with a virtual crew that follows the beat.</summary>
internal sealed class SimulatedRoof
{
    private const int Seed = 1;

    /// <summary>Outside this, a twin's walls are too few in one direction, or it is too squat for a crew to push.</summary>
    private static readonly FrequencyBand TwinBand = new(0.15, 7);

    private readonly VirtualCrew crew;
    private readonly double quickSpeed, watchedSpeed;

    /// <param name="stage">Its twin is simulated where it is a building of walls described in full; else the demo tower.</param>
    public SimulatedRoof(Building? stage, Placement placement, ChipKind chip, double quickSpeed, double watchedSpeed)
    {
        (this.quickSpeed, this.watchedSpeed) = (quickSpeed, watchedSpeed);
        var structure = TwinOf(stage) ?? DemoTower.Structure;
        var building = new VirtualBuilding(structure, Seed);
        crew = new(building, Seed);
        Site = new(quickSpeed);
        var usual = DemoTower.RoofMount;
        var mount = new SensorMount(
            structure.Storeys, placement.XM ?? usual.XM, placement.YM ?? usual.YM, placement.HeadingDeg, usual.TiltDeg);
        Node = Site.AddNode(building, mount, chip: chip);
    }

    public SimulatedSite Site { get; }

    public NodeSetup Node { get; }

    public bool IsAccelerated => quickSpeed > 1;

    /// <summary>Simulated seconds a real second while people are following the page.</summary>
    public double WatchedSpeed => watchedSpeed;

    /// <summary>On the recording thread.</summary>
    public void Pace(bool isWatched) => Site.Speed = isWatched ? watchedSpeed : quickSpeed;

    /// <summary>Likewise.</summary>
    public void Push(BeatPlan plan, double elapsedS)
    {
        crew.ClockOffsetS = Site.TimeS - elapsedS;
        crew.Follow(plan);
    }

    private static VirtualStructure? TwinOf(Building? stage)
    {
        if (stage is not
            {
                Storeys: not null,
                StoreyMassKg: not null,
                ElasticModulusPa: not null,
                PlanXM: not null,
                PlanYM: not null,
            })
        {
            return null;
        }

        var twin = VirtualStructure.OfWalls(stage);
        return twin.Modes.Where(mode => mode.Order == 1).All(mode => TwinBand.Contains(mode.FrequencyHz)) ? twin : null;
    }
}
