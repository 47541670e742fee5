using System.Globalization;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Delimited;

internal sealed record ValueColumn(int Column, ChannelLabel Label);

/// <summary>Channels that share a time column, or where <paramref name="Time"/> is null, the stated rate.</summary>
internal sealed record ColumnGroup(TimeColumn? Time, IReadOnlyList<ValueColumn> Channels);

/// <summary>Decides which columns are time, which are motion, and which are left out.</summary>
internal sealed class ColumnPlan
{
    private readonly DelimitedLayout layout;
    private readonly ReadContext context;
    private readonly ColumnStudy study;
    private readonly List<ChannelLabel> labels;

    private ColumnPlan(DelimitedLayout layout, ReadContext context)
    {
        this.layout = layout;
        this.context = context;
        study = new(layout);
        labels = [.. layout.Kinds.Select((_, column) => layout.Header?.LabelOf(column) ?? new(Header.DefaultName(column), null))];
    }

    private ReadOptions Options => context.Options;

    private double? StatedRateHz => Options.RateHz ?? layout.Preamble.RateHz;

    private IEnumerable<int> Columns => Enumerable.Range(0, labels.Count);

    public static List<ColumnGroup> Of(DelimitedLayout layout, ReadContext context) => new ColumnPlan(layout, context).Groups();

    private List<ColumnGroup> Groups()
    {
        if (layout.HoldsOnlyChannels && StatedRateHz is not null)
            return [new(null, [.. labels.Select((label, column) => new ValueColumn(column, label))])];
        var timeLike = Columns.Where(IsNamedTime).ToList();
        if (timeLike.Count == 0 && labels[0].IsFrequency)
            throw ReadErrors.NoTimeHistory(Phrase.Of("holds.spectrum"));
        var counters = Columns.Take(1).Where(column => !timeLike.Contains(column) && IsCounter(column)).ToList();
        if (timeLike.Count == 0 && counters.Count < labels.Count - 1 && RisesLikeTime(counters.Count))
            timeLike = UnnamedTimeColumns(counters.Count);
        var used = ChosenTimeColumns(timeLike);
        var channels = ChannelColumns([.. timeLike, .. used, .. counters]);
        RefuseInterleavedSensors(used);
        if (used.Count == 0 && StatedRateHz is null)
        {
            if (labels.FindIndex(label => label.IsTime) is >= 0 and var unread && Options.TimeColumn is null)
            {
                throw new InputException(
                    Stamp.Refusal(layout.FirstRows[0].ElementAtOrDefault(unread) ?? ""),
                    place: Places.Cell(layout.DataLine + 1, unread + 1));
            }

            throw ReadErrors.NoRate().Within(Places.Line((layout.Header?.Line ?? layout.DataLine) + 1));
        }

        context.NoteLeftOut([.. counters.Except(used).Select(column => labels[column].Name)], Phrase.Of("left-out.row-count"));
        if (used.Count == 0)
            return [new(null, channels)];

        // A channel takes the time on its left, unless the file puts each time after its channels.
        var timesTrail = used.Count > 1 && channels[0].Column < used[0] && channels[^1].Column < used[^1];
        int TimeFor(ValueColumn channel) =>
            timesTrail ? used.First(time => time > channel.Column) : used.LastOrDefault(time => time < channel.Column, used[0]);
        var groups = channels.GroupBy(TimeFor).Select(group => new ColumnGroup(BestTime(group.Key, used), [.. group])).ToList();
        groups.ForEach(group => context.Note(group.Time?.Note));
        return groups;
    }

    /// <summary>
    /// "Time history 2" swings back and forth. The first full name for time counts regardless, so that its faults are told.
    /// </summary>
    private bool IsNamedTime(int column)
    {
        if (layout.Kinds[column] != CellKind.Number || !labels[column].IsTime)
            return layout.Kinds[column] == CellKind.Stamp;
        var isFirst = column == labels.FindIndex(label => label.IsTime) && (column == 0 || labels[column].Name.Length > 2);
        return (isFirst && Options.TimeColumn is null) || study.SeldomFalls(column);
    }

    /// <summary>The first, and any others that keep its step, as a time column beside every channel does.</summary>
    private List<int> UnnamedTimeColumns(int first)
    {
        var stamps = study.ValuesOf(first);
        var step = TimeColumn.StepOf(stamps);
        var others = Columns.Skip(first + 2)
            .Where(column => RisesLikeTime(column) && Math.Abs((TimeColumn.StepOf(study.ValuesOf(column)) / step) - 1) < 0.01)
            .ToList();
        if (others.Count > 0 && Math.Abs(((study.ValuesOf(others[0])[0] - stamps[0]) * (others.Count + 1) / step) - 1) < 0.01)
            throw new InputException(Finding.Serious("several-pairs-a-row"));

        return [first, .. others];
    }

    private List<int> ChosenTimeColumns(List<int> timeLike)
    {
        if (Options.TimeColumn is not { } wanted)
        {
            var usable = timeLike.FindAll(column => layout.Kinds[column] != CellKind.Stamp || study.HasClock(column));
            if (usable.Exists(column => !labels[column].IsTicks))
                usable.RemoveAll(column => labels[column].IsTicks);
            if (usable.Count == 0 && timeLike.Count > 0 && StatedRateHz is null)
                throw ReadErrors.NoRate();
            return usable;
        }

        if (wanted.Equals("none", StringComparison.OrdinalIgnoreCase))
            return [];
        var index = labels.FindIndex(
            label => label.Name.Equals(ChannelLabel.Parse(wanted).Name, StringComparison.OrdinalIgnoreCase));
        if (index < 0 && int.TryParse(wanted, CultureInfo.InvariantCulture, out var number)
            && number >= 1 && number <= labels.Count)
        {
            index = number - 1;
        }

        return index >= 0 ? [index] : throw new InputException(
            Finding.Serious("column-not-found", ("name", wanted), ("names", Wording.List(labels.Select(label => label.Name)))),
            place: "--time-column");
    }

