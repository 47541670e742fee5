using AmbientVib.Formats;
using AmbientVib.Reports.Review;
using AmbientVib.Signals;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;

namespace AmbientVib.Cli.Demo;

/// <summary>An invented estate of four blocks, each simulated at several stages of its construction.</summary>
internal static class DemoSurvey
{
    public const string DefaultFolder = "ambientvib-demo";

    private const string FileName = "roof.mseed";
    private const double DurationS = 480;
    private const double RateHz = 40;
    private const double SensorXM = 5, SensorYM = 4;
    private const int DaysAStorey = 7;

    /// <summary>Higher modes are left out, as a logger's filter would leave them out.</summary>
    private const double HighestModeHz = 0.4 * RateHz;

    /// <summary>What the visit that breaks the trend has of its stiffness along x.</summary>
    private const double SoftStageShare = 0.7;

    private static readonly DateOnly FirstDay = new(2025, 6, 9);

    private static readonly Block[] Blocks =
    [
        new("Block A", Storeys: 25, PlanShare: 1, Stages: [10, 15, 20, 25]),
        new("Block B", Storeys: 30, PlanShare: 1.15, Stages: [10, 13, 16, 19, 22]) { SoftStage = 16 },
        new("Block C", Storeys: 20, PlanShare: 0.85, Stages: [8, 11, 14]),
        new("Block D", Storeys: 12, PlanShare: 0.7, Stages: [12]),
    ];

    /// <summary>A survey that is there already is left as it is, since somebody may have reviewed it.</summary>
    public static Survey Write(string folder) => Survey.IsAt(folder)
        ? Survey.Open(folder)
        : Fill(folder);

    /// <summary>What is stored is the same in every language.</summary>
    private static Survey Fill(string folder)
    {
        using var english = Language.Use(Language.English);
        return Survey.Create(folder, "Demo estate (simulated)", survey =>
        {
            Array.ForEach(Blocks, block => Add(survey, block));
            var example = new RecordReview(survey.Records.Last(), new());
            if (example.Result.HasFundamental)
                example.Sign("AmbientVib demo", "An example of a sign-off.", hasReadSerious: true, ReviewReport.Issued);
        });
    }

    private static void Add(Survey survey, Block block)
    {
        var finished = block.Building;
        var building = survey.AddBuilding(block.Name, DemoBuildingFile.TextOf(finished));
        Parallel.ForEach(block.Stages, storeys =>
        {
            var isSoft = storeys == block.SoftStage;
            var visit = new Visit(FirstDay.AddDays(DaysAStorey * (storeys + block.Storeys)))
            {
                StoreysBuilt = storeys,
                SensorPlaces = "Top slab, 5 m east and 4 m north of the centre.",
                Notes = isSoft
                    ? "Simulated with 30 % less stiffness along x, to show a visit that breaks the trend."
                    : "Simulated.",
            };
            var recording = Simulate(visit.StageOf(finished), isSoft, seed: (100 * block.Storeys) + storeys);
            var record = building.AddVisit(visit).BeginRecord(FileName, new()
            {
                IsSimulated = true,
                Reading = new()
                {
                    Channels =
                        [.. recording.Channels.Select(each => new ChannelOptions(each.Name) { XM = SensorXM, YM = SensorYM })],
                },
            });
            RecordingWriter.Write(record.PathOf(new(FileName, null)), recording, WrittenFormat.MiniSeed3);
            record.Seal();
        });
    }

    private static Recording Simulate(Building stage, bool isSoft, int seed)
    {
        var structure = VirtualStructure.OfWalls(stage);
        var alongX = isSoft ? Math.Sqrt(SoftStageShare) : 1;
        var modes = structure.Modes.Where(mode => mode.FrequencyHz < HighestModeHz)
            .Select(mode => mode.Kind == VirtualModeKind.X ? mode with { FrequencyHz = alongX * mode.FrequencyHz } : mode);
        var building = new VirtualBuilding(structure with { Modes = [.. modes] }, seed);
        return DirectRecording.Of(building, new(structure.Storeys, XM: SensorXM, YM: SensorYM), DurationS, ~seed, RateHz);
    }

    /// <param name="PlanShare">Of the demo tower's plan, in both directions.</param>
    /// <param name="Stages">The storeys built at each visit.</param>
    private sealed record Block(string Name, int Storeys, double PlanShare, int[] Stages)
    {
        public int? SoftStage { get; init; }

        public Building Building
        {
            get
            {
                var tower = DemoTower.AtStage(Storeys);
                return tower with
                {
                    Name = Name,
                    PlanXM = Scaled(tower.PlanXM),
                    PlanYM = Scaled(tower.PlanYM),
                    BaseAreaM2 = Scaled(Scaled(tower.BaseAreaM2)),
                    StoreyMassKg = Scaled(Scaled(tower.StoreyMassKg)),
                    Walls = [.. tower.Walls.Select(Scaled)],
                };
            }
        }

        private Wall Scaled(Wall wall) =>
            wall with { LengthM = Scaled(wall.LengthM), XM = Scaled(wall.XM), YM = Scaled(wall.YM) };

        private double Scaled(double? length) => Math.Round(PlanShare * length.GetValueOrDefault(), digits: 1);
    }
}
