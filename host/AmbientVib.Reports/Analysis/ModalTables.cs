using AmbientVib.Formats.Tables;
using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Reports.Html;
using AmbientVib.Signals;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Reports.Analysis;

/// <summary>What an identification found, as tables. Modes are numbered from 1 by rising frequency.</summary>
internal static class ModalTables
{
    public static ResultTable Modes(ModalResult modal) => new TableOf<(int Index, Mode Mode)>("modes", Phrase.Text("modal.modes"))
        .Number("mode", Phrase.Text("modal.mode"), Shown.Whole, row => row.Index + 1)
        .Text("direction", Phrase.Text("modal.direction"), row => row.Mode.Direction?.Word())
        .Number("frequency_hz", Phrase.Text("modal.frequency"), Shown.Hertz, row => row.Mode.FrequencyHz)
        .Number("frequency_sd_hz", Phrase.Text("modal.sd-hz"), Shown.Uncertainty, row => row.Mode.FrequencySdHz)
        .Number("period_s", Phrase.Text("modal.period"), Shown.Seconds, row => row.Mode.PeriodS)
        .Number("damping_ratio", Phrase.Text("modal.damping"), Shown.Percent, row => row.Mode.DampingRatio)
        .Number("damping_ratio_sd", Phrase.Text("modal.sd"), "0.00%", row => row.Mode.DampingRatioSd)
        .Number("plan_angle_deg", Phrase.Text("modal.angle"), "0;-0;0", row => row.Mode.PlanAngleDeg)
        .Number("signal_to_noise", Phrase.Text("modal.snr"), Shown.Whole, row => row.Mode.SignalToNoise)
        .Text("found_by", Phrase.Text("modal.found-by"), row =>
            string.Join(", ", row.Mode.FoundBy.Select(method => method.Word())))
        .Text("note", Phrase.Text("modal.note"), row => row.Mode.Note)
        .With(modal.Modes.Index()).WithLabels("direction").WithWords("found_by", words => words.ToUpperInvariant());

    public static IReadOnlyList<string> ModeNotes(ModalResult modal) =>
    [
        .. modal.Modes.Index()
            .Where(row => row.Item.Note is not null)
            .GroupBy(row => row.Item.Note, row => row.Index + 1)
            .Select(note => Phrase.Text("modal.mode-note", ("modes", note), ("note", note.Key))),
    ];

    public static ResultTable Shapes(ModalResult modal)
    {
        var table = new TableOf<(int Index, ShapeChannel Channel)>("shapes", Phrase.Text("modal.shapes"))
            .Text("channel", Phrase.Text("modal.channel"), row => row.Channel.Name)
            .Text("direction", Phrase.Text("modal.direction"), row => row.Channel.Direction?.Word())
            .Number("floor", Phrase.Text("modal.floor"), Shown.Whole, row => row.Channel.Placement.Floor);
        foreach (var (index, mode) in modal.Modes.Index())
        {
            var heading = Phrase.Text("modal.mode-number", ("number", index + 1));
            table.Number($"mode_{index + 1}", heading, "0.00;-0.00;0.00", row => mode.Shape[row.Index]);
        }

        return table.With(modal.Channels.Index());
    }

    public static ResultTable Mac(ModalResult modal)
    {
        var table = new TableOf<(int Index, double[] Values)>("mac", Phrase.Text("modal.mac"))
            .Number("mode", Phrase.Text("modal.mode"), Shown.Whole, row => row.Index + 1);
        foreach (var index in Enumerable.Range(0, modal.Modes.Count))
            table.Number($"mode_{index + 1}", $"{index + 1}", Shown.Ratio, row => row.Values[index]);
        return table.With(ModalAssurance.Table(modal.Modes).Index());
    }

    public static ResultTable Tones(ModalResult modal) => new TableOf<Tone>("tones", Phrase.Text("modal.machines"))
        .Number("frequency_hz", Phrase.Text("modal.frequency"), Shown.Hertz, tone => tone.FrequencyHz)
        .Number("harmonic_of_hz", Phrase.Text("modal.harmonic-of"), Shown.Hertz, tone => tone.HarmonicOfHz)
        .With(modal.Tones);

