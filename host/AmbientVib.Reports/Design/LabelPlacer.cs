using OxyPlot;

namespace AmbientVib.Reports.Design;

/// <summary>
/// Sets the names of a plan's members beside them, where they cover no line and no other name. It works in pixels.
/// </summary>
/// <param name="lines">What is drawn.</param>
internal sealed class LabelPlacer(IReadOnlyList<(ScreenPoint From, ScreenPoint To)> lines, OxyRect bounds)
{
    private const double HeightPx = 12, LatinPx = 6.4, WidePx = 11, GapPx = 4;

    /// <summary>Of the way along a member, in the order in which they are tried.</summary>
    private static readonly double[] Shares = [0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92];

    private readonly List<OxyRect> taken = [];

    /// <summary>The label's centre; null where there is no room.</summary>
    public ScreenPoint? Place(string text, ScreenPoint from, ScreenPoint to, double thicknessPx)
    {
        var widthPx = text.Sum(letter => letter < 0x1100 ? LatinPx : WidePx) + GapPx + 2;
        var along = to - from;
        along.Normalize();
        var across = new ScreenVector(along.Y, -along.X);
        double Reach(ScreenVector way) =>
            GapPx + (thicknessPx / 2) + (Math.Abs(way.X) * widthPx / 2) + (Math.Abs(way.Y) * HeightPx / 2);
        var beside = Shares.SelectMany(
            share => new[] { 1, -1 }.Select(side => from + ((to - from) * share) + (across * (side * Reach(across)))));
        foreach (var centre in beside.Append(to + (along * Reach(along))).Append(from - (along * Reach(along))))
        {
            var box = new OxyRect(centre.X - (widthPx / 2), centre.Y - (HeightPx / 2), widthPx, HeightPx);
            if (!IsFree(box))
                continue;
            taken.Add(box);
            return centre;
        }

        return null;
    }

    private bool IsFree(OxyRect box) => bounds.Contains(box.TopLeft) && bounds.Contains(box.BottomRight)
        && !taken.Exists(
            other => box.Left < other.Right && other.Left < box.Right && box.Top < other.Bottom && other.Top < box.Bottom)
        && !lines.Any(line => Crosses(line.From, line.To, box.Inflate(2, 2)));

    private static bool Crosses(ScreenPoint from, ScreenPoint to, OxyRect box)
    {
        if (Math.Max(from.X, to.X) < box.Left || Math.Min(from.X, to.X) > box.Right || Math.Max(from.Y, to.Y) < box.Top
            || Math.Min(from.Y, to.Y) > box.Bottom)
        {
            return false;
        }

        var (along, offset) = (to - from, box.Center - from);
        return Math.Abs((along.X * offset.Y) - (along.Y * offset.X)) <= ((Math.Abs(along.X) * box.Height)
            + (Math.Abs(along.Y) * box.Width)) / 2;
    }
}
