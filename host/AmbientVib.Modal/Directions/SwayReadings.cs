using MathNet.Numerics.Distributions;

namespace AmbientVib.Modal.Directions;

/// <summary>One way to read a record: which peak is each direction's fundamental, or null for one lost in the noise.</summary>
/// <param name="XAxisDeg">The building's axis that lies nearest the sensors' x, from -45 to 45 degrees.</param>
internal sealed record SwayReading(PlanLine? X, PlanLine? Y, double XAxisDeg, double Probability)
{
    /// <param name="line">Null asks whether a fundamental is lost.</param>
    public bool Holds(PlanLine? line) => ReferenceEquals(X, line) || ReferenceEquals(Y, line);
}

/// <summary>
/// Weighs every reading of a record's peaks. A lone sensor cannot see a floor turn, nor tell a second mode from a first. So
/// every pair of peaks is tried as the fundamentals, and a lost fundamental at every frequency, with the building's axes at
/// every angle; each guess counts by how well <see cref="BuildingPattern"/> then explains all the other peaks.
/// </summary>
internal sealed class SwayReadings
{
    private const double AngleStepDeg = 5;

    // Where a lost fundamental is tried, in log frequency from the lowest sure mode.
    private const double LostFrom = -2.2, LostTo = 1.5, LostStep = 0.15;

    /// <summary>That nothing shakes the building along an axis that shows no mode at all, or that its channel is deaf.</summary>
    private const double ChanceOfStillAxis = 0.3;

    /// <summary>The lowest modes decide; the rest would only cost time.</summary>
    private const int MostSureLines = 8;

    private readonly List<PlanLine> lines;
    private readonly Clutter clutter;
    private readonly double torsionOdds;
    private readonly double usedDurationS;
    private readonly double usualLogHeight;

    /// <summary>The frequencies of the guesses: first the lines', then those of lost fundamentals.</summary>
    private readonly double[] logFrequencies;

    // By the guess, then the line: the density of that line as its second mode, as torsion, and as anything else.
    private readonly double[][] asSecond, asTorsion, asOther;

    /// <summary>For each line, 1 if it is sure, and else its odds with its height judged too.</summary>
    private readonly double[] odds;

    private SwayReadings(IReadOnlyList<PlanLine> all, double usedDurationS, bool hasSeenTorsion, Clutter clutter)
    {
        (this.usedDurationS, this.clutter) = (usedDurationS, clutter);
        lines = [.. all.Where(line => line.IsSure).Take(MostSureLines), .. all.Where(line => !line.IsSure)];
        torsionOdds = hasSeenTorsion ? BuildingPattern.SecondTorsionOdds : BuildingPattern.TorsionOdds;
        usualLogHeight = lines.Where(line => line.IsSure).Take(4).Average(line => Math.Log(line.Mode.SignalToNoise));
        var lost = Enumerable.Range(0, (int)((LostTo - LostFrom) / LostStep))
            .Select(step => Math.Log(lines[0].Mode.FrequencyHz) + LostFrom + (step * LostStep));
        logFrequencies = [.. lines.Select(line => Math.Log(line.Mode.FrequencyHz)), .. lost];
        double[][] Table(Func<double, double> density) =>
            [.. logFrequencies.Select(guess => Array.ConvertAll(logFrequencies[..lines.Count], line => density(line - guess)))];
        (asSecond, asTorsion, asOther) =
            (Table(BuildingPattern.SecondMode), Table(BuildingPattern.Torsion), Table(clutter.OtherPeak));
        odds = [.. lines.Select(line => line.Odds * Shortfall(line, BuildingPattern.LogHeightSd) ?? 1)];
    }

    /// <summary>The likeliest first. Each pair of fundamentals is listed once for each kind of <see cref="Clutter"/>.</summary>
    /// <param name="lines">The sure ones by rising frequency; there must be one.</param>
    /// <param name="hasSeenTorsion">Whether sensors on one floor have shown a torsion mode, which is not among the lines.</param>
    public static List<SwayReading> Of(IReadOnlyList<PlanLine> lines, double usedDurationS, bool hasSeenTorsion)
    {
        var byKind = new List<SwayReading>[Clutter.Kinds.Count];
        Parallel.For(0, byKind.Length, i =>
            byKind[i] = new SwayReadings(lines, usedDurationS, hasSeenTorsion, Clutter.Kinds[i]).Weighed());
        var all = byKind.SelectMany(readings => readings).ToList();
        var total = all.Sum(reading => reading.Probability);
        return [.. all.Select(reading => reading with { Probability = reading.Probability / total })
            .OrderByDescending(reading => reading.Probability)];
    }

