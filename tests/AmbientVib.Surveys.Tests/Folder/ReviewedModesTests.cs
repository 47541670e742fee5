using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Surveys.Review;
using static AmbientVib.Modal.ModeDirection;

namespace AmbientVib.Surveys.Tests.Folder;

public sealed class ReviewedModesTests
{
    [Fact]
    public void A_signed_period_stands_when_a_later_analysis_picks_a_lower_peak_and_fits_it_otherwise()
    {
        var signed = Decided(DecisionKind.Fundamental, ModeAt(1.00, X));

        var review = new ReviewedModes(Found(ModeAt(0.4, X), ModeAt(1.012, X)), [signed]);

        Assert.Equal(1.00, Assert.Single(review.Modal.Fundamentals).Mode.FrequencyHz);
        Assert.Equal(2, review.Modal.Modes.Count);
        Assert.Collection(
            review.Modal.Warnings,
            warning => Assert.Contains("now finds 1.012 Hz", warning),
            warning => Assert.Contains("The analysis picks 2.500 s", warning));
    }

    [Fact]
    public void A_signed_period_stands_with_a_warning_when_a_later_analysis_finds_nothing()
    {
        var review = new ReviewedModes(Found(), [Decided(DecisionKind.Fundamental, ModeAt(1, X))]);

        Assert.True(review.IsReviewed(Assert.Single(review.Modal.Fundamentals).Mode));
        Assert.Null(review.Modal.NoFundamentalReason);
        Assert.Contains("review alone", Assert.Single(review.Modal.Warnings));
    }

    [Fact]
    public void A_rejection_follows_its_peak_to_another_place_in_the_list_and_spares_a_close_mode_of_the_other_direction()
    {
        var later = Found(ModeAt(0.5, Torsion), ModeAt(1.001, Y), ModeAt(1.006, X), ModeAt(3, X));

        var review = new ReviewedModes(later, [Decided(DecisionKind.Reject, ModeAt(1, X))]);

        Assert.Equal([3, 1.001], review.Modal.Fundamentals.Select(each => each.Mode.FrequencyHz));
        Assert.Contains("may be a higher mode", Assert.Single(review.Modal.Warnings));
    }

    [Fact]
    public void Rejecting_the_only_mode_leaves_no_period_and_says_why()
    {
        var review = new ReviewedModes(Found(ModeAt(1, X)), [Decided(DecisionKind.Reject, ModeAt(1, X))]);

        Assert.Empty(review.Modal.Fundamentals);
        Assert.Contains("review", review.Modal.NoFundamentalReason);
    }

    [Fact]
    public void Giving_the_first_mode_a_direction_does_not_make_the_second_a_fundamental()
    {
        var relabelled = Decided(DecisionKind.Relabel, ModeAt(2, null) with { Direction = Y });

        var review = new ReviewedModes(Found(ModeAt(2, null), ModeAt(6, null)), [relabelled]);

        var only = Assert.Single(review.Modal.Fundamentals);
        Assert.Equal((Axis.Y, 2), (only.Direction, only.Mode.FrequencyHz));
    }

    [Theory]
    [InlineData(false, Confidence.Doubtful)]
    [InlineData(true, Confidence.Sure)]
    public void A_doubt_is_settled_by_naming_the_fundamental_and_not_by_accepting_the_mode(bool isNamed, Confidence confidence)
    {
        var (found, doubt) = (Found(ModeAt(1, X)), Finding.Serious("channel-dead"));
        var doubted = found with { Fundamentals = [found.Fundamentals[0] with { Doubt = doubt }], Findings = [doubt] };

        var review = new ReviewedModes(
            doubted, [Decided(isNamed ? DecisionKind.Fundamental : DecisionKind.Accept, ModeAt(1, X))]);

        Assert.Equal(confidence, review.Modal.Fundamentals[0].Confidence);
        Assert.Equal(!isNamed, review.Modal.Findings.Contains(doubt));
    }

    [Fact]
    public void The_last_decision_about_a_peak_holds()
    {
        var review = new ReviewedModes(
            Found(ModeAt(1, X)), [Decided(DecisionKind.Reject, ModeAt(1, X)), Decided(DecisionKind.Accept, ModeAt(1, X))]);

        Assert.True(review.IsReviewed(Assert.Single(review.Modal.Fundamentals).Mode));
        Assert.Empty(review.Modal.Rejected);
    }

    internal static Mode ModeAt(double hz, ModeDirection? direction) => new()
    {
        FrequencyHz = hz,
        FrequencySdHz = 0.002 * hz,
        DampingRatio = 0.015,
        DampingRatioSd = 0.003,
        SignalToNoise = 100,
        Direction = direction,
        Shape = direction == Y ? [0, 1] : [1, 0],
    };

    private static Decision Decided(DecisionKind kind, Mode mode) =>
        Decision.About(kind, mode, Found(), DateTimeOffset.UnixEpoch);

    private static ModalResult Found(params Mode[] modes) => new()
    {
        Channels = [new("a", Axis.X, Placement.Unknown), new("b", Axis.Y, Placement.Unknown)],
        Method = IdentificationMethod.Combined,
        Band = new(0.1, 25),
        UsedDurationS = 600,
        Modes = modes,
        Fundamentals =
        [
            .. modes.Where(mode => mode.Direction != Torsion).DistinctBy(mode => mode.Direction)
                .Select(mode => new Fundamental(mode.Direction switch { X => Axis.X, Y => Axis.Y, _ => null }, mode, 600)),
        ],
    };
}
