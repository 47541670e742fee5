using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Tests.Analysis;

public class PeriodAssessmentTests
{
    /// <summary>kbc2009-other gives 0.049 x 27 s for it.</summary>
    private static readonly Building Tower = new() { HeightM = 81, System = StructuralSystem.RcWall };

    [Fact]
    public void A_ratio_is_as_uncertain_in_proportion_as_the_frequency()
    {
        var comparison = Assert.Single(Korean(PeriodAssessment.Of([Found(Axis.Y, hz: 0.8, sdHz: 0.008)], Tower, 1.25)));

        Assert.Equal(PlanDirection.Y, comparison.Prediction.Direction);
        Assert.Equal(0.049 * 27 * 0.8 / 1.25, comparison.Ratio.Value, 10);
        Assert.Equal(0.01 * comparison.Ratio.Value, comparison.RatioSd.Value, 10);
    }

    [Fact]
    public void A_period_of_unknown_direction_meets_the_predictions_for_both_with_a_warning()
    {
        var assessment = PeriodAssessment.Of([Found(null, 0.8)], Tower, 1.25);

        Assert.Equal(2, Korean(assessment).Count());
        Assert.Null(assessment.Fundamentals[0].Role);
        Assert.Contains("directions are not known", Assert.Single(assessment.Findings.Messages()));
    }

    [Theory]
    [InlineData(0.802, 1)]
    [InlineData(0.85, 0)]
    public void Axes_whose_periods_cannot_be_told_apart_are_named_with_a_warning(double strongHz, int warnings)
    {
        var assessment = PeriodAssessment.Of([Found(Axis.X, 0.8), Found(Axis.Y, strongHz)], null, 1.25);

        Assert.Equal([AxisRole.Weak, AxisRole.Strong], assessment.Fundamentals.Select(each => each.Role));
        Assert.Equal(warnings, assessment.Findings.Messages().Count);
    }

    [Fact]
    public void A_period_far_from_every_formula_casts_doubt_on_the_inputs() =>
        Assert.Contains(
            "Check the building's height", Assert.Single(PeriodAssessment.Of([Found(Axis.X, 5)], Tower, 1.25).Findings.Messages()));

    [Fact]
    public void A_formula_for_another_system_is_never_the_closest_however_well_it_agrees()
    {
        var assessment = PeriodAssessment.Of([Found(Axis.X, 1.25 / (0.073 * 27))], Tower, 1.25);

        Assert.Equal("tbdy2018-other", Assert.Single(assessment.Closest).Prediction.Formula);
    }

    private static IEnumerable<PeriodComparison> Korean(PeriodAssessment assessment) =>
        assessment.Comparisons.Where(each => each.Prediction.Formula == "kbc2009-other");

    private static Fundamental Found(Axis? axis, double hz, double sdHz = 0.002) => new(
        axis,
        new()
        {
            FrequencyHz = hz,
            FrequencySdHz = sdHz,
            DampingRatio = 0.02,
            DampingRatioSd = 0.002,
            Shape = [1],
            SignalToNoise = 50,
        },
        UsedDurationS: 600);
}
