using AmbientVib.Formats;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;

namespace AmbientVib.Web.Review;

/// <summary>A channel's place as it is being typed. Whatever is blank stays as the file has it.</summary>
internal sealed class PlaceDraft(ChannelOptions given, Channel? read)
{
    public string Name => given.Name;

    /// <summary>Null for a channel that is left out.</summary>
    public Channel? Read => read;

    public bool IsUsed { get; set; } = given.Use != false;

    public Axis? Direction { get; set; } = given.Direction;

    public int? Floor { get; set; } = given.Floor;

    public double? HeadingDeg { get; set; } = given.HeadingDeg;

    public double? XM { get; set; } = given.XM;

    public double? YM { get; set; } = given.YM;

    public ChannelOptions Options => given with
    {
        Use = !IsUsed ? false : given.Use == true ? true : null,
        Direction = Direction,
        Floor = Floor,
        HeadingDeg = HeadingDeg,
        XM = XM,
        YM = YM,
    };
}

/// <summary>A record's settings as they are being typed. Public only as a component's parameter.</summary>
public sealed class SetupDraft
{
    private readonly RecordSetup setup;

    internal SetupDraft(RecordSetup setup, IReadOnlyList<Channel> channels)
    {
        this.setup = setup;
        var reading = setup.Reading;
        (Kind, Method, Factor) = (setup.Kind, setup.Method, setup.Factor);
        (LowHz, HighHz) = (setup.Band?.LowHz, setup.Band?.HighHz);
        (RateHz, Unit, TimeColumn, TimeUnit) = (reading.RateHz, reading.Unit?.Symbol, reading.TimeColumn, reading.TimeUnit);
        (DecimalMark, Layout, Encoding, Sheet) = (reading.DecimalMark, reading.Layout, reading.Encoding, reading.Sheet);
        Places =
        [
            .. from name in channels.Select(channel => channel.Name).Union(reading.Channels.Select(place => place.Name))
               let given = reading.Channels.LastOrDefault(place => place.Name == name)
               select new PlaceDraft(given ?? new(name), channels.FirstOrDefault(channel => channel.Name == name)),
        ];
    }

    internal RecordKind? Kind { get; set; }

    internal IdentificationMethod Method { get; set; }

    internal double? Factor { get; set; }

    internal double? LowHz { get; set; }

    internal double? HighHz { get; set; }

    internal double? RateHz { get; set; }

    internal string? Unit { get; set; }

    internal string? TimeColumn { get; set; }

    internal TimeUnit? TimeUnit { get; set; }

    internal DecimalMark? DecimalMark { get; set; }

    internal TextLayout? Layout { get; set; }

    internal string? Encoding { get; set; }

    internal string? Sheet { get; set; }

    internal IReadOnlyList<PlaceDraft> Places { get; }

    internal RecordSetup ToSetup() => setup with
    {
        Kind = Kind,
        Method = Method,
        Factor = Factor,
        Band = (LowHz, HighHz) switch
        {
            (null, null) => null,
            ({ } lowHz, { } highHz) when lowHz < highHz => new FrequencyBand(lowHz, highHz),
            _ => throw new InputException(Finding.Serious("record-band-incomplete")),
        },
        Reading = new()
        {
            RateHz = RateHz,
            Unit = Given(Unit) is { } unit
                ? SampleUnits.Parse(unit) ?? throw new InputException(RecordSetup.UnknownUnit(unit))
                : null,
            TimeColumn = Given(TimeColumn),
            TimeUnit = TimeUnit,
            DecimalMark = DecimalMark,
            Layout = Layout,
            Encoding = Given(Encoding),
            Sheet = Given(Sheet),
            Channels = [.. Places.Select(place => place.Options).Where(options => options != new ChannelOptions(options.Name))],
        },
    };

    private static string? Given(string? typed) => string.IsNullOrWhiteSpace(typed) ? null : typed.Trim();
}
