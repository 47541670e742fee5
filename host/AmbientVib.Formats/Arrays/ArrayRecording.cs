using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Arrays;

/// <summary>Finds the samples, and their time or rate, among a file's variables. Where that is unclear it asks by name.</summary>
internal sealed class ArrayRecording(IReadOnlyList<Variable> variables, string format, ReadContext context)
{
    /// <summary>A shorter array is a list of settings or of results.</summary>
    private const int FewestSamples = 16;

    private const string RateNames =
        " fs sr sps rate srate samplerate samplingrate samprate samplefreq samplingfreq samplefrequency samplingfrequency"
        + " fsamp fsample fshz ratehz sampleratehz samplingratehz samplespersecond ";

    private const string StepNames =
        " dt deltat delta ts dts timestep sampletime samplingtime sampleinterval samplinginterval sampleperiod samplingperiod ";

    private const string ChannelListNames = " names channels channelnames chnames labels columns ";

    /// <param name="Column">Of its variable.</param>
    private sealed record Clock(Variable Variable, int Column, ChannelLabel Label)
    {
        public double[] Stamps => Variable.Columns[Column];
    }

    private List<Variable> Series { get; } = [.. variables.Where(variable => variable.Length >= FewestSamples)];

    public Recording Read()
    {
        var chosen = Series.FindAll(variable => context.UserChoice(variable.Name) == true || IsChosenByShortName(variable));
        var clock = FindClock(chosen);
        var samples = chosen.Count > 0 ? chosen : FindSamples(clock);
        if (clock is not null && samples.Exists(variable => variable.Length != clock.Stamps.Length))
            clock = context.Options.TimeColumn is null ? null : throw Unclear(samples);
        context.NoteLeftOut(
            [.. variables.Where(variable => variable.Length >= FewestSamples || variable is { Columns: [], Texts: [] })
                .Except([.. samples, clock?.Variable]).Select(variable => variable!.Name)],
            Phrase.Of("left-out.other-variable"));

        var columns = samples.SelectMany(variable => ColumnsOf(variable, clock, samples.Count == 1)).ToList();
        Limits.CheckChannels(columns.Count);
        var (channels, startUtc) = clock is null ? (Even(columns), null) : Stamped(columns, clock);
        if (channels.Count == 0)
            throw ReadErrors.NoSamples(format);
        context.NoteEmpty([.. columns.Select(column => column.Label.Name).Except(channels.Select(channel => channel.Name))]);
        var common = Named(" unit units ").Select(variable => variable.Texts is [var unit] ? SampleUnits.Parse(unit) : null)
            .FirstOrDefault();
        Channel WithUnit(Channel channel) => channel with
        {
            Unit = columns.Find(column => column.Label.Name == channel.Name).Label is { UnitText: not null } label
                ? label.Unit
                : common ?? SampleUnit.Unknown,
        };

        return new(ChannelNames.Describe(channels.ConvertAll(WithUnit))) { StartUtc = startUtc, Format = format };
    }

    /// <summary>Motion swings, so what hardly ever falls in a whole record, and ends higher, is time.</summary>
    private static bool Rises(double[] values) =>
        values[^1] > values[0] && new Steps(values) is var steps && steps.Share(double.NegativeInfinity, 0) < 0.01
        && steps.Share(0, double.PositiveInfinity) > 0.9 && steps.Quantile(0.8) < 3 * steps.Quantile(0.2);

    /// <summary>A column named "samples" or "record" numbers the rows, but an array of that name holds them.</summary>
    private static bool MayBeMotion(ChannelLabel label) =>
        label.IsMotion || NameWords.Of(label.Name).Exists(word => word.Text is "samples" or "sample" or "record" or "event");

    private static string NamesOf(IEnumerable<Variable> listed) => Wording.List(listed.Select(variable => variable.Name));

    private static InputException Unclear(IEnumerable<Variable> candidates) => new(Finding.Serious(
        "variables-unclear",
        ("variables", Wording.List(candidates.Select(each => $"{each.Name} ({each.Length}×{each.Columns.Count})"))),
        ("example", candidates.MaxBy(each => each.Length)?.Name)));

