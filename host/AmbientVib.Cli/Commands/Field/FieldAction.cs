using System.CommandLine;
using AmbientVib.Cli.Shell;

namespace AmbientVib.Cli.Commands.Field;

internal static class FieldAction
{
    /// <summary>Runs a blocking action on a thread of its own, so that Ctrl-C reaches it as a cancellation.</summary>
    public static void SetStoppableAction(
        this Command command, Terminal terminal, Func<ParseResult, CancellationToken, int> run) =>
        command.SetAction(async (parsed, cancellation) =>
        {
            try
            {
                return await Task.Factory.StartNew(
                    () => run(parsed, cancellation), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            }
            catch (OperationCanceledException)
            {
                terminal.Error.WriteLine($"ambientvib: {Phrase.Text("record.stopped-early")}");
                return ExitStatus.NotFound;
            }
        });
}
