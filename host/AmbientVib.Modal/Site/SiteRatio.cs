using AmbientVib.Signals;
using AmbientVib.Signals.Conditioning;

namespace AmbientVib.Modal.Site;

/// <summary>
/// The horizontal-to-vertical spectral ratio of ambient ground motion, as the SESAME guidelines (2004) have it.
/// </summary>
internal static class SiteRatio
{
    private const int WantedWindows = 9;
    private const int FewestWindows = 2;

    /// <summary>With fewer left, the transients are the record's nature and no window is rejected for them.</summary>
    private const int FewestQuietWindows = 4;

    private const double FewestCyclesInWindow = 5;
    private const double LowestDefaultHz = 0.1;
    private const double HighestShareOfRate = 0.4;

    /// <summary>Between neighbouring frequencies of the curve.</summary>
    private const double FrequencyStep = 1.01;

    private const double LeastBandRatio = 1.5;
    private const int MostBlockSamples = 1 << 21;

    /// <summary>A single window's peak is looked for within this ratio of the mean curve's.</summary>
    private const double PeakReach = 1.5;

    /// <summary>A layer with only 1 % of damping stands 26 times above its power a twentieth away.</summary>
    private const double ToneSharpness = 40;

    private static readonly double[] WindowChoicesS = [60, 30, 20, 10];

    /// <exception cref="InputException">The recording lacks a component, or is too short for the windows or the band.</exception>
    public static SiteResult Of(Recording recording, SiteSettings settings)
    {
        var ground = GroundChannels.Of(recording);
        var grid = new CommonGrid(ground, settings.HighestNeededHz);
        if (grid.ChannelIndices.Count < ground.Channels.Count)
            throw new InputException(Finding.Serious("site-axes-apart"));

        var windowS = settings.WindowS ?? WindowChoicesS.FirstOrDefault(
            choiceS => grid.Covered.Sum(range => (int)((range.DurationS / choiceS) + 1e-3)) >= WantedWindows, WindowChoicesS[^1]);
        if (grid.Covered.Sum(range => Math.Floor(range.DurationS / windowS)) < FewestWindows)
            throw TooShort(windowS);

        var frequenciesHz = FrequenciesOf(settings, windowS, grid.RateHz);
        var windowSamples = (int)(windowS * grid.RateHz);
        List<Finding> findings = [.. ChannelHealth.Findings(ground)];
        var (spectra, possible) = Measure(rejectsTransients: true);
        if (spectra.Vertical.Count < Math.Min(possible, FewestQuietWindows))
        {
            (spectra, _) = Measure(rejectsTransients: false);
            findings.Add(Finding.Caution("site-transients-kept"));
        }

        if (spectra.Vertical.Count < FewestWindows)
            throw TooShort(windowS);
        if (ground.Channels[0].Placement.Floor > 0)
            findings.Add(Finding.Serious("site-upper-floor"));
        return Read(spectra, frequenciesHz, windowS, settings.Bandwidth, possible) with { Findings = findings };

        (WindowSpectra Spectra, int Possible) Measure(bool rejectsTransients)
        {
            var measured = new WindowSpectra(frequenciesHz, windowSamples, grid.RateHz, settings.Bandwidth);
            var count = 0;
            foreach (var block in grid.Blocks(Math.Max(MostBlockSamples, 4 * windowSamples)).Select(range => grid.Read(range)))
            {
                Drift.Remove(block, frequenciesHz[0]);
                count += QuietWindows.In(block, windowSamples, rejectsTransients: false).Count;
                QuietWindows.In(block, windowSamples, rejectsTransients).ForEach(first => measured.Add(block, first));
            }

            return (measured, count);
        }
    }

    private static SiteResult Read(
        WindowSpectra spectra, double[] frequenciesHz, double windowS, double bandwidth, int possibleWindows)
    {
        List<double[]> ratios =
            [.. spectra.Horizontal.Zip(spectra.Vertical, (h, v) => h.Zip(v, (over, under) => over / under).ToArray())];
        var curve = RatioCurve.Of(frequenciesHz, ratios);
        RatioCurve[] components =
            [RatioCurve.Of(frequenciesHz, spectra.Horizontal), RatioCurve.Of(frequenciesHz, spectra.Vertical)];
        var isNoise = components.All(component => SensorNoiseTest.IsFeatureless(component, windowS, ratios.Count, bandwidth));
        List<int> peaks = isNoise
            ? []
            : [.. RatioCurve.Maxima(curve.Means).Where(i => curve.Means[i] > SesameCriteria.LeastPeakRatio)];
        bool IsParted(int peak, int higher) =>
            curve.Means[Math.Min(peak, higher)..Math.Max(peak, higher)].Min() < curve.Means[peak] / PeakReach;
        return new()
        {
            Curve = curve,
            Horizontal = components[0].Means,
            Vertical = components[1].Means,
            WindowS = windowS,
            WindowCount = ratios.Count,
            RejectedWindowCount = possibleWindows - ratios.Count,
            IsSensorNoise = isNoise,
            Peak = peaks.Count == 0 ? null : PeakAt(peaks[0], curve, ratios, windowS, spectra),
            FurtherPeaksHz = [.. peaks.Where((peak, rank) => rank > 0 && peaks.Take(rank).All(higher => IsParted(peak, higher)))
                .Select(i => frequenciesHz[i])],
        };
    }

    private static SitePeak PeakAt(int peak, RatioCurve curve, List<double[]> ratios, double windowS, WindowSpectra spectra)
    {
        var peakHz = curve.FrequenciesHz[peak];
        var near = curve.Between(peakHz / PeakReach, peakHz * PeakReach).ToList();
        var singlesHz = ratios.ConvertAll(ratio => curve.FrequenciesHz[near.MaxBy(i => ratio[i])]);
        var sdHz = MathNet.Numerics.Statistics.Statistics.StandardDeviation(singlesHz);
        var criteria = SesameCriteria.Of(curve, peak, sdHz, windowS, ratios.Count);
        return new(peakHz, sdHz, curve.Means[peak], criteria, spectra.Sharpness(peakHz) > ToneSharpness);
    }

    private static double[] FrequenciesOf(SiteSettings settings, double windowS, double rateHz)
    {
        var lowHz = Math.Max(settings.Band?.LowHz ?? LowestDefaultHz, FewestCyclesInWindow / windowS);
        var highHz = Math.Min(settings.HighestHz, HighestShareOfRate * rateHz);
        if (highHz < LeastBandRatio * lowHz)
        {
            throw new InputException(
                Finding.Serious("site-band-too-narrow", ("windowS", windowS), ("lowHz", lowHz), ("highHz", highHz)));
        }

        var count = (int)(Math.Log(highHz / lowHz) / Math.Log(FrequencyStep)) + 1;
        return [.. Enumerable.Range(0, count).Select(i => lowHz * Math.Pow(FrequencyStep, i))];
    }

    private static InputException TooShort(double windowS) =>
        new(Finding.Serious("site-record-too-short", ("windows", FewestWindows), ("windowS", windowS)));
}
