using AmbientVib.Modal;
using AmbientVib.Signals;

namespace AmbientVib.TestSupport.Accuracy;

/// <summary>How identification fares on seeded <see cref="ShakenRecord"/>s.</summary>
/// <param name="LowModesAreTrue">
/// For each mode reported up to 1.5 times the third true one, whether a true mode lies there.
/// </param>
public sealed record ShakenScore(IReadOnlyList<Verdict> Verdicts, IReadOnlyList<bool> LowModesAreTrue, int MostWarnings)
{
    private const double Tolerance = 0.02;

    public double ShareRight => Verdicts.Share(verdict => verdict.IsRight);

    public double ShareSure => Verdicts.Share(verdict => verdict.IsSure);

    public double ShareOfSureWrong => Verdicts.Where(verdict => verdict.IsSure).Share(verdict => !verdict.IsRight);

    public double ShareInvented => LowModesAreTrue.Share(isTrue => !isTrue);

    /// <summary>Over the fundamentals that are the right peak, which is to say within 5 %.</summary>
    public double FrequencyCoverage => Verdicts
        .Where(verdict => verdict.Found is not null && Math.Abs((verdict.Found.Mode.FrequencyHz / verdict.TrueHz) - 1) < 0.05)
        .Share(verdict => Math.Abs(verdict.Found.Mode.FrequencyHz - verdict.TrueHz) <= 1.96 * verdict.Found.Mode.FrequencySdHz);

    /// <summary>The fundamentals that are at least three quarters sway, or the others, which are coupled with torsion.</summary>
    public ShakenScore Where(bool isCoupled) =>
        this with { Verdicts = [.. Verdicts.Where(verdict => verdict.SwayShare < 0.75 == isCoupled)] };

    public static (ShakenScore RoofAlone, ShakenScore WithGround) Run(int firstSeed, int count)
    {
        var each = Enumerable.Range(firstSeed, count).AsParallel().AsOrdered().Select(seed =>
        {
            var record = new ShakenRecord(seed);
            return (Roof: Of(seed, record.Building, record.RoofAlone), Ground: Of(seed, record.Building, record.WithGround));
        }).ToList();
        return (Joined(each.ConvertAll(both => both.Roof)), Joined(each.ConvertAll(both => both.Ground)));
    }

    private static ShakenScore Joined(List<ShakenScore> scores) => new(
        [.. scores.SelectMany(score => score.Verdicts)], [.. scores.SelectMany(score => score.LowModesAreTrue)],
            scores.Max(score => score.MostWarnings));

    private static ShakenScore Of(int seed, EccentricBuilding building, Recording recording)
    {
        var result = ModalAnalysis.Identify(recording);
        bool IsTrue(Mode mode) => building.Modes.Any(truth =>
            Math.Abs((mode.FrequencyHz / truth.FrequencyHz) - 1) < Math.Max(Tolerance, 1.5 * truth.DampingRatio));
        Verdict Along(Axis axis)
        {
            var truth = building.FundamentalAlong(axis);
            var verdict = Verdict.Of($"seed {seed}", recording, result, axis, truth.FrequencyHz, Tolerance);
            return verdict with { SwayShare = truth.Energy[(int)axis] };
        }

        return new(
            [Along(Axis.X), Along(Axis.Y)],
            [.. result.Modes.Where(mode => mode.FrequencyHz < 1.5 * building.Modes[2].FrequencyHz).Select(IsTrue)],
            result.Warnings.Count);
    }
}
