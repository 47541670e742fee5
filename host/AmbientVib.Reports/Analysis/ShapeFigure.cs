using AmbientVib.Modal;
using AmbientVib.Reports.Figures;
using AmbientVib.UseCases.Analysis;
using OxyPlot;
using OxyPlot.Axes;
using static System.FormattableString;

namespace AmbientVib.Reports.Analysis;

/// <summary>Mode shapes over the building's height, where sensors stood on more than one floor.</summary>
internal static class ShapeFigure
{
    private const int MostModes = 12;
    private const int PanelsAcross = 4;

    public static Figure? Of(ModalResult modal)
    {
        var moving = modal.Channels.Index()
            .Where(row => row.Item.Direction != Signals.Axis.Z && modal.Modes.Any(mode => mode.Shape[row.Index] != 0))
            .ToList();

        // A roof whose floor is not given is drawn one above the highest that is.
        var roofLevel = moving.Max(row => row.Item.Placement.Floor) + 1;
        var placed = moving.ToLookup(
            row => row.Item.Placement.Floor is not null || (roofLevel is not null && row.Item.IsUnnumberedRoof));
        var lines = placed[true]
            .GroupBy(row => LabelOf(row.Item), row => (row.Index, Floor: row.Item.Placement.Floor ?? roofLevel ?? 0))
            .ToList();
        var floors = lines.SelectMany(line => line.Select(point => point.Floor)).Distinct().ToList();
        if (floors.Count < 2)
            return null;

        var panels = modal.Modes.Take(MostModes).Select((mode, i) => PanelOf(mode, i + 1, lines, floors, roofLevel));
        var unplaced = string.Join(", ", placed[false].Select(row => row.Item.Name));
        var caption = Phrase.Text(modal.Modes.Count > MostModes
            ? "modal.first-shapes-caption" : "modal.shapes-caption", ("count", MostModes))
            + (unplaced.Length > 0 ? $" {Phrase.Text("modal.unplaced", ("channels", unplaced))}" : "");
        return new(
            caption, [.. panels], [.. lines.Select((line, i) => new LegendEntry(line.Key, Palette.Series(i), LegendMark.Dot))]);
    }

    private static string LabelOf(ShapeChannel channel) => (channel.Direction, channel.Placement.HeadingDeg) switch
    {
        (null, _) => Phrase.Text("modal.no-direction"),
        ({ } axis, 0) => axis.Word(),
        ({ } axis, var headingDeg) => Phrase.Text("modal.turned", ("axis", axis.Word()), ("headingDeg", headingDeg)),
    };

    private static Panel PanelOf(
        Mode mode, int number, List<IGrouping<string, (int Index, int Floor)>> lines, List<int> floors, int? roofLevel)
    {
        int lowest = Math.Min(0, floors.Min()), highest = floors.Max();
        var margin = 0.04 * (highest - lowest);
        var across = FigureStyle.Linear(AxisPosition.Bottom, null, -1.15, 1.15);
        across.MajorStep = 1;
        var up = FigureStyle.Linear(AxisPosition.Left, Phrase.Text("modal.floor"), lowest - margin, highest + margin);
        up.MinimumMajorStep = 1;
        up.LabelFormatter = level => level == roofLevel ? Phrase.Text("modal.roof") : Invariant($"{level:0;-0;0}");
        var plot = FigureStyle.Plot(across, up);
        plot.Title = $"{number}: {Shown.RoughHertz(mode.FrequencyHz)} Hz {mode.Direction?.Label()}";
        foreach (var (i, line) in lines.Index())
        {
            var byFloor = line.GroupBy(point => point.Floor, point => mode.Shape[point.Index]).OrderBy(floor => floor.Key);
            plot.Series.Add(
                FigureStyle.Line(byFloor.Select(floor => new DataPoint(floor.Average(), floor.Key)), Palette.Series(i)));
            plot.Series.Add(
                FigureStyle.Dots(line.Select(point => new DataPoint(mode.Shape[point.Index], point.Floor)), Palette.Series(i)));
        }

        return new(plot, 220, Panel.FullWidthPx / PanelsAcross);
    }
}
