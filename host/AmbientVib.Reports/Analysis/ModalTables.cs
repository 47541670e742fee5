using AmbientVib.Formats.Tables;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.Reports.Analysis;

/// <summary>What an identification found, as tables. Modes are numbered from 1 by rising frequency.</summary>
internal static class ModalTables
{
    public static ResultTable Modes(ModalResult modal) => new TableOf<(int Index, Mode Mode)>("modes", "Modes")
        .Number("mode", "Mode", Shown.Whole, row => row.Index + 1)
        .Text("direction", "Direction", row => row.Mode.Direction?.Word())
        .Number("frequency_hz", "Frequency (Hz)", Shown.Hertz, row => row.Mode.FrequencyHz)
        .Number("frequency_sd_hz", "sd (Hz)", Shown.Uncertainty, row => row.Mode.FrequencySdHz)
        .Number("period_s", "Period (s)", Shown.Seconds, row => row.Mode.PeriodS)
        .Number("damping_ratio", "Damping", Shown.Percent, row => row.Mode.DampingRatio)
        .Number("damping_ratio_sd", "sd", "0.00%", row => row.Mode.DampingRatioSd)
        .Number("plan_angle_deg", "Angle (deg)", "0;-0;0", row => row.Mode.PlanAngleDeg)
        .Number("signal_to_noise", "Signal/noise", Shown.Whole, row => row.Mode.SignalToNoise)
        .Text("found_by", "Found by", row => string.Join(", ", row.Mode.FoundBy.Select(method => method.Word())))
        .Text("note", "Note", row => row.Mode.Note)
        .With(modal.Modes.Index());

    public static IReadOnlyList<string> ModeNotes(ModalResult modal) =>
    [
        .. modal.Modes.Index()
            .Where(row => row.Item.Note is not null)
            .GroupBy(row => row.Item.Note, row => row.Index + 1)
            .Select(note => $"{(note.Count() == 1 ? "Mode" : "Modes")} {string.Join(", ", note)}: {note.Key}"),
    ];

    public static ResultTable Shapes(ModalResult modal)
    {
        var table = new TableOf<(int Index, ShapeChannel Channel)>("shapes", "Mode shapes, the largest value scaled to 1")
            .Text("channel", "Channel", row => row.Channel.Name)
            .Text("direction", "Direction", row => row.Channel.Direction?.Word())
            .Number("floor", "Floor", Shown.Whole, row => row.Channel.Placement.Floor);
        foreach (var (index, mode) in modal.Modes.Index())
            table.Number($"mode_{index + 1}", $"Mode {index + 1}", "0.00;-0.00;0.00", row => mode.Shape[row.Index]);
        return table.With(modal.Channels.Index());
    }

    public static ResultTable Mac(ModalResult modal)
    {
        var table = new TableOf<(int Index, double[] Values)>("mac", "MAC: 1 for like shapes, 0 for unrelated ones")
            .Number("mode", "Mode", Shown.Whole, row => row.Index + 1);
        foreach (var index in Enumerable.Range(0, modal.Modes.Count))
            table.Number($"mode_{index + 1}", $"{index + 1}", Shown.Ratio, row => row.Values[index]);
        return table.With(ModalAssurance.Table(modal.Modes).Index());
    }

    public static ResultTable Tones(ModalResult modal) => new TableOf<Tone>("tones", "Machine tones, which are not modes")
        .Number("frequency_hz", "Frequency (Hz)", Shown.Hertz, tone => tone.FrequencyHz)
        .Number("harmonic_of_hz", "Harmonic of (Hz)", Shown.Hertz, tone => tone.HarmonicOfHz)
        .With(modal.Tones);

    /// <summary>One line for each tone with harmonics, and one for all the others.</summary>
    public static IReadOnlyList<string> ToneSummary(ModalResult modal)
    {
        var families = modal.Tones.GroupBy(tone => tone.HarmonicOfHz ?? tone.FrequencyHz, tone => tone.FrequencyHz)
            .Select(family => (Hz: family.Key, Harmonics: family.Where(hz => hz != family.Key).ToList()))
            .ToLookup(family => family.Harmonics.Count > 0);
        var lines = families[true].Select(family => $"{Listed([family.Hz])}, with harmonics at {Listed(family.Harmonics)}");
        return families.Contains(false) ? [.. lines, Listed(families[false].Select(family => family.Hz))] : [.. lines];

        static string Listed(IEnumerable<double> frequenciesHz) =>
            $"{string.Join(", ", frequenciesHz.Select(hz => Invariant($"{hz:0.000}")))} Hz";
    }

    public static ResultTable Rejected(ModalResult modal) => new TableOf<RejectedPeak>("rejected", "Rejected peaks")
        .Number("frequency_hz", "Frequency (Hz)", Shown.Hertz, peak => peak.FrequencyHz)
        .Text("reason", "Reason", peak => peak.Reason)
        .With(modal.Rejected);

    public static ResultTable LeftOut(ModalResult modal) => new TableOf<LeftOutStretch>("left_out", "Stretches left out")
        .Number("start_s", "From (s)", "0.0", stretch => stretch.Range.StartS)
        .Number("end_s", "To (s)", "0.0", stretch => stretch.Range.EndS)
        .Text("reason", "Reason", stretch => stretch.Reason)
        .With(modal.LeftOut);

    /// <summary>One line for each reason, however many stretches share it.</summary>
    public static IReadOnlyList<string> LeftOutSummary(ModalResult modal) =>
    [
        .. modal.LeftOut.GroupBy(stretch => stretch.Reason).Select(reason =>
        {
            const int MostListed = 6;
            var listed = reason.Take(MostListed).Select(each => Invariant($"{each.Range.StartS:0.#} to {each.Range.EndS:0.#} s"));
            var more = reason.Count() > MostListed ? $" and {reason.Count() - MostListed} more" : "";
            var total = Shown.Duration(reason.Sum(each => each.Range.DurationS));
            return $"{reason.Key}, {total} in all: {string.Join(", ", listed)}{more}";
        }),
    ];

    public static ResultTable Channels(IEnumerable<Channel> channels) =>
        new TableOf<(Channel Channel, ChannelStatistics Stored)>("channels", "Channels")
            .Text("channel", "Channel", row => row.Channel.Name)
            .Text("direction", "Direction", row => row.Channel.Direction?.Word())
            .Number("floor", "Floor", Shown.Whole, row => row.Channel.Placement.Floor)
            .Number("heading_deg", "Heading", "0.#", row => row.Channel.Placement.HeadingDeg is not 0 and var deg ? deg : null)
            .Number("x_m", "x (m)", "0.##", row => row.Channel.Placement.XM)
            .Number("y_m", "y (m)", "0.##", row => row.Channel.Placement.YM)
            .Text("unit", "Unit", row => row.Channel.Unit.Symbol)
            .Number("rate_hz", "Rate (Hz)", "0.###", row => row.Stored.RateHz)
            .Number("samples", "Samples", "N0", row => row.Stored.SampleCount)
            .Number("gaps", "Gaps", Shown.Whole, row => row.Channel.GapCount)
            .With(channels.Select(channel => (channel, ChannelStatistics.Of(channel))));
}
