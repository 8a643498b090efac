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
        var line = Shortened(text, room);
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

    /// <summary>Leaves out whole words, since half a number would mislead.</summary>
    private static string Shortened(string text, int room)
    {
        if (text.Length <= room)
        {
            return text;
        }

        var lastSpace = text.LastIndexOf(' ', startIndex: room);
        return text[..(lastSpace > 0 ? lastSpace : room)].TrimEnd(' ', ',', ';');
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
