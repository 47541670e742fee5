using System.CommandLine;
using AmbientVib.Packaging;

var folder = new Option<DirectoryInfo>("--out")
{
    HelpName = "DIR",
    Description = "Where to write them.",
    DefaultValueFactory = _ => new(Path.Combine(CrewArchive.Checkout, "artifacts")),
};
var runtimes = new Option<string[]>("--runtime")
{
    HelpName = "RID",
    Description = "A system to build for. Repeatable.",
    DefaultValueFactory = _ => ["win-x64", "linux-x64"],
};
var command = new RootCommand("Builds the archives that a crew unpacks.") { folder, runtimes };
command.SetAction(parsed =>
{
    try
    {
        foreach (var runtime in parsed.GetRequiredValue(runtimes))
            Console.WriteLine(new CrewArchive(runtime).WriteIn(parsed.GetRequiredValue(folder)));
        return 0;
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException)
    {
        Console.Error.WriteLine(error.Message);
        return 1;
    }
});
return command.Parse(args).Invoke();
