using AmbientVib.Formats.Channels;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Timing;

/// <summary>One file's share of a channel.</summary>
internal sealed record ChannelPiece(RecordingPart Part, Channel Channel);

/// <summary>Joins a channel's files end to end, on one clock.</summary>
internal static class FileJoiner
{
    /// <summary>Rates that were each fitted to one short file differ by this much.</summary>
    private const double FittedRateTolerance = 2e-3;

    /// <summary>For a mean rate of uneven stamps, and for a stated rate beside a fitted one.</summary>
    private const double RoughRateTolerance = 0.05;

    /// <summary>Consecutive files may share their last and first sample, and a fast clock makes them seem to overlap.</summary>
    public static bool FollowOn(IReadOnlyList<ChannelPiece> pieces)
    {
        var inOrder = pieces.Select(piece => piece.Channel).OrderBy(channel => channel.StartS).ToList();
        return pieces.All(piece => piece.Part.HasUniqueNames) || inOrder.Zip(inOrder.Skip(1)).All(pair =>
            pair.First.EndS - (1.5 / pair.First.RateHz) - (RoughRateTolerance * (pair.First.EndS - pair.First.StartS)) is var endS
            && pair.Second.StartS > Math.Max(pair.First.StartS, endS));
    }

    public static bool AreAlike(IReadOnlyList<ChannelPiece> pieces)
    {
        var first = pieces.MaxBy(piece => (!piece.Part.HasOnlyStatedRates, piece.Channel.SampleCount))!;
        double ToleranceOf(ChannelPiece piece) =>
            AreEven(pieces) && piece.Part.HasOnlyStatedRates == first.Part.HasOnlyStatedRates
                ? FittedRateTolerance
                : RoughRateTolerance;

        return pieces.All(piece => piece.Channel.Unit == first.Channel.Unit && piece.Channel.Placement == first.Channel.Placement
            && piece.Channel.Stored is null && Math.Abs((piece.Channel.RateHz / first.Channel.RateHz) - 1) <= ToleranceOf(piece));
    }

    /// <param name="pieces">In order of their start.</param>
    public static Channel Join(IReadOnlyList<ChannelPiece> pieces, ReadContext context)
    {
        var first = pieces[0].Channel;
        if (!pieces[0].Part.HasUniqueNames)
            context.Note(Finding.Note("files-joined"));
        if (!AreEven(pieces))
        {
            var times = pieces.SelectMany(
                piece => piece.Channel.Segments.SelectMany(segment => TimesOf(segment, piece.Channel.RateHz)));
            var samples = pieces.SelectMany(piece => piece.Channel.Segments.SelectMany(segment => segment.Samples.ToArray()));
            var stamped = StampedChannels.Build([.. times], [(first.Name, [.. samples])], 0, context).FirstOrDefault() ?? first;
            return first.WithSegments(stamped.RateHz, stamped.Segments);
        }

        var segments = pieces.SelectMany(piece => piece.Channel.Segments.Select(segment => (Segment: segment, Piece: piece)))
            .OrderBy(each => each.Segment.StartS).ToList();
        var (rateHz, startsS) = pieces.All(piece => piece.Part.HasOnlyStatedRates)
            ? ByStamps(segments.ConvertAll(each => each.Segment), first, context)
            : ByFittedRates(segments);
        var stitcher = new ChannelStitcher(rateHz, context.Options.KeepUpToHz, pieces.Sum(piece => piece.Channel.SampleCount));
        foreach (var ((segment, _), startS) in segments.Zip(startsS))
            stitcher.Add(startS, segment.Samples.Span);
        var joined = stitcher.Build(first.Name, context) ?? first;
        return first.WithSegments(joined.RateHz, joined.Segments) with { Stored = joined.Stored };
    }

    private static bool AreEven(IReadOnlyList<ChannelPiece> pieces) =>
        pieces.All(piece => piece.Channel.Segments.All(segment => segment.IsEven));

    private static (double RateHz, double[] StartsS) ByStamps(List<Segment> segments, Channel first, ReadContext context)
    {
        var records = segments.ConvertAll(segment => (segment.StartS, (long)segment.Samples.Length));
        var clock = new RecordClock(records, first.RateHz, at => segments[at].Samples, mayPause: true, context.Options.RateHz);
        context.Note(clock.Findings.About(Places.Channel(first.Name)));
        return (clock.RateHz, clock.StartsS);
    }

    /// <summary>The mean of the files' own rates. Whether the next follows at once is judged by a file's own.</summary>
    private static (double RateHz, double[] StartsS) ByFittedRates(List<(Segment Segment, ChannelPiece Piece)> segments)
    {
        var fitted = segments.FindAll(each => !each.Piece.Part.HasOnlyStatedRates);
        var rateHz = Steps.RoundRate(
            fitted.Sum(each => (double)each.Segment.Samples.Length)
            / fitted.Sum(each => each.Segment.Samples.Length / each.Piece.Channel.RateHz),
            1e-10);
        var startsS = segments.Select(each => each.Segment.StartS).ToArray();
        for (var at = 1; at < startsS.Length; at++)
        {
            var (before, piece) = segments[at - 1];
            var lateS = startsS[at] - before.EndS(piece.Part.HasOnlyStatedRates ? rateHz : piece.Channel.RateHz);
            var followsS = startsS[at - 1] + (before.Samples.Length / rateHz);
            startsS[at] = lateS * rateHz > 0.5 ? Math.Max(startsS[at], followsS + Math.Min(lateS, 1 / rateHz))
                : lateS * rateHz < -0.5 ? followsS + lateS
                : followsS;
        }

        return (rateHz, startsS);
    }

    private static IEnumerable<double> TimesOf(Segment segment, double rateHz) =>
        Enumerable.Range(0, segment.Samples.Length)
            .Select(index => segment.IsEven ? segment.StartS + (index / rateHz) : segment.TimesS.Span[index]);
}
