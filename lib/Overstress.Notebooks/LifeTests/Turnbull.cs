namespace Overstress.Notebooks;

/// <summary>
/// Turnbull's (1976) estimate of the share failed, for data with intervals. Its mass can lie only in cells: stretches
/// of time from the start of one row's interval to the end of a row's, with no other start or end between.
/// </summary>
internal static class Turnbull
{
    /// <summary>Neighbouring cells are pooled beyond this many, which is more than a chart can show.</summary>
    private const int MostPools = 400;

    private const int MostIterations = 5000;

    /// <summary>The iteration ends when no share moves by more than this.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>Keeps a row whose cells have lost all their mass from dividing by zero.</summary>
    private const double LeastMass = 1e-16;

    /// <summary>A cell never quite empties. Mass below this part of the nearer tail is not drawn.</summary>
    private const double NegligibleMass = 1e-3;

    public static List<PlottingPosition> Positions(PlottedRow[] rows)
    {
        var cells = Cells(rows);
        var pooling = new Pooling(FiniteCells: cells.Count(cell => double.IsFinite(cell.End)));
        var unitsBySpan = UnitsBySpan(rows, cells, pooling);
        var poolCount = pooling.PoolOf(cells.Length - 1) + 1;
        var failedBefore = SelfConsistentShares(unitsBySpan, poolCount);

        var positions = new List<PlottingPosition>();
        for (var pool = 0; pool * pooling.CellsPerPool < pooling.FiniteCells; pool++)
        {
            var before = failedBefore[pool];
            var after = failedBefore[pool + 1];
            var nearerTail = Math.Min(after, 1 - before);
            if (after - before > NegligibleMass * nearerTail)
            {
                var lastCell = cells[pooling.LastCellOf(pool)];
                var isExactTime = lastCell.Start == lastCell.End && pooling.CellsPerPool == 1;
                var share = isExactTime ? (before + after) / 2 : after;
                positions.Add(new PlottingPosition(lastCell.End, share));
            }
        }

        return positions;
    }

    /// <summary>A unit seen working at t fails strictly later.</summary>
    private static double EarliestFailure(PlottedRow row) =>
        row.Lower < row.Upper ? Math.BitIncrement(row.Lower) : row.Lower;

    /// <summary>Each end with the latest start before it; of the ends that share a start, the first.</summary>
    private static Cell[] Cells(PlottedRow[] rows)
    {
        var starts = Array.ConvertAll(rows, EarliestFailure);
        var ends = Array.ConvertAll(rows, row => row.Upper);
        Array.Sort(starts);
        Array.Sort(ends);

        List<Cell> cells = [];
        foreach (var end in ends)
        {
            var start = starts[SortedSearch.LastAtMost(starts, end)];
            if (cells.Count == 0 || cells[^1].Start != start)
            {
                cells.Add(new Cell(start, end));
            }
        }

        return [.. cells];
    }

    /// <summary>How many units are known to fail within each run of pools.</summary>
    private static Dictionary<PoolSpan, double> UnitsBySpan(PlottedRow[] rows, Cell[] cells, Pooling pooling)
    {
        var ends = Array.ConvertAll(cells, cell => cell.End);
        var unitsBySpan = new Dictionary<PoolSpan, double>();
        foreach (var row in rows)
        {
            var lastCellBefore = SortedSearch.LastAtMost(ends, Math.BitDecrement(EarliestFailure(row)));
            var lastCell = SortedSearch.LastAtMost(ends, row.Upper);
            var span = new PoolSpan(From: pooling.PoolOf(lastCellBefore + 1), To: pooling.PoolOf(lastCell) + 1);
            unitsBySpan[span] = unitsBySpan.GetValueOrDefault(span) + row.Count;
        }

        return unitsBySpan;
    }

    /// <summary>
    /// The share failed before each pool, by sharing every unit out over the pools it could lie in until nothing moves.
    /// </summary>
    private static double[] SelfConsistentShares(Dictionary<PoolSpan, double> unitsBySpan, int poolCount)
    {
        var allUnits = unitsBySpan.Sum(span => span.Value);
        double[] failedBefore = [.. Enumerable.Range(0, poolCount + 1).Select(pool => (double)pool / poolCount)];
        var largestMove = 1.0;
        for (var iteration = 0; iteration < MostIterations && largestMove > Tolerance; iteration++)
        {
            var next = ShareOut(unitsBySpan, allUnits, failedBefore);
            largestMove = next.Zip(failedBefore, (after, before) => Math.Abs(after - before)).Max();
            failedBefore = next;
        }

        return failedBefore;
    }

    /// <summary>
    /// One step of the EM algorithm. The mass of pool j is multiplied by the sum, over the spans that hold j, of
    /// (the span's share of all units) / (the span's mass).
    /// </summary>
    private static double[] ShareOut(Dictionary<PoolSpan, double> unitsBySpan, double allUnits, double[] failedBefore)
    {
        // A span's term joins the sum at its first pool and leaves after its last, so one pass gives every sum.
        var changesOfSum = new double[failedBefore.Length];
        foreach (var (span, units) in unitsBySpan)
        {
            var spanMass = Math.Max(failedBefore[span.To] - failedBefore[span.From], LeastMass);
            var term = units / allUnits / spanMass;
            changesOfSum[span.From] += term;
            changesOfSum[span.To] -= term;
        }

        var next = new double[failedBefore.Length];
        var sum = 0.0;
        for (var pool = 0; pool < next.Length - 1; pool++)
        {
            sum += changesOfSum[pool];
            var mass = failedBefore[pool + 1] - failedBefore[pool];
            next[pool + 1] = next[pool] + (sum * mass);
        }

        return next;
    }

    private readonly record struct Cell(double Start, double End);

    /// <summary>The pools from <paramref name="From"/> up to, but not including, <paramref name="To"/>.</summary>
    private readonly record struct PoolSpan(int From, int To);

    /// <summary>Equal runs of neighbouring cells. The cell that reaches to infinity has a pool to itself.</summary>
    private sealed record Pooling(int FiniteCells)
    {
        public int CellsPerPool { get; } = ((FiniteCells - 1) / MostPools) + 1;

        public int PoolOf(int cell)
        {
            var lastFinitePool = (FiniteCells - 1) / CellsPerPool;
            return cell < FiniteCells ? cell / CellsPerPool : lastFinitePool + 1;
        }

        public int LastCellOf(int finitePool) => Math.Min((finitePool + 1) * CellsPerPool, FiniteCells) - 1;
    }
}
