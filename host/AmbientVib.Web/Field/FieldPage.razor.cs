using AmbientVib.Reports.Html;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Hosting;
using AmbientVib.Web.Parts;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.JSInterop;
using static System.FormattableString;

namespace AmbientVib.Web.Field;

/// <summary>The form before a measurement, and the timer that redraws the page during one.</summary>
public sealed partial class FieldPage
{
    /// <summary>With the node's own 0.15 s, this leaves half a second for the network and the drawing.</summary>
    private readonly PeriodicTimer frames = new(TimeSpan.FromSeconds(0.3));

    private readonly Questions questions = new();
    private VisitDraft visit = new();
    private InterruptedRecording? resumed;
    private Building? building;
    private IReadOnlyList<(string Id, string Label)> offered = [];
    private string nodeId = "";
    private int? floor;
    private double? headingDeg = 0, xM, yM;
    private ElementReference drawing;

    /// <summary>The building to start with.</summary>
    [SupplyParameterFromQuery(Name = "building")]
    public string? BuildingId { get; set; }

    /// <summary>The page of an interrupted recording, whose visit and place are taken over.</summary>
    [SupplyParameterFromQuery(Name = "resume")]
    public string? Resume { get; set; }

    private Placement Place => new() { Floor = floor, HeadingDeg = headingDeg ?? double.NaN, XM = xM, YM = yM };

    private PlanDrawing Plan => new(building, headingDeg is null ? [] : [Place]);

    public void Dispose() => frames.Dispose();

    protected override void OnInitialized()
    {
        visit = VisitDraft.Today(Survey.Buildings.FirstOrDefault(each => each.Id == BuildingId)?.Id ?? "");
        ReadBuilding();
        LookForPorts();
        _ = FollowAsync();
    }

    protected override void OnParametersSet()
    {
        var asked = Station.Interrupted.FirstOrDefault(each => each.Record.Page() == Resume);
        if (asked is null || asked == resumed || asked.Record.Visit.TryRead() is not { } known)
            return;
        (resumed, visit) = (asked, VisitDraft.Of(asked.Record.Visit, known));

        // A simulated node stood on a building of its own, whose floors may not be this one's.
        var isSimulated = asked.Record.TryReadSetup()?.IsSimulated == true;
        if (asked.Saved?.Channels[0].Placement is { } place)
            (floor, headingDeg, xM, yM) = (isSimulated ? null : place.Floor, place.HeadingDeg, place.XM, place.YM);
        ReadBuilding();
    }

    private static string Clock(double seconds) => Invariant($"{Math.Floor(seconds / 60)}:{Math.Floor(seconds % 60):00}");

    private static bool IsSimulated((string Id, string Label) node) =>
        node.Id.StartsWith(NodeChoices.Simulated, StringComparison.Ordinal);

    private void ReadBuilding() => building = StoredText.OrNull(() => visit.Existing(Survey)?.Read());

    /// <summary>A simulated node is never chosen for the crew: its periods would look like the building's.</summary>
    private void LookForPorts()
    {
        offered = Choices.Offered();
        nodeId = offered.FirstOrDefault(node => !IsSimulated(node)).Id ?? "";
    }

    private async Task PlaceAsync(MouseEventArgs click)
    {
        var point = await Browser.InvokeAsync<double[]>("ambientVib.pointIn", drawing, click.ClientX, click.ClientY);
        (xM, yM) = Plan.PlaceAt(point[0], point[1]);
    }

    private Task<bool> BeginAsync() => RunAsync(Phrase.Text("page.opening-node"), () =>
    {
        Finding?[] ofFloor = [Plausibility.OfFloor(floor, visit.Check(Survey)?.Storeys)];
        if (!questions.Settle([.. visit.Doubts(Survey), .. ofFloor.OfType<Finding>()]))
            return;
        Station.Begin(visit, nodeId, Place);
        if (resumed is not null)
            Station.Dismiss(resumed);
        resumed = null;
    });

    private async Task FollowAsync()
    {
        FieldRun? shown = null;
        while (await frames.WaitForNextTickAsync())
        {
            // The next measurement is most likely of the building that this one added.
            if (Station.Run?.Record is { } record && visit.IsNew)
                visit.BuildingId = record.Visit.Building.Id;
            if ((Station.Run ?? shown) is not null)
                StateHasChanged();
            shown = Station.Run;
        }
    }
}
