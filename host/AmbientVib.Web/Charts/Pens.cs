using AmbientVib.Reports.Figures;
using AmbientVib.Structures;
using Plotly.Blazor.Traces.ScatterLib.MarkerLib;

namespace AmbientVib.Web.Charts;

/// <summary>The reports' colours, which survive colour blindness.</summary>
internal static class Pens
{
    /// <summary>Laid over a stretch of a chart.</summary>
    public const string Highlight = "#e69f0055";

    public static readonly string Ink = Palette.Css(Palette.Ink);
    public static readonly string Grey = Palette.Css(Palette.Grey);
    public static readonly string Grid = Palette.Css(Palette.Grid);

    private static readonly string[] Dashes = ["solid", "dash", "dot", "dashdot"];

    private static readonly SymbolEnum[] Symbols =
        [SymbolEnum.Circle, SymbolEnum.Square, SymbolEnum.Diamond, SymbolEnum.TriangleUp, SymbolEnum.Cross, SymbolEnum.Star];

    public static int SymbolCount => Symbols.Length;

    /// <summary>The colours come round again with another dash.</summary>
    public static Pen Series(int index) =>
        new(Palette.Css(Palette.Series(index)), Dash: Dashes[index / Palette.SeriesCount % Dashes.Length])
        {
            Symbol = Symbols[index % Symbols.Length],
        };

    public static Pen Along(PlanDirection? direction) => Series(direction == PlanDirection.Y ? 1 : 0);

    /// <summary>A line that lies behind the measurements.</summary>
    public static Pen Reference(int index) => Series(index + 2) with { Dash = Dashes[1 + (index % (Dashes.Length - 1))] };

    public static string Glyph(Pen pen) => pen.Symbol switch
    {
        SymbolEnum.Square => "■",
        SymbolEnum.Diamond => "◆",
        SymbolEnum.TriangleUp => "▲",
        SymbolEnum.Cross => "✚",
        SymbolEnum.Star => "★",
        SymbolEnum.X => "✕",
        _ => "●",
    };

    public static string Wash(string colour) => $"{colour[..7]}26";
}
