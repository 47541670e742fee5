using System.Runtime.InteropServices;
using System.Text;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Uff;

/// <summary>Reads the time histories of a universal file: datasets 58 and 58b.</summary>
internal static class UffReader
{
    /// <summary>A column of samples may start with -1 and a whole number too, but goes on with single numbers.</summary>
    public static bool IsUff(TextSource text) =>
        text.HeadLines.Where(line => !string.IsNullOrWhiteSpace(line)).Take(12).ToList() is [var first, var second, .. var rest]
        && UffDatasets.IsDelimiter(first)
        && second.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var number, ..]
        && number.TrimEnd('b').All(char.IsAsciiDigit)
        && rest.Exists(line => !NumberStyle.Ungrouped.TryParse(line.AsSpan().Trim(), out _));

    public static Recording Read(TextSource text, ReadContext context)
    {
        using var lines = new ByteLines(text.Decoder.OpenNarrow(text.File), Encoding.Latin1);
        var datasets = new UffDatasets(lines, context);
        var series = new List<List<UffFunction>>();
        foreach (var function in datasets.TimeHistories())
        {
            if (series.FindLast(earlier => Continues(function, earlier[^1])) is { } continued)
                continued.Add(function);
            else
                series.Add([function]);
            Limits.CheckChannels(series.Count);
            context.ReportProgress(lines.BytesRead, text.File);
        }

        var functions = datasets.OtherFunctions;
        if (series.Count == 0 && functions.Count + datasets.OtherDatasets.Count > 0)
            throw ReadErrors.NoTimeHistory([.. (functions.Count > 0 ? functions : datasets.OtherDatasets).Take(6)]);
        if (functions.Count > 0)
            context.Note(Finding.Note("functions-left-out", ("kinds", functions)));

        var names = series.ConvertAll(
            pieces => NameOf(pieces[0].Header, series.Count(other => other[0].Header.Title == pieces[0].Header.Title) == 1));
        var kept = series.Zip(names).Where(pair => context.KeepsDeclared(pair.Second, pair.First[0].Header.IsMotion(pair.Second)))
            .ToList();
        if (kept.Count == 0 && series.Count > 0)
            throw ReadErrors.NoMotion(names);
        var channels = kept.Select(pair => ChannelOf(pair.First, pair.Second, context)).OfType<Channel>().ToList();
        return channels.Count > 0
            ? new(channels) { Format = "UFF 58" }
            : throw ReadErrors.NoSamples("UFF");
    }

    /// <summary>A function that starts after another of the same point has ended goes on with it, maybe after a gap.</summary>
    private static bool Continues(UffFunction next, UffFunction last) =>
        next.Header is var header && header.IsEven && last.Header.IsEven && header.StepS == last.Header.StepS
        && (header.Title, header.Point, header.DirectionCode, header.UnitText) == (last.Header.Title,
            last.Header.Point, last.Header.DirectionCode, last.Header.UnitText)
        && header.StartS > last.Header.StartS + (Math.Max(last.Values.Count - 0.5, 0) * header.StepS);

    private static string NameOf(FunctionHeader header, bool hasOwnTitle)
    {
        if (hasOwnTitle && header.Title is { } title)
            return title;
        var point = header.Point ?? header.Title ?? header.OrdinateLabel ?? "channel";
        return $"{point} {header.Direction?.ToString().ToLowerInvariant()}".Trim();
    }

    private static Channel? ChannelOf(List<UffFunction> pieces, string name, ReadContext context)
    {
        var header = pieces[0].Header;
        if ((header.IsEven ? Even(pieces, name, context) : Uneven(pieces[0], name, context)) is not { } channel)
            return null;
        if (header.DirectionCode is < 0 and >= -3)
            context.Note(Finding.Note("channel-reversed").About(Places.Channel(name)));

        var named = ChannelNames.Describe([channel])[0];

        // Where only the header tells the direction, the axes of one sensor have only its point in common.
        var sensor = named.Direction is null && header.Direction is not null ? header.Point ?? name : named.Placement.Sensor;
        var implied = pieces[0].LengthUnit is not { } length ? null : header.Quantity switch
        {
            Quantity.Displacement => length,
            Quantity.Velocity => $"{length}/s",
            Quantity.Acceleration => $"{length}/s2",
            _ => null,
        };
        return named with
        {
            Direction = header.Direction ?? named.Direction,
            Unit = SampleUnits.AsStated(header.UnitText ?? implied),
            Placement = named.Placement with { Sensor = sensor },
        };
    }

    private static Channel? Even(List<UffFunction> pieces, string name, ReadContext context)
    {
        var stepS = pieces[0].Header.StepS;
        if (!Limits.IsRate(1 / stepS))
            throw ReadErrors.BadHeader("UFF 58", "abscissa increment", Places.Channel(name));

        // The step has six digits, so 1/65536 s is written as 1.52588E-05.
        var rateHz = Steps.RateOfPrintedStep(stepS, 5 - (int)Math.Floor(Math.Log10(stepS)));
        context.NoteUnusedRate(rateHz);
        var stitcher = new ChannelStitcher(rateHz, context.Options.KeepUpToHz, pieces.Sum(piece => (long)piece.Values.Count));
        foreach (var piece in pieces)
            stitcher.Add(piece.Header.StartS, CollectionsMarshal.AsSpan(piece.Values));
        return stitcher.Build(name, context);
    }

    private static Channel? Uneven(UffFunction function, string name, ReadContext context)
    {
        var pairs = function.Values.Chunk(2).Where(pair => pair.Length == 2).ToList();
        double[] timesS = [.. pairs.Select(pair => pair[0] * function.Header.SecondsPerUnit)];
        var noiseS = timesS.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max() * Steps.SingleRounding;
        return StampedChannels.Build(timesS, [(name, [.. pairs.Select(pair => pair[1])])], noiseS, context).FirstOrDefault();
    }
}
