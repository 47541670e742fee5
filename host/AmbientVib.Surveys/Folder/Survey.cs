using System.Globalization;
using AmbientVib.Signals;

namespace AmbientVib.Surveys.Folder;

/// <summary>A survey: a plain folder of buildings. It keeps only its name in memory, so other changes show at once.</summary>
internal sealed class Survey
{
    public const string FileName = "survey.toml";

    private const string BuildingsName = "buildings";

    private Survey(string root, string name) => (Root, Name) = (root, name);

    public static Finding Unnamed { get; } = Finding.Serious("building-unnamed");

    public string Root { get; }

    public string Name { get; private set; }

    public IEnumerable<RecordFolder> Records =>
        Buildings.SelectMany(building => building.Visits).SelectMany(visit => visit.Records);

    public IReadOnlyList<BuildingFolder> Buildings => [.. SurveyPaths.Folders(BuildingsPath).Select(Building)];

    private string FilePath => SurveyPaths.Child(Root, FileName);

    private string BuildingsPath => SurveyPaths.Child(Root, BuildingsName);

    public static bool IsAt(string folder) => File.Exists(Path.Combine(folder, FileName));

    public static Survey Open(string folder)
    {
        if (!IsAt(folder))
            throw new InputException(Finding.Serious("survey-not-found"), folder);
        var root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        var survey = new Survey(root, Path.GetFileName(root));
        survey.Name = survey.ReadProject().Value.Name ?? survey.Name;
        return survey;
    }

    /// <param name="fill">Adds the first buildings. The folder becomes a survey only once it has returned.</param>
    public static Survey Create(string folder, string? name = null, Action<Survey>? fill = null)
    {
        if (File.Exists(folder))
            throw new InputException(Finding.Serious("survey-is-file"), folder);
        var root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        var survey = new Survey(root, name ?? Path.GetFileName(root));
        var attributes = SurveyPaths.Unlinked(Path.Combine(survey.BuildingsPath, ".gitattributes"));
        if (!File.Exists(attributes))
        {
            AtomicFile.WriteText(
                attributes, $"# Git must not touch a recording's line ends.\n**/{RecordFolder.FilesName}/** binary\n");
        }

        fill?.Invoke(survey);
        survey.SaveProject(new(survey.Name), StoredText.NoFile);
        return survey;
    }

    /// <summary>The subfolder that an address names.</summary>
    public static string Existing(string parent, string id) =>
        SurveyPaths.Child(parent, id) is var path && Directory.Exists(path)
            ? path
            : throw new InputException(Finding.Serious("survey-part-missing", ("id", Wording.Excerpt(id))));

    public Stored<Project> ReadProject() =>
        StoredText.Read(FilePath, (text, path) => File.Exists(path) ? Project.Parse(text, path) : new(Name));

    public void SaveProject(Project project, string revision)
    {
        StoredText.Write(FilePath, project.ToToml(), revision);
        Name = ReadProject().Value.Name ?? Path.GetFileName(Root);
    }

    public BuildingFolder Building(string id) => new(this, Existing(BuildingsPath, id));

    /// <param name="description">The building file's text; null for a building of which only the name is known yet.</param>
    public BuildingFolder AddBuilding(string name, string? description)
    {
        if (string.IsNullOrWhiteSpace(name))
            throw new InputException(Unnamed);
        if (description is not null)
            Formats.Buildings.BuildingFile.Parse(description);
        return StoredText.Alone(Root, () =>
        {
            var path = SurveyPaths.Child(BuildingsPath, SurveyPaths.NewId(BuildingsPath, name, "building"));
            var building = new BuildingFolder(this, Directory.CreateDirectory(path).FullName);
            if (description is not null)
                building.Save(description, StoredText.NoFile);
            return building;
        });
    }

    /// <summary>A folder that is no part of the survey, and that git passes over.</summary>
    public string Hidden(string name)
    {
        var folder = SurveyPaths.Unlinked(Path.Combine(Root, name));
        var ignore = SurveyPaths.Unlinked(Path.Combine(folder, ".gitignore"));
        if (!File.Exists(ignore))
            AtomicFile.WriteText(ignore, "*\n");
        return folder;
    }

    /// <summary>Moves a building, visit, record or photo into .trash, from where a file manager can bring it back.</summary>
    public void Discard(string path) => StoredText.Alone(path, () =>
    {
        var trash = Hidden(".trash");
        var stamp = DateTime.UtcNow.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);
        var target = Path.Combine(trash, SurveyPaths.NewId(trash, $"{stamp} {Path.GetFileName(path)}", stamp));
        if (File.Exists(path))
            File.Move(path, Path.Combine(Directory.CreateDirectory(target).FullName, Path.GetFileName(path)));
        else
            Directory.Move(path, target);
        return target;
    });

    /// <summary>The same finding with the files in its subject named from the survey's folder, or from one inside it.</summary>
    public Finding Shortened(Finding finding, string? folder = null) => finding with
    {
        Subjects =
        [
            .. finding.Subjects.Select(subject => subject.Key.Length > 0
                ? subject
                : subject.ToString().Replace((folder ?? Root) + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)),
        ],
    };
}
