using AmbientVib.Formats.Arrays;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Tdms;

/// <summary>Reads NI's TDMS. A waveform states its step and start; other channels need a channel of times, or a rate.</summary>
internal static class TdmsReader
{
    public static bool IsTdms(InputFile file) => file.Head.StartsWith("TDSm"u8);

    public static Recording Read(InputFile file, ReadContext context)
    {
        var objects = TdmsFile.Read(file, context);
        var filled = objects.FindAll(item => item.Values.Count > 0);
        var series = filled.ConvertAll(item => (Item: item, Label: LabelOf(item, filled)));

        // LabVIEW gives a step of 1 to a waveform that has none.
        var waveforms = series.FindAll(
            each => Number(each.Item, "wf_increment") is { } stepS and not 1 && Limits.IsRate(1 / stepS));
        if (waveforms.Count == 0)
        {
            var settings = objects.SelectMany(item => item.Properties.Where(pair => pair.Value is double))
                .Select(pair => new Variable(pair.Key, [[(double)pair.Value]]));
            var variables = series.Select(
                each => new Variable(each.Label.Name, [Scaled(each.Item, context)]) { Label = each.Label });
            return new ArrayRecording([.. variables, .. settings], TdmsFile.Format, context).Read();
        }

        waveforms.RemoveAll(each => Text(each.Item, "wf_xunit_string") is "Hz" || Text(each.Item, "wf_xname") is "Frequency");
        context.NoteLeftOut([.. series.Except(waveforms).Select(each => each.Label.Name)], Phrase.Of("left-out.no-time-history"));
        if (waveforms.Count == 0)
            throw ReadErrors.NoTimeHistory(Phrase.Of("holds.spectrum"));
        var kept = waveforms.FindAll(each => context.KeepsDeclared(each.Label.Name, each.Label.IsMotion && !each.Label.IsTime));
        if (kept.Count == 0)
            throw ReadErrors.NoMotion(waveforms.Select(each => each.Label.Name));

        var zeroS = kept.TrueForAll(each => StartS(each.Item) is not null) ? kept.Min(each => StartS(each.Item)) : null;
        var channels = kept.Select(each => ChannelOf(each.Item, each.Label, zeroS, context)).OfType<Channel>().ToList();
        return channels.Count > 0
            ? new(ChannelNames.Describe(channels)) { StartUtc = Stamp.UtcOf(zeroS ?? double.NaN), Format = TdmsFile.Format }
            : throw ReadErrors.NoSamples(TdmsFile.Format);
    }

    private static double? Number(TdmsObject item, string name) => item.Properties.GetValueOrDefault(name) as double?;

    private static string? Text(TdmsObject item, string name) => item.Properties.GetValueOrDefault(name) as string;

    /// <summary>In seconds from 1970. A waveform with no date starts in 1904.</summary>
    private static double? StartS(TdmsObject item) =>
        item.Starts is [(0, > 0 and < 1e10 and var unixS), ..]
            ? unixS + (Number(item, "wf_start_offset") is > 0 and < 1e9 and var offsetS ? offsetS : 0)
            : null;

    /// <summary>The channel's own name, with its group's where another group has the same.</summary>
    private static ChannelLabel LabelOf(TdmsObject item, List<TdmsObject> all)
    {
        static string[] NamesOf(TdmsObject item) => item.Path.Trim('/').Trim('\'').Replace("''", "'").Split("'/'");

        var names = NamesOf(item);
        var name = all.Count(other => NamesOf(other)[^1] == names[^1]) > 1 ? string.Join(' ', names) : names[^1];
        return ChannelLabel.Parse(name, item.HoldsTimes ? "s" : Text(item, "unit_string") ?? Text(item, "NI_UnitDescription"));
    }

    private static Channel? ChannelOf(TdmsObject item, ChannelLabel label, double? zeroS, ReadContext context)
    {
        var values = Scaled(item, context);
        var writes = zeroS is null ? [(0, 0)] : item.Starts.FindAll(write => write.First < values.Length && write.UnixS < 1e10);
        var pieces = writes.Zip([.. writes.Skip(1).Select(write => write.First), values.Length])
            .Select(each => (Samples: values.AsMemory(each.First.First..each.Second), AfterS: each.First.UnixS - writes[0].UnixS))
            .ToList();
        var clock = new RecordClock(
            pieces.ConvertAll(piece => ((StartS(item) - zeroS ?? 0) + piece.AfterS, (long)piece.Samples.Length)),
            Steps.RoundRate(1 / Number(item, "wf_increment").GetValueOrDefault(), 1e-9),
            write => pieces[write].Samples,
            mayPause: true,
            context.Options.RateHz);
        context.Note(clock.Findings.About(Places.Channel(label.Name)));
        context.NoteUnusedRate(clock.RateHz);

        var stitcher = new ChannelStitcher(clock.RateHz, context.Options.KeepUpToHz, values.Length);
        foreach (var (piece, startS) in pieces.Zip(clock.StartsS))
            stitcher.Add(startS, piece.Samples.Span);
        return stitcher.Build(label.Name, context) is { } channel ? channel with { Unit = label.Unit } : null;
    }

    private static double Polynomial(double[] terms, double x)
    {
        var sum = 0.0;
        for (var power = terms.Length - 1; power >= 0; power--)
            sum = (sum * x) + terms[power];
        return sum;
    }

    /// <summary>DAQmx stores a converter's counts, and the scales that lead, one after another, to the unit.</summary>
    private static double[] Scaled(TdmsObject item, ReadContext context)
    {
        const int MostScales = 16;
        double[] values = [.. item.Values];
        for (var scale = 0; scale < MostScales && Text(item, "NI_Scaling_Status") != "scaled"; scale++)
        {
            double? Term(string name) => Number(item, $"NI_Scale[{scale}]_{name}");

            var type = Text(item, $"NI_Scale[{scale}]_Scale_Type");
            double[] terms = type switch
            {
                "Linear" => [Term("Linear_Y_Intercept") ?? 0, Term("Linear_Slope") ?? 1],
                "Polynomial" => Enumerable.Range(0, MostScales).Select(power => Term($"Polynomial_Coefficients[{power}]"))
                    .OfType<double>().ToArray(),
                _ => [],
            };
            if (terms.Length > 0)
                values = Array.ConvertAll(values, value => Polynomial(terms, value));
            else if (type is not (null or "AdvancedAPI"))
                context.Note(Finding.Caution("tdms-scale-unused", ("scale", type)).About(item.Path));
        }

        return values;
    }
}
