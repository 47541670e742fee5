using System.Globalization;
using AmbientVib.UseCases.Analysis;
using Plotly.Blazor;
using Plotly.Blazor.LayoutLib;
using Plotly.Blazor.Traces;
using Plotly.Blazor.Traces.ScatterLib;
using Layouts = Plotly.Blazor.LayoutLib;

namespace AmbientVib.Web.Charts;

/// <summary>Builds a chart in the pages' one style. Every text that it is given stays text.</summary>
internal sealed class PlotBuilder(string description, PlotAxis x, PlotAxis y)
{
    private const int LabelShiftPx = 9;

    /// <summary>Of the chart's height.</summary>
    private const double SharePanel = 0.27;

    private readonly List<ITrace> traces = [];
    private readonly List<PlotKey> keys = [];
    private readonly List<Shape> shapes = [];
    private readonly List<Annotation> labels = [];
    private string? shareTitle;

    /// <summary>Whether a click anywhere reports the nearest x, rather than only a click on a point.</summary>
    public bool PicksAlongX { get; init; }

    /// <summary>Whether dragging zooms. Where it does not, a finger scrolls the page instead.</summary>
    public bool Zooms { get; init; }

    public int FontPx { get; init; } = 13;

    /// <summary>Fixed, for charts that must line up with each other or hold still while they change.</summary>
    public int? LeftPx { get; init; }

    /// <summary>Plotly reads a few HTML tags in every text, links among them.</summary>
    public static string Plain(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal)
        .Replace("\n", "<br>", StringComparison.Ordinal);

    /// <param name="name">Null keeps it out of the legend.</param>
    public PlotBuilder Line(string? name, IEnumerable<double> xs, IEnumerable<double> ys, Pen pen)
    {
        var line = Series(name, xs, ys, PlotMark.Line, pen);
        line.Line = new() { Color = pen.Colour, Width = (decimal)pen.WidthPx, Dash = pen.Dash };
        line.HoverInfo = PicksAlongX ? HoverInfoFlag.None : HoverInfoFlag.Skip;
        return this;
    }

    /// <summary>A line from 0 to 1, in a low panel of its own under the others.</summary>
    public PlotBuilder Share(string title, IEnumerable<double> xs, IEnumerable<double> ys, Pen pen)
    {
        Line(null, xs, ys, pen);
        (shareTitle, ((Scatter)traces[^1]).YAxis) = (title, "y2");
        return this;
    }

    /// <param name="points">Each with its interval along y, and what hovering over it tells.</param>
    public PlotBuilder Dots(string? name, IReadOnlyList<PlotPoint> points, Pen pen)
    {
        var dots = Series(name, points.Select(point => point.X), points.Select(point => point.Y), PlotMark.Dots, pen);
        dots.Marker = new() { Color = pen.Colour, Size = (decimal)pen.SizePx, Symbol = pen.Symbol };
        dots.Marker.Line = new() { Color = "#fff", Width = pen.SizePx > 6 ? 1.5m : 0 };
        dots.HoverInfo = points.Any(point => point.Text is not null) ? HoverInfoFlag.Text : HoverInfoFlag.Skip;
        dots.HoverTextArray = [.. points.Select(point => Plain(point.Text ?? ""))];
        if (points.Any(point => point.Interval is not null))
        {
            dots.ErrorY = new()
            {
                Array = Numbers(points.Select(point => point.Interval?.High - point.Y ?? 0)),
                ArrayMinus = Numbers(points.Select(point => point.Y - point.Interval?.Low ?? 0)),
                Color = pen.Colour,
            };
        }

        return this;
    }

    public PlotBuilder Band(string name, IReadOnlyList<(double X, double Low, double High)> edges, string colour)
    {
        var outline = edges.Select(edge => (edge.X, Y: edge.Low)).Concat(edges.Reverse().Select(edge => (edge.X, Y: edge.High)))
            .ToList();
        var (xs, ys) = (outline.Select(point => point.X), outline.Select(point => point.Y));
        var band = Series(name, xs, ys, PlotMark.Band, new(colour));
        (band.Fill, band.FillColor, band.HoverInfo) = (FillEnum.ToSelf, Pens.Wash(colour), HoverInfoFlag.Skip);
        return this;
    }

