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
    private readonly Queue<PlannedNotebook> waiting;
    private readonly TimeLeft timeLeft = new(Environment.ProcessorCount);
    private readonly Lock oneAtATime = new();
    private readonly ITimer? redraws;
    private readonly long runStart;

    private PlannedNotebook? running;
    private int cellNumber;
    private long cellStart;
    private long lastLogged;
    private double shareShown;

    public RunProgress(TextWriter error, IEnumerable<PlannedNotebook> plan)
        : this(error, plan, StatusLine.On(error), TimeProvider.System) { }

    public RunProgress(TextWriter error, IEnumerable<PlannedNotebook> plan, StatusLine? statusLine, TimeProvider clock)
    {
        this.error = error;
        this.statusLine = statusLine;
        this.clock = clock;
        waiting = new Queue<PlannedNotebook>(plan);
        runStart = clock.GetTimestamp();
        if (statusLine is not null)
        {
            redraws = clock.CreateTimer(_ => Redraw(), state: null, RedrawInterval, RedrawInterval);
        }
    }

    // The file may have gained cells since the run was planned.
    private double RunningCost => running!.Costs.ElementAtOrDefault(cellNumber - 1);

    private double SecondsInCell => clock.GetElapsedTime(cellStart).TotalSeconds;

    /// <summary>A code cell of the notebook that is next in the plan starts. Cells are counted from 1.</summary>
    public void Starting(int cell)
    {
        lock (oneAtATime)
        {
            if (running is null)
            {
                running = waiting.Dequeue();
            }
            else
            {
                timeLeft.Ended(RunningCost, SecondsInCell);
            }

            cellNumber = cell;
            cellStart = clock.GetTimestamp();
            if (statusLine is not null)
            {
                Redraw();
            }
            else if (cell == 1 || clock.GetElapsedTime(lastLogged) > LogInterval)
            {
                error.WriteLine($"{running.Name}: running code cell {cell} of {running.Costs.Count}, {Left()} in all");
                lastLogged = cellStart;
            }
        }
    }

    /// <summary>
    /// The notebook has ended, or is passed over. The bar is gone until the next starts, so that lines can be written.
    /// </summary>
    public void EndNotebook()
    {
        lock (oneAtATime)
        {
            if (running is null)
            {
                waiting.Dequeue();
            }

            running = null;
            statusLine?.Clear();
        }
    }

    public void Dispose()
    {
        redraws?.Dispose();
        lock (oneAtATime)
        {
            running = null;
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

    private void Redraw()
    {
        lock (oneAtATime)
        {
            if (running is null)
            {
                return;
            }

            // When the estimate grows, the bar waits rather than go back.
            var spent = clock.GetElapsedTime(runStart).TotalSeconds;
            var share = spent / (spent + Math.Max(SecondsLeft(), 1));
            shareShown = Math.Max(shareShown, share);

            var bar = new string('#', (int)(shareShown * BarWidth)).PadRight(BarWidth, '-');
            var percent = Math.Floor(100 * shareShown);
            var place = $"{running.Name}, {cellNumber}/{running.Costs.Count}";
            statusLine!.Show(Invariant($"[{bar}] {percent, 2}%  {Left()}  {place}"));
        }
    }

    private double SecondsLeft()
    {
        var later = running!.Costs.Skip(cellNumber).Concat(waiting.SelectMany(notebook => notebook.Costs));
        return timeLeft.Seconds(RunningCost, SecondsInCell, later);
    }

    private string Left()
    {
        var lacksCosts = waiting.Append(running!).Any(notebook => notebook.MayHideSlowCells);
        var isLowerBound = lacksCosts || timeLeft.IsOverdue(RunningCost, SecondsInCell);
        var hedge = isLowerBound ? "at least" : "about";
        return $"{hedge} {Rounded(SecondsLeft())} left";
    }
}
