using System.ComponentModel;
using System.Diagnostics;

namespace AmbientVib.Cli.Shell;

internal static class Browser
{
    /// <summary>Opens the default browser. A machine with none is told so, and the pages are served all the same.</summary>
    public static void Open(string url, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(url) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            (terminal with { Out = terminal.Error }).Paragraph(Phrase.Text("shell.no-browser", ("url", url)));
        }
    }
}
