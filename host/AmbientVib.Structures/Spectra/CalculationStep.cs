using System.Globalization;

namespace AmbientVib.Structures.Spectra;

/// <summary>One line of a hand calculation. It holds only symbols and numbers; the resources name it by its id.</summary>
/// <param name="Equation">Such as "SDS = 2.5 S Fa × 2/3".</param>
/// <param name="Numbers">The equation's right side with its numbers put in; empty for an input.</param>
internal sealed record CalculationStep(string Id, string Equation, string Numbers, double Value, string Unit = "")
{
    /// <summary>Writes each number with five figures, enough to check the next line by.</summary>
    public static CalculationStep Of(string id, string equation, FormattableString numbers, double value, string unit = "")
    {
        var shown = numbers.GetArguments().Select(each => each is double number ? Figures(number) : each);
        return new(id, equation, string.Format(CultureInfo.InvariantCulture, numbers.Format, [.. shown]), value, unit);
    }

    /// <summary>A value from a code's table, straight between its rows and level beyond them.</summary>
    public static CalculationStep Interpolated(string id, string equation, double[] xs, double[] ys, double x)
    {
        var (value, i) = (Interpolation.At(xs, ys, x), Array.FindLastIndex(xs, row => row < x));
        return i < 0 || i == xs.Length - 1
            ? Of(id, equation, $"{value}", value)
            : Of(id, equation, $"{ys[i]} + ({ys[i + 1]} − {ys[i]}) × ({x} − {xs[i]}) / ({xs[i + 1]} − {xs[i]})", value);
    }

    public static string Figures(double number) =>
        number.ToString(Math.Abs(number) < 1e4 ? "G5" : "0", CultureInfo.InvariantCulture);
}
