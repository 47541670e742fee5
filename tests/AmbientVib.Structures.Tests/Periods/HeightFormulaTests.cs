using AmbientVib.Structures.Periods;
using static AmbientVib.Structures.StructuralSystem;

namespace AmbientVib.Structures.Tests.Periods;

public class HeightFormulaTests
{
    // At 16 m, H^0.75 = 8, H^0.8 = 2^3.2 and H^0.9 = 2^3.6.
    [Theory]
    [InlineData("kbc2009-other", RcWall, 0.049 * 8)]
    [InlineData("kbc2009-rc-frame", RcFrame, 0.073 * 8)]
    [InlineData("asce7-rc-frame", RcFrame, 0.0466 * 12.125733)]
    [InlineData("asce7-steel-frame", SteelFrame, 0.0724 * 9.189587)]
    [InlineData("asce7-braced", Braced, 0.0731 * 8)]
    [InlineData("asce7-other", Piloti, 0.0488 * 8)]
    [InlineData("asce7-storeys", RcFrame, 0.5)]
    [InlineData("ec8-steel-frame", SteelFrame, 0.085 * 8)]
    [InlineData("ec8-rc-frame", RcFrame, 0.075 * 8)]
    [InlineData("ec8-other", Masonry, 0.05 * 8)]
    [InlineData("nbcc2020-steel-frame", SteelFrame, 0.085 * 8)]
    [InlineData("nbcc2020-rc-frame", RcFrame, 0.075 * 8)]
    [InlineData("nbcc2020-braced", Braced, 0.025 * 16)]
    [InlineData("nbcc2020-other", RcWall, 0.05 * 8)]
    [InlineData("nzs1170-steel-frame", SteelFrame, 1.25 * 0.11 * 8)]
    [InlineData("nzs1170-rc-frame", RcFrame, 1.25 * 0.075 * 8)]
    [InlineData("nzs1170-braced", Braced, 1.25 * 0.06 * 8)]
    [InlineData("nzs1170-other", RcWall, 1.25 * 0.05 * 8)]
    [InlineData("is1893-rc-frame", RcFrame, 0.075 * 8)]
    [InlineData("is1893-steel-frame", SteelFrame, 0.085 * 8)]
    [InlineData("is1893-other", RcWall, 0.09 * 16 / 5)]
    [InlineData("tbdy2018-rc-frame", RcFrame, 0.1 * 8)]
    [InlineData("tbdy2018-steel-frame", SteelFrame, 0.08 * 8)]
    [InlineData("tbdy2018-other", Other, 0.07 * 8)]
    [InlineData("japan-bsl", RcFrame, 0.02 * 16)]
    [InlineData("japan-bsl", SteelFrame, 0.03 * 16)]
    public void A_code_formula_applies_to_its_system_and_gives_its_equations_period(
        string formula, StructuralSystem system, double expectedS)
    {
        var prediction = Of(new() { HeightM = 16, Storeys = 5, PlanXM = 25, System = system }, formula);

        Assert.Equal(expectedS, prediction.PeriodS.Value, 1e-6);
        Assert.True(prediction.Applicable);
        Assert.Equal(PeriodBasis.Earthquake, prediction.Basis);
    }

    [Fact]
    public void Yoon_gives_the_longer_period_along_the_short_side()
    {
        var block = new Building { HeightM = 50, System = RcWall, PlanXM = 12, PlanYM = 40 };

        Assert.Equal(0.0193 * 50, Of(block, "yoon-2003").PeriodS.Value, 10);
        Assert.Equal(0.0185 * 50, Of(block, "yoon-2003", PlanDirection.Y).PeriodS.Value, 10);
    }

    [Fact]
    public void Japans_formula_grows_with_the_share_built_in_steel_or_timber() =>
        Assert.Equal(20 * 0.024, Of(new() { HeightM = 20, SteelOrTimberShare = 0.4 }, "japan-bsl").PeriodS.Value, 10);

    [Theory]
    [InlineData("ec8-rc-frame", "up to 40 m")]
    [InlineData("asce7-storeys", "up to 12 storeys")]
    [InlineData("asce7-steel-frame", "concrete moment frame")]
    public void Outside_its_range_a_formula_is_still_worked_out_but_says_why_it_does_not_apply(string formula, string reason)
    {
        var prediction = Of(new() { HeightM = 45, Storeys = 15, System = RcFrame }, formula);

        Assert.NotNull(prediction.PeriodS);
        Assert.False(prediction.Applicable);
        Assert.Contains(reason, prediction.Note);
    }

    [Theory]
    [InlineData("kang-2011", "walls, base_area_m2")]
    [InlineData("is1893-other", "plan_x_m")]
    [InlineData("asce7-storeys", "storeys")]
    public void A_formula_that_lacks_an_input_names_it(string formula, string key)
    {
        var prediction = Of(new() { HeightM = 45, System = RcWall }, formula);

        Assert.Null(prediction.PeriodS);
        Assert.False(prediction.Applicable);
        Assert.Contains($"Needs {key}", prediction.Note);
    }

    [Fact]
    public void Every_prediction_states_its_source_range_and_reason() =>
        Assert.All(PeriodFormulas.Predict(new() { HeightM = 30 }), prediction =>
            Assert.DoesNotContain("", new[] { prediction.Source, prediction.Equation, prediction.RangeOfUse, prediction.Note }));

    [Theory]
    [InlineData(-3)]
    [InlineData(double.NaN)]
    public void A_height_that_is_not_above_zero_is_refused(double heightM) =>
        Assert.Equal(
            "height_m", Assert.Throws<BuildingException>(() => PeriodFormulas.Predict(new() { HeightM = heightM })).Place);

    [Theory]
    [InlineData(0.05, 1.7)]
    [InlineData(0.15, 1.6)]
    [InlineData(0.25, 1.45)]
    [InlineData(0.6, 1.4)]
    public void The_cap_on_a_computed_period_tightens_as_the_shaking_grows(double sd1G, double expected) =>
        Assert.Equal(expected, AsceApproximatePeriod.UpperLimitFactor(sd1G), 10);

    private static PeriodPrediction Of(Building building, string formula, PlanDirection direction = PlanDirection.X) =>
        PeriodFormulas.Predict(building).Single(each => each.Formula == formula && each.Direction == direction);
}