    /// <param name="rows">One for each x.</param>
    public PlotBuilder Heat(string title, double[] xs, double[] ys, IReadOnlyList<double[]> rows, AxisRange levels)
    {
        traces.Add(new HeatMap
        {
            X = Numbers(xs),
            Y = Numbers(ys),
            Z = PackedNumbers.Of(rows),
            Transpose = true,
            ZMin = (decimal)levels.Low,
            ZMax = (decimal)levels.High,
            ColorScale = "Viridis",
            HoverInfo = Plotly.Blazor.Traces.HeatMapLib.HoverInfoFlag.Skip,
            ColorBar = new()
            {
                Orientation = Plotly.Blazor.Traces.HeatMapLib.ColorBarLib.OrientationEnum.H,
                Title = new() { Text = Plain(title), Side = Plotly.Blazor.Traces.HeatMapLib.ColorBarLib.TitleLib.SideEnum.Top },
                Thickness = 9,
                OutlineWidth = 0,
                YPad = 0,
            },
        });
        return this;
    }

    /// <summary>A line from bottom to top, with a label.</summary>
    /// <param name="side">
    /// Where a name stands above the chart: -1 to the left of the line, 0 over it, 1 to its right. Null for a sign, which stands
    /// on the axis and so never meets a name.
    /// </param>
    public PlotBuilder Upright(double at, string? label, Pen pen, int? side = null)
    {
        if (at < x.Range?.Low || at > x.Range?.High)
            return this;
        shapes.Add(Across(Layouts.ShapeLib.TypeEnum.Line, at, at));
        shapes[^1].Line = new() { Color = pen.Colour, Width = (decimal)pen.WidthPx, Dash = pen.Dash };
        if (label is not null)
        {
            labels.Add(new()
            {
                Text = Plain(label),
                X = x.IsLog ? Math.Log10(at) : at,
                Y = side is null ? 0 : 1,
                YRef = "paper",
                YAnchor = Layouts.AnnotationLib.YAnchorEnum.Bottom,
                XShift = side * LabelShiftPx,
                ShowArrow = false,
                BorderPad = 0,
            });
        }

        return this;
    }

    /// <summary>The fundamentals, with their names set apart, since x and y often lie close together.</summary>
    public PlotBuilder Fundamentals(IReadOnlyList<Modal.Fundamental> fundamentals, Pen pen)
    {
        foreach (var (index, (direction, mode, _)) in fundamentals.OrderBy(each => each.Mode.FrequencyHz).Index())
            Upright(mode.FrequencyHz, $"T{direction?.Word()}", pen, side: fundamentals.Count == 2 ? (2 * index) - 1 : 0);
        return this;
    }

    public PlotBuilder Shade(double from, double to, string colour)
    {
        shapes.Add(Across(Layouts.ShapeLib.TypeEnum.Rect, from, to));
        (shapes[^1].FillColor, shapes[^1].Line) = (colour, new() { Width = 0 });
        return this;
    }

    /// <summary>A chart that is there to be questioned keeps Plotly's legend, where a click hides a curve.</summary>
    public Plot Build(int heightPx) => new(description, heightPx, traces, LayoutOf(heightPx)) { Keys = PicksAlongX ? [] : keys };

    private Layout LayoutOf(int heightPx) => new()
    {
        Height = heightPx,
        Font = new() { Family = "inherit", Size = FontPx, Color = Pens.Ink },
        Margin = new() { L = LeftPx ?? 66, R = 12, T = traces is [HeatMap] ? 72 : labels.Count > 0 ? 22 : 8, B = 50 },
        XAxis = [Horizontal()],
        YAxis = shareTitle is null
            ? [Vertical(y, 0, 1)]
            : [Vertical(y, SharePanel + 0.05, 1), Vertical(new(shareTitle, new(0, 1.02)), 0, SharePanel)],
        Shapes = shapes,
        Annotations = labels,
        ShowLegend = PicksAlongX,
        Legend =
        [
            new()
            {
                Orientation = Layouts.LegendLib.OrientationEnum.H,
                X = 0,
                Y = labels.Count > 0 ? 1.08m : 1.01m,
                YAnchor = Layouts.LegendLib.YAnchorEnum.Bottom,
                ItemSizing = Layouts.LegendLib.ItemSizingEnum.Trace,
                TraceOrder = Layouts.LegendLib.TraceOrderFlag.Normal,
            },
        ],
        DragMode = Zooms ? DragModeEnum.Zoom : DragModeEnum.False,
        HoverMode = PicksAlongX ? HoverModeEnum.X : HoverModeEnum.Closest,
        HoverDistance = PicksAlongX ? -1 : 20,
    };

