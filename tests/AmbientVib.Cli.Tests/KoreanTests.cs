using System.Net;
using System.Text.RegularExpressions;
using AmbientVib.Cli.Shell;
using AmbientVib.Cli.Tests.Analysis;
using AmbientVib.TestSupport.Pushes;

namespace AmbientVib.Cli.Tests;

/// <summary>What each command prints and reports in Korean holds no English but units, symbols, ids and names.</summary>
public sealed partial class KoreanTests : IDisposable
{
    private static readonly string[] Lines =
    [
        "demo --out @",
        "info @roof.csv",
        "analyze @roof.csv --building examples/block-a.toml --machine 75rpm --report @r.html",
        "analyze @noise.csv --report @r.html",
        "resonance @push.csv --frequency 1.2 --report @r.html",
        "site @push.csv --building examples/block-a.toml --report @r.html",
        "periods examples/block-a.toml",
        "compare examples/pangyo.csv --fit --tolerance 0.5 --report @r.html",
        "model examples/piloti-house.toml --report @r.html",
        "demand examples/piloti-house.toml --report @r.html",
        "demand examples/wall-tower.toml --nonlinear --records 1 --report @r.html",
        "convert @roof.csv --out @roof.uff",
        "record",
        "record --node NODE --out @a.mseed --duration 1 --wait 120",
        "preflight --node NODE --wait 120",
        "pair --node @port --off --wait 0.05",
        "simulate --listen 127.0.0.1:0",
        "serve @survey --urls http://127.0.0.1:0",
    ];

    /// <summary>Those that are spelt like words: symbols, a unit, ids, a building file's key and value, and authors.</summary>
    private static readonly string[] SymbolsAndNames =
        ["sqrt", "dmax", "davg", "counts", "ambientvib", "bayes", "mseed", "coupling", "joined", "Chang", "Chun"];

    private readonly TempFolder folder = new();

    public static TheoryData<string> CommandLines => [.. Lines];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_command_is_tried() => Assert.Equal(
        Tool.Commands(new(TextWriter.Null, TextWriter.Null)).Select(command => command.Name).Order(),
        Lines.Select(line => line.Split(' ')[0]).Distinct().Order());

    [Theory]
    [MemberData(nameof(CommandLines))]
    public async Task No_stray_English_is_in_the_result_of(string line)
    {
        await using var node = line.Contains("NODE") ? new Running("simulate", "--listen", "127.0.0.1:0") : null;
        var address = node is null ? null : Regex.Match(await node.Announcement, @"tcp://[\d.:]+\d").Value;
        string[] arguments =
            [.. $"{line} --verbose --lang ko".Split(' ').Select(word => word == "NODE" ? address : PathFor(word))];

        var printed = await Printed(arguments);

        var reports = Directory.GetFiles(folder.Root, "*.html").Select(File.ReadAllText);
        Assert.Matches(@"\p{IsHangulSyllables}", printed);
        Assert.Equal(line.Contains("--report") || line.StartsWith("demo", StringComparison.Ordinal), reports.Any());
        var text = printed + string.Concat(reports.Select(html => WebUtility.HtmlDecode(Markup().Replace(html, " $1 "))));
        var stray = StrayEnglish(text, UsersText(arguments));
        Assert.True(stray.Count == 0, string.Join('\n', stray));
    }

    [Theory]
    [InlineData("고유주기 0.5 s, 감쇠비 2%, 3 kN/m, KDS 41 17 00, Kang 외(2011), roof.csv, --rate 100", false)]
    [InlineData("Figure 1. 고유주기", true)]
    [InlineData("1 of 3", true)]
    [InlineData("방향: torsion", true)]
    public void English_words_are_told_from_units_and_names(string text, bool isStray) =>
        Assert.Equal(isStray, StrayEnglish(text, "").Count > 0);