    private bool IsChosenByShortName(Variable variable) => context.UserChoice(variable.Label.Name) == true;

    private IEnumerable<Variable> Named(string names) => variables.Where(variable =>
        string.Concat(variable.Label.Name.Where(char.IsLetterOrDigit)).ToLowerInvariant().IsAmong(names));

    private Clock? FindClock(List<Variable> chosen)
    {
        var vectors = Series.FindAll(variable => variable.Columns.Count == 1);
        if (context.Options.TimeColumn is { } wanted)
            return wanted.Equals("none", StringComparison.OrdinalIgnoreCase) ? null : NamedClock(wanted, vectors, chosen);

        var fitting = vectors.Except(chosen)
            .Where(vector => chosen.TrueForAll(variable => variable.Length == vector.Length)).ToList();
        var clocks = fitting.FindAll(vector => vector.Label.IsTime
            && (vector.Label.Name is "t" or { Length: > 2 } || Rises(vector.Columns[0])));
        if (clocks.Count == 0 && StatedRateHz() is null)
            clocks = fitting.FindAll(vector => !vector.Label.IsFrequency && Rises(vector.Columns[0]));
        if (clocks.Count > 1 && !clocks.TrueForAll(clock => clock.Columns[0].AsSpan().SequenceEqual(clocks[0].Columns[0])))
            throw new InputException(Finding.Serious("time-variable-unclear", ("names", NamesOf(clocks))));
        if (clocks.Count > 0)
            return new(clocks[0], 0, clocks[0].Label);
        return (chosen.Count > 0 ? chosen : Series).Where(variable => variable.Columns.Count > 1).ToList() is [var matrix]
            && Rises(matrix.Columns[0])
                ? new(matrix, 0, new($"{matrix.Name} 1", null))
                : null;
    }

    /// <summary>A variable's name, or the number of a column of the one matrix.</summary>
    private Clock NamedClock(string wanted, List<Variable> vectors, List<Variable> chosen)
    {
        var name = new ChannelOptions(wanted);
        if (vectors.Find(vector => name.Matches(vector.Name) || name.Matches(vector.Label.Name)) is { } named)
            return new(named, 0, named.Label);
        return (chosen.Count > 0 ? chosen : Series.Except(vectors).ToList()) is [var matrix]
            && FortranNumbers.Of(wanted) is [>= 1 and var number]
            && number <= matrix.Columns.Count
                ? new(matrix, (int)number - 1, new($"{matrix.Name} {wanted}", null))
                : throw new InputException(
                    Finding.Serious("column-not-found", ("name", wanted), ("names", NamesOf(vectors))),
                    place: "--time-column");
    }

    /// <summary>One matrix, or vectors of one length.</summary>
    private List<Variable> FindSamples(Clock? clock)
    {
        var candidates = Series.FindAll(variable => variable.Columns.Count > 1
            || (variable != clock?.Variable && !Rises(variable.Columns[0])));
        candidates.RemoveAll(variable => !MayBeMotion(variable.Label)
            || context.UserChoice(variable.Name) == false);
        if (candidates.Exists(variable => variable.Length == clock?.Stamps.Length))
            candidates.RemoveAll(variable => variable.Length != clock?.Stamps.Length);
        if (candidates.Count == 0)
            throw variables.Count == 0 ? ReadErrors.NoSamples(format) : ReadErrors.NoMotion(variables.Select(each => each.Name));
        if (clock is null && Series.Exists(variable => variable.Label.IsFrequency && variable.Length == candidates[0].Length))
            throw ReadErrors.NoTimeHistory(Phrase.Of("holds.spectrum"));
        var areChannels = candidates.TrueForAll(each => each.Columns.Count == 1 && each.Length == candidates[0].Length)
            && candidates.Select(variable => QuantityNamed(variable.Label.Name)).Distinct().Count() == 1;
        return candidates.Count == 1 || areChannels ? candidates : throw Unclear(candidates);
    }