    /// <summary>With probabilities that have yet to be scaled.</summary>
    private List<SwayReading> Weighed()
    {
        // All lost fundamentals share the index after the lines'.
        var lost = lines.Count;
        double[,] sums = new double[lost + 1, lost + 1], angleSums = new double[lost + 1, lost + 1];
        const int Turns = (int)(90 / AngleStepDeg);
        var axes = new SwayAxis[2 * Turns];
        for (var turn = 0; turn < axes.Length; turn++)
            axes[turn] = AxisAt(((turn + 0.5) * AngleStepDeg) - 45);
        for (var x = 0; x < logFrequencies.Length; x++)
        {
            for (var y = 0; y < logFrequencies.Length; y++)
            {
                var prior = x == y && x < lost ? 0 : BuildingPattern.Fundamentals(logFrequencies[x], logFrequencies[y]);
                for (var turn = 0; turn < Turns; turn++)
                {
                    var (alongX, alongY) = (axes[turn], axes[turn + Turns]);
                    var weight = prior * alongX.WeightOf(x, y) * alongY.WeightOf(y, x) * OfTheRest(x, y, alongX, alongY);
                    sums[Math.Min(x, lost), Math.Min(y, lost)] += weight;
                    angleSums[Math.Min(x, lost), Math.Min(y, lost)] += weight * alongX.Deg;
                }
            }
        }

        var readings = new List<SwayReading>();
        for (var x = 0; x <= lost; x++)
        {
            for (var y = 0; y <= lost; y++)
            {
                var (xAxisDeg, weight) = (angleSums[x, y] / sums[x, y], sums[x, y] * clutter.ChanceOfNone);
                readings.Add(new(lines.ElementAtOrDefault(x), lines.ElementAtOrDefault(y), xAxisDeg, weight));
            }
        }

        return readings;
    }

    /// <summary>
    /// The likelihood of the other peaks. One each may be torsion and the two second modes; a doubtful one, nothing.
    /// </summary>
    private double OfTheRest(int x, int y, SwayAxis alongX, SwayAxis alongY)
    {
        var (lower, higher) = logFrequencies[x] < logFrequencies[y] ? (x, y) : (y, x);
        double plain = 1, torsion = 0, secondX = 0, secondY = 0;
        for (var i = 0; i < odds.Length; i++)
        {
            if (i == x || i == y)
                continue;
            var anyLine = 0.5 + (0.25 * (alongX.Keeps[i] + alongY.Keeps[i]));
            var other = (lines[i].IsSure ? 0 : 1) + (odds[i] * asOther[lower][i] * anyLine);
            var share = odds[i] / other;
            plain *= other;
            torsion += share * asTorsion[higher][i];
            secondX += share * asSecond[x][i] * alongX.Keeps[i];
            secondY += share * asSecond[y][i] * alongY.Keeps[i];
        }

        return plain * (1 + (torsionOdds * torsion))
            * (1 + (BuildingPattern.SecondModeOdds * secondX)) * (1 + (BuildingPattern.SecondModeOdds * secondY));
    }

    private SwayAxis AxisAt(double deg)
    {
        double[] keeps =
            [.. lines.Select(line => BuildingPattern.Along(PlanMotion.Between(line.AngleDeg, deg), line.AngleSdDeg))];
        var along = lines.Where((line, i) => line.IsSure && keeps[i] > 1).ToList();
        var mostVariance = along.Max(line => line.Mode.Strength?.VelocityVariance / Math.Pow(line.Mode.FrequencyHz, 2));
        double AsFundamental(double logFrequency, int guess) => guess >= lines.Count
            ? LostStep * ChanceOfLoss(Math.Exp(logFrequency), deg)
            : keeps[guess] * odds[guess] * (lines[guess].MovesMostLowDown ? 0.01 : 1)
                * clutter.Outweighed(mostVariance / (lines[guess].Mode.Strength?.VelocityVariance / Math.Pow(lines[guess].Mode.FrequencyHz, 2)) ?? 1)
                * (lines[guess].IsSure ? Shortfall(lines[guess], 2 * BuildingPattern.LogHeightSd) : 1);
        return new(deg, keeps, [.. logFrequencies.Select(AsFundamental)], along.Count > 0 ? 0 : LostStep * ChanceOfStillAxis);
    }

    /// <summary>From 1 for a peak as tall as the other low modes, down for one far lower.</summary>
    private double Shortfall(PlanLine line, double logSd) =>
        0.002 + Math.Exp(-Math.Pow(Math.Max(0, usualLogHeight - Math.Log(line.Mode.SignalToNoise)) / logSd, 2) / 2);

    /// <summary>
    /// That a fundamental there is too low to have been tried.
    /// </summary>
    private double ChanceOfLoss(double frequencyHz, double alongDeg)
    {
        // The evidence to expect of a peak of height s is pi times its half-width in values, times (sqrt(1 + s) - 1)^2.
        const double Evidence = 4, DampingRatio = 0.01;
        var faintest = Math.Pow(1 + Math.Sqrt(Evidence / (Math.PI * DampingRatio * frequencyHz * usedDurationS)), 2) - 1;
        double masking = 1;
        foreach (var line in lines)
            masking = Math.Max(masking, line.IsSure ? line.Masking(frequencyHz, alongDeg) : 1);
        return 0.001 + Normal.CDF(usualLogHeight, BuildingPattern.LogHeightSd, Math.Log(faintest * masking));
    }

    /// <param name="Keeps">For each line, the density of its angle if it sways along this axis.</param>
    /// <param name="AsFundamental">For each guess, its weight as the fundamental along this axis.</param>
    /// <param name="AsStill">What a lost fundamental gains if nothing shakes this axis; the other must then show one.</param>
    private sealed record SwayAxis(double Deg, double[] Keeps, double[] AsFundamental, double AsStill)
    {
        public double WeightOf(int guess, int otherAxisGuess) =>
            AsFundamental[guess] + (guess >= Keeps.Length && otherAxisGuess < Keeps.Length ? AsStill : 0);
    }
}
