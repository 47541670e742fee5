using AmbientVib.Structures.Periods.Formulas;

namespace AmbientVib.Structures.Periods;

/// <summary>The empirical formulas for a building's fundamental period.</summary>
public static class PeriodFormulas
{
    /// <summary>To add a formula, write its file in Formulas/ and name it here.</summary>
    internal static IReadOnlyList<PeriodFormula> All { get; } =
    [
        Kang2011.Formula,
        Lee2000.Formula,
        Yoon2003.Formula,
        .. GoelChopra1998.Formulas,
        .. Kds411700.Formulas,
        .. Kbc2009.Formulas,
        .. Asce7.Formulas,
        .. Eurocode8.Formulas,
        .. Nbcc2020.Formulas,
        .. Nzs1170.Formulas,
        .. Is1893.Formulas,
        .. Tbdy2018.Formulas,
        JapanBuildingLaw.Formula,
    ];

    /// <summary>Every formula in x and in y, those that do not apply included. For a Korean site, KDS comes first.</summary>
    /// <exception cref="BuildingException">A dimension is not a finite number above zero.</exception>
    public static IReadOnlyList<PeriodPrediction> Predict(Building building) => Predict(building, wallRatioPerM: null);

    /// <param name="wallRatioPerM">Lw for both directions, in place of what the walls give.</param>
    internal static IReadOnlyList<PeriodPrediction> Predict(Building building, double? wallRatioPerM)
    {
        ArgumentNullException.ThrowIfNull(building);
        RequirePositive("height_m", building.HeightM);
        RequirePositive("storeys", building.Storeys);
        RequirePositive("base_area_m2", building.BaseAreaM2);
        RequirePositive("plan_x_m", building.PlanXM);
        RequirePositive("plan_y_m", building.PlanYM);
        foreach (var wall in building.Walls)
        {
            RequirePositive("walls, length_m", wall.LengthM);
            RequirePositive("walls, thickness_m", wall.ThicknessM);
            RequirePositive("walls, height_m", wall.HeightM);
            if (!double.IsFinite(wall.AngleDeg))
                throw new BuildingException(Finding.Serious("angle-not-finite"), "walls, angle_deg");
        }

        FormulaInput[] inputs = [new(building, PlanDirection.X, wallRatioPerM), new(building, PlanDirection.Y, wallRatioPerM)];
        var formulas = building.Seismic.IsKorean ? Kds411700.Formulas.Union(All) : All;
        return [.. formulas.SelectMany(formula => inputs.Select(formula.Predict))];
    }

    private static void RequirePositive(string key, double? value)
    {
        if (value is { } number && !(double.IsFinite(number) && number > 0))
            throw new BuildingException(Finding.Serious("dimension-not-positive"), key);
    }
}
