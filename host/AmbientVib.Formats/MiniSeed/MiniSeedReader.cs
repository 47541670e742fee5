using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.MiniSeed;

/// <summary>Reads miniSEED 2 and 3. The records are listed first, so that each stream can be decoded in order of time.</summary>
internal static class MiniSeedReader
{
    /// <summary>Records whose rates differ by less belong to one stream, as in libmseed.</summary>
    private const double RateTolerance = 1e-4;

    private sealed record Source(string Id, double RateHz, List<(long Offset, RecordHeader Header)> Records)
    {
        public SeedCodes? Codes { get; } = SeedCodes.OfSourceId(Id);

        public string Name => Codes?.Name ?? (Id.Trim().Length > 0 ? Wording.Printable(Id) : "channel");
    }

    public static RecordingPart Read(InputFile file, ReadContext context)
    {
        var sources = Chosen(ListSources(file, context), context);
        var firstNs = sources.Min(source => source.Records.Min(record => record.Header.StartUnixNs));
        var zeroTicks = (long)Math.Floor((decimal)firstNs / TimeSpan.NanosecondsPerTick);
        using var window = new ByteWindow(file, readAheadBytes: 0);
        var channels = new List<Channel>();
        var areRatesMeasured = true;
        foreach (var source in sources)
        {
            context.ReportProgress(file.Length * channels.Count / sources.Count, file);
            var clock = ClockOf(source, window, firstNs, context);
            areRatesMeasured &= clock.IsMeasured;
            if (Decode(source, window, clock, context) is { } channel)
                channels.Add(Described(channel, source, window, context));
        }

        if (channels.Count == 0)
            throw ReadErrors.Damaged("miniSEED");

        var recording = new Recording(channels)
        {
            // Writers that know no date, this one too, start at the epoch.
            StartUtc = firstNs == 0 ? null : DateTimeOffset.UnixEpoch.AddTicks(zeroTicks),
            Format = $"miniSEED {sources[0].Records[0].Header.Version}",
        };
        return new(file.Stem, recording)
        {
            HasUniqueNames = firstNs != 0 && channels.TrueForAll(channel => SeedCodes.OfName(channel.Name) is not null),
            HasOnlyStatedRates = !areRatesMeasured,
        };
    }

    private static List<Source> ListSources(InputFile file, ReadContext context)
    {
        using var window = new ByteWindow(file, MiniSeedFile.ScanAheadBytes);
        var sources = new List<Source>();
        var withoutSamples = new HashSet<string>();
        long samples = 0;
        foreach (var (offset, header) in MiniSeedFile.Scan(window, context))
        {
            if (!header.HoldsSamples)
            {
                if (withoutSamples.Count < Limits.Channels)
                    withoutSamples.Add(header.SourceId);
                continue;
            }

            var source = sources.FindLast(
                known => known.Id == header.SourceId && Math.Abs((known.RateHz / header.RateHz) - 1) < RateTolerance);
            if (source is null)
                sources.Add(source = new(header.SourceId, header.RateHz, []));
            source.Records.Add((offset, header with { SourceId = source.Id }));
            Limits.CheckChannels(sources.Count);
            Limits.CheckSamples(samples += header.SampleCount, areHeld: false);
        }

        var others = withoutSamples.Except(sources.Select(source => source.Id))
            .Select(id => SeedCodes.OfSourceId(id)?.Name ?? id).ToList();
        if (sources.Count == 0 && others.Count > 0)
            throw ReadErrors.NoTimeHistory(Phrase.Of("holds.text-records", ("names", Wording.List(others))));
        if (sources.Count == 0)
            throw ReadErrors.NoSamples("miniSEED");

        context.NoteLeftOut(others, Phrase.Of("left-out.no-time-history"));
        return sources;
    }