    /// <summary>Each stray word with the text around it.</summary>
    private static List<string> StrayEnglish(string text, string usersText)
    {
        // The translation keeps the names of people, codes and products.
        var korean = string.Concat(
            Directory.GetFiles(Repository.File("host/AmbientVib.Messages/Resources"), "*.ko.resx").Select(File.ReadAllText));
        var names = Word().Matches(Markup().Replace(korean, " ")).Select(word => word.Value).Where(word => char.IsUpper(word[0]));
        var known = names.Concat(SymbolsAndNames).Concat(Word().Matches(usersText).Select(word => word.Value)).ToHashSet();
        text = Regex.Replace(Verbatim().Replace(text, " "), @"\s+", " ");
        return
        [
            .. Word().Matches(text).Where(word => !known.Contains(word.Value)).DistinctBy(word => word.Value).Select(word =>
                $"{word.Value}: {text[Math.Max(0, word.Index - 30)..Math.Min(text.Length, word.Index + 40)]}"),
        ];
    }

    private static async Task<string> Printed(string[] arguments)
    {
        if (arguments[0] is "simulate" or "serve")
        {
            await using var running = new Running(arguments);
            return await running.Announcement;
        }

        var run = await ToolRun.Of(arguments);
        Assert.True(run.ExitStatus != 2 || arguments[0] == "pair", run.Error);
        return run.Out + run.Error;
    }

    /// <summary>The names in the building files and tables that were read.</summary>
    private string UsersText(string[] arguments) => string.Join(' ', arguments
        .Concat(Directory.GetFiles(folder.Root, "*.toml"))
        .Where(path => File.Exists(path) && Path.GetExtension(path) is ".toml" or ".csv" && new FileInfo(path).Length < 100_000)
        .Select(path => Regex.Replace(File.ReadAllText(path), "#.*", "")));

    private string PathFor(string word)
    {
        if (word == "@push.csv")
        {
            var building = new PushedBuilding(seed: 1) { RateHz = 25, Modes = { new(1.2, 0.02, 200e-6, 1, 1, 0.3, 0) } };
            building.Push(200, 1.2, 50, forceG: 600e-6, timingSd: 0.04);
            RecordingWriter.Write(folder.PathOf(word[1..]), building.Record(400));
        }

        return word switch
        {
            "@roof.csv" => folder.Write(word[1..], RoofRecord.Csv),
            "@noise.csv" => folder.Write(word[1..], RoofRecord.NoiseCsv),
            ['@', .. var name] => folder.PathOf(name),
            _ => word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.File(word) : word,
        };
    }

    /// <summary>Four letters or more, or a short word of English grammar. Symbols are shorter, or mix their cases.</summary>
    [GeneratedRegex("(?<![A-Za-z0-9])(?:[A-Za-z][a-z]{3,}|[Tt]he|and|of|to|in|is|or|[Nn]ot?|for|[Yy]es)(?![A-Za-z0-9])")]
    private static partial Regex Word();

    /// <summary>Command lines, quoted text, flags, paths, file names, keys and ids.</summary>
    [GeneratedRegex("""
        ambientvib\ [a-z]+ | '[^'\n]*' | "[^"\n]*" | --[a-z-]+(?:\ [a-z]+)? | \[+[a-z_.]+\]+
        | [A-Za-z0-9.:-]*(?:[/\\_=]|[a-z0-9][.-][a-z0-9])[!-~]*
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Verbatim();

    /// <summary>Tags and styles; a label for screen readers is kept.</summary>
    [GeneratedRegex("""(?s)<style.*?</style>|<(?:[^>]*?aria-label="([^"]*)")?[^>]*>""")]
    private static partial Regex Markup();

    /// <summary>A command that says where it listens, and runs until it is disposed of.</summary>
    private sealed class Running : StringWriter
    {
        private readonly CancellationTokenSource stop = new();
        private readonly TaskCompletionSource<string> announced = new(TaskCreationOptions.RunContinuationsAsynchronously);
        private readonly Task<int> run;

        public Running(params string[] arguments)
            : base(formatProvider: null) => run = Tool.RunAsync(arguments, new Terminal(this, this), stop.Token);

        public Task<string> Announcement => announced.Task.WaitAsync(TimeSpan.FromMinutes(2));

        public override void Flush() => announced.TrySetResult(ToString());

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.Run(Flush, cancellationToken);

        public override async ValueTask DisposeAsync()
        {
            await stop.CancelAsync();
            await run;
            stop.Dispose();
            await base.DisposeAsync();
        }
    }
}
