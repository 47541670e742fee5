using System.Globalization;
using AmbientVib.Reports.Figures;
using AmbientVib.Signals;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace AmbientVib.Reports.Analysis;

/// <summary>Each channel against time, with the stretches that were left out shaded.</summary>
internal static class TimeHistoryFigure
{
    private const int Strips = 600;
    private const int MostChannels = 12;
    private const int LongestNameLength = 40;

    // Fixed margins keep the panels' time axes in line.
    private const int LeftMarginPx = 62;
    private const int NameMarginPx = 18;
    private const int TimeAxisPx = 43;

    private static readonly OxyColor LeftOutColour = OxyColor.FromAColor(150, Palette.Orange);

    public static Figure Of(Recording recording, IReadOnlyList<LeftOutStretch> leftOut, string? name = null)
    {
        var span =
            new TimeRange(recording.Channels.Min(channel => channel.StartS), recording.Channels.Max(channel => channel.EndS));
        var shaded = Merged(leftOut, span.DurationS / Strips);
        var channels = recording.Channels.Take(MostChannels).ToList();
        var plotHeightPx = channels.Count > 6 ? 44 : 62;
        var panels =
            channels.Select((channel, i) => PanelOf(channel, span, shaded, plotHeightPx, isLast: i == channels.Count - 1));

        var caption = Phrase.Text(name is null ? "modal.history-caption" : "modal.named-history-caption", ("name", name))
            + (channels.Count < recording.Channels.Count
                ? $" {Phrase.Text("modal.first-channels", ("count", MostChannels))}"
                : "")
            + (shaded.Count > 0 ? $" {Phrase.Text("modal.history-scale")}" : "");
        return new(caption, [.. panels], shaded.Count > 0
            ? [new(Phrase.Text("modal.legend-left-out"), LeftOutColour, LegendMark.Area)] : []);
    }

    private static Panel PanelOf(Channel channel, TimeRange span, List<TimeRange> shaded, int plotHeightPx, bool isLast)
    {
        var points = Thinned(channel, span);
        var kept =
            points.Where(point => point.IsDefined() && !shaded.Any(range => point.X >= range.StartS && point.X <= range.EndS));
        var reach = kept.Select(point => Math.Abs(point.Y)).DefaultIfEmpty().Max() is > 0 and var largest ? 1.1 * largest : 1;

        var time = FigureStyle.Linear(AxisPosition.Bottom, isLast ? Phrase.Text("modal.time") : null, span.StartS, span.EndS);
        time.TextColor = isLast ? Palette.Ink : OxyColors.Transparent;
        var value = FigureStyle.Linear(AxisPosition.Left, null, -reach, reach);
        value.MajorStep = value.MinorStep = LeadingDigit(reach);
        var format = reach is < 1e-5 or > 1e6 ? "0e0;-0e0;0" : "0.#####;-0.#####;0";
        value.LabelFormatter = number => number.ToString(format, CultureInfo.InvariantCulture);
        value.MajorGridlineStyle = LineStyle.None;

        var plot = FigureStyle.Plot(time, value);
        var bottomPx = isLast ? TimeAxisPx : 4;
        plot.Padding = new(0, 0, 14, 0);
        plot.PlotMargins = new(LeftMarginPx, NameMarginPx, 0, bottomPx);
        foreach (var range in shaded)
        {
            // Over the curve, which an impact would otherwise make hide its own strip.
            var strip = FigureStyle.Strip(range.StartS, range.EndS, Palette.Vermilion);
            (strip.Layer, strip.Fill) = (AnnotationLayer.AboveSeries, LeftOutColour);
            plot.Annotations.Add(strip);
        }

        var bounded = points.Select(point => new DataPoint(point.X, Math.Clamp(point.Y, -2 * reach, 2 * reach)));
        plot.Series.Add(FigureStyle.Line(bounded, Palette.Blue));

        var name = FigureStyle.Label(TitleOf(channel), new(span.StartS, reach), Palette.Ink);
        name.TextHorizontalAlignment = HorizontalAlignment.Left;
        name.Offset = new(0, -4);
        plot.Annotations.Add(name);
        return new(plot, NameMarginPx + plotHeightPx + bottomPx);
    }

    private static string TitleOf(Channel channel)
    {
        var name = channel.Name.Length > LongestNameLength ? $"{channel.Name[..LongestNameLength]}…" : channel.Name;
        return channel.Unit == SampleUnit.Unknown ? name : $"{name} ({ShownUnit(channel.Unit).Symbol})";
    }

    /// <summary>The file's own unit, except that calibrated counts, which mean nothing to a reader, become milli-g.</summary>
    private static (string Symbol, double PerStored) ShownUnit(SampleUnit unit) =>
        unit is { Symbol: "counts", Quantity: Quantity.Acceleration, SiPerUnit: { } mPerS2 }
            ? ("mg", 1000 * mPerS2 / SampleUnit.StandardGravityMPerS2)
            : (unit.Symbol, 1);

    /// <summary>The number rounded down to one digit, as a tick that lies inside the plot.</summary>
    private static double LeadingDigit(double number)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(number)));
        return Math.Floor(number / power) * power;
    }

    private static List<DataPoint> Thinned(Channel channel, TimeRange span)
    {
        var envelope = new Envelope();
        var stripS = span.DurationS / Strips;
        double sum = 0, previousEndS = channel.StartS;
        foreach (var segment in channel.Segments)
        {
            // A gap too short to see would only add points.
            if (segment.StartS - previousEndS > stripS)
                envelope.Break();
            ReadOnlySpan<double> samples = segment.Samples.Span, timesS = segment.TimesS.Span;
            for (var i = 0; i < samples.Length; i++)
            {
                var timeS = timesS.IsEmpty ? segment.StartS + (i / channel.RateHz) : timesS[i];
                envelope.Add((long)((timeS - span.StartS) / stripS), timeS, samples[i]);
                sum += samples[i];
            }

            previousEndS = segment.EndS(channel.RateHz);
        }

        var mean = sum / channel.SampleCount;
        var scale = ShownUnit(channel.Unit).PerStored;
        return [.. envelope.Points().Select(point => new DataPoint(point.X, scale * (point.Y - mean)))];
    }

    /// <summary>Widened until they can be seen, and joined where they then touch.</summary>
    private static List<TimeRange> Merged(IReadOnlyList<LeftOutStretch> leftOut, double stripS)
    {
        var merged = new List<TimeRange>();
        foreach (var range in leftOut.Select(stretch => stretch.Range).OrderBy(range => range.StartS))
        {
            var marginS = Math.Max(0, (2 * stripS) - range.DurationS) / 2;
            if (merged.Count > 0 && range.StartS - marginS <= merged[^1].EndS)
                merged[^1] = merged[^1] with { EndS = Math.Max(merged[^1].EndS, range.EndS + marginS) };
            else
                merged.Add(new(range.StartS - marginS, range.EndS + marginS));
        }

        return merged;
    }
}
