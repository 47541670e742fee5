using System.Text;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using static System.FormattableString;

namespace AmbientVib.Surveys.Review;

/// <summary>The names, in lower case, are those of the review file.</summary>
internal enum InputKind
{
    Recording,
    Settings,
    Visit,
    Building,
    Decisions,
    Report,
}

/// <summary>One thing that a sign-off rests on.</summary>
/// <param name="Sha256">Null for a file that was not there.</param>
internal sealed record SignedInput(InputKind Kind, string Name, string? Sha256)
{
    /// <summary>All but the report, which is made from them.</summary>
    public static IReadOnlyList<SignedInput> AllOf(
        RecordFolder folder, RecordSetup setup, ReviewHistory history, Checksums checksums)
    {
        var building = folder.Visit.Building;
        (InputKind Kind, string Path)[] named =
        [
            .. folder.RecordingPaths(setup).Select(path => (InputKind.Recording, path)),
            (InputKind.Settings, folder.SetupPath),
            (InputKind.Visit, folder.Visit.FilePath),
            .. building.FilePaths.Prepend(building.FilePath).Distinct().Select(path => (InputKind.Building, path)),
            (InputKind.Decisions, folder.ReviewPath),
        ];
        var inputs = named.Select(each => new SignedInput(each.Kind, Path.GetFileName(each.Path), null));
        return [.. inputs.Select(input => input.Now(folder, history, checksums))];
    }

    /// <summary>The same input with its present checksum.</summary>
    public SignedInput Now(RecordFolder folder, ReviewHistory history, Checksums checksums) => this with
    {
        Sha256 = Kind switch
        {
            InputKind.Recording => checksums.Of(folder.PathOf(new(Name, null))),
            InputKind.Settings => Checksums.OfText(folder.SetupPath),
            InputKind.Visit => Checksums.OfText(folder.Visit.FilePath),
            InputKind.Building => Checksums.OfText(SurveyPaths.Child(folder.Visit.Building.Path, Name)),
            InputKind.Report => Checksums.OfText(SurveyPaths.Child(folder.IssuedFolder, Name)),
            _ => Checksums.OfText(Encoding.UTF8.GetBytes(string.Join('\n', history.Decisions.Select(Essence)))),
        },
    };

    /// <summary>Stored sign-offs rest on this very text.</summary>
    private static string Essence(Decision each) =>
        Invariant($"{each.Kind} {each.Mode?.Direction} {each.Mode?.FrequencyHz} {each.Range?.StartS} {each.Range?.EndS}");
}

/// <summary>A fundamental as it was signed.</summary>
internal sealed record SignedPeriod(Axis? Direction, double FrequencyHz, double FrequencySdHz, double DampingRatio)
{
    public double PeriodS => 1 / FrequencyHz;

    public static SignedPeriod Of(Fundamental fundamental) => new(
        fundamental.Direction, fundamental.Mode.FrequencyHz, fundamental.Mode.FrequencySdHz, fundamental.Mode.DampingRatio);

    public Mode Over(Mode mode) =>
        mode with { FrequencyHz = FrequencyHz, FrequencySdHz = FrequencySdHz, DampingRatio = DampingRatio };
}

/// <summary>What a sign-off fixes.</summary>
/// <param name="Program">The version of AmbientVib.</param>
/// <param name="HeightM">Of the building as it stood; null where it was not described.</param>
/// <param name="Acknowledged">The codes of the serious findings that the signer was shown.</param>
internal sealed record Signature(
    string Program,
    double Factor,
    double? HeightM,
    IReadOnlyList<SignedPeriod> Periods,
    IReadOnlyList<SignedInput> Inputs,
    IReadOnlyList<string> Acknowledged)
{
    public string? ReportName => Inputs.FirstOrDefault(input => input.Kind == InputKind.Report)?.Name;
}
