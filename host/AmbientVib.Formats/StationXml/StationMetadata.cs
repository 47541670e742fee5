using AmbientVib.Formats.Channels;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Signals;

namespace AmbientVib.Formats.StationXml;

/// <summary>Gives SEED channels the orientation and the unit that StationXML states for them.</summary>
internal static class StationMetadata
{
    /// <summary>A folder of downloads may hold many, of which those named as the recording come first.</summary>
    private const int MostFilesSearched = 200;

    public static Recording Applied(Recording recording, ReadContext context)
    {
        var nearby = context.SeedPaths.DistinctBy(Path.GetDirectoryName).SelectMany(Beside);
        var epochs = context.Inventories.Concat(nearby).DistinctBy(file => Path.GetFullPath(file.Name))
            .SelectMany(file => EpochsOf(file, context)).ToList();
        if (epochs.Count == 0)
            return recording;
        List<Channel> channels = [];
        List<string> used = [];
        foreach (var channel in recording.Channels)
        {
            var codes = SeedCodes.OfName(channel.Name);
            var startUtc = recording.StartUtc?.AddSeconds(channel.StartS);
            if (codes is not null && epochs.Find(epoch => epoch.Covers(codes, startUtc)) is { } epoch)
            {
                channels.Add(InMotion(Oriented(channel, epoch), epoch, context));
                used.Add(epoch.File);
                continue;
            }

            if (context.Inventories.Count > 0 || epochs.Exists(other => other.Codes.Station == codes?.Station))
                context.Note(Finding.Caution("stationxml-lacks-channel").About(Places.Channel(channel.Name)));
            channels.Add(channel);
        }

        // An archive's entry is no file.
        return recording with { Channels = channels, MetadataPaths = [.. used.Distinct().Where(File.Exists)] };
    }

    private static IEnumerable<InputFile> Beside(string recordingPath)
    {
        var (folder, stem) = (Path.GetDirectoryName(recordingPath) ?? ".", Path.GetFileNameWithoutExtension(recordingPath));
        return Directory.EnumerateFiles(folder, "*.xml", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            .OrderBy(path => !Path.GetFileName(path).StartsWith(stem, StringComparison.OrdinalIgnoreCase))
            .ThenBy(path => path, StringComparer.Ordinal).Take(MostFilesSearched).Select(TryOpen).OfType<InputFile>();
    }

    /// <summary>Nobody named this file, so one that cannot be opened is not this recording's fault.</summary>
    private static InputFile? TryOpen(string path)
    {
        try
        {
            return new FileInfo(path).Length > 0
                ? InputFile.Read(path, file => Inventory.IsStationXml(file) ? file : null)
                : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static List<ChannelEpoch> EpochsOf(InputFile file, ReadContext context)
    {
        try
        {
            return Inventory.Read(file);
        }
        catch (InputException error)
        {
            if (context.Inventories.Contains(file))
                throw error.InFile(file.Name);
            context.Note(
                Finding.Caution("entry-left-out", ("reason", error.Finding.Statement)).About(Path.GetFileName(file.Name)));
            return [];
        }
    }

    private static Channel Oriented(Channel channel, ChannelEpoch epoch) => epoch switch
    {
        { DipDeg: < -80 or > 80 } => channel with { Direction = Axis.Z },

        // A writer that knows no angles leaves zeros, which for an east or a vertical channel cannot be true.
        { AzimuthDeg: 0 } when channel.Direction is Axis.X or Axis.Z => channel,
        { DipDeg: null or (> -10 and < 10), AzimuthDeg: { } azimuthDeg } => channel.Pointing(azimuthDeg),
        _ => channel,
    };

    private static Channel InMotion(Channel channel, ChannelEpoch epoch, ReadContext context)
    {
        var (file, subject) = (Path.GetFileName(epoch.File), Places.Channel(channel.Name));
        if (channel.Unit.SiPerUnit is not null || context.Options.Unit is not null)
            return channel;
        if (epoch.Response is not { } response)
        {
            context.Note(Finding.Caution("stationxml-lacks-response", ("file", file)).About(subject));
            return channel;
        }

        // Floats that are not whole were most likely corrected before they were stored.
        if (!channel.Segments.All(segment => segment.IsEven) || (channel.Unit != SampleUnit.Counts && !LooksLikeCounts(channel)))
        {
            context.Note(Finding.Caution("response-not-applied", ("file", file)).About(subject));
            return channel;
        }

        if (response.IsFlat(channel.RateHz))
        {
            context.Note(Finding.Note("counts-scaled", ("file", file), ("unit", response.Unit.Symbol)).About(subject));
            return Converted(
                channel, response, samples => Array.ConvertAll(samples.ToArray(), count => count / response.CountsPerUnit));
        }

        // Clipping shows only in the counts.
        context.Note(ChannelHealth.Findings(new([channel])).Where(finding => finding.Code == "channel-clips"));
        context.Note(Finding.Note("response-removed", ("file", file), ("unit", response.Unit.Symbol)).About(subject));
        if (response.CorrectedFromHz(channel.RateHz) is { } hz)
            context.Note(Finding.Note("response-limited", ("frequencyHz", hz)).About(subject));
        return Converted(channel, response, samples => response.Corrected(samples.Span, channel.RateHz));
    }

    private static bool LooksLikeCounts(Channel channel) =>
        ChannelStatistics.Of(channel) is var stored && double.IsInteger(stored.Min) && double.IsInteger(stored.Max);

    private static Channel Converted(Channel channel, SensorResponse response, Func<ReadOnlyMemory<double>, double[]> convert)
    {
        var segments = channel.Segments.Select(segment => segment with { Samples = convert(segment.Samples) }).ToList();
        if (segments.Exists(segment => !double.IsFinite(Vectors.Length(segment.Samples.Span))))
            throw ReadErrors.BadHeader(Inventory.Format, "Response", Places.Channel(channel.Name));
        var converted = channel.WithSegments(channel.RateHz, segments) with { Unit = response.Unit, Stored = null };
        if (channel.Stored is not { } stored)
            return converted;

        // Of a channel that was decimated as it was read, only a scale can be applied to the stored extremes.
        Extreme Scaled(Extreme extreme) => extreme with
        {
            Value = extreme.Value / Math.Abs(response.CountsPerUnit),
            NextValue = extreme.NextValue / Math.Abs(response.CountsPerUnit),
        };
        var (low, high) = response.CountsPerUnit > 0 ? (stored.Lowest, stored.Highest) : (stored.Highest, stored.Lowest);
        return converted with
        {
            Stored = response.IsFlat(channel.RateHz)
                ? stored with { Lowest = Scaled(low), Highest = Scaled(high) }
                : ChannelStatistics.Of(converted) with { RateHz = stored.RateHz, SampleCount = stored.SampleCount },
        };
    }
}
