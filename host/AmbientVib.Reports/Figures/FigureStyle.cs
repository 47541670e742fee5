using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace AmbientVib.Reports.Figures;

/// <summary>Plots, axes and marks in the reports' one style.</summary>
internal static class FigureStyle
{
    public const double FontSizePx = 12;
    public const double SmallFontSizePx = 11;

    /// <summary>Latin letters from the first two; Hangul from the usual font of Windows, macOS or Linux.</summary>
    private const string Fonts =
        "Helvetica, Arial, Malgun Gothic, Apple SD Gothic Neo, Noto Sans CJK KR, NanumGothic, sans-serif";

    public static PlotModel Plot(params IEnumerable<Axis> axes)
    {
        var plot = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = Fonts,
            DefaultFontSize = FontSizePx,
            TitleFontSize = FontSizePx,
            TitlePadding = 3,
            SubtitleFontSize = SmallFontSizePx,
            TextColor = Palette.Ink,
            PlotAreaBorderColor = Palette.Grey,
            Padding = new OxyThickness(4, 8, 14, 4),
        };
        foreach (var axis in axes)
            plot.Axes.Add(axis);
        return plot;
    }

    /// <summary>A limit that is left NaN follows the data.</summary>
    public static LinearAxis Linear(AxisPosition position, string? title, double least = double.NaN, double most = double.NaN) =>
        Styled(new LinearAxis(), position, title, least, most);

    /// <inheritdoc cref="Linear"/>
    public static LogarithmicAxis Logarithmic(
        AxisPosition position, string? title, double least = double.NaN, double most = double.NaN) =>
        Styled(new DecadeAxis(), position, title, least, most);

    public static LineSeries Line(IEnumerable<DataPoint> points, OxyColor colour, LineStyle style = LineStyle.Solid)
    {
        var line = new LineSeries { Color = colour, StrokeThickness = 1.3, LineStyle = style, MinimumSegmentLength = 1 };
        line.Points.AddRange(points);
        return line;
    }

    public static ScatterSeries Dots(IEnumerable<DataPoint> points, OxyColor colour, double radiusPx = 3.5, bool isHollow = false)
    {
        var dots = new ScatterSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerSize = radiusPx,
            MarkerFill = isHollow ? OxyColors.White : colour,
            MarkerStroke = colour,
            MarkerStrokeThickness = isHollow ? 1.3 : 0,
        };
        dots.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        return dots;
    }

    public static LineAnnotation VerticalLine(double x, OxyColor colour, LineStyle style = LineStyle.Dash) => new()
    {
        Type = LineAnnotationType.Vertical,
        X = x,
        Color = colour,
        LineStyle = style,
        Layer = AnnotationLayer.BelowSeries,
    };

    /// <summary>A shaded strip from the bottom of the plot to its top.</summary>
    public static RectangleAnnotation Strip(double fromX, double toX, OxyColor colour) => new()
    {
        MinimumX = fromX,
        MaximumX = toX,
        Fill = Palette.Wash(colour),
        Layer = AnnotationLayer.BelowSeries,
    };

    /// <summary>Text centred above a point.</summary>
    public static TextAnnotation Label(string text, DataPoint at, OxyColor colour) => new UnclippedText()
    {
        Text = text,
        TextPosition = at,
        TextColor = colour,
        FontSize = SmallFontSizePx,
        StrokeThickness = 0,
        Padding = new OxyThickness(0),
        Offset = new ScreenVector(0, -5),
    };

    private static T Styled<T>(T axis, AxisPosition position, string? title, double least, double most)
        where T : Axis
    {
        var isUpright = position is AxisPosition.Left or AxisPosition.Right;
        axis.Position = position;
        axis.Title = title;
        axis.Minimum = least;
        axis.Maximum = most;
        axis.FontSize = SmallFontSizePx;
        axis.TitleFontSize = FontSizePx;
        axis.AxisTitleDistance = isUpright ? 14 : 9;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Palette.Grid;
        axis.TicklineColor = Palette.Grey;
        axis.MajorTickSize = 4;
        axis.MinorTickSize = 0;
        axis.IntervalLength = isUpright ? 36 : 60;
        return axis;
    }

    private sealed class UnclippedText : TextAnnotation
    {
        public override OxyRect GetClippingRect() => OxyRect.Everything;
    }
}
