using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Writing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.MiniSeed;

/// <summary>Writes evenly sampled channels as miniSEED 2 or 3, in the smallest plain encoding that loses nothing.</summary>
internal static class MiniSeedWriter
{
    private const int Version3DataBytes = 1 << 14;

    public static void Write(Stream stream, Recording recording, bool isVersion2, WriteLosses losses, IProgress<double>? progress)
    {
        var codes = CodesOf(recording.Channels, isVersion2);
        var start = recording.StartUtc is { Year: > 1900 and < 2100 } known ? known : DateTimeOffset.UnixEpoch;
        var zeroNs = (start - DateTimeOffset.UnixEpoch).Ticks * TimeSpan.NanosecondsPerTick;
        if (recording.Channels.Any(channel => Math.Abs(channel.StartS) > 1e9 || Math.Abs(channel.EndS) > 1e9))
            throw new InputException(Finding.Serious("times-span-decades"));

        if (start != recording.StartUtc)
            losses.Add(Finding.Caution("written-without-date"));
        var sequence = 0;
        for (var index = 0; index < codes.Count; index++)
        {
            progress?.Report((double)index / codes.Count);
            var channel = recording.Channels[index];
            var (sourceId, rateHz) = (codes[index].SourceId, channel.RateHz);
            var encoding = SampleCodec.EncodingFor(channel.Segments.Select(segment => segment.Samples));
            var size = SampleCodec.BytesASample(encoding);
            var extraHeaders = isVersion2 ? [] : ChannelHeader.Of(channel);
            var capacity = (isVersion2 ? MiniSeed2.WrittenLength - MiniSeed2.WrittenDataOffset : Version3DataBytes) / size;
            foreach (var (startS, samples) in Pieces(channel, capacity))
            {
                var startNs = zeroNs + (long)Math.Round(startS * RecordHeader.NanosecondsASecond);
                var bytes = new byte[isVersion2 ? MiniSeed2.WrittenLength : samples.Length * size];
                SampleCodec.Encode(
                    samples.Span, encoding, isVersion2, bytes.AsSpan(isVersion2 ? MiniSeed2.WrittenDataOffset : 0));
                if (isVersion2)
                    MiniSeed2.WriteHeader(bytes, sequence++, codes[index], startNs, rateHz, encoding, samples.Length);
                else
                    bytes = MiniSeed3.Write(sourceId, startNs, rateHz, encoding, samples.Length, bytes, extraHeaders);
                stream.Write(bytes);
            }
        }

        if (isVersion2)
            AddVersion2Losses(recording.Channels, codes, losses);
    }

    private static IEnumerable<(double StartS, ReadOnlyMemory<double> Samples)> Pieces(Channel channel, int capacity)
    {
        foreach (var segment in channel.Segments)
        {
            for (var first = 0; first < segment.Samples.Length; first += capacity)
            {
                yield return (segment.StartS + (first / channel.RateHz), segment.Samples.Slice(
                    first, Math.Min(capacity, segment.Samples.Length - first)));
            }
        }
    }

    private static void AddVersion2Losses(IReadOnlyList<Channel> channels, List<SeedCodes> codes, WriteLosses losses)
    {
        var renamed = channels.Zip(codes).Where(pair => pair.First.Name != pair.Second.Name)
            .Select(pair => $"'{pair.First.Name}' = {pair.Second.Name}").ToList();
        if (renamed.Count > 0)
            losses.Add(Finding.Caution("names-not-written", ("codes", renamed)));
        var units = channels.Select(channel => channel.Unit).Except([SampleUnit.Unknown, SampleUnit.Counts])
            .Select(unit => unit.Symbol).ToList();
        if (units.Count > 0)
            losses.Add(Finding.Caution("unit-not-written", ("units", Wording.List(units))));
        losses.AddPlacements("miniSEED 2", channels, [.. channels.Zip(codes, (channel, own) => own.Describe(channel))]);
        if (channels.Any(channel => Math.Abs((MiniSeed2.StorableRateHz(channel.RateHz) / channel.RateHz) - 1) > 1e-7))
            losses.Add(Finding.Note("written-rate-rounded"));
    }

    private static List<SeedCodes> CodesOf(IReadOnlyList<Channel> channels, bool isVersion2)
    {
        var stations = new Dictionary<string, string>();
        var all = new List<SeedCodes>();
        foreach (var channel in channels)
        {
            var codes = SeedCodes.OfName(channel.Name) is { IsMotion: true } own && (own.FitsVersion2 || !isVersion2)
                && own.Describe(channel).Direction == channel.Direction
                ? own
                : new("XX", StationOf(channel, stations), "", ChannelCodeOf(channel));
            for (var location = 1; all.Contains(codes); location++)
                codes = codes with { Location = $"{Base36(location / 36)}{Base36(location % 36)}" };
            all.Add(codes);
        }

        return all;
    }

    private static char Base36(int digit) => (char)(digit < 10 ? '0' + digit : 'A' + digit - 10);

    /// <summary>Five letters of the sensor's name; or of its floor, where cutting the name short would lose that.</summary>
    private static string StationOf(Channel channel, Dictionary<string, string> stations)
    {
        var sensor = channel.Placement.Sensor ?? "";
        if (stations.TryGetValue(sensor, out var known))
            return known;
        var letters = string.Concat(sensor.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
        var station = letters.Length <= 5
            ? letters
            : $"{letters[..4]}{(char.IsAsciiDigit(letters[^1]) ? letters[^1] : letters[4])}";
        if (FloorNames.Of(station) != channel.Placement.Floor)
            station = channel.Placement.Floor switch { 0 => "GND", > 0 and < 1000 and var floor => $"FL{floor}", _ => "" };
        if (station.Length == 0 || stations.ContainsValue(station))
            station = $"S{stations.Count + 1}";
        return stations[sensor] = station;
    }

    /// <summary>The band by rate, N for an accelerometer or H for a seismometer, and the orientation: O where unknown.</summary>
    private static string ChannelCodeOf(Channel channel)
    {
        var band = channel.RateHz switch { >= 1000 => 'F', >= 250 => 'C', >= 80 => 'H', >= 10 => 'B', > 1 => 'M', _ => 'L' };
        var orientation = channel.Direction switch { Axis.X => 'E', Axis.Y => 'N', Axis.Z => 'Z', _ => 'O' };
        return $"{band}{(channel.Unit.Quantity == Quantity.Acceleration ? 'N' : 'H')}{orientation}";
    }
}
