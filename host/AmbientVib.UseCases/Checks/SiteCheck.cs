using AmbientVib.Formats;
using AmbientVib.Formats.Buildings;
using AmbientVib.Modal;
using AmbientVib.Modal.Site;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Checks;

internal sealed record SiteRequest(IReadOnlyList<string> Files)
{
    public ReadOptions Reading { get; init; } = ReadOptions.Default;

    public SiteSettings Settings { get; init; } = new();

    /// <summary>The building's measured ambient frequencies.</summary>
    public IReadOnlyList<double> BuildingHz { get; init; } = [];

    /// <summary>A recording of the building, whose fundamentals are to be found.</summary>
    public string? RoofPath { get; init; }

    /// <summary>A building file, whose periods are estimated where none was measured.</summary>
    public string? BuildingPath { get; init; }

    public double Factor { get; init; } = EarthquakeFactor.Default;
}

/// <summary>A frequency of the building, in ambient motion and in an earthquake.</summary>
/// <param name="Source">Where it comes from, as JSON and files spell it.</param>
/// <param name="Label">The same for people.</param>
internal sealed record BuildingFrequency(string Source, Phrase Label, double AmbientHz, double EarthquakeHz)
{
    /// <summary>A soil's peak is about this wide to either side, and it too falls in strong shaking.</summary>
    public const double NearShare = 0.2;

    /// <summary>Between the two counts too: the building passes through there as it softens.</summary>
    public bool IsNear(double groundHz) => groundHz >= (1 - NearShare) * EarthquakeHz && groundHz <= (1 + NearShare) * AmbientHz;
}

/// <summary>The ground's frequency, set against the building's.</summary>
internal sealed record SiteCheck(SiteRequest Request, SiteResult Site, IReadOnlyList<BuildingFrequency> Building)
{
    /// <summary>The building file and the tables that it names, StationXML, and the roof's recording.</summary>
    public IReadOnlyList<string> FurtherPaths { get; init; } = [];

    /// <summary>What the readers noted, and why the roof's recording gave no frequency.</summary>
    public IReadOnlyList<Finding> Notes { get; init; } = [];

    public IReadOnlyList<Finding> Findings =>
        [.. Building.Select(Nearness).OfType<Finding>(), .. Cautions(), .. Site.Findings, .. Notes];

    public static SiteCheck Of(SiteRequest request)
    {
        var (building, buildingPaths) = request.BuildingPath is null
            ? (null, [])
            : BuildingFile.ReadWithPaths(request.BuildingPath);
        var recording =
            RecordingReader.Read(request.Files, request.Reading with { KeepUpToHz = request.Settings.HighestNeededHz });
        var site = RatioOf(recording, request);
        var roof = request.RoofPath is null ? null : IdentifiedRecord.Of(new([request.RoofPath]));
        List<BuildingFrequency> frequencies =
        [
            .. request.BuildingHz.Select(hz => new BuildingFrequency("given", Phrase.Of("site.given"), hz, hz / request.Factor)),
            .. (roof?.Modal.Fundamentals ?? []).Select(each => Measured(each, request.Factor)),
        ];
        if (frequencies.Count == 0 && building is not null)
            frequencies.AddRange(Estimated(building, request.Factor));

        Finding[] roofFindings = roof?.Modal.NoFundamental is { } why ? [why.About(request.RoofPath)] : [];
        return new(request, site, frequencies)
        {
            FurtherPaths = [.. buildingPaths, .. recording.MetadataPaths.Except(request.Files), .. roof?.Request.Files ?? []],
            Notes = [.. recording.Findings, .. roofFindings],
        };
    }

    /// <summary>The peak of the ground that lies near a frequency of the building; null where none does.</summary>
    public double? GroundHzNear(BuildingFrequency building) =>
        Site.Peak is { } peak
            ? Site.FurtherPeaksHz.Prepend(peak.FrequencyHz).Where(building.IsNear).Select(hz => (double?)hz).FirstOrDefault()
            : null;

    private static BuildingFrequency Measured(Fundamental fundamental, double factor)
    {
        var (axis, hz) = (fundamental.Direction?.Word(), fundamental.Mode.FrequencyHz);
        var label = Phrase.Of(axis is null ? "site.measured" : "site.measured-along", ("direction", axis));
        return new($"measured {axis}".TrimEnd(), label, hz, hz / factor);
    }

    /// <summary>By the model, or by the code's formula where the building file is too brief for one.</summary>
    private static List<BuildingFrequency> Estimated(Building building, double factor)
    {
        var frequencies = new List<BuildingFrequency>();
        foreach (var model in ModelPeriod.Of(building).Where(model => model.PeriodS is not null))
        {
            var (axis, hz) = (model.Direction.Word(), (model.IsUncracked ? 1 : factor) / model.PeriodS!.Value);
            frequencies.Add(new($"model {axis}", Phrase.Of("site.model-along", ("direction", axis)), hz, hz / factor));
        }

        if (frequencies.Count > 0)
            return frequencies;
        var (id, earthquakeHz) = (AsceApproximatePeriod.FormulaFor(building).Id, 1 / AsceApproximatePeriod.PeriodS(building));
        return [new(id, FormulaNames.Of(id), factor * earthquakeHz, earthquakeHz)];
    }

    private static SiteResult RatioOf(Recording recording, SiteRequest request)
    {
        try
        {
            return SiteRatio.Of(recording, request.Settings);
        }
        catch (InputException error)
        {
            throw error.InFile(string.Join(", ", request.Files));
        }
    }

    private Finding? Nearness(BuildingFrequency building) => GroundHzNear(building) is { } groundHz
        ? Finding.Caution(
            "site-near-building", ("groundHz", groundHz), ("ambientHz", building.AmbientHz),
            ("earthquakeHz", building.EarthquakeHz), ("source", building.Label))
        : null;

    private IEnumerable<Finding> Cautions()
    {
        if (Site.IsSensorNoise)
            yield return Finding.Serious("site-sensor-noise");
        if (Site.Peak is { IsTone: true })
            yield return Finding.Serious("site-peak-is-tone");
        if (Site.Peak is { Criteria.IsReliable: false })
            yield return Finding.Caution("site-curve-unreliable");
        if (Site.Peak is { Criteria.IsClear: false })
            yield return Finding.Caution("site-peak-unclear");
        var (lowHz, highHz) = (Site.Curve.FrequenciesHz[0], Site.Curve.FrequenciesHz[^1]);
        if (!Site.IsSensorNoise && Building.Any(building => building.EarthquakeHz < lowHz || building.AmbientHz > highHz))
            yield return Finding.Caution("site-band-misses-building", ("lowHz", lowHz), ("highHz", highHz));
    }
}
