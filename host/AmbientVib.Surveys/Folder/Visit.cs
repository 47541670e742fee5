using System.Globalization;
using AmbientVib.Formats.Buildings;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Structures.Members;

namespace AmbientVib.Surveys.Folder;

/// <summary>A day on site. With neither storeys nor height, the building stood finished.</summary>
internal sealed record Visit(DateOnly Date)
{
    /// <summary>Whether somebody said that it stood finished. A file with no stage at all may only have left it out.</summary>
    public bool IsFinished { get; init; }

    public int? StoreysBuilt { get; init; }

    /// <summary>So far; null to go by the storeys.</summary>
    public double? HeightM { get; init; }

    /// <summary>Where the sensors stood, in words. Each record has the figures.</summary>
    public string? SensorPlaces { get; init; }

    public string? Notes { get; init; }

    public bool StatesStage => IsFinished || StoreysBuilt is not null || HeightM is not null;

    public string DateText => Date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static Visit Parse(string text, string path)
    {
        var root = SurveyToml.Parse(text, path, "date", "finished", "storeys_built", "height_m", "sensor_places", "notes");
        var isFinished = root.Flag("finished") ?? false;
        if (isFinished)
        {
            root.RefuseTogether("finished", "storeys_built");
            root.RefuseTogether("finished", "height_m");
        }

        return new(DateOnly.FromDateTime(SurveyToml.Instant(root, "date").DateTime))
        {
            IsFinished = isFinished,
            StoreysBuilt = root.Count("storeys_built", Building.MostStoreys),
            HeightM = root.Number("height_m", NumberRange.Length),
            SensorPlaces = root.Text("sensor_places"),
            Notes = root.Text("notes"),
        };
    }

    public string ToToml() => new SurveyToml()
        .Raw("date", DateText)
        .Add("finished", IsFinished ? true : null)
        .Add("storeys_built", StoreysBuilt)
        .Add("height_m", HeightM)
        .Add("sensor_places", SensorPlaces)
        .Add("notes", Notes)
        .ToString();

    /// <summary>The building as it stood on the day: whatever lies above the top slab is cut off.</summary>
    public Building StageOf(Building finished)
    {
        if (StoreysBuilt > finished.Storeys || HeightM > finished.HeightM)
            throw new InputException(Finding.Serious("stage-above-building", ("heightM", finished.HeightM)));

        var storeys = StoreysBuilt ?? StoreysAt(finished);
        var heightM = HeightM ?? HeightAt(finished);
        if (heightM == finished.HeightM && storeys == finished.Storeys)
            return finished;

        var top = storeys ?? Building.MostStoreys;
        int? Cut(int? toStorey) => toStorey > top ? top : toStorey;
        double? Below(double? topM) => topM >= heightM ? null : topM;
        Wall CutWall(Wall wall) => wall with { HeightM = Below(wall.HeightM), ToStorey = Cut(wall.ToStorey) };
        MemberPlace CutPlace(MemberPlace place) => place with { HeightM = Below(place.HeightM), ToStorey = Cut(place.ToStorey) };
        Frame CutFrame(Frame frame) => frame with { Place = CutPlace(frame.Place) };
        return finished with
        {
            HeightM = heightM,
            Storeys = storeys,
            Walls = [.. finished.Walls.Select(CutWall)],
            UpperWalls = [.. finished.UpperWalls.Where(wall => wall.FromStorey <= top).Select(CutWall)],
            Frames = [.. finished.Frames.Where(frame => frame.Place.FromStorey <= top).Select(CutFrame)],
            MeasuredPeriodsS = new Dictionary<PlanDirection, double>(),
        };
    }

    private static Elevations ElevationsOf(Building finished)
    {
        try
        {
            return Elevations.Of(finished);
        }
        catch (BuildingException error)
        {
            throw new InputException(Finding.Serious("stage-height-unknown", ("reason", error.Finding)), inner: error);
        }
    }

    private int? StoreysAt(Building finished)
    {
        if (HeightM is not { } heightM || finished.Storeys is not { } storeys)
            return finished.Storeys;
        var elevations = ElevationsOf(finished);
        return Enumerable.Range(1, storeys).MinBy(floor => Math.Abs(elevations.FloorM(floor) - heightM));
    }

    private double HeightAt(Building finished) => StoreysBuilt is { } built && built != finished.Storeys
        ? Math.Round(ElevationsOf(finished).FloorM(built), digits: 3)
        : finished.HeightM;
}
