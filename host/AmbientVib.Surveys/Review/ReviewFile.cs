using System.Globalization;
using AmbientVib.Formats.Buildings;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;

namespace AmbientVib.Surveys.Review;

/// <summary>review.toml: a review's entries in the order in which they were made. A new one only adds lines.</summary>
internal static class ReviewFile
{
    private static readonly string[] SharedKeys = ["kind", "at", "by", "note"];

    private static readonly string[] ModeKeys =
    [
        "direction", "frequency_hz", "frequency_sd_hz", "damping_ratio", "damping_ratio_sd", "signal_to_noise", "plan_angle_deg",
        "caution", "shape",
    ];

    private static readonly string[] SignatureKeys = ["program", "factor", "height_m", "acknowledged", "periods", "inputs"];

    private static readonly NumberRange Any = NumberRange.Between(double.MinValue, double.MaxValue);
    private static readonly NumberRange NotNegative = NumberRange.Between(0, double.MaxValue);

    public static IReadOnlyList<Decision> Parse(string text, string path) =>
        [.. SurveyToml.Parse(text, path, "decisions").Tables("decisions").Select(DecisionOf)];

    /// <param name="stored">The file's present text; empty where there is none.</param>
    public static string Appended(string stored, Decision entry)
    {
        var toml = SurveyToml.After(stored).Table("decisions")
            .AddChoice<DecisionKind>("kind", entry.Kind)
            .Raw("at", entry.At.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture))
            .Add("by", entry.By)
            .Add("note", entry.Note)
            .Add("entry", entry.Entry)
            .Add("from_s", entry.Range?.StartS)
            .Add("to_s", entry.Range?.EndS);
        if (entry.Mode is { } mode)
            Add(toml, mode, entry.Channels);
        if (entry.Signature is { } signature)
            Add(toml, signature);
        return toml.ToString();
    }

    private static void Add(SurveyToml toml, Signature signature) => toml
        .Add("program", signature.Program)
        .Add("factor", signature.Factor)
        .Add("height_m", signature.HeightM)
        .Add("acknowledged", string.Join(' ', signature.Acknowledged))
        .AddRows("periods", signature.Periods, (period, row) => row
            .AddChoice("direction", period.Direction)
            .Add("frequency_hz", period.FrequencyHz)
            .Add("frequency_sd_hz", period.FrequencySdHz)
            .Add("damping_ratio", period.DampingRatio))
        .AddRows("inputs", signature.Inputs, (input, row) =>
            row.AddChoice<InputKind>("kind", input.Kind).Add("name", input.Name).Add("sha256", input.Sha256));

    private static void Add(SurveyToml toml, Mode mode, IReadOnlyList<string> channels)
    {
        // A stored file is the same in every language.
        using var english = Language.Use(Language.English);
        toml.AddChoice("direction", mode.Direction)
            .Add("frequency_hz", mode.FrequencyHz)
            .Add("frequency_sd_hz", mode.FrequencySdHz)
            .Add("damping_ratio", mode.DampingRatio)
            .Add("damping_ratio_sd", mode.DampingRatioSd)
            .Add("signal_to_noise", mode.SignalToNoise)
            .Add("plan_angle_deg", mode.PlanAngleDeg)
            .Add("caution", mode.Note)
            .AddRows("shape", channels.Zip(mode.Shape), (each, row) =>
                row.Add("channel", each.First).Add("value", Math.Round(each.Second, 4)));
    }

    private static Decision DecisionOf(KeyTable table, int earlier)
    {
        var kind = SurveyToml.Choice<DecisionKind>(table, "kind") ?? throw table.Missing("kind");
        string[] ownKeys = kind switch
        {
            DecisionKind.Exclude => ["from_s", "to_s"],
            DecisionKind.Undo or DecisionKind.Withdraw => ["entry"],
            DecisionKind.Sign => SignatureKeys,
            _ => ModeKeys,
        };
        table.RefuseUnknown([.. SharedKeys, .. ownKeys]);
        var decision = new Decision(kind, SurveyToml.Instant(table, "at")) { By = table.Text("by"), Note = table.Text("note") };
        return kind switch
        {
            DecisionKind.Exclude => decision with { Range = RangeOf(table) },
            DecisionKind.Undo or DecisionKind.Withdraw =>
                decision with { Entry = table.Count("entry", Math.Max(earlier, 1)) ?? throw table.Missing("entry") },
            DecisionKind.Sign => decision with { By = decision.By ?? throw table.Missing("by"), Signature = SignatureOf(table) },
            _ => WithMode(decision, table),
        };
    }

    private static TimeRange RangeOf(KeyTable table) =>
        new TimeRange(table.Required("from_s", Any), table.Required("to_s", Any)) is { DurationS: > 0 } range
            ? range
            : throw table.Error("to_s", Finding.Serious("review-stretch-reversed"));

    private static Signature SignatureOf(KeyTable table)
    {
        IReadOnlyList<KeyTable> Rows(string key) => table.Tables(key) is { Count: > 0 } rows ? rows : throw table.Missing(key);
        var periods = Rows("periods").Select(row => new SignedPeriod(
            SurveyToml.Choice<Axis>(row, "direction"),
            row.Required("frequency_hz", NumberRange.Positive),
            row.Required("frequency_sd_hz", NotNegative),
            row.Required("damping_ratio", NotNegative)));
        var inputs = Rows("inputs").Select(row => new SignedInput(
            SurveyToml.Choice<InputKind>(row, "kind") ?? throw row.Missing("kind"),
            row.Text("name") ?? throw row.Missing("name"),
            row.Text("sha256")));
        return new(
            table.Text("program") ?? throw table.Missing("program"),
            table.Required("factor", NumberRange.Positive),
            table.Number("height_m", NumberRange.Length),
            [.. periods],
            [.. inputs],
            table.Text("acknowledged")?.Split(' ') ?? []);
    }

    private static Decision WithMode(Decision decision, KeyTable table)
    {
        var shape = table.Tables("shape");
        return decision with
        {
            Channels = [.. shape.Select(entry => entry.Text("channel") ?? throw entry.Missing("channel"))],
            Mode = new()
            {
                Direction = SurveyToml.Choice<ModeDirection>(table, "direction"),
                FrequencyHz = table.Required("frequency_hz", NumberRange.Positive),
                FrequencySdHz = table.Required("frequency_sd_hz", NotNegative),
                DampingRatio = table.Required("damping_ratio", NotNegative),
                DampingRatioSd = table.Required("damping_ratio_sd", NotNegative),
                SignalToNoise = table.Required("signal_to_noise", NotNegative),
                PlanAngleDeg = table.Number("plan_angle_deg", Any),
                Note = table.Text("caution"),
                Shape = [.. shape.Select(entry => entry.Required("value", Any))],
            },
        };
    }
}
