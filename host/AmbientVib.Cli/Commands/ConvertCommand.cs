using System.CommandLine;
using System.Runtime.InteropServices;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;

namespace AmbientVib.Cli.Commands;

internal sealed class ConvertCommand : ToolCommand
{
    private readonly Option<string> target = new("--out")
    {
        HelpName = "OUT",
        Description = "The file to write: .csv, .mseed (version 2), .mseed3 or .uff.",
        Required = true,
    };

    private readonly Option<string> format = new("--format")
    {
        HelpName = "NAME",
        Description = $"The format, where the extension does not tell it: {RecordingWriter.FormatNames}.",
    };

    public ConvertCommand(Terminal terminal)
        : base(
            "convert",
            "Write a recording as CSV, miniSEED or UFF 58, and say what that format cannot hold.",
            "ambientvib convert roof.mseed --out roof.csv",
            "ambientvib convert east.sac north.sac up.sac --out site.uff")
    {
        var files = RecordingOptions.AddFiles(this);
        Options.Add(target);
        Options.Add(format);
        var reading = new RecordingOptions(this);
        var output = new OutputOptions(this);
        SetAction(parsed =>
        {
            var paths = parsed.GetRequiredValue(files);
            var outPath = parsed.GetRequiredValue(target);
            var request = output.Read(parsed, paths);
            OutputPaths.RefuseInput(outPath, target.Name, paths);
            var chosen = FormatOf(parsed.GetValue(format), outPath);
            var recording = RecordingOptions.ReadWhole(paths, reading.Read(parsed), terminal);
            IReadOnlyList<Finding> losses;
            using (PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => AtomicFile.DiscardUnfinished(outPath)))
            using (var line = new ProgressLine(terminal))
                losses = RecordingWriter.Write(outPath, recording, chosen, new ReadingProgress(line, isWriting: true));
            request.Deliver(terminal, new()
            {
                Json = () => new() { ["out"] = outPath, ["channels"] = ChannelOutput.Json(recording) },
                Print = printed => printed.Paragraph(
                    Phrase.Text("reading.converted", ("count", recording.Channels.Count), ("path", outPath))),
                Findings = [.. recording.Findings, .. losses],
            });
            return ExitStatus.Done;
        });
    }

    private static WrittenFormat FormatOf(string? name, string outPath) => name is null
        ? RecordingWriter.FormatOf(outPath)
        : RecordingWriter.FormatNamed(name) ?? throw new InputException(
            Finding.Serious("output-format-unknown", ("formats", TypedWords.Choices(name, RecordingWriter.FormatNames))),
            place: $"--format {name}");
}
