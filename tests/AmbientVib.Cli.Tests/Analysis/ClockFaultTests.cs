using System.Globalization;
using System.Text.Json;
using AmbientVib.Formats.MiniSeed;

namespace AmbientVib.Cli.Tests.Analysis;

/// <summary>One simulated signal, stored with a random mix of the faults that loggers' clocks have.</summary>
public sealed class ClockFaultTests : IDisposable
{
    private const double StatedHz = 50;
    private const int Count = 12_000;

    private static readonly int Trials =
        int.TryParse(Environment.GetEnvironmentVariable("AMBIENTVIB_CLOCK_TRIALS"), out var trials) ? trials : 24;

    private readonly TempFolder folder = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, Trials)];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Any_mix_of_faults_gives_the_clean_files_period_or_a_serious_finding(int seed)
    {
        var random = new Random(seed);
        var faults = Faults.Draw(random);
        var counts = Ambient(random, faults.RateHz);
        var kept = Enumerable.Range(0, Count).Where(index => index % faults.Cycle >= faults.Lost).ToArray();
        var clean =
            folder.Write("clean.csv", Csv("time (s)", Enumerable.Range(0, Count), index => index / faults.RateHz, counts));
        var files = kept.Chunk((kept.Length / faults.Files) + 1).Select((part, number) => faults.IsMiniSeed
            ? WriteMiniSeed($"{number}.mseed", part, counts, faults)
            : folder.Write($"{number}.csv", Csv("micros", part, index => faults.Micros(index, seed), counts)));

        var expected = Assert.Single((await ToolRun.Of("analyze", clean, "--json")).Json.Items("fundamentals"));
        var result = (await ToolRun.Of(["analyze", .. files, "--json"])).Json;

        var found = result.Items("fundamentals").Select(each => each.Number("frequencyHz")).FirstOrDefault();
        var serious = result.Items("findings").Where(IsSerious).Select(finding => finding.Text("code")).ToList();
        Assert.True(
            Math.Abs(found - expected.Number("frequencyHz")) <= expected.Number("frequencySdHz") || serious.Count > 0,
            $"{faults} gave {found} Hz for {expected.Number("frequencyHz")} Hz.");
    }

    private static bool IsSerious(JsonElement finding) => finding.Text("severity") == "serious";

    /// <summary>A mode of 2 % damping between 1 and 4 Hz under white noise, with a sensor's noise added.</summary>
    private static int[] Ambient(Random random, double rateHz)
    {
        var turn = Math.Tau * (1 + (3 * random.NextDouble())) / rateHz;
        var (radius, noise) = (Math.Exp(-0.02 * turn), 100 + (900 * random.NextDouble()));
        var (counts, now, before) = (new int[Count], 0.0, 0.0);
        for (var index = 0; index < Count; index++)
        {
            (now, before) = ((2 * radius * Math.Cos(turn) * now) - (radius * radius * before) + random.NextDouble() - 0.5, now);
            counts[index] = (int)((800 * turn * now) + (noise * (random.NextDouble() - 0.5)));
        }

        return counts;
    }

    private static string Csv(string time, IEnumerable<int> indices, Func<int, double> stamp, int[] counts) => $"{time},x\n"
        + string.Concat(
            indices.Select(index => string.Create(CultureInfo.InvariantCulture, $"{stamp(index):0.######},{counts[index]}\n")));

    /// <summary>A record ends where it is full, and where samples were lost.</summary>
    private string WriteMiniSeed(string name, int[] indices, int[] counts, Faults faults)
    {
        var records =
            indices.Index().GroupBy(each => each.Item - each.Index, each => each.Item).SelectMany(run => run.Chunk(112));
        File.WriteAllBytes(folder.PathOf(name), [.. records.SelectMany(record => MiniSeed3.Write(
            "FDSN:XX_ROOF__H_N_E",
            1_700_000_000_000_000_000 + (100_000 * (long)Math.Round(1e4 * record[0] / faults.RateHz)),
            StatedHz,
            Array.ConvertAll(record, index => counts[index]),
            []))]);
        return folder.PathOf(name);
    }

    /// <param name="Lost">Samples at the start of each cycle.</param>
    /// <param name="FirstMicros">Of a counter of 32 bits.</param>
    private sealed record Faults(
        bool IsMiniSeed, double RateHz, int Cycle, int Lost, int Burst, double JitterS, long FirstMicros, int Files)
    {
        public static Faults Draw(Random random)
        {
            T Either<T>(T sound, T faulty) => random.Next(2) == 0 ? sound : faulty;

            return new(
                Either(false, random.Next(3) > 0),
                StatedHz * Either(1, 0.98 + (0.04 * random.NextDouble())),
                random.Next(40, 400),
                Either(0, random.Next(1, 4)),
                Either(1, random.Next(4, 33)),
                Either(0, 0.03 * random.NextDouble()),
                Either(0, (1L << 32) - random.Next(230_000_000)),
                Either(1, random.Next(2, 6)));
        }

        /// <summary>A burst is stamped as it is read out, some time after its last sample, at 0.3 ms a row.</summary>
        public double Micros(int index, int seed)
        {
            var burst = index / Burst;
            var lateS = Burst == 1 ? 0 : JitterS * new Random((seed * Count) + (burst * burst)).NextDouble();
            var timeS = ((((burst + 1) * Burst) - 1) / RateHz) + lateS + (0.0003 * (index % Burst));
            return (FirstMicros + (long)Math.Round(timeS * 1e6)) % (1L << 32);
        }
    }
}
