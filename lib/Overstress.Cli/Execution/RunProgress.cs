using System.Diagnostics;

namespace Overstress.Cli.Execution;

/// <summary>
/// Which cell is running: one line that rewrites itself on a terminal, and a line now and then in a log.
/// </summary>
internal sealed class RunProgress(TextWriter error, string name) : IDisposable
{
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(10);
    private readonly bool onTerminal = error == Console.Error && !Console.IsErrorRedirected;
    private readonly Stopwatch sinceLogged = new();
    private int widthOnTerminal;

    public void Starting(int cell, int cells)
    {
        var line = $"{name}: running code cell {cell} of {cells}";
        if (onTerminal)
        {
            error.Write("\r" + line);
            widthOnTerminal = line.Length;
        }
        else if (!sinceLogged.IsRunning || sinceLogged.Elapsed > LogInterval)
        {
            error.WriteLine(line);
            sinceLogged.Restart();
        }
    }

    /// <summary>Rubs out the line on a terminal.</summary>
    public void Dispose()
    {
        if (widthOnTerminal > 0)
        {
            var blanks = new string(' ', widthOnTerminal);
            error.Write($"\r{blanks}\r");
        }
    }
}
