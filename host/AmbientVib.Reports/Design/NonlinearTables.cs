using AmbientVib.Formats.Tables;
using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Nonlinear;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Reports.Design;

/// <summary>The tables of <c>demand --nonlinear</c>. Their keys are also the JSON's, so scripts depend on them.</summary>
internal static class NonlinearTables
{
    private const string Force = "N0";

    public static IReadOnlyList<ResultTable> All(NonlinearResult result) =>
        [Methods(result), StoreyShears(result), Walls(result), WallShears(result), Modes(result), Records(result)];

    public static ResultTable Methods(NonlinearResult result) => new TableOf<ShearMethod>("methods", "Base shear by each method")
        .Text("method", "Method", method => method.Key)
        .Number("amplification", "Factor", Shown.Ratio, method => method.Amplification)
        .Number("base_shear_kn", "Base shear (kN)", Force, method => method.Shears?.BaseN / Units.Kilo)
        .Number("base_error", "Error at base", ModelTables.SignedPercent, method => Error(method, result, ShearProfile.BaseError))
        .Number("storey_error", "Mean error of storeys", Shown.Percent, method => Error(method, result, ShearProfile.StoreyError))
        .With(result.Methods.Where(method => method.Shears is not null));

    public static ResultTable StoreyShears(NonlinearResult result)
    {
        var table = new TableOf<Floor>("storey_shears", "Storey shears (kN)")
            .Number("storey", "Storey", Shown.Whole, floor => floor.Storey);
        foreach (var method in result.Methods)
        {
            var key = $"{method.Key.Replace('-', '_')}_kn";
            table.Number(
                key, method.Key.Replace('-', ' '), Force, floor => method.Shears?.StoreysN[floor.Storey - 1] / Units.Kilo);
        }

        return table.With(result.System.Floors.Reverse());
    }

    public static ResultTable Walls(NonlinearResult result)
    {
        var (walls, history, isOwn) = (result.System.Walls, result.HistoryShears, result.Request.PushoverPath is null);
        var ductilities = history is null ? null : result.Histories?.MeanDuctilities;
        double? Error(int w, Func<double[], double[], double> measure) =>
            history is not null && result.Combination is { } combination
                ? measure(combination.Shears.WallsN[w], history.WallsN[w])
                : null;
        BendingLaw? Law(int w) => isOwn ? walls[w].Storeys[0].Law : null;
        return new TableOf<int>("walls", "Walls at the base")
            .Text("wall", "Wall", w => walls[w].Name)
            .Number("positive_yield_kn_m", "Yield + (kN m)", Force, w => Law(w)?.PositiveYieldNm / Units.Kilo)
            .Number("negative_yield_kn_m", "Yield - (kN m)", Force, w => Law(w)?.NegativeYieldNm / Units.Kilo)
            .Number("ductility", "Ductility", "0.0", w => ductilities?[w][0])
            .Number("stiffness_factor", "Secant factor", "0.000", w => result.Best.BendingFactors[w][0])
            .WithShears(result, w => (w, 0))
            .Number("base_error", "Error at base", ModelTables.SignedPercent, w => Error(w, ShearProfile.BaseError))
            .Number("storey_error", "Mean error of storeys", Shown.Percent, w => Error(w, ShearProfile.StoreyError))
            .With(Enumerable.Range(0, walls.Count));
    }

    public static ResultTable WallShears(NonlinearResult result) =>
        new TableOf<(int Wall, int Index)>("wall_shears", "Walls by storey")
            .Text("wall", "Wall", row => result.System.Walls[row.Wall].Name)
            .Number("storey", "Storey", Shown.Whole, row => row.Index + 1)
            .Number("stiffness_factor", "Secant factor", "0.000", row => result.Best.BendingFactors[row.Wall][row.Index])
            .WithShears(result, row => row)
            .With(result.System.Walls.SelectMany((wall, w) => wall.Storeys.Select((_, i) => (w, i))));

    public static ResultTable Modes(NonlinearResult result) =>
        new TableOf<EquivalentMode>("equivalent_modes", "Equivalent linear modes")
            .Number("mode", "Mode", Shown.Whole, row => row.Mode.Number)
            .Text("kind", "Kind", row => row.Mode.Number == 1 ? "first" : row.IsRigid ? "rigid" : "periodic")
            .Number(
                "elastic_period_s", "Elastic (s)", Shown.Seconds, row => result.System.Elastic.Modes[row.Mode.Number - 1].PeriodS)
            .Number("period_s", "Secant (s)", Shown.Seconds, row => row.Mode.PeriodS)
            .Number("mass_ratio", "Mass", Shown.Percent, row => row.Mode.MassRatio)
            .Number("damping_ratio", "Damping", Shown.Percent, row => row.DampingRatio)
            .Number("acceleration_g", "Sa (g)", "0.000", row => row.AccelerationG)
            .Number("base_shear_kn", "Base shear (kN)", Force, row => row.Shears.BaseN / Units.Kilo)
            .With(result.Best.Modes);

    public static ResultTable Records(NonlinearResult result)
    {
        static double? IfConverged(HistoryResult run, double value) => run.FailedAtS is null ? value : null;
        return new TableOf<(HistoryResult Run, double Factor)>("records", "Histories")
            .Text("record", "Record", row => row.Run.Motion.Name)
            .Number("scale", "Scaled by", "G3", row => row.Factor)
            .Number("peak_acceleration_g", "Peak (g)", "0.000", row => row.Run.Motion.PeakG)
            .Number("roof_displacement_m", "Roof (m)", "0.000", row => IfConverged(row.Run, row.Run.RoofM))
            .Number("base_shear_kn", "Base shear (kN)", Force, row => IfConverged(row.Run, row.Run.Shears.BaseN / Units.Kilo))
            .Number("energy_error", "Energy gap", "0.00%", row => IfConverged(row.Run, row.Run.EnergyError))
            .Number("failed_at_s", "Failed at (s)", Shown.Seconds, row => row.Run.FailedAtS)
            .With(result.Histories?.Runs.Zip(result.Histories.Records.Factors) ?? []);
    }

    private static TableOf<T> WithShears<T>(this TableOf<T> table, NonlinearResult result, Func<T, (int Wall, int Index)> placeOf)
    {
        double? Kn(ShearProfile? profile, T row) =>
            profile?.WallsN.ElementAtOrDefault(placeOf(row).Wall)?[placeOf(row).Index] / Units.Kilo;
        return table
            .Number("pushover_kn", "Pushover (kN)", Force, row => Kn(result.Best.FirstMode, row))
            .Number("pushover_estimate_kn", "Estimate (kN)", Force, row => Kn(result.Estimate?.Shears, row))
            .Number("jeon_park_kn", "Jeon-Park (kN)", Force, row => Kn(result.Combination?.Shears, row))
            .Number("history_kn", "History (kN)", Force, row => Kn(result.HistoryShears, row));
    }

    private static double? Error(ShearMethod method, NonlinearResult result, Func<double[], double[], double> measure) =>
        method.Shears is { } shears && result.HistoryShears is { } history && method.Key != "history"
            ? measure(shears.StoreysN, history.StoreysN)
            : null;
}
