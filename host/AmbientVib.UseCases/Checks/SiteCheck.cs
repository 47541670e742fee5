using AmbientVib.Formats;
using AmbientVib.Formats.Buildings;
using AmbientVib.Modal.Site;
using AmbientVib.Signals;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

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
/// <param name="Source">Where it comes from, in a word or two.</param>
internal sealed record BuildingFrequency(string Source, double AmbientHz, double EarthquakeHz)
{
    /// <summary>A soil's peak is about this wide to either side, and it too falls in strong shaking.</summary>
    public const double NearShare = 0.2;

    /// <summary>Between the two counts too: the building passes through there as it softens.</summary>
    public bool IsNear(double groundHz) => groundHz >= (1 - NearShare) * EarthquakeHz && groundHz <= (1 + NearShare) * AmbientHz;
}

/// <summary>The ground's frequency, set against the building's.</summary>
internal sealed record SiteCheck(SiteRequest Request, SiteResult Site, IReadOnlyList<BuildingFrequency> Building)
{
    /// <summary>The building file and the tables that it names, or the roof's recording.</summary>
    public IReadOnlyList<string> FurtherPaths { get; init; } = [];

    /// <summary>What the readers noted, and why the roof's recording gave no frequency.</summary>
    public IReadOnlyList<Finding> Notes { get; init; } = [];

    public IReadOnlyList<Finding> Findings =>
        [.. Building.Select(Nearness).OfType<string>(), .. Cautions(), .. Site.Findings, .. Notes];

    public static SiteCheck Of(SiteRequest request)
    {
        var (building, buildingPaths) = request.BuildingPath is null
            ? (null, [])
            : BuildingFile.ReadWithPaths(request.BuildingPath);
        var recording =
            RecordingReader.Read(request.Files, request.Reading with { KeepUpToHz = request.Settings.HighestNeededHz });
        var site = RatioOf(recording, request);
        var roof = request.RoofPath is null ? null : IdentifiedRecord.Of(new([request.RoofPath]));
        BuildingFrequency Ambient(string source, double hz) => new(source, hz, hz / request.Factor);
        List<BuildingFrequency> frequencies =
        [
            .. request.BuildingHz.Select(hz => Ambient("given", hz)),
            .. (roof?.Modal.Fundamentals ?? [])
                .Select(each => Ambient($"measured {each.Direction?.Word()}".TrimEnd(), each.Mode.FrequencyHz)),
        ];
        if (frequencies.Count == 0 && building is not null)
        {
            frequencies.AddRange(ModelPeriod.Of(building).Where(model => model.PeriodS is not null).Select(model =>
                Ambient($"model {model.Direction.Word()}", (model.IsUncracked ? 1 : request.Factor) / model.PeriodS!.Value)));
            if (frequencies.Count == 0)
            {
                frequencies.Add(Ambient(
                    AsceApproximatePeriod.FormulaFor(building).Id, request.Factor / AsceApproximatePeriod.PeriodS(building)));
            }
        }

        return new(request, site, frequencies)
        {
            FurtherPaths = [.. buildingPaths, .. roof?.Request.Files ?? []],
            Notes = [.. recording.Findings,
                .. roof?.Modal.NoFundamentalReason is { } reason ? [$"{request.RoofPath}: {reason}"] : Array.Empty<string>()],
        };
    }

    /// <summary>The peak of the ground that lies near a frequency of the building; null where none does.</summary>
    public double? GroundHzNear(BuildingFrequency building) =>
        Site.Peak is { } peak
            ? Site.FurtherPeaksHz.Prepend(peak.FrequencyHz).Where(building.IsNear).Select(hz => (double?)hz).FirstOrDefault()
            : null;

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

    private string? Nearness(BuildingFrequency building)
    {
        if (GroundHzNear(building) is not { } groundHz)
            return null;
        var (level, hz) = groundHz * groundHz > building.AmbientHz * building.EarthquakeHz
            ? ("ambient", building.AmbientHz)
            : ("earthquake-level", building.EarthquakeHz);
        return Invariant(
            $"The ground's peak at {groundHz:G3} Hz is near the building's {level} frequency, {hz:G3} Hz ({building.Source}). ")
            + "Soil and building may resonate together in an earthquake: have the site's response studied.";
    }

    private IEnumerable<Finding> Cautions()
    {
        if (Site.IsSensorNoise)
            yield return "The record is only sensor noise, so it says nothing about the ground. Use a seismometer or a geophone.";
        if (Site.Peak is { IsTone: true })
        {
            yield return "The peak rests on a sharp line, which is a machine's and not the soil's. "
                + "Record again with machines off.";
        }

        if (Site.Peak is { Criteria.IsReliable: false })
            yield return "The curve fails the SESAME criteria of reliability. Record for longer, and at a quieter time.";
        if (Site.Peak is { Criteria.IsClear: false })
            yield return "The peak fails the SESAME criteria of clarity, so its frequency is only a guide.";
        var (lowHz, highHz) = (Site.Curve.FrequenciesHz[0], Site.Curve.FrequenciesHz[^1]);
        if (!Site.IsSensorNoise && Building.Any(building => building.EarthquakeHz < lowHz || building.AmbientHz > highHz))
        {
            yield return Invariant(
                $"The curve covers only {lowHz:G3} to {highHz:G3} Hz, which leaves out a frequency of the building.");
        }
    }
}