    /// <summary>"acc" beside "vel" is one channel twice, and not two.</summary>
    private static string? QuantityNamed(string name) => NameWords.Of(name).Select(word => word.Text)
        .FirstOrDefault(word => word.IsAmong(" vel velocity disp displacement filt filtered "));

    private IEnumerable<(ChannelLabel Label, double[] Values)> ColumnsOf(Variable variable, Clock? clock, bool isAlone)
    {
        var isNameShared = Series.Count(other => other.Label.Name == variable.Label.Name) > 1;
        var label = isNameShared ? variable.Label with { Name = variable.Name } : variable.Label;
        if (variable.Columns.Count == 1)
            return [(label, variable.Columns[0])];
        var kept = variable.Columns.Index().Where(column => variable != clock?.Variable || column.Index != clock.Column).ToList();
        var names = Named(ChannelListNames).Select(list => list.Texts)
            .FirstOrDefault(texts => isAlone && (texts.Count == kept.Count || texts.Count == variable.Columns.Count));
        return kept.Select((column, number) => (
            names is null
                ? label with { Name = $"{label.Name} {number + 1}" }
                : ChannelLabel.Parse(names[names.Count == kept.Count ? number : column.Index]),
            column.Item));
    }

    private double? StatedRateHz()
    {
        var stated = Named(RateNames).Select(variable => (variable, IsStep: false))
            .Concat(Named(StepNames).Select(variable => (variable, IsStep: true)))
            .Where(each => each.variable.Columns is [[_]])
            .Select(each => (each.variable.Name, RateHz: Math.Pow(each.variable.Columns[0][0], each.IsStep ? -1 : 1)))
            .Where(each => Limits.IsRate(each.RateHz)).ToList();
        if (stated.Count == 0)
            return null;
        if (stated.Max(each => each.RateHz) < 1.001 * stated.Min(each => each.RateHz))
            return Steps.RoundRate(stated[0].RateHz, 2 * Steps.SingleRounding);
        return context.Options.RateHz is not null ? null : throw new InputException(
            Finding.Serious("rate-variables-differ", ("names", Wording.List(stated.Select(each => each.Name)))));
    }

    private List<Channel> Even(List<(ChannelLabel Label, double[] Values)> columns)
    {
        context.NoteOverruledRate(StatedRateHz());
        var rateHz = context.Options.RateHz ?? StatedRateHz() ?? throw new InputException(
            Finding.Serious("rate-variable-lacking", ("names", NamesOf(variables))));
        return columns.Select(column => ChannelStitcher.Whole(column.Label.Name, rateHz, column.Values, context))
            .OfType<Channel>().ToList();
    }

    private (List<Channel>, DateTimeOffset?) Stamped(List<(ChannelLabel Label, double[] Values)> columns, Clock clock)
    {
        const int StampsStudied = 200;
        var first = clock.Stamps.Where(double.IsFinite).Take(StampsStudied).ToArray();
        var time = TimeColumn.OfNumbers(
            clock.Column, clock.Label, first, context.Options.RateHz ?? StatedRateHz(), context.Options.TimeUnit);
        context.Note(time.Note);
        var zero = time.StartUtc is null ? 0 : time.First;
        var timesS = Array.ConvertAll(clock.Stamps, stamp => (stamp - zero) * time.SecondsPerUnit);

        // Times in single precision are that much coarser.
        var areSingle = Array.Exists(first, stamp => !double.IsInteger(stamp))
            && Array.TrueForAll(clock.Stamps, stamp => (float)stamp == stamp);
        var noiseS = time.NoiseS + (areSingle ? Math.Abs(timesS[^1]) * Steps.SingleRounding : 0);
        var channels = StampedChannels.Build(
            timesS, [.. columns.Select(column => (column.Label.Name, column.Values))], noiseS, context);
        return (channels.Count == 0 ? channels : StampedRate.Checked(channels, StatedRateHz(), context), time.StartUtc);
    }
}