    private static IList<object> Numbers(IEnumerable<double> values) => [.. values.Cast<object>()];

    private static IList<object>? Ends(PlotAxis axis) => axis.Range switch
    {
        null => null,
        var (low, high) => axis.IsLog ? [Math.Log10(low), Math.Log10(high)] : [low, high],
    };

    /// <summary>1, 2, 5 over a few decades, where Plotly would print bare digits.</summary>
    private static IReadOnlyList<(double At, string Text)>? TicksOf(PlotAxis axis)
    {
        if (axis is not { Ticks: null, IsLog: true, Range: { } range }
            || range.High / range.Low is < 6 or > 1000 || range.Low < 1e-3)
        {
            return axis.Ticks;
        }

        var ticks = from power in Enumerable.Range(-3, 15) from digit in (int[])[1, 2, 5] select digit * Math.Pow(10, power);
        return [.. ticks.Select(at => (at, at.ToString("G4", CultureInfo.InvariantCulture)))];
    }

    private static Shape Across(Layouts.ShapeLib.TypeEnum type, double from, double to) =>
        new() { Type = type, X0 = from, X1 = to, Y0 = 0, Y1 = 1, YRef = "paper" };

    private Scatter Series(string? name, IEnumerable<double> xs, IEnumerable<double> ys, PlotMark mark, Pen pen)
    {
        var series = new Scatter
        {
            Name = Plain(name ?? ""),
            ShowLegend = name is not null,
            X = PackedNumbers.Of(xs),
            Y = PackedNumbers.Of(ys),
            Mode = mark switch { PlotMark.Line => ModeFlag.Lines, PlotMark.Dots => ModeFlag.Markers, _ => ModeFlag.None },
        };
        if (name is not null)
            keys.Add(new(name, mark, pen));
        traces.Add(series);
        return series;
    }

    private XAxis Horizontal() => new()
    {
        Title = new() { Text = Plain(x.Title) },
        Type = x.IsLog ? Layouts.XAxisLib.TypeEnum.Log : Layouts.XAxisLib.TypeEnum.Linear,
        Range = Ends(x),
        TickVals = TicksOf(x)?.Select(tick => (object)tick.At).ToList(),
        TickText = TicksOf(x)?.Select(tick => (object)Plain(tick.Text)).ToList(),
        Anchor = shareTitle is null ? null : "y2",
        FixedRange = !Zooms,
        GridColor = Pens.Grid,
        LineColor = Pens.Grey,
        ZeroLine = false,
        ShowSpikes = PicksAlongX,
        SpikeThickness = 1,
        SpikeColor = Pens.Ink,
        SpikeMode = Layouts.XAxisLib.SpikeModeFlag.Across,
    };

    private YAxis Vertical(PlotAxis y, double bottom, double top) => new()
    {
        Domain = [bottom, top],
        Title = new() { Text = Plain(y.Title), Standoff = 6 },
        Type = y.IsLog ? Layouts.YAxisLib.TypeEnum.Log : Layouts.YAxisLib.TypeEnum.Linear,
        Range = Ends(y),
        TickVals = TicksOf(y)?.Select(tick => (object)tick.At).ToList(),
        TickText = TicksOf(y)?.Select(tick => (object)Plain(tick.Text)).ToList(),
        ExponentFormat = Layouts.YAxisLib.ExponentFormatEnum.Power,
        DTick = y is { IsLog: true, Range: { } range } && range.High > 100 * range.Low && TicksOf(y) is null ? 1 : null,
        FixedRange = true,
        AutoMargin = LeftPx is null ? Layouts.YAxisLib.AutoMarginFlag.True : null,
        GridColor = Pens.Grid,
        LineColor = Pens.Grey,
        ZeroLine = false,
    };
}
