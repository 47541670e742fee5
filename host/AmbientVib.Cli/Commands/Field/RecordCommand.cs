using System.CommandLine;
using AmbientVib.Acquisition.Checks;
using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Cli.Commands.Checks;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;

namespace AmbientVib.Cli.Commands.Field;

internal sealed class RecordCommand : ToolCommand
{
    private readonly Option<string?> file =
        new("--out") { HelpName = "FILE", Description = "The new miniSEED 3 file to record into." };
    private readonly Option<double?> duration = NumberOptions.Positive("--duration", "SECONDS", "Stop after this long.");

    private readonly Option<double?> until = NumberOptions.Fraction(
        "--until", "Stop once both directions' frequencies have this standard deviation, such as 0.5%.");

    private readonly Terminal terminal;
    private readonly NodeOptions nodes;
    private readonly CheckOptions checking;
    private readonly OutputOptions output;

    public RecordCommand(Terminal terminal)
        : base(
            "record",
            "Record from one or more nodes, until Ctrl-C or a limit. With no --node, list the serial ports.",
            "ambientvib record --node /dev/ttyUSB0 --out roof.mseed --duration 1200",
            "ambientvib record --node COM3,floor=25,heading=90 --out a.mseed --until 0.5%",
            "ambientvib record --node COM3 --out push-x.mseed --check --direction x")
    {
        this.terminal = terminal;
        nodes = new(this);
        Options.Add(file);
        Options.Add(duration);
        Options.Add(until);
        checking = new(this);
        output = new(this);
        this.SetStoppableAction(terminal, Run);
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var request = output.Read(parsed);
        var path = parsed.GetValue(file);
        var checkSettings = checking.Read(parsed);
        if (checkSettings is not null && parsed.GetValue(until) is not null)
            throw new InputException(Finding.Serious("check-with-until"), place: until.Name);

        if (!nodes.NamesNodes(parsed))
        {
            // A script that asked for a file must not take a list of ports for success.
            if (path is not null || checkSettings is not null)
                throw NodeOptions.NoNode();
            request.Deliver(terminal, RecordOutput.OfPorts(SerialLink.Ports()));
            return ExitStatus.Done;
        }

        using var session = nodes.Open(parsed);
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException(Finding.Serious("no-output-named"));
        if (checkSettings is not null)
        {
            var check = new GuidedCheck(session.SoFar, checkSettings);
            var recorded = Check(session, path, parsed.GetValue(duration), check, cancellation);
            request.Deliver(terminal, ResonanceOutput.After(RecordOutput.Of(path, recorded, null), check.State));
            return ResonanceOutput.StatusOf(check.State.Result);
        }

        var watch = new PrecisionWatch(session, parsed.GetValue(until));
        var outcome = Record(session, path, parsed.GetValue(duration), watch, cancellation);
        request.Deliver(terminal, RecordOutput.Of(path, outcome, watch));
        return watch.FellShort(outcome) ? ExitStatus.NotFound : ExitStatus.Done;
    }

    private RecordingOutcome Check(
        RecordingSession session, string path, double? durationS, GuidedCheck check, CancellationToken cancellation)
    {
        using var progress = new ProgressLine(terminal);
        progress.Report(Phrase.Text("record.connecting"));
        using var metronome = new Metronome(terminal, progress, check);
        var plan = new RecordingPlan
        {
            DurationS = durationS,
            OnStatus = status => metronome.Report(status.ElapsedS, LiveStatus.Line(status, durationS, null)),
            StopWhen = status => check.Advance(status.ElapsedS),
        };
        return session.Record(path, plan, cancellation);
    }

    private RecordingOutcome Record(
        RecordingSession session, string path, double? durationS, PrecisionWatch watch, CancellationToken cancellation)
    {
        using var progress = new ProgressLine(terminal);
        progress.Report(Phrase.Text("record.connecting"));
        var isNoiseTold = false;
        var drawing = Task.CompletedTask;
        try
        {
            return session.Record(path, new() { DurationS = durationS, OnStatus = Show, StopWhen = watch.IsMet }, cancellation);
        }
        finally
        {
            drawing.Wait(CancellationToken.None);
        }

        // A click in a Windows console, like Ctrl-S elsewhere, holds every write. The recorder must not wait for one.
        void Show(RecorderStatus status)
        {
            var (line, noise) = (LiveStatus.Line(status, durationS, watch), watch.Noise);
            if (drawing.IsCompleted)
                drawing = Task.Run(() => Draw(line, noise), CancellationToken.None);
        }

        void Draw(string line, Finding? noise)
        {
            if (!isNoiseTold && noise is not null)
            {
                isNoiseTold = true;
                progress.Clear();
                (terminal with { Out = terminal.Error }).Paragraph(noise.Message);
            }

            progress.Report(line);
        }
    }
}
