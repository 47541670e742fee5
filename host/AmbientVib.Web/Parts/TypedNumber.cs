using System.Globalization;
using System.Text.RegularExpressions;

namespace AmbientVib.Web.Parts;

/// <summary>
/// A number as people type it. A browser's own number field drops a comma, which turns 70,5 into 705. Here a comma is a
/// decimal mark, except before exactly three digits, where it may as well part thousands and is refused.
/// </summary>
internal static class TypedNumber
{
    private const string Whole = @"[0-9]{1,9}";
    private const string Fractional =
        @"([0-9]+\.?[0-9]*|\.[0-9]+|[0-9]*,([0-9]{1,2}|[0-9]{4,})|0,[0-9]{3})([eE][+\-]?[0-9]{1,2})?";

    /// <summary>For the browser too, which then submits no form with a field that does not match.</summary>
    public static string Pattern(bool isWhole, bool isSigned) =>
        $@" *{(isSigned ? @"[+\-]?" : "")}{(isWhole ? Whole : Fractional)} *";

    /// <summary>Null for text that does not match the pattern.</summary>
    public static double? Parse(string text, string pattern) => Regex.IsMatch(text, $"^(?:{pattern})$")
        ? double.Parse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture)
        : null;
}
