using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Uff;

/// <summary>
/// The eleven lines that head dataset 58.
/// <code>
/// 1-5   free text; the first names the function
/// 6     I5 function type, I10, I5, I10, 1X, A10 response entity, I10 node, I4 direction, then the reference's
/// 7     I10 ordinate type (2 single, 4 double, 5 and 6 complex), I10 count, I10 even, E13.5 start, E13.5 step, E13.5
/// 8, 9  abscissa and ordinate: I10 quantity, 3I5, 1X, A20 label, 1X, A20 unit         10, 11  denominator and z axis
/// </code>
/// </summary>
internal sealed class FunctionHeader
{
    public const int Lines = 11;
    public const int TimeResponse = 1;
    public const int Time = 17;

    private readonly IReadOnlyList<string> lines;
    private readonly List<double> form;

    private FunctionHeader(IReadOnlyList<string> lines, List<double> form) => (this.lines, this.form) = (lines, form);

    public long Count => (long)form[1];

    public bool IsEven => form[2] != 0;

    public bool IsDouble => form[0] is 4 or 6;

    public bool IsComplex => form[0] is 5 or 6;

    public double StartS => form[3] * SecondsPerUnit;

    public double StepS => form[4] * SecondsPerUnit;

    public double SecondsPerUnit => TimeUnits.Parse(UnitOf(7) ?? "")?.Seconds() ?? 1;

    public bool IsTimeHistory => !IsComplex && Integer(7, 0, 10) != 18 && UnitOf(7)?.ToUpperInvariant() != "HZ"
        && (FunctionType == TimeResponse
            || (FunctionType == 0 && (Integer(7, 0, 10) == Time || TimeUnits.Parse(UnitOf(7) ?? "") is not null)));

    public Phrase Kind => FunctionType switch
    {
        2 => Phrase.Of("holds.auto-spectrum"),
        3 => Phrase.Of("holds.cross-spectrum"),
        4 => Phrase.Of("holds.frequency-response"),
        5 => Phrase.Of("holds.transmissibility"),
        6 or 26 => Phrase.Of("holds.coherence"),
        7 or 8 => Phrase.Of("holds.correlation"),
        9 or 10 => Phrase.Of("holds.spectral-density"),
        0 or 1 or 12 => Phrase.Of("holds.spectrum"),
        _ => Phrase.Of("holds.function-type", ("type", FunctionType)),
    };

    /// <summary>1 to 3 along x, y and z; 4 to 6 about them; negative against them; 0 for none.</summary>
    public int DirectionCode => Integer(5, 51, 4) is >= -6 and <= 6 and var code ? code : 0;

    public Axis? Direction => Math.Abs(DirectionCode) is >= 1 and <= 3 and var code ? (Axis)(code - 1) : null;

    public string? Title => Stated(FixedWidth.Field(lines[0], 0, 80));

    /// <summary>The measured point: its entity's name and its node's number, as far as they are given.</summary>
    public string? Point =>
        Stated($"{Stated(FixedWidth.Field(lines[5], 31, 10))} {(Integer(5, 41, 10) is not 0 and var node ? node : null)}".Trim());

    public string? OrdinateLabel => Stated(FixedWidth.Field(lines[8], 26, 20));

    public string? UnitText => UnitOf(8);

    public Quantity Quantity => Integer(8, 0, 10) switch
    {
        8 => Quantity.Displacement,
        11 => Quantity.Velocity,
        12 => Quantity.Acceleration,
        _ => Quantity.Unknown,
    };

    private int FunctionType => Integer(5, 0, 5);

    /// <summary>Null where line 7 makes no sense.</summary>
    public static FunctionHeader? Parse(IReadOnlyList<string> lines) =>
        FortranNumbers.Of(lines[6]) is [2 or 4 or 5 or 6, >= 0 and < 1e12, 0 or 1, > -1e12 and < 1e12, _, ..] form
            ? new(lines, form)
            : null;

    /// <summary>Stress, strain, temperature, force, pressure and the like, or a rotation, are no axis of motion.</summary>
    public bool IsMotion(string name) =>
        Math.Abs(DirectionCode) <= 3
            && (SampleUnits.AsStated(UnitText).Quantity != Quantity.Unknown || Quantity != Quantity.Unknown
            || (Integer(8, 0, 10) is 0 or 1 && new ChannelLabel(name, UnitText).IsMotion));

    private static string? Stated(string text) =>
        text.Length == 0 || text.Equals("NONE", StringComparison.OrdinalIgnoreCase) ? null : text;

    private string? UnitOf(int line) => Stated(FixedWidth.Field(lines[line], 47, 33));

    private int Integer(int line, int start, int width) =>
        int.TryParse(
            FixedWidth.Field(lines[line], start, width), System.Globalization.CultureInfo.InvariantCulture, out var value)
            ? value
            : 0;
}
