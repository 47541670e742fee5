using AmbientVib.Formats.Buildings;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Hosting;
using AmbientVib.Web.Parts;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;

namespace AmbientVib.Web.Buildings;

/// <summary>The form and the text area both edit the text of the building file, which is all that is saved.</summary>
public sealed partial class EditPage
{
    private const int LargestTableBytes = 4 << 20;

    private readonly Questions questions = new();
    private BuildingFolder? folder;
    private BuildingText? text;
    private Building? drawn;
    private Finding? fault;
    private string revision = StoredText.NoFile;
    private string? name, savedText;
    private int? chosenWall;
    private bool startsWithFault;

    /// <summary>Null for a new building.</summary>
    [Parameter]
    public string? BuildingId { get; set; }

    private static BuildingPart Top => BuildingPart.Top;

    private static (string Key, string Label)[] Keys =>
    [
        ("height_m", Phrase.Text("page.full-height")),
        ("storeys", Phrase.Text("page.storeys")),
        ("base_area_m2", Phrase.Text("page.base-area")),
        ("plan_x_m", Phrase.Text("page.plan-x")),
        ("plan_y_m", Phrase.Text("page.plan-y")),
        ("storey_mass_t", Phrase.Text("page.storey-mass")),
        ("elastic_modulus_gpa", Phrase.Text("page.modulus")),
        ("slab_thickness_m", Phrase.Text("page.slab")),
    ];

    private static (string Key, string Label)[] WallKeys =>
    [
        ("length_m", Phrase.Text("page.wall.length")),
        ("thickness_m", Phrase.Text("page.wall.thickness")),
        ("angle_deg", Phrase.Text("page.wall.angle")),
        ("x_m", "x (m)"),
        ("y_m", "y (m)"),
    ];

    protected override Task OnInitializedAsync() => ReadAsync(() =>
    {
        folder = BuildingId is null ? null : Survey.Building(BuildingId);
        (var stored, revision) = folder?.ReadText() ?? new("", StoredText.NoFile);
        name = folder?.Name;
        Change(stored.Length > 0 ? new BuildingText(stored).WithWallTables() : BuildingText.Starting(name ?? ""));
        fault = stored.Length > 0 ? fault : null;
        (savedText, startsWithFault) = (text!.Text, fault is not null);
    });

    private Building Parse(BuildingText typed) => typed.IsToml && typed.Value(Top, "height_m") == ""
        ? throw new InputException(BuildingText.NoHeight)
        : folder?.Parse(typed.Text) ?? BuildingFile.Parse(typed.Text);

    private void Retype(string? typed) => Change(new BuildingText(typed ?? "").WithWallTables());

    private void SetText(string key, string? typed) => Change(text!.With(Top, key, typed));

    /// <summary>While the text has a fault, the plan stays as it last was.</summary>
    private void Change(BuildingText changed)
    {
        text = changed;
        try
        {
            (drawn, fault) = (Parse(changed), null);
        }
        catch (InputException error)
        {
            fault = Survey.Shortened(error.Finding, folder?.Path);
        }
    }

    private Task<bool> AddTableAsync(BuildingPart part, string key, IBrowserFile file) =>
        RunAsync(Phrase.Text("page.reading"), async () =>
        {
            var stored = folder!.AddTable(file.Name, await file.ReadAllAsync(LargestTableBytes));
            Change(text!.With(part, key, stored));
        });

    private async Task SaveBuildingAsync()
    {
        BuildingFolder? saved = null;
        var typed = text!;
        await SaveAsync(() =>
        {
            if (!questions.Settle(Plausibility.Of(Parse(typed))))
                return;
            folder?.Save(typed.Text, revision);
            (saved, savedText) = (folder ?? Survey.AddBuilding(typed.Value(Top, "name"), typed.Text), typed.Text);
        });
        if (saved is not null)
            Navigation.NavigateTo(saved.Page());
    }

    private async Task RemoveAsync()
    {
        (var before, savedText) = (savedText, text!.Text);
        await DiscardAsync(folder!.Path, "");
        savedText = Error is null ? savedText : before;
    }
}
