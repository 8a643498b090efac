namespace Overstress;

/// <summary>Sets of positions among the open stresses and times.</summary>
internal static class Positions
{
    /// <summary>The number of positions; infinite if a setting is continuous.</summary>
    public static double Count(PlanSpace space) => space.Open.Aggregate(1.0, (count, open) => count * open.Range.Count);

    /// <summary>Every position, where each setting has a step.</summary>
    public static IEnumerable<double[]> All(PlanSpace space)
    {
        IEnumerable<double[]> all =
        [
            [],
        ];
        foreach (var open in space.Open)
        {
            var values = Enumerable.Range(0, (int)open.Range.Count).Select(steps => steps * open.Spacing);
            all = all.SelectMany(start => values.Select(value => (double[])[.. start, value]));
        }

        return all;
    }

    /// <summary>
    /// Positions spread evenly, by adding an irrational step to each coordinate in turn (Roberts 2018). They are
    /// stretched a little past the edges and then held there, since a best stress is often the highest allowed.
    /// </summary>
    public static IEnumerable<double[]> Scattered(int dimension, int count)
    {
        const double Overhang = 0.08;

        // The root of x^(d + 1) = x + 1, which for one dimension is the golden ratio.
        var ratio = 2.0;
        for (var i = 0; i < 40; i++)
        {
            ratio = Math.Pow(1 + ratio, 1.0 / (dimension + 1));
        }

        for (var index = 0; index < count; index++)
        {
            var position = new double[dimension];
            for (var j = 0; j < dimension; j++)
            {
                var share = (0.5 + index / Math.Pow(ratio, j + 1)) % 1;
                position[j] = Math.Clamp(double.Lerp(-Overhang, 1 + Overhang, share), 0, 1);
            }

            yield return position;
        }
    }

    /// <summary>The greatest difference in any coordinate.</summary>
    public static double Distance(double[] first, double[] second) =>
        first.Zip(second, (one, other) => Math.Abs(one - other)).DefaultIfEmpty().Max();

    public static double[] With(double[] position, int coordinate, double value)
    {
        double[] changed = [.. position];
        changed[coordinate] = Math.Clamp(value, 0, 1);
        return changed;
    }
}
