namespace AmbientVib.Modal.Directions;

/// <summary>A peak that is a mode only if the building's other modes call for a fundamental there.</summary>
/// <param name="Odds">As <see cref="PlanLine.Odds"/>.</param>
internal sealed record DoubtfulMode(Mode Mode, double Odds);

/// <summary>Labels modes x, y, torsion or vertical, by the likeliest reading of them all.</summary>
internal sealed class ModeDirections
{
    /// <summary>
    /// The first three modes, x, y and torsion, lie within this ratio; a second mode lies 2.5 times up or more.
    /// </summary>
    public const double FirstFamilyRatio = 2.2;

    /// <summary>Where the lowest mode is this faint, a fundamental may well be lost in the noise.</summary>
    public const double FaintSignalToNoise = 10;

    /// <summary>Among clear modes an unusual building gets the benefit of the doubt, with a warning, up to these odds.</summary>
    private const double OddsToWithholdClearMode = 3;

    /// <summary>Chance offers a peak with odds under this in most records, wherever a fundamental is called for.</summary>
    private const double OddsOfChancePeak = 0.15;

    // A doubtful peak is given as a fundamental if that is likelier than not; three times, if chance offers its like.
    private const double LeastProbability = 0.5;
    private const double LeastProbabilityOfChancePeak = 0.75;

    private const string InferredTorsionNote =
        "Taken for torsion because it is neither of the two sway modes at right angles; "
        + "two sensors far apart on one floor would prove it.";

    private const string CalledForNote =
        "It is faint, and was found only because the other modes call for a fundamental there. Confirm it.";

    private readonly List<PlanLine> lines = [];
    private readonly Dictionary<Mode, Mode> labelled = new(ReferenceEqualityComparer.Instance);

    /// <param name="sure">By rising frequency.</param>
    public ModeDirections(
        IReadOnlyList<Mode> sure, IEnumerable<DoubtfulMode> doubtful, IReadOnlyList<ShapeChannel> channels, double usedDurationS)
    {
        if (PlanMotion.SeesBothAxes(channels))
        {
            lines = [.. sure.Select(mode => PlanLine.Of(mode, null, sure, channels))
                .Concat(doubtful.Select(each => PlanLine.Of(each.Mode, each.Odds, sure, channels))).OfType<PlanLine>()];
        }

        var motions = sure.Select(mode => PlanMotion.Of(mode.Shape, channels)).ToList();
        foreach (var (mode, motion) in sure.Zip(motions))
            labelled[mode] = mode with { Direction = motion.Direction };
        if (!lines.Exists(line => line.IsSure))
            return;

        Readings = SwayReadings.Of(lines, usedDurationS, motions.Exists(motion => motion.IsTwist));
        Chosen = Likeliest();
        foreach (var line in lines.Where(line => line.IsSure || Chosen.Holds(line)))
        {
            var direction = DirectionOf(line, Chosen);
            var note = direction == ModeDirection.Torsion ? InferredTorsionNote : line.IsSure ? null : CalledForNote;
            labelled[line.Mode] = line.Mode with
            {
                Direction = direction,
                PlanAngleDeg = line.AngleDeg,
                Note = note is null ? line.Mode.Note : Words.Join(line.Mode.Note, note),
            };
        }
    }

    /// <summary>The sure modes, and the doubtful ones that are taken for fundamentals, by rising frequency.</summary>
    public List<Mode> Modes => [.. labelled.Values.OrderBy(mode => mode.FrequencyHz)];

    /// <summary>Empty unless both horizontal axes are measured and some mode sways.</summary>
    public List<SwayReading> Readings { get; } = [];

    public SwayReading? Chosen { get; }

    /// <summary>That a peak is one of the fundamentals.</summary>
    public double ProbabilityOf(PlanLine line) =>
        Readings.Where(reading => reading.Holds(line)).Sum(reading => reading.Probability);

    /// <summary>The one of <see cref="Modes"/> that was made from a given mode.</summary>
    public Mode Labelled(Mode given) => labelled[given];

    /// <summary>A doubtful peak that is not believed counts towards a lost fundamental.</summary>
    private SwayReading Likeliest()
    {
        var disbelieved = lines.FindAll(line =>
            !line.IsSure
            && ProbabilityOf(line) < (line.Odds < OddsOfChancePeak ? LeastProbabilityOfChancePeak : LeastProbability));
        PlanLine? Believed(PlanLine? line) => line is null || disbelieved.Contains(line) ? null : line;
        var oddsToWithhold = lines[0].Mode.SignalToNoise < FaintSignalToNoise ? 1 : OddsToWithholdClearMode;

        // Any faint pair of modes might be second modes. That earns a warning, but is no ground to give no period at all.
        return Readings.Select(reading => reading with { X = Believed(reading.X), Y = Believed(reading.Y) })
            .Where(reading => (reading.X ?? reading.Y) is not null)
            .GroupBy(reading => reading with { XAxisDeg = 0, Probability = 0 })
            .MaxBy(alike => alike.Sum(reading => reading.Probability) / (alike.Key.Holds(null) ? oddsToWithhold : 1))!
            .First();
    }

    private ModeDirection DirectionOf(PlanLine line, SwayReading reading)
    {
        if (reading.Holds(line))
            return ReferenceEquals(line, reading.X) ? ModeDirection.X : ModeDirection.Y;
        if (IsFirstTorsion(line, reading))
            return ModeDirection.Torsion;

        // A higher mode keeps to the line of the first of its kind; torsion is seen less often, and strays from its line more.
        double Along(double deg, double sdDeg) =>
            BuildingPattern.Along(PlanMotion.Between(line.AngleDeg, deg), double.Hypot(line.AngleSdDeg, sdDeg));
        double AsSway(PlanLine? first, double axisDeg) =>
            (Along(axisDeg, 0) + Along(first?.AngleDeg ?? axisDeg, first?.AngleSdDeg ?? 0)) / 2;
        double asX = AsSway(reading.X, reading.XAxisDeg), asY = AsSway(reading.Y, reading.XAxisDeg + 90);
        var torsion = lines.Where(other => other.IsSure && !reading.Holds(other) && IsFirstTorsion(other, reading))
            .MaxBy(other => other.Mode.SignalToNoise);
        var asTorsion = torsion is null ? 0.15 : 0.1 + (0.4 * Along(torsion.AngleDeg, torsion.AngleSdDeg));
        return asTorsion > Math.Max(asX, asY) ? ModeDirection.Torsion : asX > asY ? ModeDirection.X : ModeDirection.Y;
    }

    /// <summary>A building has one sway mode each way below its second modes, so another there is not that.</summary>
    private static bool IsFirstTorsion(PlanLine line, SwayReading reading)
    {
        var isNearerX = PlanMotion.Between(line.AngleDeg, reading.XAxisDeg) <= 45;
        return (isNearerX ? reading.X ?? reading.Y : reading.Y ?? reading.X) is { } first
            && line.Mode.FrequencyHz < FirstFamilyRatio * first.Mode.FrequencyHz;
    }
}