    private List<ValueColumn> ChannelColumns(List<int> taken)
    {
        var offered = Columns.Where(column => !taken.Contains(column)
            && (layout.Kinds[column] != CellKind.Missing || IsNamed(column))).ToList();
        var choices = offered.ToDictionary(column => column, column => context.UserChoice(labels[column].Name));
        var leftOut = offered.FindAll(column => choices[column] is null && !IsMotion(column));
        var kept = offered.FindAll(column => choices[column] ?? !leftOut.Contains(column));
        if (kept.Count == 0)
            throw ReadErrors.NoMotion(labels.Select(label => label.Name));
        Limits.CheckChannels(kept.Count);
        context.NoteNoMotion(leftOut.ConvertAll(column => labels[column].Name));
        return kept.ConvertAll(column => new ValueColumn(column, labels[column]));
    }

    private bool IsMotion(int column)
    {
        var label = labels[column];
        var name = label.Name.ToLowerInvariant();
        if (!label.IsMotion || (label.IsTime && layout.Kinds[column] != CellKind.Number))
            return false;
        if (layout.Kinds[column] == CellKind.Text)
            return label.Unit.Quantity != Quantity.Unknown || ChannelNames.DirectionOf(label.Name) is not null;

        if (label.Unit.Quantity == Quantity.Unknown && !IsNamedAsAxis(column) && (study.IsCount(column) || study.IsFlag(column)))
            return false;

        // Beside Physics Toolbox's g-force stand other sensors, and the same motion with gravity filtered out.
        if (Has("gfx") || Has("gfz"))
            return name is "gfx" or "gfy" or "gfz";

        // Beside an accelerometer's ax, gx is the gyroscope.
        return name is not (['g', 'x' or 'y' or 'z'] or ['g', '_', 'x' or 'y' or 'z'])
            || !labels.Exists(other => other.Name is ['a' or 'A', ..] && ChannelNames.DirectionOf(other.Name) is not null);
    }

    private bool Has(string name) => labels.Any(label => label.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private bool IsNamed(int column) => layout.Header?.LabelOf(column) is not null;

    /// <summary>Of time columns side by side, the first that can be read and whose stamps do not repeat.</summary>
    private TimeColumn BestTime(int column, List<int> used)
    {
        var first = column;
        while (used.Contains(first - 1))
            first--;
        var candidates = used.Where(other => other >= first).TakeWhile((other, index) => other == first + index)
            .OrderBy(other => StampRepair.RiseStrictly(study.ValuesOf(other)) ? 0 : 1).ToList();
        var times = new List<TimeColumn>();
        foreach (var candidate in candidates)
        {
            try
            {
                times.Add(TimeOf(candidate));
            }
            catch (InputException) when (candidate != candidates[^1] || times.Count > 0)
            {
                // The column beside it may give its unit.
            }
        }

        return times.Find(time => time.Note is null && StampRepair.RiseStrictly(study.ValuesOf(time.Column))) ?? times[0];
    }

    private TimeColumn TimeOf(int column)
    {
        if (layout.Kinds[column] != CellKind.Stamp)
            return TimeColumn.OfNumbers(column, labels[column], study.ValuesOf(column), StatedRateHz, Options.TimeUnit);
        var followsDate = column > 0 && layout.Kinds[column - 1] == CellKind.Stamp && !study.HasClock(column - 1)
            && !study.StampsOf(column).Any(stamp => stamp.HasDate);
        return TimeColumn.OfStamps(column, followsDate ? column - 1 : null, layout);
    }

    /// <summary>Rows that take turns between sensors would read as one sensor at a multiple of its rate.</summary>
    private void RefuseInterleavedSensors(List<int> times)
    {
        foreach (var column in Columns.Except(times))
        {
            // Whole numbers under "sensor" or "channel" may be samples; under "node" or "sensor id" they are not.
            var name = NameWords.Of(labels[column].Name).ConvertAll(word => word.Text);
            var isOfSensors = name is [var first, ..] && first.IsAmong(" sensor node device channel station axis component ");
            var namesSensor = name is ["id" or "node"] || (isOfSensors && name is [_, "id" or "name" or "type"])
                || (isOfSensors && name.Count == 1 && layout.Kinds[column] == CellKind.Text);
            if (namesSensor && study.TakesFewValues(column) && !Options.Channels.Any(own => own.Matches(labels[column].Name)))
            {
                throw new InputException(
                    Finding.Serious("sensors-interleaved", ("name", labels[column].Name)), place: Places.Column(column + 1));
            }
        }
    }

    private bool IsCounter(int column) => labels.Count > 1 && study.CountsRows(column)
        && (!IsNamedAsAxis(column) || labels[column].IsBookkeeping)
        && (Options.TimeUnit is null || (labels.Count > 2 && RisesLikeTime(1)));

    private bool IsNamedAsAxis(int column) => ChannelNames.DirectionOf(labels[column].Name) is not null;

    private bool RisesLikeTime(int column) =>
        layout.Kinds[column] == CellKind.Number && labels[column].Unit.Quantity == Quantity.Unknown
        && (!IsNamedAsAxis(column) || StatedRateHz is null) && study.RisesSteadily(column);
}
