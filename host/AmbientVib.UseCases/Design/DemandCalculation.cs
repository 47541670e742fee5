using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Periods;
using AmbientVib.Structures.Periods.Formulas;
using AmbientVib.Structures.Spectra;
using static AmbientVib.Structures.Spectra.CalculationStep;

namespace AmbientVib.UseCases.Design;

/// <summary>
/// The way from the spectrum to one direction's governing result, line by line, for a checker with a calculator.
/// </summary>
internal static class DemandCalculation
{
    public static IEnumerable<CalculationStep> Steps(DemandResult result, DirectionDemand demand) =>
        [.. Period(result, demand), .. Forces(result.Basis, demand), .. Drift(demand)];

    private static IEnumerable<CalculationStep> Period(DemandResult result, DirectionDemand demand)
    {
        var (basis, governing, codeS) = (result.Basis, demand.Governing, demand.BaseShears[0].PeriodS);
        var code = basis.CodePeriod(demand.Direction);
        var equation = code.Branch == Kds411700.InfillBranch ? $"2/3 × {code.Equation}" : code.Equation;
        yield return new("ta", $"Ta = {equation}",
            equation.Replace("H", $"× {Figures(basis.Building.HeightM)}", StringComparison.Ordinal), codeS, "s");

        if (demand.Spectrum is AsceSpectrum { PeriodCapFactor: { } cu } asce)
        {
            yield return AsceApproximatePeriod.UpperLimitStep(asce.Sd1G);
            yield return Of("cap", "Cu Ta", $"{cu} × {codeS}", cu * codeS, "s");
        }

        yield return new("model-period", "T1", "", demand.BaseShears[1].PeriodS, "s");
        var symbol = governing.Source == "measured" ? "Te" : "T1";
        if (basis.AmbientPeriodsS.TryGetValue(demand.Direction, out var ambientS))
        {
            yield return Of("measured-period", "Te = α Tm",
                $"{result.Request.FactorAlong(demand.Direction, basis.Described)} × {ambientS}", governing.PeriodS, "s");
        }

        yield return governing.Source == "code" ? Of("period", "T = Ta", $"{codeS}", codeS, "s")
            : governing.CapS is { } capS
                ? Of("period", $"T = min({symbol}, Cu Ta)", $"min({governing.PeriodS}, {capS})", governing.UsedPeriodS, "s")
            : Of("period", $"T = {symbol}", $"{governing.PeriodS}", governing.PeriodS, "s");
    }

    private static IEnumerable<CalculationStep> Forces(DemandBasis basis, DirectionDemand demand)
    {
        var (periodS, shearKn, weightKn) =
            (demand.Governing.UsedPeriodS, demand.Governing.ShearN / Units.Kilo, basis.WeightN / Units.Kilo);
        foreach (var step in demand.Spectrum.CoefficientSteps(periodS, basis.Described.Floors.Count))
            yield return step;
        yield return Of("weight", "W = g Σ m", $"9.80665 × {basis.Described.MassKg / Units.Kilo}", weightKn, "kN");
        yield return Of("base-shear", "V = Cs W", $"{demand.Governing.Coefficient.Value} × {weightKn}", shearKn, "kN");

        var (k, roof) = (ForceDistribution.ExponentAt(periodS), basis.Described.Floors[^1]);
        var sum = basis.Described.Floors.Sum(floor => floor.MassKg / Units.Kilo * Math.Pow(floor.ElevationM, k));
        yield return Of("k", "k = min(max(1 + (T − 0.5) / 2, 1), 2)", $"min(max(1 + ({periodS} − 0.5) / 2, 1), 2)", k);
        yield return Of(
            "roof-force",
            "Fn = V mn hn^k / Σ m h^k",
            $"{shearKn} × {roof.MassKg / Units.Kilo} × {roof.ElevationM}^{k} / {sum}",
            demand.Distributions[0].ForcesN[^1] / Units.Kilo,
            "kN");
        yield return new("overturning", "M = Σ F h", "", demand.OverturningNm[0] / Units.Kilo, "kN m");

        var dynamicKn = demand.SpectrumAnalysis.CqcShearsN[0] / Units.Kilo;
        yield return new("dynamic-shear", "Vt", "", dynamicKn, "kN");
        if (demand.Spectrum.LeastDynamicShare is { } share)
        {
            yield return Of("dynamic-scale", $"Cm = max(1, {Figures(share)} V / Vt)",
                $"max(1, {share} × {shearKn} / {dynamicKn})", demand.CqcScale);
        }
    }

    private static IEnumerable<CalculationStep> Drift(DirectionDemand demand)
    {
        var (drift, cd) = (demand.GreatestDrift, demand.DeflectionFactor);
        var (edgeMm, heightMm, ratio) =
            (drift.EdgeM * Units.Kilo, drift.Floor.StoreyHeightM * Units.Kilo, demand.DriftRatio(drift));
        yield return demand.Spectrum is EurocodeSpectrum
            ? Of("drift", "Δ/h = qd δ / h", $"{cd} × {edgeMm} / {heightMm}", ratio)
            : Of("drift", "Δ/h = Cd δ / (I h)", $"{cd} × {edgeMm} / ({demand.Spectrum.ImportanceFactor} × {heightMm})", ratio);
    }
}
