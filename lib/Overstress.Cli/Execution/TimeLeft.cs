namespace Overstress.Cli.Execution;

/// <summary>
/// Estimates the rest of a run. An ordinary cell takes as long as those so far did. A slow cell takes its stored
/// cost, at the pace at which this machine has got through such costs.
/// </summary>
/// <param name="processors">How many share a slow cell's work, which gives the pace until one has been timed.</param>
internal sealed class TimeLeft(int processors)
{
    // The first guesses count as this many cells and processor seconds, so that one odd cell cannot swing the estimate.
    private const double GuessedCells = 40;
    private const double GuessedCost = 10;
    private const double GuessedCellSeconds = 0.2;

    /// <summary>A cell that takes this much longer than twice its estimate shows that the estimate is off.</summary>
    private const double OverdueSeconds = 10;

    private double ordinaryCells = GuessedCells;
    private double ordinarySeconds = GuessedCells * GuessedCellSeconds;
    private double slowCost = GuessedCost;
    private double slowSeconds = GuessedCost / processors;

    /// <summary>Learns from a cell that has ended. An ordinary cell has the cost 0.</summary>
    public void Ended(double cost, double seconds)
    {
        if (cost > 0)
        {
            slowCost += cost;
            slowSeconds += seconds;
        }
        else
        {
            // A long cell with no stored cost says nothing of the others.
            ordinaryCells++;
            ordinarySeconds += Math.Min(seconds, OverdueSeconds);
        }
    }

    /// <summary>The seconds left, given each running cell's cost and time so far, and the later costs.</summary>
    public double Seconds(IReadOnlyList<(double Cost, double Seconds)> running, IEnumerable<double> laterCosts)
    {
        var pace = slowSeconds / slowCost;
        var restOfCells = running.Sum(cell => Math.Max(Expected(cell.Cost, pace) - cell.Seconds, 0));

        // Even if the slow cells that are late ended now, the pace would be this slow.
        var late = running.Where(cell => cell.Cost > 0 && cell.Seconds > cell.Cost * pace).ToList();
        var laterPace = (slowSeconds + late.Sum(cell => cell.Seconds)) / (slowCost + late.Sum(cell => cell.Cost));
        return restOfCells + laterCosts.Sum(cost => Expected(cost, laterPace));
    }

    /// <summary>Whether the running cell has taken so long that there is no telling when it will end.</summary>
    public bool IsOverdue(double runningCost, double runningSeconds) =>
        runningSeconds > (2 * Expected(runningCost, slowSeconds / slowCost)) + OverdueSeconds;

    private double Expected(double cost, double pace) => cost > 0 ? cost * pace : ordinarySeconds / ordinaryCells;
}
