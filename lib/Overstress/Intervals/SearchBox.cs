namespace Overstress;

/// <summary>Keeps the coordinates of a search near 0.</summary>
/// <param name="Reaches">How far from 0 each may go.</param>
internal sealed record SearchBox(double[] Reaches)
{
    public static SearchBox Cube(int dimension, double reach) => new([.. Enumerable.Repeat(reach, dimension)]);

    public bool Contains(double[] point) => point.Zip(Reaches).All(each => Math.Abs(each.First) < each.Second);

    /// <summary>Returns Σ log(reach − x) + log(reach + x), and adds its derivatives to those given.</summary>
    public double AddBarrier(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        var barrier = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            var above = Reaches[i] - x[i];
            var below = Reaches[i] + x[i];
            barrier += Math.Log(above) + Math.Log(below);
            gradient[i] += 1 / below - 1 / above;
            information[i * x.Length + i] += 1 / (above * above) + 1 / (below * below);
        }

        return barrier;
    }
}
