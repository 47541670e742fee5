using AmbientVib.Reports.Figures;
using OxyPlot.Axes;

namespace AmbientVib.Cli.Tests;

public class FigureTextTests
{
    [Fact]
    public void A_Hangul_syllable_takes_one_em_of_a_figures_margin()
    {
        Assert.Equal(4 * FigureStyle.SmallFontSizePx, MarginPx("기본 고유주기") - MarginPx("기본 "), 0.01);

        static double MarginPx(string label)
        {
            var axis = FigureStyle.Linear(AxisPosition.Left, null, 0, 1);
            axis.LabelFormatter = _ => label;
            var plot = FigureStyle.Plot(axis);
            InlineSvg.Of(new(plot), "f", "");
            return plot.PlotArea.Left;
        }
    }
}
