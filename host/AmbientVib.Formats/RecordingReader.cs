using AmbientVib.Formats.Channels;
using AmbientVib.Formats.NodeRecordings.Cards;
using AmbientVib.Formats.StationXml;
using AmbientVib.Formats.StrongMotion;
using AmbientVib.Signals;

namespace AmbientVib.Formats;

/// <summary>Reads recordings, telling their format by content and never by extension.</summary>
public static class RecordingReader
{
    /// <summary>Reads one or more files as one recording. Its notes say what was left out, repaired or assumed.</summary>
    /// <exception cref="InputException">A file cannot be used, or leaves open something that an option must settle.</exception>
    public static Recording Read(IReadOnlyList<string> paths, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(paths);
        if (paths.Count == 0)
            throw new InputException(Finding.Serious("no-recording-named"));
        options ??= ReadOptions.Default;
        if (options.RateHz is { } rateHz && !Limits.IsRate(rateHz))
            throw new InputException(Finding.Serious("rate-invalid", ("rateHz", rateHz)), place: "--rate");

        var context = new ReadContext(options);
        var distinct = paths.Distinct().ToList();
        var files = string.Join(", ", distinct);
        var hasSeveral = distinct.Count > 1;
        var parts = new List<RecordingPart>(CardReader.Take(distinct, context));
        context.HasAzimuths = parts.Count == 0;
        for (var index = 0; index < distinct.Count; index++)
        {
            context.Subject = hasSeveral ? Path.GetFileName(distinct[index]) : null;
            context.ProgressRange = ((double)index / distinct.Count, 1.0 / distinct.Count);
            parts.AddRange(InputFile.Read(distinct[index], file => KnownFormats.Read(file, context)));
        }

        context.Subject = null;
        if (options.KeepUpToHz is not null && RecordingMerger.NeedsStoredSamples(parts))
        {
            parts.Clear();
            return Read(paths, options with { KeepUpToHz = null });
        }

        return Finish(parts, context, files);
    }

    /// <summary>Reads bytes that are no file on disk, such as an upload.</summary>
    internal static Recording Read(string name, byte[] bytes, ReadOptions? options = null)
    {
        var context = new ReadContext(options ?? ReadOptions.Default);
        try
        {
            return Finish(KnownFormats.Read(InputFile.Of(name, bytes), context), context, name);
        }
        catch (InputException error) when (error.File is null)
        {
            throw error.InFile(name);
        }
    }

    private static Recording Finish(IReadOnlyList<RecordingPart> parts, ReadContext context, string files)
    {
        try
        {
            if (parts.Count == 0)
                throw new InputException(Finding.Serious("stationxml-alone"));
            var merged = StationMetadata.Applied(RecordingMerger.Merge(PublishedSets.Chosen(parts, context), context), context);
            List<Channel> channels = [.. ChannelOverrides.Apply(merged.Channels, context)
                .Select(channel => channel with { Scanned = ChannelStatistics.Of(channel) })];
            return merged with { Channels = channels, Findings = [.. merged.Findings, .. context.Notes] };
        }
        catch (InputException error) when (error.File is null)
        {
            throw error.InFile(files);
        }
    }
}
