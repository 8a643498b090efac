namespace Overstress;

/// <summary>Keeps some coordinates of a search near 0.</summary>
/// <param name="Coordinates">The coordinates that it bounds.</param>
/// <param name="Reach">How far from 0 they may go.</param>
internal sealed record SearchBox(int[] Coordinates, double Reach)
{
    public bool Contains(double[] point) => Array.TrueForAll(Coordinates, i => Math.Abs(point[i]) < Reach);

    /// <summary>Returns Σ log(reach − x) + log(reach + x), and adds its derivatives to those given.</summary>
    public double AddBarrier(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        var barrier = 0.0;
        foreach (var i in Coordinates)
        {
            var above = Reach - x[i];
            var below = Reach + x[i];
            barrier += Math.Log(above) + Math.Log(below);
            gradient[i] += 1 / below - 1 / above;
            information[i * x.Length + i] += 1 / (above * above) + 1 / (below * below);
        }

        return barrier;
    }
}
