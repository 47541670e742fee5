using System.CommandLine;
using AmbientVib.Cli.Shell;
using AmbientVib.Reports.Checks;
using AmbientVib.Signals;
using AmbientVib.UseCases.Checks;

namespace AmbientVib.Cli.Commands.Checks;

internal sealed class ResonanceCommand : ToolCommand
{
    public ResonanceCommand(Terminal terminal)
        : base(
            "resonance",
            "Test a frequency against a recorded push and its free decay, or measure a plain free decay.",
            "ambientvib resonance push.mseed --frequency 0.63",
            "ambientvib resonance push.csv --frequency 1.42 --report check.html")
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "One or more files of one recording.",
            Arity = ArgumentArity.OneOrMore,
        };
        var frequency = NumberOptions.Positive("--frequency", "HZ", "The frequency to test, or roughly that of the decay.");
        Arguments.Add(files);
        Options.Add(frequency);
        var output = new OutputOptions(this, withReport: true, withTables: true);
        var reading = new RecordingOptions(this);
        SetAction(parsed =>
        {
            var paths = parsed.GetRequiredValue(files);
            var frequencyHz = parsed.GetValue(frequency)
                ?? throw new InputException(Finding.Serious("check-frequency-missing"), place: frequency.Name);
            var request = output.Read(parsed, paths);
            var options = reading.Read(parsed);
            var result = ProgressLine.During(terminal, progress =>
                ResonanceFile.Check(paths, options with { Progress = new ReadingProgress(progress) }, frequencyHz));
            request.Deliver(
                terminal, ResonanceOutput.Of(result) with { Report = () => ResonanceReport.Html(result, paths, options) });
            return ResonanceOutput.StatusOf(result);
        });
    }
}
