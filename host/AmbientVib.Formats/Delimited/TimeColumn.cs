using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Delimited;

/// <summary>A column of stamps, and how its numbers become seconds.</summary>
/// <param name="DateColumn">A column whose date goes with this one's time of day.</param>
/// <param name="First">The first stamp, as stored.</param>
/// <param name="StartUtc">The instant of <paramref name="First"/>, where the stamps are absolute.</param>
internal sealed record TimeColumn(int Column, int? DateColumn, double SecondsPerUnit, double First, DateTimeOffset? StartUtc)
{
    private const double Year1995UnixS = 7.9e8;
    private const double Year2100UnixS = 4.1e9;

    /// <summary>Each way of counting absolute time: its unit, and its zero in seconds from 1970.</summary>
    private static readonly (TimeUnit Unit, double ZeroUnixS)[] Epochs =
    [
        (TimeUnit.Seconds, 0), (TimeUnit.Milliseconds, 0), (TimeUnit.Microseconds, 0), (TimeUnit.Nanoseconds, 0),
        (TimeUnit.Ticks, -62_135_596_800), (TimeUnit.Ticks, -11_644_473_600), (TimeUnit.Days, -2_209_161_600),
        (TimeUnit.Days, -62_167_305_600),
    ];

    /// <summary>Said when the column is used: what was assumed about it.</summary>
    public Finding? Note { get; init; }

    /// <summary>Two units in the last place of a stamp, and of the times that follow from it.</summary>
    public double NoiseS => (Math.Abs(First) * SecondsPerUnit * 4.5e-16) + 1e-10;

    /// <summary>The stamp that is time zero.</summary>
    private double Zero { get; init; }

    /// <summary>Counts from the recording's start where that is known in UTC, and otherwise keeps the file's own axis.</summary>
    public TimeColumn CountedFrom(DateTimeOffset? startUtc) =>
        StartUtc - startUtc is { } late ? this with { Zero = First - (late.TotalSeconds / SecondsPerUnit) } : this;

    public void ToSeconds(RowBlock block, Span<double> timesS)
    {
        var stamps = block[Column];
        var dates = DateColumn is { } dateColumn ? block[dateColumn] : default;
        for (var row = 0; row < stamps.Length; row++)
            timesS[row] = ((dates.IsEmpty ? 0 : dates[row]) - Zero + stamps[row]) * SecondsPerUnit;
    }

    public static TimeColumn OfStamps(int column, int? dateColumn, DelimitedLayout layout)
    {
        Stamp First(int index) => layout.FirstRows
            .Select(row => Stamp.TryParse(row.ElementAtOrDefault(index), layout.DateOrder, out var stamp) ? stamp : default)
            .FirstOrDefault(stamp => stamp != default);

        var date = First(dateColumn ?? column);
        var firstS = First(column).Seconds + (dateColumn is null ? 0 : date.Seconds);
        return new(column, dateColumn, 1, firstS, date.IsDateKnown ? Stamp.UtcOf(firstS) : null)
        {
            Note = date is { HasDate: true, IsDateKnown: false } ? Finding.Note("date-order-unknown") : null,
        };
    }

    /// <param name="stamps">The column's first values.</param>
    /// <param name="statedRateHz">From the option or the preamble.</param>
    public static TimeColumn OfNumbers(int column, ChannelLabel label, double[] stamps, double? statedRateHz, TimeUnit? given)
    {
        var first = stamps.FirstOrDefault();
        var step = StepOf(stamps);
        var stated = given ?? label.TimeUnit;
        foreach (var (unit, zeroUnixS) in Epochs)
        {
            // Nanoseconds since a phone was switched on can be as large as microseconds since 1970, but they step faster.
            var unixS = (first * unit.Seconds()) + zeroUnixS;
            var fitsStep = step * unit.Seconds() < 1.5 && (step == 0 ? unit != TimeUnit.Days : step * unit.Seconds() > 2e-5)
                && !(unit == TimeUnit.Microseconds && step > 4e5) && !(unit == TimeUnit.Seconds && step >= 2);
            if (unixS is > Year1995UnixS and < Year2100UnixS && (stated == unit || (stated is null && fitsStep)))
                return new(column, null, unit.Seconds(), first, Stamp.UtcOf(unixS));
        }

        // Outside .NET a tick is whatever the logger's timer counts.
        if (stated is { } known && (given is not null || known != TimeUnit.Ticks))
            return new(column, null, known.Seconds(), first, null);
        if (statedRateHz is { } rateHz && step > 0)
        {
            var perUnit = 1 / (rateHz * step);
            var decade = Math.Pow(10, Math.Round(Math.Log10(perUnit)));
            return new(column, null, Math.Abs((perUnit / decade) - 1) < 0.4 && step != 1 ? decade : perUnit, first, null);
        }

        var guess = Guess(step, stated == TimeUnit.Ticks) ?? throw new InputException(
            Finding.Serious("time-unit-ambiguous", ("name", label.Name), ("step", step), ("units", TimeUnits.Examples)),
            place: Places.Column(column + 1));
        return new(column, null, guess.Seconds(), first, null)
        {
            Note = guess == TimeUnit.Seconds && step < 0.15
                ? null
                : Finding.Caution(
                    "time-unit-assumed",
                    ("name", label.Name),
                    ("unit", guess.Symbol()),
                    ("rateHz", 1 / (step * guess.Seconds()))),
        };
    }

    /// <summary>The usual step, or the mean one where most stamps repeat or come in bursts.</summary>
    public static double StepOf(double[] stamps)
    {
        if (stamps.Length < 2)
            return 0;
        var steps = new Steps(stamps);
        var (median, mean) = (Math.Abs(steps.Median), Math.Abs(stamps[^1] - stamps[0]) / (stamps.Length - 1));
        var comeInBursts = mean > 2 * median && steps.Count(mean, double.MaxValue) >= 3 && steps.Quantile(0) >= 0;
        return median > 0 && !comeInBursts ? median : mean;
    }

    /// <summary>The one unit that makes a rate at which buildings are recorded. A step of 1 may be anything.</summary>
    private static TimeUnit? Guess(double step, bool saysTicks) => step switch
    {
        _ when saysTicks => step is >= 5e3 and <= 1e6 ? TimeUnit.Ticks : null,
        0 or (>= 1e-6 and < 0.9) => TimeUnit.Seconds,
        > 1.1 and <= 50 => TimeUnit.Milliseconds,
        >= 500 and <= 20_000 and not 1000 => TimeUnit.Microseconds,
        >= 1e6 and <= 5e7 => TimeUnit.Nanoseconds,
        _ => null,
    };
}