    /// <summary>Codes are often made up freely, so they rule a stream out only beside others that are plainly motion.</summary>
    private static List<Source> Chosen(List<Source> sources, ReadContext context)
    {
        var anyIsMotion = sources.Exists(source => source.Codes?.IsMotion != false);
        var leftOut = sources.FindAll(
            source => context.UserChoice(source.Name) is null && anyIsMotion && source.Codes?.IsMotion == false);
        context.NoteNoMotion(leftOut.ConvertAll(source => source.Name));
        return sources.FindAll(source => !leftOut.Contains(source));
    }

    /// <summary>Puts the source's records in order of time, which is the order of the clock's.</summary>
    private static RecordClock ClockOf(Source source, ByteWindow window, long zeroNs, ReadContext context)
    {
        ReadOnlyMemory<double> SamplesOf(int record)
        {
            var (offset, header) = source.Records[record];
            var samples = new double[header.SampleCount];
            return SampleCodec.Decode(header, window.At(offset, header.Length), samples) == DecodeResult.Damaged ? [] : samples;
        }

        source.Records.Sort(
            (one, other) => (one.Header.StartUnixNs, one.Offset).CompareTo((other.Header.StartUnixNs, other.Offset)));
        var records = source.Records.ConvertAll(record => (
            (double)((Int128)record.Header.StartUnixNs - zeroNs) / RecordHeader.NanosecondsASecond,
            (long)record.Header.SampleCount));
        var clock = new RecordClock(records, source.RateHz, SamplesOf, mayPause: false, context.Options.RateHz);
        context.Note(clock.Findings.About(Places.Channel(source.Name)));
        context.NoteUnusedRate(clock.RateHz);
        return clock;
    }

    private static Channel? Decode(
        Source source, ByteWindow window, RecordClock clock, ReadContext context, bool trustsCheck = true)
    {
        var expected = source.Records.Sum(record => (long)record.Header.SampleCount);
        Limits.CheckSamples(expected, areHeld: context.Options.KeepUpToHz is null);
        var stitcher = new ChannelStitcher(clock.RateHz, context.Options.KeepUpToHz, expected);
        var buffer = new double[source.Records.Max(record => record.Header.SampleCount)];
        int failingCheck = 0, damaged = 0;
        foreach (var ((offset, header), startS) in source.Records.Zip(clock.StartsS))
        {
            var samples = buffer.AsSpan(0, header.SampleCount);
            var result = SampleCodec.Decode(header, window.At(offset, header.Length), samples);
            failingCheck += result == DecodeResult.FailsCheck ? 1 : 0;
            if (result == DecodeResult.Damaged || (result == DecodeResult.FailsCheck && trustsCheck))
                damaged++;
            else
                stitcher.Add(startS, samples);
        }

        if (trustsCheck && failingCheck > 2 && failingCheck > 0.9 * source.Records.Count)
        {
            context.Note(Finding.Note("steim-unchecked").About(Places.Channel(source.Name)));
            return Decode(source, window, clock, context, trustsCheck: false);
        }

        MiniSeedFile.NoteDamaged(damaged, context);
        var channel = stitcher.Build(source.Name, context);
        context.Reserve(channel?.SampleCount ?? 0);
        return channel;
    }

    private static Channel Described(Channel channel, Source source, ByteWindow window, ReadContext context)
    {
        var (offset, header) = source.Records[0];
        var extraHeaders = MiniSeedFile.ExtraHeadersOf(header, window.At(offset, header.DataOffset)).ToArray();
        var holdsFloats = header.Encoding is SampleEncoding.Float32 or SampleEncoding.Float64;
        channel = channel with { Unit = holdsFloats ? SampleUnit.Unknown : SampleUnit.Counts };
        var ours = extraHeaders.Length > 0 ? ChannelHeader.Describe(channel, extraHeaders) : null;
        context.HasAzimuths &= ours is null;
        return ours ?? source.Codes?.Describe(channel) ?? Channels.ChannelNames.Describe([channel])[0];
    }
}
