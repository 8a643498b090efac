using static System.FormattableString;

namespace Overstress.Cli.Execution;

/// <summary>
/// How far a whole run has come, and the time left: one bar on a terminal, and a plain line now and then in a log.
/// </summary>
internal sealed class RunProgress : IDisposable
{
    private const int BarWidth = 16;
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan RedrawInterval = TimeSpan.FromSeconds(0.5);

    private readonly TextWriter error;
    private readonly StatusLine? statusLine;
    private readonly TimeProvider clock;

    // Both are keyed by a notebook's place in the plan.
    private readonly Dictionary<int, PlannedNotebook> waiting;
    private readonly SortedList<int, RunningNotebook> running = [];

    private readonly TimeLeft timeLeft = new(Environment.ProcessorCount);
    private readonly Lock oneAtATime = new();
    private readonly ITimer? redraws;
    private readonly long runStart;

    private long lastSharedOut;
    private long lastLogged;
    private double shareShown;

    public RunProgress(TextWriter error, IEnumerable<PlannedNotebook> plan)
        : this(error, plan, StatusLine.On(error), TimeProvider.System) { }

    public RunProgress(TextWriter error, IEnumerable<PlannedNotebook> plan, StatusLine? statusLine, TimeProvider clock)
    {
        this.error = error;
        this.statusLine = statusLine;
        this.clock = clock;
        waiting = plan.Index().ToDictionary();
        runStart = clock.GetTimestamp();
        if (statusLine is not null)
        {
            redraws = clock.CreateTimer(_ => Redraw(), state: null, RedrawInterval, RedrawInterval);
        }
    }

    /// <summary>A code cell starts.</summary>
    /// <param name="notebook">The notebook's place in the plan, from 0.</param>
    /// <param name="cell">The cell's number among its code cells, from 1.</param>
    public void Starting(int notebook, int cell)
    {
        lock (oneAtATime)
        {
            ShareOutTime();
            if (waiting.Remove(notebook, out var planned))
            {
                running[notebook] = new RunningNotebook(planned);
            }
            else
            {
                timeLeft.Ended(running[notebook].CellCost, running[notebook].SecondsInCell);
            }

            var current = running[notebook];
            current.CellNumber = cell;
            current.SecondsInCell = 0;
            if (statusLine is not null)
            {
                Redraw();
            }
            else if (cell == 1 || clock.GetElapsedTime(lastLogged) > LogInterval)
            {
                var cells = current.Plan.Costs.Count;
                error.WriteLine($"{current.Plan.Name}: running code cell {cell} of {cells}, {Left()} in all");
                lastLogged = clock.GetTimestamp();
            }
        }
    }

    /// <summary>The notebook at this place in the plan has ended, or is passed over.</summary>
    public void EndNotebook(int notebook)
    {
        lock (oneAtATime)
        {
            ShareOutTime();
            waiting.Remove(notebook);
            running.Remove(notebook);
        }
    }

    /// <summary>Takes the bar away, and keeps it away while lines are written.</summary>
    public void Interrupt(Action writeLines)
    {
        lock (oneAtATime)
        {
            statusLine?.Clear();
            writeLines();
        }
    }

    public void Dispose()
    {
        redraws?.Dispose();
        lock (oneAtATime)
        {
            running.Clear();
            statusLine?.Clear();
        }
    }

    /// <summary>No finer than the estimate deserves.</summary>
    private static string Rounded(double seconds)
    {
        var step = seconds switch
        {
            < 10 => 1,
            < 60 => 5,
            < 300 => 10,
            _ => 60,
        };
        var whole = (long)Math.Max(1, Math.Round(seconds / step)) * step;
        var (minutes, rest) = Math.DivRem(whole, 60);
        if (minutes == 0)
        {
            return $"{rest} s";
        }

        return rest == 0 ? $"{minutes} min" : $"{minutes} min {rest} s";
    }

    /// <summary>Splits the time that has passed among the running cells, so that their times add up to it.</summary>
    private void ShareOutTime()
    {
        var now = clock.GetTimestamp();
        var passed = clock.GetElapsedTime(lastSharedOut, now).TotalSeconds;
        lastSharedOut = now;
        foreach (var notebook in running.Values)
        {
            notebook.SecondsInCell += passed / running.Count;
        }
    }

    private void Redraw()
    {
        lock (oneAtATime)
        {
            if (running.Count == 0)
            {
                return;
            }

            ShareOutTime();

            // When the estimate grows, the bar waits rather than go back.
            var spent = clock.GetElapsedTime(runStart).TotalSeconds;
            var share = spent / (spent + Math.Max(SecondsLeft(), 1));
            shareShown = Math.Max(shareShown, share);

            var bar = new string('#', (int)(shareShown * BarWidth)).PadRight(BarWidth, '-');
            var percent = Math.Floor(100 * shareShown);
            var places = string.Join("; ", running.Values);
            statusLine!.Show(Invariant($"[{bar}] {percent, 2}%  {Left()}  {places}"));
        }
    }

    private double SecondsLeft()
    {
        var cells = running.Values.Select(notebook => (notebook.CellCost, notebook.SecondsInCell));
        var laterInRunning = running.Values.SelectMany(notebook => notebook.LaterCosts);
        var inWaiting = waiting.Values.SelectMany(notebook => notebook.Costs);
        return timeLeft.Seconds([.. cells], laterInRunning.Concat(inWaiting));
    }

    private string Left()
    {
        var unfinished = running.Values.Select(notebook => notebook.Plan).Concat(waiting.Values);
        var lacksCosts = unfinished.Any(notebook => notebook.MayHideSlowCells);
        var isOverdue = running.Values.Any(notebook => timeLeft.IsOverdue(notebook.CellCost, notebook.SecondsInCell));
        var hedge = lacksCosts || isOverdue ? "at least" : "about";
        return $"{hedge} {Rounded(SecondsLeft())} left";
    }
}
