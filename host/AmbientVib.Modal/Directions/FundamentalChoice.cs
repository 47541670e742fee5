using AmbientVib.Signals;

namespace AmbientVib.Modal.Directions;

/// <summary>
/// Chooses each horizontal axis's fundamental. One sensor cannot see a floor turn, nor tell a second mode from a first, so every
/// pair of peaks is scored, and a peak's probability is its pairs' share of the exponentials (McFadden 1974).
/// </summary>
internal sealed class FundamentalChoice
{
    /// <summary>The lowest decide; the rest would only cost time.</summary>
    private const int MostCandidates = 12;

    private const double LeastProbability = 0.04;

    /// <summary>Of a peak's motion along an axis, for it to be tried as that axis's fundamental.</summary>
    private const double LeastShareAlong = 0.1;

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
                var score = first.Score + second.Score + SwayScores.Together(first.Candidate, second.Candidate, Candidates);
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

    private Axis? OnlyAxis() => Candidates.Select(candidate => candidate.AngleDeg).FirstOrDefault() is { } deg
        ? PlanMotion.Between(deg, 0) <= 45 ? Axis.X : Axis.Y
        : null;

    private List<(SwayCandidate? Candidate, double Score)> Scored(int axis) =>
    [
        .. Candidates.Where(each => each.ShareAlong(LineDeg(axis)) > LeastShareAlong)
            .Select(each => (each, SwayScores.Alone(each, LineDeg(axis), Candidates)
                + (HeightProfile.MovesMostLowDown(each.Mode, channels) ? SwayScores.Unfit : 0))),
        (null, SwayScores.OfNone),
    ];
}
