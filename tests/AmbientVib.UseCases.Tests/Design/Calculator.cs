using System.Globalization;
using System.Text.RegularExpressions;

namespace AmbientVib.UseCases.Tests.Design;

/// <summary>Works out a line of the report's calculation, as a checker would: innermost brackets first.</summary>
internal static partial class Calculator
{
    public static double Evaluate(string text)
    {
        while (Brackets().Match(text) is { Success: true } match)
        {
            var values = match.Groups[2].Value.Split(',').Select(Sum).ToList();
            var value = match.Groups[1].Value == "min" ? values.Min() : values.Max();
            text = text.Replace(match.Value, value.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        }

        return Sum(text);
    }

    private static double Sum(string text) =>
        Fold(text, '+', (a, b) => a + b, terms => Fold(terms, '−', (a, b) => a - b, Product));

    private static double Product(string text) =>
        Fold(text, '×', (a, b) => a * b, factors => Fold(factors, '/', (a, b) => a / b, Power));

    private static double Power(string text) =>
        Fold(text, '^', Math.Pow, number => double.Parse(number, CultureInfo.InvariantCulture));

    private static double Fold(string text, char sign, Func<double, double, double> combine, Func<string, double> part) =>
        text.Split(sign).Select(part).Aggregate(combine);

    [GeneratedRegex(@"(min|max)?\(([^()]*)\)")]
    private static partial Regex Brackets();
}
