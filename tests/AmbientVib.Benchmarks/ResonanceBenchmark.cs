using AmbientVib.Modal.Resonance;
using AmbientVib.TestSupport.Pushes;

namespace AmbientVib.Benchmarks;

internal sealed class ResonanceBenchmark : IBenchmark
{
    private const int DefaultCases = 200;
    private const double LeastShareRight = 0.95;

    public string Name => "resonance";

    public string Description => "Verdicts over seeded tries, gusts and machines. [CASES] [KIND...] [--list]";

    public Task<bool> RunAsync(IReadOnlyList<string> arguments)
    {
        var cases = arguments.Count > 0 && int.TryParse(arguments[0], out var count) ? count : DefaultCases;
        var named = Enum.GetValues<PushKind>().Where(kind => arguments.Contains(kind.ToString())).ToArray();
        Console.WriteLine($"{cases} cases of each kind. Right: confirmed, with frequency within 1 % and damping within 20 %.");
        Console.WriteLine(
            "Named: the ring-down's frequency is given, within 2 %. Covered: damping within two of its standard deviations.");
        Console.WriteLine("Unasked: 'analyze' would take it for somebody's try.");
        Console.WriteLine(
            $"{"kind",-22}{"confirmed",10}{"not",6}{"inconcl.",9}{"right",7}{"named",7}{"covered",8}{"unasked",8}  target");
        var isMet = true;
        foreach (var kind in named.Length > 0 ? named : Enum.GetValues<PushKind>())
            isMet &= Run(kind, cases, arguments.Contains("--list"));
        Console.WriteLine($"CPU time, with the simulation: {Environment.CpuUsage.TotalTime.TotalSeconds:F0} s");
        return Task.FromResult(isMet);
    }

    private static bool Run(PushKind kind, int cases, bool listsMisses)
    {
        var verdicts = new int[3];
        int right = 0, named = 0, covered = 0, onSecondMode = 0, unasked = 0;
        for (var seed = 0; seed < cases; seed++)
        {
            var truth = PushCase.Of(kind, seed);
            var result = ResonanceCheck.Run(truth.Recording, truth.AskedHz);
            var isConfirmed = result.Verdict == ResonanceVerdict.Confirmed;
            var frequencyError = Math.Abs((result.Decay?.FrequencyHz / truth.FrequencyHz) - 1 ?? 1);
            var dampingError = Math.Abs(result.Decay?.DampingRatio - truth.DampingRatio ?? 1);
            var isRight = isConfirmed && frequencyError < 0.01 && dampingError < 0.2 * truth.DampingRatio;
            verdicts[(int)result.Verdict]++;
            var isOnSecond = Math.Abs((result.Decay?.FrequencyHz / truth.SecondHz) - 1 ?? 1) < 0.01;
            onSecondMode += isConfirmed && isOnSecond ? 1 : 0;
            right += isRight ? 1 : 0;
            named += frequencyError < 0.02 ? 1 : 0;
            covered += dampingError < 2 * result.Decay?.DampingRatioSd ? 1 : 0;
            unasked += TrySearch.Anywhere(truth.Recording).Exists(one => one.IsDeliberate) ? 1 : 0;
            var isMiss = kind <= PushKind.Modest
                ? !isRight
                : isConfirmed || (kind <= PushKind.FarFrequency && frequencyError >= 0.02);
            if (listsMisses && isMiss)
                Console.WriteLine(Describe(seed, truth, result));
        }

        var confirmed = verdicts[(int)ResonanceVerdict.Confirmed];
        var (target, isMet) = kind switch
        {
            < PushKind.Modest => ("95 % right", right >= LeastShareRight * cases),
            PushKind.Modest or PushKind.Lorry => ("none", true),
            _ => (onSecondMode == 0 ? "0 confirmed" : $"0 confirmed but {onSecondMode} truly on the second mode",
                confirmed == onSecondMode),
        };
        Console.WriteLine($"{kind,-22}{confirmed,10}{verdicts[1],6}{verdicts[0],9}{right,7}{named,7}{covered,8}{unasked,8}  "
            + $"{target}{(isMet ? "" : ": MISSED")}");
        return isMet;
    }

    private static string Describe(int seed, PushCase truth, ResonanceResult result)
    {
        var (lead, decay) = (result.Lead.Try, result.Decay);
        return $"  {seed}: {truth.FrequencyHz:F3} Hz {truth.DampingRatio:F4} beat {truth.BeatHz:F3} -> "
            + $"{result.Verdict} {lead.Ending} "
            + $"x{lead.Amplification:F1} beat {lead.BeatHz:F3} {lead.Pushed.StartS:F0}-{lead.Pushed.EndS:F1} of "
            + $"{truth.Recording.DurationS:F0} s, "
            + $"{decay?.FrequencyHz:F3} Hz {decay?.DampingRatio:F4} sd {decay?.DampingRatioSd:F4} {decay?.SecondFrequencyHz:F3}";
    }
}
