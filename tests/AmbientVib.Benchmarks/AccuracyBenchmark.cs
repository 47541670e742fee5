using System.Globalization;
using AmbientVib.Modal;
using AmbientVib.TestSupport.Accuracy;
using AmbientVib.TestSupport.SiteRecords;

namespace AmbientVib.Benchmarks;

internal sealed class AccuracyBenchmark : IBenchmark
{
    /// <summary>The tests use seeds from 0, and thresholds were set on seeds below this.</summary>
    private const int FirstSeed = 70_000;

    public string Name => "accuracy";

    public string Description =>
        "Identification beside the tallest-peak rule. Arguments: [measured | shaken | sites] [records] [method, for sites]";

    public Task<bool> RunAsync(IReadOnlyList<string> arguments)
    {
        var part = arguments.ElementAtOrDefault(0);
        int? count = arguments.Count > 1 ? int.Parse(arguments[1], CultureInfo.InvariantCulture) : null;
        var method = Enum.Parse<IdentificationMethod>(arguments.ElementAtOrDefault(2) ?? "Combined", ignoreCase: true);
        List<(string Target, bool IsMet)> targets =
        [
            .. part is null or "measured" ? Measured() : [],
            .. part is null or "shaken" ? Shaken(count ?? 200) : [],
            .. part is null or "sites" ? Sites(count ?? 200, method) : [],
        ];
        foreach (var (target, isMet) in targets)
            Console.WriteLine($"{(isMet ? "met   " : "MISSED")} {target}");
        return Task.FromResult(targets.Count > 0 && targets.TrueForAll(target => target.IsMet));
    }

    private static (string, bool)[] Measured()
    {
        var score = new MeasuredScore();
        var verdicts = score.Verdicts.ToList();
        Console.WriteLine("record                     true Hz   found  tallest  doubt");
        foreach (var each in verdicts)
        {
            Console.WriteLine(
                $"{each.Record,-26} {each.TrueHz,7:F3} {each.Found?.Mode.FrequencyHz,7:F3}{(each.IsRight ? ' ' : '!')}"
                + $"{each.TallestPeakHz,8:F3}{(each.IsTallestPeakRight ? ' ' : '!')} {each.Found?.Doubt?.Code}");
        }

        var groundSure = score.BareGround.Sum(record => record.Result.Fundamentals.Count(found => found.Doubt is null));
        Console.WriteLine($"Of {verdicts.Count} fundamentals: {verdicts.Count(each => each.IsRight)} right, "
            + $"{verdicts.Count(each => each.IsSure)} sure, "
            + $"{verdicts.Count(each => each.IsSure && !each.IsRight)} sure and wrong. "
            + $"The tallest peak: {verdicts.Count(each => each.IsTallestPeakRight)} right.");
        Console.WriteLine(
            $"Listed modes found: {score.ListedModesFound.Count(found => found)} of {score.ListedModesFound.Count()}. "
            + $"Sure fundamentals in {score.BareGround.Count} records of bare ground: {groundSure}. "
            + $"Most warnings: {score.All.Max(record => record.Warnings)}.");
        return
        [
            ("measured: 85 % of fundamentals", verdicts.Share(each => each.IsRight) >= 0.85),
            ("measured: 85 % of listed modes", score.ListedModesFound.Share(found => found) >= 0.85),
            ("measured: no wrong one is sure", !verdicts.Exists(each => each.IsSure && !each.IsRight)),
            ("measured: half are sure", verdicts.Share(each => each.IsSure) >= 0.5),
            ("measured: all ten houses", score.Houses.All(house => house.Verdicts[0].IsRight)),
            ("measured: bare ground is never sure", groundSure == 0),
            ("measured: at most six warnings", score.All.All(record => record.Warnings <= 6)),
        ];
    }

