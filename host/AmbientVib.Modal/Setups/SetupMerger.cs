using AmbientVib.Modal.Directions;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Setups;

/// <summary>
/// Merges the modes of roving set-ups. Each set-up has its own wind, so its shapes are scaled to agree at the reference.
/// </summary>
internal sealed class SetupMerger
{
    /// <summary>A building's frequencies move by a per cent or two with amplitude and temperature between set-ups.</summary>
    private const double SameModeShare = 0.03;

    private const double LeastReferenceLikeness = 0.7;

    /// <summary>
    /// A reference that moves less than this share of a set-up's largest motion is too near a node to scale by.
    /// </summary>
    private const double LeastReferenceMotion = 0.1;

    private readonly IReadOnlyList<ModalResult> setups;
    private readonly List<ShapeChannel> channels;
    private readonly List<ShapeChannel> reference;

    private SetupMerger(IReadOnlyList<ModalResult> setups)
    {
        this.setups = setups;
        channels = [.. setups.SelectMany(setup => setup.Channels).Distinct()];
        reference = channels.FindAll(channel => setups.All(setup => setup.Channels.Contains(channel)));
    }

    public static ModalResult Merge(IReadOnlyList<ModalResult> setups) => new SetupMerger(setups).Merged();

    private ModalResult Merged()
    {
        if (reference.Count == 0)
        {
            throw new InputException(
                "The set-ups share no reference channel.",
                "Keep one sensor in place throughout, with the same channel names and floor in every file.");
        }

        List<Mode> modes = [.. Groups().Select(ModeOf).OrderBy(mode => mode.FrequencyHz)];
        var usedDurationS = setups.Sum(setup => setup.UsedDurationS);
        var directions = new ModeDirections(modes, [], channels, usedDurationS);

        // Each set-up has already told leakage from its fundamental, with amplitudes that merging loses.
        var lowestHz = setups.SelectMany(setup => setup.Fundamentals).Select(fundamental => fundamental.Mode.FrequencyHz)
            .DefaultIfEmpty().Min();
        var choice = new FundamentalChoice(directions, usedDurationS, (mode, _) =>
            mode.FrequencyHz < lowestHz * (1 - SameModeShare) ? "every set-up passed it over." : null);
        var merged = setups[0] with
        {
            Channels = channels,
            UsedDurationS = usedDurationS,
            Modes = directions.Modes,
            Fundamentals = choice.Fundamentals,
            Tones = Tones.ToneFamilies.Of(
                setups.SelectMany(setup => setup.Tones).Select(tone => tone.FrequencyHz), setups[0].UsedDurationS),
            Rejected = [.. setups.SelectMany(setup => setup.Rejected).OrderBy(peak => peak.FrequencyHz)],
            Findings = [.. setups.SelectMany((setup, i) => setup.Findings.About($"Set-up {i + 1}")),
                .. choice.Findings],
            Evidence = setups[0].Evidence.WithoutFit(),
        };
        return merged with { NoFundamentalReason = Cautions.WhyNoFundamental(merged) };
    }

    private List<List<Sighting>> Groups()
    {
        var groups = new List<List<Sighting>>();
        foreach (var setup in setups)
        {
            foreach (var mode in setup.Modes.OrderByDescending(mode => mode.SignalToNoise))
            {
                var own = setup.Channels.ToList();
                var sighting = new Sighting(setup, mode, [.. reference.Select(channel => mode.Shape[own.IndexOf(channel)])]);
                var group = groups.Where(group => !ReferenceEquals(group[^1].Setup, setup) && IsSameMode(group[0], sighting))
                    .MinBy(group => Math.Abs(group[0].Mode.FrequencyHz - mode.FrequencyHz));
                if (group is null)
                    groups.Add([sighting]);
                else
                    group.Add(sighting);
            }
        }

        return groups;
    }

    private static bool IsSameMode(Sighting first, Sighting second) =>
        Math.Abs(first.Mode.FrequencyHz - second.Mode.FrequencyHz)
            < (SameModeShare * first.Mode.FrequencyHz) + (3 * double.Hypot(first.Mode.FrequencySdHz, second.Mode.FrequencySdHz))
        && (first.IsAtNode || second.IsAtNode
            || ModalAssurance.Between(first.AtReference, second.AtReference) > LeastReferenceLikeness);

    private Mode ModeOf(List<Sighting> group)
    {
        var (frequencyHz, frequencySdHz) =
            Pooled([.. group.Select(sighting => (sighting.Mode.FrequencyHz, sighting.Mode.FrequencySdHz))]);
        var (logDamping, logDampingSd) =
            Pooled([.. group.Select(s => (Math.Log(s.Mode.DampingRatio), s.Mode.DampingRatioSd / s.Mode.DampingRatio))]);
        string? note = null;
        if (group.Count < setups.Count)
        {
            note =
                $"Only {group.Count} of the {setups.Count} set-ups show it; its shape is zero where the others' sensors stood.";
        }

        if (group.Exists(sighting => sighting.IsAtNode))
            note = Words.Join(note, "The reference hardly moves in it, so the parts of its shape may be out of scale.");
        return new()
        {
            FrequencyHz = frequencyHz,
            FrequencySdHz = frequencySdHz,
            DampingRatio = Math.Exp(logDamping),
            DampingRatioSd = Math.Exp(logDamping) * logDampingSd,
            Shape = ShapeOf(group),
            SignalToNoise = group.Average(sighting => sighting.Mode.SignalToNoise),
            FoundBy = [.. group.SelectMany(sighting => sighting.Mode.FoundBy).Distinct().Order()],
            Note = note,
        };
    }

    private double[] ShapeOf(List<Sighting> group)
    {
        double[] sums = new double[channels.Count], counts = new double[channels.Count];
        foreach (var sighting in group)
        {
            var own = sighting.AtReference;
            var scale = Vectors.Dot(group[0].AtReference, own) / Math.Max(Vectors.Dot(own, own), 1e-12);
            for (var i = 0; i < sighting.Setup.Channels.Count; i++)
            {
                var index = channels.IndexOf(sighting.Setup.Channels[i]);
                sums[index] += (ReferenceEquals(sighting, group[0]) ? 1 : scale) * sighting.Mode.Shape[i];
                counts[index]++;
            }
        }

        double[] shape = [.. sums.Select((sum, i) => sum / Math.Max(1, counts[i]))];
        Vectors.Scale(shape, 1 / shape.MaxBy(Math.Abs));
        return shape;
    }

    /// <summary>The mean weighted by precision; its error grows by the Birge ratio where the set-ups disagree.</summary>
    private static (double Mean, double Sd) Pooled(List<(double Value, double Sd)> estimates)
    {
        var precision = estimates.Sum(estimate => 1 / (estimate.Sd * estimate.Sd));
        var mean = estimates.Sum(estimate => estimate.Value / (estimate.Sd * estimate.Sd)) / precision;
        var scatter =
            estimates.Sum(estimate => Math.Pow((estimate.Value - mean) / estimate.Sd, 2)) / Math.Max(1, estimates.Count - 1);
        return (mean, Math.Sqrt(Math.Max(1, scatter) / precision));
    }

    private sealed record Sighting(ModalResult Setup, Mode Mode, double[] AtReference)
    {
        public bool IsAtNode => AtReference.Max(Math.Abs) < LeastReferenceMotion;
    }
}
