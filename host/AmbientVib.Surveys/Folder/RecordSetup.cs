using AmbientVib.Formats;
using AmbientVib.Formats.Buildings;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Surveys.Folder;

/// <param name="Sha256">Of the file as it arrived; null while it is being recorded.</param>
internal sealed record RecordFile(string Name, string? Sha256);

/// <summary>A record's files, and what they do not say about themselves.</summary>
internal sealed record RecordSetup
{
    private static readonly NumberRange Factors = NumberRange.Between(1, 3);
    private static readonly NumberRange Frequency = NumberRange.Between(0, 1e6);
    private static readonly NumberRange Floor = NumberRange.Between(-1000, 1000);
    private static readonly NumberRange Heading = NumberRange.Between(-360, 360);

    public IReadOnlyList<RecordFile> Files { get; init; } = [];

    /// <summary>Whether it came from a virtual building, which every result must then say.</summary>
    public bool IsSimulated { get; init; }

    /// <summary>Null for what the record itself shows.</summary>
    public RecordKind? Kind { get; init; }

    /// <summary>Whether the server stopped before the recording did.</summary>
    public bool WasInterrupted { get; init; }

    public IdentificationMethod Method { get; init; }

    /// <summary>From the ambient to the earthquake level; null for the default.</summary>
    public double? Factor { get; init; }

    /// <summary>Its channel options are the sensors' places.</summary>
    public ReadOptions Reading { get; init; } = ReadOptions.Default;

    public FrequencyBand? Band { get; init; }

    public static Finding UnknownUnit(string unit) => Finding.Serious("record-unit-unknown", ("unit", Wording.Excerpt(unit)));

    public static RecordSetup Parse(string text, string path)
    {
        var root = SurveyToml.Parse(
            text, path, "simulated", "kind", "earthquake", "interrupted", "method", "factor", "rate_hz", "unit", "time_column",
            "time_unit", "decimal", "encoding", "layout", "sheet", "band_low_hz", "band_high_hz", "files", "places");
        root.RequireTogether("band_low_hz", "band_high_hz");
        return new()
        {
            Files = root.Tables("files") is { Count: > 0 } files ? [.. files.Select(FileOf)] : throw root.Missing("files"),
            IsSimulated = root.Flag("simulated") ?? false,
            Kind = SurveyToml.Choice<RecordKind>(root, "kind", ResultNames.Word)
                ?? (root.Flag("earthquake") == true ? RecordKind.Earthquake : null),
            WasInterrupted = root.Flag("interrupted") ?? false,
            Method = SurveyToml.Choice<IdentificationMethod>(root, "method", ResultNames.Word) ?? IdentificationMethod.Combined,
            Factor = root.Number("factor", Factors),
            Band = root.Number("band_low_hz", Frequency) is { } lowHz
                ? new(lowHz, root.Required("band_high_hz", Frequency))
                : null,
            Reading = new()
            {
                RateHz = root.Number("rate_hz", NumberRange.Positive),
                Unit = root.Text("unit") is { } unit
                    ? SampleUnits.Parse(unit) ?? throw root.Error("unit", UnknownUnit(unit))
                    : null,
                TimeColumn = root.Text("time_column"),
                TimeUnit = SurveyToml.Choice<TimeUnit>(root, "time_unit"),
                DecimalMark = SurveyToml.Choice<DecimalMark>(root, "decimal"),
                Encoding = root.Text("encoding"),
                Layout = SurveyToml.Choice<TextLayout>(root, "layout"),
                Sheet = root.Text("sheet"),
                Channels = [.. root.Tables("places").Select(PlaceOf)],
            },
        };
    }

    /// <summary>Whether both give the same channels, however those are then analysed.</summary>
    public bool IsReadAs(RecordSetup other) =>
        new RecordSetup { Reading = Reading }.ToToml() == new RecordSetup { Reading = other.Reading }.ToToml();

    public string ToToml()
    {
        var toml = new SurveyToml()
            .Add("simulated", IsSimulated ? true : null)
            .Add("kind", Kind?.Word())
            .Add("interrupted", WasInterrupted ? true : null)
            .Add("method", Method == IdentificationMethod.Combined ? null : Method.Word())
            .Add("factor", Factor)
            .Add("rate_hz", Reading.RateHz)
            .Add("unit", Reading.Unit?.Symbol)
            .Add("time_column", Reading.TimeColumn)
            .AddChoice("time_unit", Reading.TimeUnit)
            .AddChoice("decimal", Reading.DecimalMark)
            .Add("encoding", Reading.Encoding)
            .AddChoice("layout", Reading.Layout)
            .Add("sheet", Reading.Sheet)
            .Add("band_low_hz", Band?.LowHz)
            .Add("band_high_hz", Band?.HighHz);
        foreach (var file in Files)
            toml.Table("files").Add("name", file.Name).Add("sha256", file.Sha256);
        foreach (var place in Reading.Channels)
        {
            toml.Table("places").Add("channel", place.Name).Add("use", place.Use).AddChoice("direction", place.Direction)
                .Add("floor", place.Floor).Add("heading_deg", place.HeadingDeg).Add("x_m", place.XM).Add("y_m", place.YM);
        }

        return toml.ToString();
    }

    private static RecordFile FileOf(KeyTable table)
    {
        table.RefuseUnknown(["name", "sha256"]);
        return new(table.Text("name") ?? throw table.Missing("name"), table.Text("sha256"));
    }

    private static ChannelOptions PlaceOf(KeyTable table)
    {
        table.RefuseUnknown(["channel", "use", "direction", "floor", "heading_deg", "x_m", "y_m"]);
        var floor = table.Number("floor", Floor);
        return new(table.Text("channel") ?? throw table.Missing("channel"))
        {
            Use = table.Flag("use"),
            Direction = SurveyToml.Choice<Axis>(table, "direction"),
            Floor = floor % 1 is null or 0
                ? (int?)floor
                : throw table.Error("floor", Finding.Serious("record-floor-not-whole")),
            HeadingDeg = table.Number("heading_deg", Heading),
            XM = table.Number("x_m", NumberRange.Coordinate),
            YM = table.Number("y_m", NumberRange.Coordinate),
        };
    }
}
