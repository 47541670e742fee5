using System.Text;
using AmbientVib.Reports.Figures;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Structures.Members;
using static System.FormattableString;
using static AmbientVib.Reports.Html.HtmlText;

namespace AmbientVib.Reports.Html;

/// <summary>A building's walls and its sensors in plan, to scale, for a page or a report. All text in it is escaped.</summary>
internal sealed class PlanDrawing
{
    private const int Width = 380, Left = 44, Top = 6, Bottom = 36;
    private const int MostTicks = 7, ArrowPx = 26;

    /// <summary>What is drawn of a building with no plan: a common apartment block.</summary>
    private const double BlankXM = 40, BlankYM = 20;

    private static readonly int[] TickDigits = [1, 2, 5, 10];

    private readonly IReadOnlyList<Wall> walls;
    private readonly IReadOnlyList<MemberPlace> frames;
    private readonly IReadOnlyList<Placement> sensors;
    private readonly (double XM, double YM)[] outline;
    private readonly (double Left, double Right, double Low, double High) box;
    private readonly double scale, height, stepM;

    /// <param name="places">Those with no position are left out, and those at one position are drawn once.</param>
    public PlanDrawing(Building? building, IEnumerable<Placement> places)
    {
        walls = [.. building?.Walls.Where(wall => wall.Place.HasPosition) ?? []];
        frames =
        [
            .. building?.Frames.Select(frame => frame.Place).Where(place => place is { HasPosition: true, FromStorey: 1 }) ?? [],
        ];
        sensors = [.. places.Where(place => place is { XM: not null, YM: not null }).DistinctBy(place => (place.XM, place.YM))];
        var (halfXM, halfYM) = ((building?.PlanXM ?? BlankXM) / 2, (building?.PlanYM ?? BlankYM) / 2);
        (double XM, double YM)[] corners = [(-halfXM, -halfYM), (halfXM, -halfYM), (halfXM, halfYM), (-halfXM, halfYM)];
        outline = !HasMembers && building is { PlanXM: not null, PlanYM: not null } ? [.. corners, corners[0]] : [];
        List<(double XM, double YM)> points =
        [
            .. HasMembers ? walls.Select(wall => wall.Place).Concat(frames).SelectMany(place => place.Ends()) : corners,
            .. sensors.Select(sensor => (sensor.XM.GetValueOrDefault(), sensor.YM.GetValueOrDefault())),
        ];
        var (left, right) = (points.Min(point => point.XM), points.Max(point => point.XM));
        var (low, high) = (points.Min(point => point.YM), points.Max(point => point.YM));
        var sizeM = Math.Max(right - left, high - low);
        var (marginX, marginY) =
            (((1.2 * sizeM) - (right - left)) / 2, Math.Max(0.1 * sizeM, ((0.4 * sizeM) - (high - low)) / 2));
        box = (left - marginX, right + marginX, low - marginY, high + marginY);
        scale = (Width - Left - Top) / (box.Right - box.Left);
        height = Top + Bottom + (scale * (box.High - box.Low));
        var decade = Math.Pow(10, Math.Floor(Math.Log10(sizeM / MostTicks)));
        stepM = TickDigits.Select(digit => digit * decade).First(step => sizeM / step <= MostTicks + 1);
    }

    public bool HasMembers => walls.Count + frames.Count > 0;

    public bool HasSensors => sensors.Count > 0;

    /// <summary>The wall to pick out, counted from 1.</summary>
    public int? ChosenWall { get; init; }

    public string Caption => string.Join(' ', new[]
    {
        HasMembers ? Phrase.Text("report.plan.walls") : Phrase.Text("report.plan.blank"),
        frames.Count > 0 ? Phrase.Text("report.plan.frames") : null,
        HasSensors ? Phrase.Text("report.plan.sensors") : null,
    }.OfType<string>());

    /// <summary>The place in the building, to a tenth of a metre, of a point in the drawing's own coordinates.</summary>
    public (double XM, double YM) PlaceAt(double x, double y) =>
        (Math.Round(box.Left + ((x - Left) / scale), 1), Math.Round(box.High - ((y - Top) / scale), 1));

