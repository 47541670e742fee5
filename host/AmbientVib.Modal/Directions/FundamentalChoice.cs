using AmbientVib.Signals;

namespace AmbientVib.Modal.Directions;

/// <summary>
/// Chooses each horizontal axis's fundamental. One sensor cannot see a floor turn, nor tell a second mode from a first, so every
/// pair of peaks is scored, and a peak's probability is its pairs' share of the exponentials (McFadden 1974). The weights are
/// fitted to 650 records from the accuracy benchmark's two generators and to the ten houses. They never move a frequency.
/// </summary>
internal sealed class FundamentalChoice
{
    /// <summary>The lowest decide; the rest would only cost time.</summary>
    private const int MostCandidates = 12;

    private const double LeastProbability = 0.05;

    /// <summary>Of a peak's motion along an axis, for it to be tried as that axis's fundamental.</summary>
    private const double LeastShareAlong = 0.2;

    private const double ScoreOfNone = -5.4;

    /// <summary>A second mode lies from 3 times above the first in a shear building to 6.3 times in a cantilever.</summary>
    private const double LeastSecondModeRatio = 2.6, MostSecondModeRatio = 6.5;

    /// <summary>Farther above the other axis's fundamental, a mode is taken for a second mode.</summary>
    private const double MostPairRatio = 3;

    private readonly IReadOnlyList<ShapeChannel> channels;
    private readonly List<(SwayCandidate?[] Choices, double Weight)> readings = [];

    /// <param name="modes">By rising frequency, the unproven ones included.</param>
    public FundamentalChoice(IEnumerable<Mode> modes, IReadOnlyList<ShapeChannel> channels)
    {
        this.channels = channels;
        Candidates = [.. modes.Select(mode => SwayCandidate.Of(mode, channels)).OfType<SwayCandidate>()
            .Where(candidate => candidate.Probability > LeastProbability).Take(MostCandidates)];
        Axes = PlanMotion.SeesBothAxes(channels) ? [Axis.X, Axis.Y] : [OnlyAxis()];

        var (firsts, seconds) = (Scored(0), Axes.Count == 1 ? [(null, 0)] : Scored(1));
        foreach (var (first, second) in firsts.SelectMany(first => seconds.Select(second => (first, second))))
        {
            if (first.Candidate is null || first.Candidate != second.Candidate)
            {
                var score = first.Score + second.Score + ScoreTogether(first.Candidate, second.Candidate);
                readings.Add(([first.Candidate, second.Candidate], Math.Exp(score)));
            }
        }

        readings.Sort((first, second) => second.Weight.CompareTo(first.Weight));
    }

    /// <summary>X and y; or the one axis that is measured, which is null where the channels name none.</summary>
    public IReadOnlyList<Axis?> Axes { get; }

    public IReadOnlyList<SwayCandidate> Candidates { get; }

    /// <summary>For one of <see cref="Axes"/>; null where no peak is likely enough.</summary>
    public SwayCandidate? Chosen(int axis) => readings[0].Choices[axis];

    public double ProbabilityOfChosen(int axis) =>
        readings.Where(reading => reading.Choices[axis] == Chosen(axis)).Sum(reading => reading.Weight)
        / readings.Sum(reading => reading.Weight);

    /// <summary>The next likeliest choice; null where that is none.</summary>
    public SwayCandidate? Rival(int axis) =>
        readings.Select(reading => reading.Choices[axis]).FirstOrDefault(other => other != Chosen(axis));

    /// <summary>Null with one axis, along which every peak then counts in full.</summary>
    public double? LineDeg(int axis) => Axes.Count == 1 ? null : 90 * axis;

    /// <summary>The two sway modes move at right angles and seldom lie far apart. One alone has no other far below it.</summary>
    private double ScoreTogether(SwayCandidate? x, SwayCandidate? y)
    {
        if (x is null || y is null)
            return -Candidates.Sum(other => MostPairRatio * other.FrequencyHz < (x ?? y)?.FrequencyHz ? other.Probability : 0);
        var apart = Math.Abs(Math.Log(x.FrequencyHz / y.FrequencyHz));
        return apart > Math.Log(MostPairRatio)
            ? double.NegativeInfinity
            : (-0.53 * Math.Log(1 + (x.ShareAlong(y.AngleDeg) / (0.02 + x.AngleVariance + y.AngleVariance))))
                - (4.1 * Math.Sqrt(apart));
    }

    private Axis? OnlyAxis() => Candidates.Select(candidate => candidate.AngleDeg).FirstOrDefault() is { } deg
        ? PlanMotion.Between(deg, 0) <= 45 ? Axis.X : Axis.Y
        : null;

    private List<(SwayCandidate? Candidate, double Score)> Scored(int axis) =>
    [
        .. Candidates.Where(each => each.ShareAlong(LineDeg(axis)) > LeastShareAlong)
            .Select(each => (each, Score(each, LineDeg(axis)))),
        (null, ScoreOfNone),
    ];

    private double Score(SwayCandidate own, double? lineDeg)
    {
        var others = Candidates.Where(other => other != own).ToList();
        double RatioOf(SwayCandidate other) => other.FrequencyHz / own.FrequencyHz;
        double OutweighedBy(IEnumerable<SwayCandidate> some) => double.LogP1(
            some.Sum(other => other.Probability * other.DisplacementAlong(lineDeg)) / own.DisplacementAlong(lineDeg));
        var below = others.Where(other => RatioOf(other) < 1).Sum(other => other.Probability * other.ShareAlong(lineDeg));
        var secondMode = others.Where(other => RatioOf(other) is > LeastSecondModeRatio and < MostSecondModeRatio)
            .Max(other => (double?)other.Probability * Math.Pow(other.ShareAlong(own.AngleDeg), 8)) ?? 0;

        // The ground drives sway, and torsion only as far as the two are coupled.
        var isPassedByGround = own.Mode.RelativeToBase is null && others.Exists(other => other.Mode.RelativeToBase is not null
            && RatioOf(other) is > 0.5 and < 2 && other.ShareAlong(lineDeg) > 0.5);

        // Torsion may outweigh a fundamental beside it. But amid real motion a weak peak is often a neighbour's, and with one
        // axis it is mostly the other axis's mode.
        var weakness = lineDeg is null ? 2.2 : 0.35 * own.Strength.RoughShare;
        return Math.Log(own.Probability) + (0.28 * Math.Min(5, Math.Log(own.Strength.Prominence)))
            - (3.2 * (1 - own.ShareAlong(lineDeg))) - (1.4 * below) + (1.55 * secondMode)
            - (weakness * OutweighedBy(others)) - (0.38 * OutweighedBy(others.Where(other => RatioOf(other) is < 0.5 or > 2)))
            - (isPassedByGround ? 2 : 0) + (HeightProfile.MovesMostLowDown(own.Mode, channels) ? ScoreOfNone : 0);
    }
}