    private static IEnumerable<(string, bool)> Shaken(int count)
    {
        var (roof, ground) = ShakenScore.Run(FirstSeed, count);
        Console.WriteLine(
            $"{count} shaken buildings   within 2%  tallest   sure  sure ones wrong  invented  in interval  most warnings");
        return [.. Targets("roof alone", roof, 0.85, 0.05), .. Targets("with ground", ground, 0.92, 0.02)];

        static (string, bool)[] Targets(string name, ShakenScore score, double leastRight, double mostInvented)
        {
            Console.WriteLine($"{name,-22} {score.ShareRight,9:P1} {score.Verdicts.Share(each => each.IsTallestPeakRight),8:P1} "
                + $"{score.ShareSure,6:P1} {score.ShareOfSureWrong,16:P1} {score.ShareInvented,9:P1} "
                + $"{score.FrequencyCoverage,12:P1} {score.MostWarnings,14}");
            foreach (var (label, part) in new[] { ("mostly sway", score.Where(false)), ("coupled", score.Where(true)) })
            {
                Console.WriteLine($"  {$"{part.Verdicts.Count} {label}",-20} {part.ShareRight,9:P1} "
                    + $"{part.Verdicts.Share(each => each.IsTallestPeakRight),8:P1} {part.ShareSure,6:P1} "
                    + $"{part.ShareOfSureWrong,16:P1}");
            }

            return
            [
                ($"{name}: {leastRight:P0} within 2 %", score.ShareRight >= leastRight),
                ($"{name}: 60 % sure", score.ShareSure >= 0.6),
                ($"{name}: under 1 % of the sure ones wrong", score.ShareOfSureWrong < 0.01),
                ($"{name}: under {mostInvented:P0} of low modes invented", score.ShareInvented < mostInvented),
                ($"{name}: 95 % intervals hold 90 %", score.FrequencyCoverage >= 0.9),
                ($"{name}: at most six warnings", score.MostWarnings <= 6),
            ];
        }
    }

    private static (string, bool)[] Sites(int recordsPerKind, IdentificationMethod method)
    {
        var score = SiteScore.Run(Enum.GetValues<SiteKind>(), FirstSeed, recordsPerKind, new() { Method = method });
        var (targeted, clear) = (score.Targeted(), score.Clear());
        var byKind = targeted.Outcomes.Select(outcome => outcome.Kind).Distinct()
            .ToDictionary(kind => kind.ToString(), kind => score.Where(other => other == kind));

        Console.WriteLine($"{method}, {recordsPerKind} records of each kind");
        Console.WriteLine(
            "kind            within 1%  tallest  ideal  none  wrong peak  and sure  "
            + "error/limit  damping bias  in interval: f, damping");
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

        return
        [
            ("sites: 97.6 % of fundamentals within 1 %", targeted.ShareWithinOnePercent >= 0.976),
            ("94 % in every kind", byKind.Values.All(ofKind => ofKind.ShareWithinOnePercent >= 0.94)),
            ("no mode in an empty record", !score.EmptySeedsWithModes.Any()),
            ("median error at most 1.5 times the limit, outside the weak kind", clear.MedianErrorOverLimit <= 1.5),
            ("damping bias at most 10 %, outside the weak kind", Math.Abs(clear.DampingBias) <= 0.1),
            ("95 % intervals hold the truth 90 to 99 % of the time",
                targeted is { FrequencyCoverage: >= 0.9 and <= 0.99, DampingCoverage: >= 0.9 and <= 0.99 }),
        ];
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
        $"{name,-15} {score.ShareWithinOnePercent,9:P1} {score.Outcomes.Share(outcome => outcome.IsTallestPeakRight),8:P1} "
        + $"{Ideal(score),6:P1} {score.Missed,5} {score.WrongPeaks,11} "
        + $"{score.Outcomes.Count(outcome => outcome is { IsWrongPeak: true, IsSure: true }),9} "
        + $"{score.MedianErrorOverLimit,12:F2} {score.DampingBias,13:P1} "
        + $"{score.FrequencyCoverage,15:P1} {score.DampingCoverage,8:P1}");
}
