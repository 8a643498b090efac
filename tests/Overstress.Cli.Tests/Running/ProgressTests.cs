using Overstress.Cli.Execution;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Running;

public sealed class ProgressTests
{
    private static readonly PlannedNotebook[] Plan =
    [
        new("first", [0, 100, 0], MayHideSlowCells: false),
        new("second", [0, 400], MayHideSlowCells: false),
    ];

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.5)]
    [InlineData(3)]
    public void One_slow_cell_teaches_the_pace_of_a_fast_or_a_slow_machine(double secondsPerCost)
    {
        var timeLeft = new TimeLeft(processors: 4);

        timeLeft.Ended(cost: 100, seconds: 100 * secondsPerCost);

        var estimate = timeLeft.Seconds(running: [(Cost: 300, Seconds: 100 * secondsPerCost)], laterCosts: [200]);
        Assert.InRange(estimate / (400 * secondsPerCost), 0.8, 1.2);
    }

    [Fact]
    public void A_cell_that_runs_late_lengthens_the_estimate_of_the_later_ones()
    {
        var timeLeft = new TimeLeft(processors: 1);

        Assert.Equal(160, timeLeft.Seconds(running: [(Cost: 90, Seconds: 30)], laterCosts: [100]), 1e-9);
        Assert.Equal(300, timeLeft.Seconds(running: [(Cost: 90, Seconds: 290)], laterCosts: [100]), 1e-9);
        Assert.False(timeLeft.IsOverdue(runningCost: 90, runningSeconds: 100));
        Assert.True(timeLeft.IsOverdue(runningCost: 90, runningSeconds: 290));
    }

    [Fact]
    public void A_terminal_gets_one_bar_that_fits_and_never_goes_back_and_is_rubbed_out()
    {
        using var terminal = new StringWriter();

        RunThrough(terminal, new StatusLine(terminal, () => 80), Plan);

        var lines = terminal.ToString().Split('\r');
        var bars = lines.Where(line => line.StartsWith('[')).ToList();
        var filled = bars.ConvertAll(bar => bar.Count('#'));
        Assert.Equal(5, bars.Count);
        Assert.All(bars, bar => Assert.Matches(@"^\[#*-*\] +\d+%  about \d.* left", bar));
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 79));
        Assert.Equal(filled.Order(), filled);
        Assert.True(filled[^1] > filled[0]);
        Assert.DoesNotContain('\n', terminal.ToString());
        Assert.EndsWith(" \r", terminal.ToString());
    }

    [Theory]
    [InlineData(27, "first, 34/69; second, 2/40")]
    [InlineData(26, "first, 34/69; second")]
    [InlineData(14, "first, 34/69")]
    [InlineData(11, "first")]
    [InlineData(4, "fir")]
    public void A_narrow_terminal_loses_whole_words(int columns, string shown)
    {
        using var terminal = new StringWriter();

        new StatusLine(terminal, () => columns).Show("first, 34/69; second, 2/40");

        Assert.Equal("\r" + shown, terminal.ToString());
    }

    [Fact]
    public void A_log_gets_plain_lines_and_only_a_lower_bound_where_costs_are_unknown()
    {
        using var log = new StringWriter();

        RunThrough(log, statusLine: null, [Plan[0] with { MayHideSlowCells = true }, Plan[1]]);

        var lines = log.ToString().ReplaceLineEndings("\n").TrimEnd().Split('\n');
        Assert.Equal(3, lines.Length);
        Assert.Matches("^first: running code cell 1 of 3, at least .* left in all$", lines[0]);
        Assert.Matches("^first: running code cell 3 of 3, at least ", lines[1]);
        Assert.Matches("^second: running code cell 1 of 2, about 3 min", lines[2]);
    }

    [Fact]
    public void Notebooks_that_run_together_share_the_time_that_passes()
    {
        using var log = new StringWriter();
        var clock = new ManualClock();
        var cost = 100.0 * Environment.ProcessorCount;
        PlannedNotebook[] plan = [new("first", [cost, 0], false), new("second", [cost], false)];
        using var progress = new RunProgress(log, plan, new StatusLine(log, () => 100), clock);

        // Each slow cell would take 100 s alone, so after 140 s the two have 60 s left.
        progress.Starting(notebook: 0, cell: 1);
        clock.Seconds = 60;
        progress.Starting(notebook: 1, cell: 1);
        clock.Seconds = 140;
        progress.Starting(notebook: 0, cell: 2);

        Assert.EndsWith("about 1 min left  first, 2/2; second, 1/1", log.ToString().TrimEnd());
    }

    [Fact]
    public void Costs_follow_the_code_and_are_stored_again_only_when_far_off()
    {
        using var sandbox = new Sandbox();
        var notebook = sandbox.Add("study", "Quick()", "Slow()");
        void Store(double slow) =>
            new CellCosts(
                new Dictionary<string, double>
                {
                    [notebook.Cells[0].Fingerprint] = 0.3,
                    [notebook.Cells[1].Fingerprint] = slow,
                }
            ).Update(notebook);

        Assert.True(PlannedNotebook.Of(notebook, "paper").MayHideSlowCells);
        Store(100);
        Store(110);
        Assert.Equal([0, 100], PlannedNotebook.Of(notebook, "paper").Costs);
        Assert.Equal([0, 0], PlannedNotebook.Of(notebook, "quick").Costs);

        Store(40);
        var rearranged = sandbox.Add("study", "Slow()", "New()", "Quick()");
        Assert.Equal([40, 0, 0], PlannedNotebook.Of(rearranged, "paper").Costs);

        sandbox.Write("notebooks/snapshots/study.costs.json", "[");
        Assert.True(PlannedNotebook.Of(notebook, "paper").MayHideSlowCells);
    }

    [Fact]
    public async Task Without_leave_to_run_side_by_side_a_page_is_there_before_the_next_notebook_runs()
    {
        using var sandbox = new Sandbox();
        sandbox.Replace("environment.json", "\"notebooksAtOnce\": 4,", "");
        sandbox.Add("1-first", "1");
        sandbox.Add("2-second", """System.IO.File.Copy("../out/index.html", "../index-meanwhile.html");""");

        (await sandbox.Run()).Expect(0);

        Assert.Contains("1-first.html", sandbox.Read("index-meanwhile.html"));
        Assert.DoesNotContain("2-second.html", sandbox.Read("index-meanwhile.html"));
        Assert.Contains("2-second.html", sandbox.Read("out/index.html"));
    }

    private static void RunThrough(TextWriter error, StatusLine? statusLine, PlannedNotebook[] plan)
    {
        var clock = new ManualClock();
        using var progress = new RunProgress(error, plan, statusLine, clock);
        foreach (var (place, notebook) in plan.Index())
        {
            foreach (var (index, cost) in notebook.Costs.Index())
            {
                progress.Starting(place, index + 1);
                clock.Seconds += 0.2 + (cost / 2);
            }

            progress.EndNotebook(place);
        }
    }

    /// <summary>Moves only when told to, and its timers never fire.</summary>
    private sealed class ManualClock : TimeProvider
    {
        public double Seconds { get; set; }

        public override long GetTimestamp() => (long)(Seconds * TimestampFrequency);

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
            base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, period);
    }
}
