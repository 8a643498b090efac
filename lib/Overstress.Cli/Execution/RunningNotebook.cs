namespace Overstress.Cli.Execution;

/// <summary>Where a notebook has got to.</summary>
internal sealed class RunningNotebook(PlannedNotebook plan)
{
    public PlannedNotebook Plan => plan;

    /// <summary>The code cell that is running, counted from 1.</summary>
    public int CellNumber { get; set; }

    /// <summary>The cell's share of the time since it started. Notebooks that run together share it equally.</summary>
    public double SecondsInCell { get; set; }

    // The file may have gained cells since the run was planned.
    public double CellCost => plan.Costs.ElementAtOrDefault(CellNumber - 1);

    public IEnumerable<double> LaterCosts => plan.Costs.Skip(CellNumber);

    public override string ToString() => $"{plan.Name}, {CellNumber}/{plan.Costs.Count}";
}
