using AmbientVib.Surveys.Campaign;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Web.Parts;

/// <summary>The names, in lower case, end the resources' keys.</summary>
internal enum SurveyOrder
{
    Name,
    Unsigned,
    Date,
    Height,
    Period,
}

internal sealed record ListedRecord(BuildingResult Building, VisitResult Visit, RecordResult Record);

/// <summary>The words searched for and the order chosen in a list. Public only as a component's parameter.</summary>
public sealed class SurveyFilter
{
    internal string Search { get; set; } = "";

    internal SurveyOrder Order { get; set; }

    internal List<BuildingResult> Apply(IEnumerable<BuildingResult> buildings) =>
        Apply(buildings, building => new(building.Name, building.Visits, building.Records));

    internal List<ListedRecord> Apply(IEnumerable<ListedRecord> records) =>
        Apply(records, each => new(each.Building.Name, [each.Visit], [each.Record]));

    private static IEnumerable<string?> WordsOf(VisitResult visit) =>
        [visit.Label, visit.Visit?.SensorPlaces, visit.Visit?.Notes];

    /// <summary>So that block 2 comes before block 10.</summary>
    private static string NameKey(string name) =>
        System.Text.RegularExpressions.Regex.Replace(name.ToUpperInvariant(), "[0-9]+", digits => digits.Value.PadLeft(9, '0'));

    /// <summary>Those that hold every word searched for. The newest and the largest come first.</summary>
    private List<T> Apply<T>(IEnumerable<T> items, Func<T, Entry> entryOf)
    {
        var words = Search.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return
        [
            .. from item in items
               let entry = entryOf(item)
               let ids = entry.Records.Select(record => record.Folder.Id)
               let text = string.Join('\n', entry.Visits.SelectMany(WordsOf).Concat(ids).Append(entry.Name))
               where words.All(word => text.Contains(word, StringComparison.OrdinalIgnoreCase))
               orderby Rank(entry) descending, NameKey(entry.Name)
               select item,
        ];
    }

    private double? Rank(Entry entry) => Order switch
    {
        SurveyOrder.Unsigned => entry.Records.Count(record => record.SignOff.State != SignOffState.Signed),
        SurveyOrder.Date => entry.Visits.Max(visit => visit.Visit?.Date.DayNumber),
        SurveyOrder.Height => entry.Visits.Max(visit => visit.Stage?.HeightM),
        SurveyOrder.Period => entry.Records.SelectMany(record => record.Periods).Max(period => (double?)period.Mode.PeriodS),
        _ => null,
    };

    /// <summary>A line of a list: its building's name, and the visits and records that it stands for.</summary>
    private sealed record Entry(string Name, IEnumerable<VisitResult> Visits, IEnumerable<RecordResult> Records);
}
