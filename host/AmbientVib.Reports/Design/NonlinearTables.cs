using AmbientVib.Formats.Tables;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Nonlinear;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Reports.Design;

/// <summary>The tables of <c>demand --nonlinear</c>. Their keys are also the JSON's, so scripts depend on them.</summary>
internal static class NonlinearTables
{
    private const string Force = "N0", Fine = "0.000", Steel = "0.00%";

    public static IReadOnlyList<ResultTable> All(NonlinearResult result) =>
    [
        Methods(result), StoreyShears(result), Walls(result), WallShears(result), Reinforcement(result), Modes(result),
        Records(result),
    ];

    public static ResultTable Methods(NonlinearResult result) => new DesignTable<ShearMethod>("methods")
        .Term("method", method => method.Key)
        .Number("amplification", Shown.Ratio, method => method.Amplification)
        .Kilo("base_shear_kn", Force, method => method.Shears?.BaseN)
        .Number("base_error", DesignTable.SignedPercent, method => Error(method, result, ShearProfile.BaseError))
        .Number("storey_error", Shown.Percent, method => Error(method, result, ShearProfile.StoreyError))
        .Flag("is_governing", method => method.Key == result.Governing.Key)
        .With(result.Methods.Where(method => method.Shears is not null));

    public static ResultTable StoreyShears(NonlinearResult result)
    {
        var governingN = result.GoverningShears.StoreysN;
        var table = new DesignTable<Floor>("storey_shears").Whole("storey", floor => floor.Storey);
        foreach (var method in result.Methods)
            table.Kilo($"{method.Key.Replace('-', '_')}_kn", Force, floor => method.Shears?.StoreysN[floor.Storey - 1]);
        return table.Kilo("governing_kn", Force, floor => governingN[floor.Storey - 1]).With(result.System.Floors.Reverse());
    }

    public static ResultTable Walls(NonlinearResult result)
    {
        var (walls, history, isOwn) = (result.System.Walls, result.HistoryShears, result.Request.PushoverPath is null);
        var ductilities = history is null ? null : result.Histories?.MeanDuctilities;
        double? Error(int w, Func<double[], double[], double> measure) =>
            history is not null && result.Combination is { } combination
                ? measure(combination.Shears.WallsN[w], history.WallsN[w]) : null;
        BendingLaw? Law(int w) => isOwn ? walls[w].Storeys[0].Law : null;
        return ByWall<int>("walls", result, w => walls[w].Name)
            .Kilo("positive_yield_kn_m", Force, w => Law(w)?.PositiveYieldNm)
            .Kilo("negative_yield_kn_m", Force, w => Law(w)?.NegativeYieldNm)
            .Number("ductility", "0.0", w => ductilities?[w][0])
            .Number("stiffness_factor", Fine, w => result.Best.BendingFactors[w][0])
            .WithShears(result, w => (w, 0))
            .Number("base_error", DesignTable.SignedPercent, w => Error(w, ShearProfile.BaseError))
            .Number("storey_error", Shown.Percent, w => Error(w, ShearProfile.StoreyError))
            .With(Enumerable.Range(0, walls.Count));
    }

    public static ResultTable WallShears(NonlinearResult result) =>
        ByWall<(int Wall, int Index)>("wall_shears", result, row => result.System.Walls[row.Wall].Name)
            .Whole("storey", row => row.Index + 1)
            .Number("stiffness_factor", Fine, row => result.Best.BendingFactors[row.Wall][row.Index])
            .WithShears(result, row => row)
            .With(result.System.Walls.SelectMany((wall, w) => wall.Storeys.Select((_, i) => (w, i))));

    public static ResultTable Reinforcement(NonlinearResult result) =>
        ByWall<WallReinforcement>("shear_reinforcement", result, row => row.Member.Name)
            .Whole("storey", row => row.Storey)
            .Kilo("design_kn", Force, row => row.DesignN)
            .Number("design_steel_ratio", Steel, row => row.Design.Ratio)
            .Kilo("governing_kn", Force, row => row.GoverningN)
            .Number("required_steel_ratio", Steel, row => row.Governing.Ratio)
            .Number("crushing_ratio", Shown.Ratio, row => row.Governing.CrushingRatio)
            .With(result.Reinforcement);

    public static ResultTable Modes(NonlinearResult result) => new DesignTable<EquivalentMode>("equivalent_modes")
        .Whole("mode", row => row.Mode.Number)
        .Term("kind", row => row.Mode.Number == 1 ? "first" : row.IsRigid ? "rigid" : "periodic")
        .Seconds("elastic_period_s", row => result.System.Elastic.Modes[row.Mode.Number - 1].PeriodS)
        .Seconds("period_s", row => row.Mode.PeriodS)
        .Number("mass_ratio", Shown.Percent, row => row.Mode.MassRatio)
        .Number("damping_ratio", Shown.Percent, row => row.DampingRatio)
        .Number("acceleration_g", Fine, row => row.AccelerationG)
        .Kilo("base_shear_kn", Force, row => row.Shears.BaseN)
        .With(result.Best.Modes);

    public static ResultTable Records(NonlinearResult result)
    {
        static double? IfConverged(HistoryResult run, double value) => run.FailedAtS is null ? value : null;
        var runs = result.Histories?.Runs ?? [];
        return new DesignTable<(HistoryResult Run, double Factor)>("records")
            .Named("record", row => row.Run.Motion.Name, runs.Select(run => (run.Motion.Name, run.Motion.Label)))
            .Number("scale", "G3", row => row.Factor)
            .Flag("is_paired", row => row.Run.Motion.Pair is not null)
            .Number("peak_acceleration_g", Fine, row => row.Run.Motion.PeakG)
            .Number("roof_displacement_m", Fine, row => IfConverged(row.Run, row.Run.RoofM))
            .Kilo("base_shear_kn", Force, row => IfConverged(row.Run, row.Run.Shears.BaseN))
            .Number("energy_error", "0.00%", row => IfConverged(row.Run, row.Run.EnergyError))
            .Seconds("failed_at_s", row => row.Run.FailedAtS)
            .With(runs.Zip(result.Histories?.Records.Factors ?? []));
    }

    private static DesignTable<T> ByWall<T>(string key, NonlinearResult result, Func<T, string> name) =>
        new DesignTable<T>(key).Named("wall", name, result.System.Walls.Select(wall => (wall.Name, wall.Label)));

    private static DesignTable<T> WithShears<T>(
        this DesignTable<T> table, NonlinearResult result, Func<T, (int Wall, int Index)> placeOf)
    {
        double? ShearN(ShearProfile? profile, T row) =>
            profile?.WallsN.ElementAtOrDefault(placeOf(row).Wall)?[placeOf(row).Index];
        return table
            .Kilo("pushover_kn", Force, row => ShearN(result.Best.FirstMode, row))
            .Kilo("pushover_estimate_kn", Force, row => ShearN(result.Estimate?.Shears, row))
            .Kilo("jeon_park_kn", Force, row => ShearN(result.Combination?.Shears, row))
            .Kilo("history_kn", Force, row => ShearN(result.HistoryShears, row));
    }

    private static double? Error(ShearMethod method, NonlinearResult result, Func<double[], double[], double> measure) =>
        method.Shears is { } shears && result.HistoryShears is { } history && method.Key != "history"
            ? measure(shears.StoreysN, history.StoreysN)
            : null;
}
