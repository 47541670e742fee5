using AmbientVib.Signals;

namespace AmbientVib.Modal.Site;

internal sealed record SiteSettings
{
    private const double DefaultHighestHz = 25;

    /// <summary>Null for the longest of 60, 30, 20 and 10 s that the record holds often enough.</summary>
    public double? WindowS { get; init; }

    /// <summary>Null for five cycles a window up to 25 Hz.</summary>
    public FrequencyBand? Band { get; init; }

    /// <summary>Konno and Ohmachi's b.</summary>
    public double Bandwidth { get; init; } = 40;

    public double HighestHz => Band?.HighHz ?? DefaultHighestHz;

    /// <summary>
    /// The smoothing window at the top of the band reaches above it, so a reader may decimate only down to this.
    /// </summary>
    public double HighestNeededHz => 1.25 * HighestHz;
}

internal enum SiteVerdict
{
    /// <summary>A reliable curve with a clear peak.</summary>
    Clear,

    /// <summary>A peak above 2 that fails some of the criteria.</summary>
    Unclear,
    NoPeak,
    SensorNoise,
}

/// <summary>The highest peak of the ratio.</summary>
/// <param name="FrequencySdHz">The scatter of the single windows' peaks.</param>
/// <param name="IsTone">Whether it rests on a line too sharp for soil, as a machine's is.</param>
internal sealed record SitePeak(double FrequencyHz, double FrequencySdHz, double Ratio, SesameCriteria Criteria, bool IsTone);

/// <summary>The horizontal-to-vertical spectral ratio of a ground record.</summary>
internal sealed record SiteResult
{
    public required RatioCurve Curve { get; init; }

    /// <summary>The mean amplitude spectra, in arbitrary units but on one scale.</summary>
    public required double[] Horizontal { get; init; }

    public required double[] Vertical { get; init; }

    public required double WindowS { get; init; }

    public required int WindowCount { get; init; }

    /// <summary>The windows that transients cost.</summary>
    public required int RejectedWindowCount { get; init; }

    public required bool IsSensorNoise { get; init; }

    /// <summary>Null where the ratio has no maximum above 2.</summary>
    public SitePeak? Peak { get; init; }

    /// <summary>Lower maxima above 2 that a deep valley parts from every higher one.</summary>
    public IReadOnlyList<double> FurtherPeaksHz { get; init; } = [];

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public SiteVerdict Verdict => this switch
    {
        { IsSensorNoise: true } => SiteVerdict.SensorNoise,
        { Peak: null } => SiteVerdict.NoPeak,
        { Peak: { IsTone: false, Criteria: { IsReliable: true, IsClear: true } } } => SiteVerdict.Clear,
        _ => SiteVerdict.Unclear,
    };
}
