namespace AmbientVib.Cli.Shell;

/// <summary>Where a command writes. Results go to <see cref="Out"/>; errors and progress to <see cref="Error"/>.</summary>
/// <param name="IsInteractive">Whether a person is watching <see cref="Error"/>, so that it may be redrawn.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool IsInteractive = false, int WidthColumns = 80)
{
    public static Terminal OfProcess()
    {
        Console.OutputEncoding = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var width = Console.IsOutputRedirected || Console.WindowWidth <= 0 ? 80 : Console.WindowWidth;
        return new(Console.Out, Console.Error, !Console.IsErrorRedirected, width);
    }

    public int Fail(Finding error)
    {
        Error.WriteLine($"ambientvib: {TerminalText.Clean(error.Message)}");
        return ExitStatus.BadInput;
    }
}
