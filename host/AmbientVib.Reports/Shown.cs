using static System.FormattableString;

namespace AmbientVib.Reports;

/// <summary>How quantities are shown to people. Files and JSON keep every digit, and ratios as fractions.</summary>
internal static class Shown
{
    public const string Seconds = "0.000";
    public const string Hertz = "0.000";
    public const string Ratio = "0.00";
    public const string Percent = "0.0%";
    public const string Whole = "0";

    /// <summary>An uncertainty keeps one digit more than its quantity, so that a small one does not read as none.</summary>
    public const string Uncertainty = "0.0000";

    /// <summary>Three figures, trailing zeros kept, for a label.</summary>
    public static string RoughHertz(double hz) => hz switch
    {
        < 1 => Invariant($"{hz:0.000}"),
        < 10 => Invariant($"{hz:0.00}"),
        _ => Invariant($"{hz:0.0}"),
    };

    public static string Duration(double seconds) => seconds switch
    {
        < 120 => Phrase.Text("shown.seconds", ("seconds", seconds)),
        < 7200 => Phrase.Text("shown.minutes", ("minutes", seconds / 60)),
        _ => Phrase.Text("shown.hours", ("hours", seconds / 3600)),
    };

    /// <param name="noun">In the singular. The resources hold an entry <c>shown.count.noun</c> for each.</param>
    public static string Count(int count, string noun) => Phrase.Text($"shown.count.{noun.Replace(' ', '-')}", ("count", count));

    public static string YesOrNo(bool flag) => Phrase.Text(flag ? "shown.yes" : "shown.no");

    /// <summary>For a verdict, which may be all that is read. Null when there are none.</summary>
    public static string? ReadTheWarnings(int count) => count == 0 ? null : Phrase.Text("shown.read-warnings", ("count", count));
}
