using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.GroundMotions;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Sac;

/// <summary>Reads SAC, binary or alphanumeric. After the header come the samples, then their times if they are uneven.</summary>
internal static class SacReader
{
    private const int SamplesABlock = 1 << 16;

    public static RecordingPart Read(InputFile file, SacHeader header, ReadContext context)
    {
        RefuseSpectra(header);
        using var window = new ByteWindow(file, readAheadBytes: 0);
        var count = (int)Math.Min(header.SampleCount, (file.Length - SacHeader.Length) / sizeof(float));
        context.NoteCount(header.SampleCount, count);
        context.Reserve(count);

        // Version 7 repeats the step and the begin time in double precision, at the start of a footer.
        var footer = window.At(SacHeader.Length + ((header.IsEven ? 4L : 8L) * header.SampleCount), 2 * sizeof(double));
        var exactStepS = header.Version == 7 && footer.Length > sizeof(double)
            ? new EndianBytes(footer, header.IsBigEndian).DoubleAt(0)
            : 0;
        var channel = header.IsEven ? ReadEven(window, header, count, exactStepS, context) : ReadUneven(window, header, context);
        return PartOf(channel ?? throw ReadErrors.NoSamples("SAC"), header, file);
    }

    public static RecordingPart Read(TextSource text, SacHeader header, ReadContext context)
    {
        RefuseSpectra(header);
        if (!header.IsEven)
            throw new InputException(Finding.Serious("sac-text-uneven"));
        var stated = new Preamble(RateOf(header), null, header.SampleCount);
        return PartOf(SeriesReader.ReadChannel(text, SacHeader.Lines, stated, context), header, text.File);
    }

    private static void RefuseSpectra(SacHeader header)
    {
        if (!header.IsTimeHistory)
            throw ReadErrors.NoTimeHistory(Phrase.Of("holds.spectrum"));
    }

    private static double RateOf(SacHeader header) => Limits.IsRate(1 / header.StepS)
        ? Steps.RoundRate(1 / header.StepS, 2 * Steps.SingleRounding)
        : throw ReadErrors.BadHeader("SAC", "DELTA");

    private static Channel? ReadEven(ByteWindow window, SacHeader header, int count, double exactStepS, ReadContext context)
    {
        var rateHz = RateOf(header);
        rateHz = Math.Abs((exactStepS * rateHz) - 1) < 1e-6 && (float)exactStepS != exactStepS
            ? Steps.RoundRate(1 / exactStepS, 1e-12)
            : rateHz;
        context.NoteUnusedRate(rateHz);
        var stitcher = new ChannelStitcher(rateHz, context.Options.KeepUpToHz, count);
        for (long first = 0; first < count; first += SamplesABlock)
            stitcher.Add(first / rateHz, Floats(window, header, first, (int)Math.Min(SamplesABlock, count - first)));
        return stitcher.Build(NameOf(header), context);
    }

    private static Channel? ReadUneven(ByteWindow window, SacHeader header, ReadContext context)
    {
        var timesS = Floats(
            window, header, header.SampleCount, Math.Min(header.SampleCount, Limits.WholeFileBytes / sizeof(float)));
        var noiseS = timesS.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max() * Steps.SingleRounding;
        var values = Floats(window, header, 0, timesS.Length);
        return StampedChannels.Build(
            Array.ConvertAll(timesS, time => time - header.BeginS), [(NameOf(header), values)], noiseS, context)
            .FirstOrDefault();
    }

    private static double[] Floats(ByteWindow window, SacHeader header, long first, int count)
    {
        var bytes = window.At(SacHeader.Length + (first * sizeof(float)), count * sizeof(float));
        var fields = new EndianBytes(bytes, header.IsBigEndian);
        var values = new double[bytes.Length / sizeof(float)];
        for (var index = 0; index < values.Length; index++)
            values[index] = fields.SingleAt(index * sizeof(float));
        return values;
    }

    private static string NameOf(SacHeader header) => header.Codes.Name.Trim('.') is { Length: > 0 } name
        ? header.Codes.Network.Length > 0 ? name : name.Replace("..", ".", StringComparison.Ordinal)
        : "SAC";

    private static RecordingPart PartOf(Channel channel, SacHeader header, InputFile file)
    {
        var hasCodes = header.Codes is { Station.Length: > 0, Channel.Length: > 0 };
        var named = channel with { Name = hasCodes ? NameOf(header) : file.Stem, Unit = SampleUnits.AsStated(header.UnitText) };
        named = hasCodes ? header.Codes.Describe(named) : ChannelNames.Describe([named])[0];

        named = named with { Direction = named.Direction ?? header.Codes.Describe(named).Direction };
        var recording = new Recording([Oriented(named, header)])
        {
            StartUtc = header.ReferenceUtc?.AddTicks(TimeSpan.TicksPerMicrosecond * (long)Math.Round(header.BeginS * 1e6)),
            Format = "SAC",
        };
        return new(file.Stem, recording)
        {
            HasUniqueNames = hasCodes && recording.StartUtc is not null && header.Codes.Channel.Length == 3,
            HasOnlyStatedRates = header.IsEven,
        };
    }

    /// <summary>The azimuth counts before the name. Writers that know no angles leave zeros, which say nothing.</summary>
    private static Channel Oriented(Channel channel, SacHeader header) => (header.Orientation, channel.Direction) switch
    {
        (_, Axis.Z) or ((0, _), Axis.X) => channel,
        ((var azimuthDeg and >= -360 and <= 360, > 80 and < 100), _) => channel.Pointing(azimuthDeg),
        ((_, 180), null) => channel with { Direction = Axis.Z },
        ((var azimuthDeg and >= -360 and <= 360 and not 0, <= 0), not null) => channel.Pointing(azimuthDeg),
        _ => channel,
    };
}
