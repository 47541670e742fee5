using AmbientVib.Formats.Buildings;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;

namespace AmbientVib.Web.Parts;

/// <summary>A visit as it is being typed, with the building that it is of. Public only as a component's parameter.</summary>
public sealed record VisitDraft
{
    /// <summary>No building's folder can have this name.</summary>
    internal const string NewBuilding = "*";

    /// <summary>Empty until one is chosen.</summary>
    internal string BuildingId { get; set; } = "";

    internal string? NewName { get; set; }

    internal double? NewHeightM { get; set; }

    internal int? NewStoreys { get; set; }

    internal DateOnly? Date { get; set; }

    internal bool IsFinished { get; set; }

    internal int? StoreysBuilt { get; set; }

    internal double? HeightM { get; set; }

    internal string? SensorPlaces { get; set; }

    internal string? Notes { get; set; }

    internal bool IsNew => BuildingId == NewBuilding;

    /// <summary>Null for a new building of which only the name is given.</summary>
    private string? NewDescription =>
        NewHeightM is null && NewStoreys is null ? null : BuildingText.Starting(NewName ?? "", NewHeightM, NewStoreys).Text;

    internal static VisitDraft Today(string buildingId) =>
        new() { BuildingId = buildingId, Date = DateOnly.FromDateTime(DateTime.Now) };

    internal static VisitDraft Of(VisitFolder folder, Visit visit) => new()
    {
        BuildingId = folder.Building.Id,
        Date = visit.Date,
        IsFinished = visit.IsFinished,
        StoreysBuilt = visit.StoreysBuilt,
        HeightM = visit.HeightM,
        SensorPlaces = visit.SensorPlaces,
        Notes = visit.Notes,
    };

    /// <summary>A blank stage is refused: taken as finished, it would pass for the period at full height.</summary>
    internal Visit ToVisit()
    {
        var visit = new Visit(Date ?? throw new InputException(Finding.Serious("visit-undated")))
        {
            IsFinished = IsFinished,
            StoreysBuilt = IsFinished ? null : StoreysBuilt,
            HeightM = IsFinished ? null : HeightM,
            SensorPlaces = SensorPlaces,
            Notes = Notes,
        };
        return visit.StatesStage
            ? Visit.Parse(visit.ToToml(), "visit.toml")
            : throw new InputException(Finding.Serious("visit-stage-missing"));
    }

    /// <summary>Refuses what saving would, and changes nothing.</summary>
    /// <returns>The building as it stands; null where it is not described.</returns>
    internal Building? Check(Survey survey) =>
        (Finished(survey), ToVisit()) is ({ } finished, var visit) ? visit.StageOf(finished) : null;

    /// <summary>What should be asked before it is saved.</summary>
    /// <param name="edited">The visit that this draft is to replace.</param>
    /// <param name="along">Drafts that are to be saved with it.</param>
    internal IEnumerable<Finding> Doubts(Survey survey, VisitFolder? edited = null, IEnumerable<VisitDraft>? along = null)
    {
        Check(survey);
        var finished = Finished(survey);
        var stored = Existing(survey)?.Visits.Where(other => other != edited).Select(other => other.TryRead()).OfType<Visit>();
        IEnumerable<Visit> others = [.. stored ?? [], .. along?.Where(IsOfBuilding).Select(other => other.ToVisit()) ?? []];
        return
        [
            .. IsNew && finished is not null ? Plausibility.Of(finished) : [], .. Plausibility.Of(ToVisit(), finished, others),
        ];
    }

    internal bool IsOfBuilding(VisitDraft other) => other.BuildingId == BuildingId && (!IsNew || other.NewName == NewName);

    /// <summary>Adds the building if it is new, and the visit unless that day has one at this stage.</summary>
    internal VisitFolder SaveIn(Survey survey)
    {
        Check(survey);
        var building = Existing(survey) ?? survey.AddBuilding(NewName ?? "", NewDescription);
        BuildingId = building.Id;
        return building.JoinVisit(ToVisit());
    }

    internal BuildingFolder? Existing(Survey survey) => BuildingId switch
    {
        "" => throw new InputException(Finding.Serious("visit-building-missing")),
        NewBuilding => string.IsNullOrWhiteSpace(NewName) ? throw new InputException(Survey.Unnamed) : null,
        _ => survey.Building(BuildingId),
    };

    private Building? Finished(Survey survey) => Existing(survey) is { } building ? building.Read()
        : NewDescription is not { } text ? null
        : NewHeightM is null ? throw new InputException(BuildingText.NoHeight)
        : BuildingFile.Parse(text);
}
