namespace Overstress;

/// <summary>
/// The two ways to integrate a cell. Their panels are many small arrays, so each thread keeps them from one evaluation
/// to the next.
/// </summary>
internal sealed class Quadratures
{
    [ThreadStatic]
    private static Quadratures? last;

    private readonly int causes;
    private readonly double tolerance;

    private Quadratures(int causes, double tolerance)
    {
        this.causes = causes;
        this.tolerance = tolerance;
        Own = new CellIntegral(causes, tolerance);
        Shared = new SharedIntegral(causes, tolerance);
    }

    /// <summary>Serves each cell that needs panels of its own.</summary>
    public CellIntegral Own { get; }

    public SharedIntegral Shared { get; }

    /// <param name="causes">How many there are.</param>
    /// <param name="tolerance">The error allowed, as a share of a chance.</param>
    public static Quadratures OfThisThread(int causes, double tolerance)
    {
        if (last is null || last.causes != causes || last.tolerance != tolerance)
        {
            last = new Quadratures(causes, tolerance);
        }

        return last;
    }
}
