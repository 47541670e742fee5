using System.Globalization;
using System.Text;
using AmbientVib.Reports.Html;
using OxyPlot;

namespace AmbientVib.Reports.Figures;

/// <summary>A plot as an SVG element that scales with the page and can stand beside others in one document.</summary>
internal static class InlineSvg
{
    /// <param name="id">Unique in the document. OxyPlot numbers its clip paths from 1 in every plot.</param>
    /// <param name="description">For screen readers.</param>
    public static string Of(Panel panel, string id, string description)
    {
        using var stream = new MemoryStream();
        using (var context = new CompactContext(stream, panel))
        {
            IPlotModel plot = panel.Plot;
            plot.Update(updateData: true);
            plot.Render(context, new OxyRect(0, 0, panel.WidthPx, panel.HeightPx));
            context.Complete();
            context.Flush();
        }

        // OxyPlot would draw the exception's text in place of the plot.
        if (panel.Plot.GetLastPlotException() is { } failure)
            throw new InvalidOperationException($"A figure could not be drawn: {description}", failure);

        var svg = Encoding.UTF8.GetString(stream.ToArray());
        var content = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..]
            .Replace("id=\"clipPath", $"id=\"{id}c", StringComparison.Ordinal)
            .Replace("url(#clipPath", $"url(#{id}c", StringComparison.Ordinal);
        var percent = Math.Floor(1000.0 * panel.WidthPx / Panel.FullWidthPx) / 10;
        return string.Create(
            CultureInfo.InvariantCulture,
            $"<svg viewBox=\"0 0 {panel.WidthPx} {panel.HeightPx}\" style=\"width:{percent}%\" role=\"img\" "
            + $"aria-label=\"{HtmlText.Escape(description)}\">{content}");
    }

    /// <summary>Rounds to a tenth of a pixel, which halves the file, and keeps text to what XML can hold.</summary>
    private sealed class CompactContext(Stream stream, Panel panel) : SvgRenderContext(
        stream, panel.WidthPx, panel.HeightPx, isDocument: false, TextMetrics(), OxyColors.Undefined)
    {
        public override void DrawLine(
            IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode mode,
            double[] dashes, LineJoin join) =>
            base.DrawLine(Rounded(points), stroke, thickness, EdgeRenderingMode.Automatic, dashes, LineJoin.Round);

        public override void DrawPolygon(
            IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode mode, double[] dashes,
            LineJoin join) =>
            base.DrawPolygon(Rounded(points), fill, stroke, thickness, EdgeRenderingMode.Automatic, dashes, LineJoin.Round);

        public override void DrawText(
            ScreenPoint at, string text, OxyColor colour, string family, double size, double weight, double rotation,
            HorizontalAlignment horizontal, VerticalAlignment vertical, OxySize? largest) =>
            base.DrawText(
                at, HtmlText.Printable(text ?? ""), colour, family, size, weight, rotation, horizontal, vertical, largest);

        // One height for every line of text, whatever its letters, so that panels side by side stay level.
        public override OxySize MeasureText(string text, string family, double size, double weight)
        {
            if (string.IsNullOrEmpty(text))
                return OxySize.Empty;
            var narrow = string.Concat(text.Where(character => !IsFullWidth(character)));
            return new(base.MeasureText(narrow, family, size, weight).Width + (size * (text.Length - narrow.Length)), size);
        }

        /// <summary>Hangul, kana, ideographs and their punctuation: Helvetica lacks them, and each is one em wide.</summary>
        private static bool IsFullWidth(char character) =>
            character is (>= '\u2E80' and <= '\uD7A3') or (>= '\uF900' and <= '\uFAFF') or (>= '\uFF01' and <= '\uFF60');

        private static ScreenPoint[] Rounded(IList<ScreenPoint> points) =>
            [.. points.Select(point => new ScreenPoint(Math.Round(point.X, 1), Math.Round(point.Y, 1)))];

        // It knows Helvetica's widths and needs no font library.
#pragma warning disable CS0618 // Obsolete for writing PDF, but still what SvgExporter itself measures text with.
        private static PdfRenderContext TextMetrics() => new(1, 1, OxyColors.White);
#pragma warning restore CS0618
    }
}
