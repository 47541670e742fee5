using System.Globalization;
using AmbientVib.Modal;
using AmbientVib.TestSupport.SiteRecords;

namespace AmbientVib.Benchmarks;

internal sealed class AccuracyBenchmark : IBenchmark
{
    /// <summary>The tests use seeds from 0, and thresholds were set on seeds below this.</summary>
    private const int FirstSeed = 70_000;

    public string Name => "accuracy";

    public string Description => "Identification on simulated site records. Arguments: [records of each kind] [method]";

    public Task<bool> RunAsync(IReadOnlyList<string> arguments)
    {
        var recordsPerKind = arguments.Count > 0 ? int.Parse(arguments[0], CultureInfo.InvariantCulture) : 400;
        var method = arguments.Count > 1
            ? Enum.Parse<IdentificationMethod>(arguments[1], ignoreCase: true)
            : IdentificationMethod.Combined;
        var score = SiteScore.Run(Enum.GetValues<SiteKind>(), FirstSeed, recordsPerKind, new() { Method = method });
        var (targeted, clear) = (score.Targeted(), score.Clear());
        var byKind = targeted.Outcomes.Select(outcome => outcome.Kind).Distinct()
            .ToDictionary(kind => kind.ToString(), kind => score.Where(other => other == kind));

        Console.WriteLine($"{method}, {recordsPerKind} records of each kind");
        Console.WriteLine(
            "kind            within 1%  ideal  none  wrong peak  unwarned  error/limit  damping bias  in interval: f, damping");
        foreach (var (kind, ofKind) in byKind)
            Print(kind, ofKind);
        Print("not weak", clear);
        Print("all", targeted);
        Console.WriteLine("With the weak peaks lower still:");
        Print(nameof(SiteKind.WeakInPower), score.Where(kind => kind == SiteKind.WeakInPower));
        Print("all", score.Where(kind => kind != SiteKind.WeakInAmplitude));
        Console.WriteLine($"Empty records with a mode: {score.EmptySeedsWithModes.Count()} of {recordsPerKind}");
        Console.WriteLine("Modes of any rank that lie on no true one: "
            + $"{targeted.Records.Sum(record => record.InventedModes)} of {targeted.Records.Sum(record => record.Modes)}");
        Console.WriteLine(
            $"Tones listed: {score.Records.Sum(record => record.TonesListed)} of {score.Records.Sum(record => record.Tones)}");

        (string Target, bool IsMet)[] targets =
        [
            ("98 % of fundamentals within 1 %", targeted.ShareWithinOnePercent >= 0.98),
            ("94 % in every kind", byKind.Values.All(ofKind => ofKind.ShareWithinOnePercent >= 0.94)),
            ("no mode in an empty record", !score.EmptySeedsWithModes.Any()),
            ("median error at most 1.5 times the limit, outside the weak kind", clear.MedianErrorOverLimit <= 1.5),
            ("damping bias at most 10 %, outside the weak kind", Math.Abs(clear.DampingBias) <= 0.1),
            ("95 % intervals hold the truth 90 to 99 % of the time",
                targeted is { FrequencyCoverage: >= 0.9 and <= 0.99, DampingCoverage: >= 0.9 and <= 0.99 }),
        ];
        foreach (var (target, isMet) in targets)
            Console.WriteLine($"{(isMet ? "met   " : "MISSED")} {target}");
        return Task.FromResult(targets.All(target => target.IsMet));
    }

    /// <summary>The share within 1 % that the records themselves allow, from closed forms and whatever the method.</summary>
    private static double Ideal(SiteScore score)
    {
        // The largest of the few thousand chance peaks in a record has about this much evidence.
        const double ChanceEvidence = 10;
        return score.Outcomes.Average(outcome => outcome.ExpectedEvidence < ChanceEvidence
            ? 0
            : MathNet.Numerics.SpecialFunctions.Erf(0.01 / outcome.PrecisionLimitInNoise / Math.Sqrt(2)));
    }

    private static void Print(string name, SiteScore score) => Console.WriteLine(
        $"{name,-15} {score.ShareWithinOnePercent,9:P1} {Ideal(score),6:P1} {score.Missed,5} {score.WrongPeaks,11} "
        + $"{score.Outcomes.Count(outcome => outcome is { IsWrongPeak: true, IsWarnedOf: false }),9} "
        + $"{score.MedianErrorOverLimit,12:F2} {score.DampingBias,13:P1} "
        + $"{score.FrequencyCoverage,15:P1} {score.DampingCoverage,8:P1}");
}
