namespace AmbientVib.Surveys.Folder;

/// <summary>survey.toml: what the title block of the survey's reports says.</summary>
internal sealed record Project(string? Name, string? Client = null, string? Author = null)
{
    public static Project Parse(string text, string path)
    {
        var root = SurveyToml.Parse(text, path, "name", "client", "author");
        return new(root.Text("name"), root.Text("client"), root.Text("author"));
    }

    public string ToToml() => new SurveyToml().Add("name", Name).Add("client", Client).Add("author", Author).ToString();
}
