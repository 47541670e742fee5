using AmbientVib.Modal.Directions;
using AmbientVib.Modal.Pipeline;
using AmbientVib.Modal.Tones;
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
            throw new InputException(Finding.Serious("setups-without-reference"));

        var usedDurationS = setups.Sum(setup => setup.UsedDurationS);
        var sway = new SwayResult([.. Groups().Select(ModeOf).OrderBy(mode => mode.FrequencyHz)], [], channels, usedDurationS);
        var ownDoubts = setups.SelectMany(setup => setup.Fundamentals).Select(fundamental => fundamental.Doubt);
        return Cautions.Added(setups[0] with
        {
            Channels = channels,
            UsedDurationS = usedDurationS,
            Modes = [.. sway.FarBelow, .. sway.Modes],
            Fundamentals = sway.Fundamentals.ConvertAll(each => each with { Doubt = each.Doubt ?? DoubtOfEverySetup(each.Mode) }),
            Tones = ToneFamilies.Of(setups.SelectMany(setup => setup.Tones), setups[0].UsedDurationS),
            Rejected = [.. setups.SelectMany(setup => setup.Rejected).OrderBy(peak => peak.FrequencyHz)],
            Findings = [.. setups.SelectMany((setup, i) =>
                setup.Findings.Where(finding => !ownDoubts.Contains(finding))
                    .About(Phrase.Of("subject.setup", ("number", i + 1))))],
            Evidence = setups[0].Evidence.WithoutFit(),
        });
    }

    /// <summary>Merging adds no certainty: some set-up must have been sure of the mode on its own.</summary>
    private Finding? DoubtOfEverySetup(Mode merged)
    {
        var own = setups.SelectMany(setup => setup.Fundamentals)
            .Where(each => Math.Abs((each.Mode.FrequencyHz / merged.FrequencyHz) - 1) < SameModeShare).ToList();
        return own.Exists(each => each.Doubt is null)
            ? null
            : (own.FirstOrDefault()?.Doubt ?? Finding.Serious("doubt-may-be-higher-mode")) with { Subjects = [] };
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
        List<Finding> findings = [];
        if (group.Count < setups.Count)
            findings.Add(Finding.Note("mode-in-some-setups", ("seen", group.Count), ("setups", setups.Count)));
        if (group.Exists(sighting => sighting.IsAtNode))
            findings.Add(Finding.Note("mode-reference-at-node"));
        var strengths = group.Select(sighting => sighting.Mode.Strength).OfType<ModeStrength>();
        return new()
        {
            FrequencyHz = frequencyHz,
            FrequencySdHz = frequencySdHz,
            DampingRatio = Math.Exp(logDamping),
            DampingRatioSd = Math.Exp(logDamping) * logDampingSd,
            Shape = ShapeOf(group),
            SignalToNoise = group.Average(sighting => sighting.Mode.SignalToNoise),
            FoundBy = [.. group.SelectMany(sighting => sighting.Mode.FoundBy).Distinct().Order()],
            RelativeToBase =
                group.Select(sighting => sighting.Mode.RelativeToBase).FirstOrDefault(relative => relative is not null),
            Findings = findings,
            Strength = strengths.MaxBy(strength => strength.VelocityVariance),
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
