using System.Text;

namespace AmbientVib.Cli.Shell;

/// <summary>Where a command writes. Results go to <see cref="Out"/>; errors and progress to <see cref="Error"/>.</summary>
/// <param name="IsInteractive">Whether a person is watching <see cref="Error"/>, so that it may be redrawn.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool IsInteractive = false, int WidthColumns = 80)
{
    /// <summary>Files and pipes get UTF-8 on every system.</summary>
    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

        // A Windows console takes UTF-16 as it is. UTF-8 would change its code page, and leave it changed for later programs.
        Console.OutputEncoding = OperatingSystem.IsWindows() ? Encoding.Unicode : utf8;
        if (OperatingSystem.IsWindows() && Console.IsOutputRedirected)
            Console.SetOut(new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true });
        if (OperatingSystem.IsWindows() && Console.IsErrorRedirected)
            Console.SetError(new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true });
        var width = Console.IsOutputRedirected || Console.WindowWidth <= 0 ? 80 : Console.WindowWidth;
        return new(Console.Out, Console.Error, !Console.IsErrorRedirected, width);
    }

    public int Fail(Finding error)
    {
        Error.WriteLine($"ambientvib: {TerminalText.Clean(error.Message)}");
        return ExitStatus.BadInput;
    }

    /// <summary>One indented line. It uses no escape codes, which the classic Windows console prints as text.</summary>
    public void WhiteOnBlack(string line)
    {
        var hasColour = IsInteractive && !Console.IsOutputRedirected;
        Out.Write("  ");
        if (hasColour)
            (Console.ForegroundColor, Console.BackgroundColor) = (ConsoleColor.White, ConsoleColor.Black);
        Out.Write(line);
        if (hasColour)
            Console.ResetColor();
        Out.WriteLine();
    }
}
