namespace Overstress.Cli.Execution;

/// <summary>The last line of a terminal, which is written over again and again.</summary>
internal sealed class StatusLine(TextWriter terminal, Func<int> columns)
{
    /// <summary>For a terminal that does not tell its width.</summary>
    private const int UsualColumns = 80;

    private string shown = "";

    /// <summary>Null if the writer is not a terminal, as when it goes to a file or a pipe.</summary>
    public static StatusLine? On(TextWriter error)
    {
        var isTerminal = error == Console.Error && !Console.IsErrorRedirected;
        return isTerminal ? new StatusLine(error, ConsoleColumns) : null;
    }

    public void Show(string text)
    {
        // A line that reaches the last column wraps, and can then not be written over.
        var room = columns() - 1;
        var line = text.Length > room ? text[..room] : text;
        if (line != shown)
        {
            terminal.Write("\r" + line.PadRight(Math.Min(shown.Length, room)));
            shown = line;
        }
    }

    public void Clear()
    {
        if (shown.Length > 0)
        {
            Show("");
            terminal.Write('\r');
        }
    }

    private static int ConsoleColumns()
    {
        try
        {
            return Console.WindowWidth > 1 ? Console.WindowWidth : UsualColumns;
        }
        catch (IOException)
        {
            return UsualColumns;
        }
    }
}