    public string Svg()
    {
        var (grid, grey, ink) = (Palette.Css(Palette.Grid), Palette.Css(Palette.Grey), Palette.Css(Palette.Ink));
        var svg = new StringBuilder(Invariant($"<svg class=\"drawing\" viewBox=\"0 0 {Width} {height:0.##}\" role=\"img\" "));
        svg.Append("aria-label=\"").Append(Escape(Phrase.Text("report.plan"))).Append("\">");
        foreach (var xM in Ticks(box.Left, box.Right))
        {
            svg.Append(Line([(xM, box.Low), (xM, box.High)], grid, 1))
                .Append(Text(X(xM), height - Bottom + 14, "middle", Metres(xM)));
        }

        foreach (var yM in Ticks(box.Low, box.High))
            svg.Append(Line([(box.Left, yM), (box.Right, yM)], grid, 1)).Append(Text(Left - 5, Y(yM) + 4, "end", Metres(yM)));
        svg.Append(Text((Left + Width) / 2.0, height - 3, "middle", "x (m)"))
            .Append("<g transform=\"rotate(-90)\">").Append(Text((Bottom - height) / 2, 11, "middle", "y (m)")).Append("</g>")
            .Append(Line(outline, grey, 1.5));
        foreach (var frame in frames)
            svg.Append(Line(frame.Ends(), grey, 2.5, "stroke-dasharray=\"6 4\""));
        foreach (var wall in walls)
        {
            var isChosen = wall.Number == ChosenWall;
            var colour = isChosen ? ink : Palette.Css(Palette.Series(wall.Place.ShareAlong(PlanDirection.X) >= 0.5 ? 0 : 1));
            var widthPx = Math.Max(wall.ThicknessM * scale, 2.5) + (isChosen ? 3 : 0);
            var size = Invariant($"{wall.Name ?? $"{wall.Number}"}: {wall.LengthM} × {wall.ThicknessM} m");
            svg.Append("<g class=\"wall\"><title>").Append(Escape(size)).Append("</title>")
                .Append(Line(wall.Place.Ends(), colour, widthPx)).Append(Line(Flange(wall), colour, widthPx)).Append("</g>");
        }

        foreach (var sensor in sensors)
            svg.Append(Sensor(sensor, ink));
        return svg.Append("</svg>").ToString();
    }

    private static string Metres(double value) => Invariant($"{value + 0:0.##}");

    private static string Text(double x, double y, string anchor, string text) =>
        Invariant($"<text x=\"{x:0.#}\" y=\"{y:0.#}\" text-anchor=\"{anchor}\">{Escape(text)}</text>");

    /// <summary>It lies at the end from which the wall's angle points away.</summary>
    private static IEnumerable<(double XM, double YM)> Flange(Wall wall)
    {
        var place = wall.Place;
        var (xM, yM) = (place.XM - (place.Cos * place.LengthM / 2), place.YM - (place.Sin * place.LengthM / 2));
        return wall.FlangeWidthM is { } widthM
            ? (place with { XM = xM, YM = yM, AngleDeg = wall.AngleDeg + 90, LengthM = widthM }).Ends()
            : [];
    }

    private string Sensor(Placement sensor, string ink)
    {
        var (x, y) = (X(sensor.XM.GetValueOrDefault()), Y(sensor.YM.GetValueOrDefault()));
        return Invariant($"<g class=\"sensor\" transform=\"translate({x:0.#} {y:0.#}) rotate({-sensor.HeadingDeg:0.#})\">")
            + $"<path d=\"M0 0h{ArrowPx}m-7 -5l7 5l-7 5\" fill=\"none\" stroke=\"{ink}\" stroke-width=\"2\"/>"
            + $"<circle r=\"6\" fill=\"{ink}\" stroke=\"#fff\" stroke-width=\"2\"/></g>"
            + (sensors.Count > 1 ? Text(x, y - 10, "middle", sensor.Sensor ?? "") : "");
    }

    private string Line(IEnumerable<(double XM, double YM)> points, string colour, double widthPx, string style = "") =>
        string.Join('L', points.Select(point => Invariant($"{X(point.XM):0.#} {Y(point.YM):0.#}"))) is { Length: > 0 } path
            ? Invariant($"<path d=\"M{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{widthPx:0.#}\" {style}/>")
            : "";

    private IEnumerable<double> Ticks(double fromM, double toM) =>
        Enumerable.Range(0, 2 * MostTicks).Select(tick => (Math.Ceiling(fromM / stepM) + tick) * stepM).Where(atM => atM <= toM);

    private double X(double xM) => Left + (scale * (xM - box.Left));

    private double Y(double yM) => Top + (scale * (box.High - yM));
}