    /// <summary>For people: every tone and every given speed, each with any mode that it runs near.</summary>
    public static ResultTable Machines(AnalysisResult result)
    {
        var risks = result.Machines.ToLookup(risk => risk.MachineHz);
        var rows =
            from tone in result.Modal.Tones.Concat(result.MachinesHz.Distinct().Select(hz => new Tone(hz)))
            from risk in risks[tone.FrequencyHz].DefaultIfEmpty()
            orderby tone.FrequencyHz
            select (tone, risk);
        return new TableOf<(Tone Tone, MachineRisk? Risk)>("machines", Phrase.Text("modal.machines"))
            .Number("frequency_hz", Phrase.Text("modal.frequency"), Shown.Hertz, row => row.Tone.FrequencyHz)
            .Number("rpm", "rpm", Shown.Whole, row => 60 * row.Tone.FrequencyHz)
            .Number("harmonic_of_hz", Phrase.Text("modal.harmonic-of"), Shown.Hertz, row => row.Tone.HarmonicOfHz)
            .Number("mode_hz", Phrase.Text("modal.near-mode"), Shown.Hertz, row => row.Risk?.Mode.FrequencyHz)
            .Number("amplification", Phrase.Text("modal.amplification"), "0.0", row => row.Risk?.Amplification)
            .With(rows).WithoutEmptyColumns();
    }

    public static ResultTable Rejected(ModalResult modal) => new TableOf<RejectedPeak>("rejected", Phrase.Text("modal.rejected"))
        .Number("frequency_hz", Phrase.Text("modal.frequency"), Shown.Hertz, peak => peak.FrequencyHz)
        .Text("reason", Phrase.Text("modal.reason"), peak => peak.Reason)
        .With(modal.Rejected);

    /// <summary>One line for each reason, however many peaks share it.</summary>
    public static IReadOnlyList<string> RejectedSummary(ModalResult modal) =>
    [
        .. modal.Rejected.GroupBy(peak => peak.Reason, peak => Shown.RoughHertz(peak.FrequencyHz))
            .Select(reason => $"{string.Join(", ", reason)} Hz: {reason.Key}"),
    ];

    public static ResultTable LeftOut(ModalResult modal) => new TableOf<LeftOutStretch>("left_out", Phrase.Text("modal.left-out"))
        .Number("start_s", Phrase.Text("modal.from"), "0.0", stretch => stretch.Range.StartS)
        .Number("end_s", Phrase.Text("modal.to"), "0.0", stretch => stretch.Range.EndS)
        .Text("reason", Phrase.Text("modal.reason"), stretch => stretch.Reason)
        .With(modal.LeftOut).WithLabels("reason");

    /// <summary>One line for each reason, however many stretches share it.</summary>
    public static IReadOnlyList<string> LeftOutSummary(ModalResult modal) =>
    [
        .. modal.LeftOut.GroupBy(stretch => stretch.Reason).Select(reason =>
        {
            const int MostListed = 6;
            var listed = reason.Take(MostListed).Select(each => Range(each.Range));
            return Phrase.Text(
                reason.Count() > MostListed ? "modal.stretches-and-more" : "modal.stretches",
                ("reason", ResultNames.Label(reason.Key)), ("total", Shown.Duration(reason.Sum(each => each.Range.DurationS))),
                ("ranges", listed), ("more", reason.Count() - MostListed));
        }),
    ];

    public static Phrase Range(TimeRange range) => Phrase.Of("modal.range", ("startS", range.StartS), ("endS", range.EndS));

    /// <summary>Files keep the column's words, and people see their labels.</summary>
    public static ResultTable WithLabels(this ResultTable table, string columnKey) =>
        table.WithWords(columnKey, word => ResultNames.Label(word).ToString());

    public static ResultTable Channels(IEnumerable<Channel> channels) =>
        new TableOf<(Channel Channel, ChannelStatistics Stored)>("channels", Phrase.Text("modal.channels"))
            .Text("channel", Phrase.Text("modal.channel"), row => row.Channel.Name)
            .Text("direction", Phrase.Text("modal.direction"), row => row.Channel.Direction?.Word())
            .Number("floor", Phrase.Text("modal.floor"), Shown.Whole, row => row.Channel.Placement.Floor)
            .Number("heading_deg", Phrase.Text("modal.heading"), "0.#", row =>
                row.Channel.Placement.HeadingDeg is not 0 and var deg ? deg : null)
            .Number("x_m", "x (m)", "0.##", row => row.Channel.Placement.XM)
            .Number("y_m", "y (m)", "0.##", row => row.Channel.Placement.YM)
            .Text("unit", Phrase.Text("modal.unit"), row => row.Channel.Unit.Symbol)
            .Number("rate_hz", Phrase.Text("modal.rate"), "0.###", row => row.Stored.RateHz)
            .Number("samples", Phrase.Text("modal.samples"), "N0", row => row.Stored.SampleCount)
            .Number("gaps", Phrase.Text("modal.gaps"), Shown.Whole, row => row.Channel.GapCount)
            .With(channels.Select(channel => (channel, ChannelStatistics.Of(channel))))
            .WithWords("unit", symbol => symbol == SampleUnit.Unknown.Symbol ? Phrase.Text("modal.unknown-unit") : symbol);
}
