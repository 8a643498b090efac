using MathNet.Numerics.Integration;

namespace Overstress;

/// <summary>
/// A box of planning values. A position in it has a number from 0 to 1 for each range, on the quantity's unconstrained
/// scale: the variance changes as much from a reliability of 0.99 to 0.999 as from there to 0.9999.
/// </summary>
internal sealed class ValueRanges
{
    /// <summary>Each further range at least doubles the work.</summary>
    private const int MostRanges = 5;

    private readonly Parameterisation parameterisation;
    private readonly (Quantity Quantity, Choice Values)[] values;

    /// <summary>The indices of the values that are ranges.</summary>
    private readonly int[] open;

    public ValueRanges(LifeModel model, (Quantity Quantity, Choice Values)[] values)
    {
        this.values = Array.ConvertAll(values, value => (value.Quantity.WithRangeIn(model), value.Values));
        open = [.. Enumerable.Range(0, values.Length).Where(i => values[i].Values.IsOpen)];
        if (open.Length > MostRanges)
        {
            throw new InvalidInputException(
                $"There are {open.Length} ranges of planning values, too many to search. Keep at most {MostRanges}."
            );
        }

        foreach (var (quantity, range) in values.Where(value => value.Values.Step is not null || value.Values.IsMidway))
        {
            throw new InvalidInputException($"'{quantity}' is {range}. Give a number, or a range with no step.");
        }

        // An impossible end is named now, as it was written.
        parameterisation = new Parameterisation(model, Array.ConvertAll(this.values, value => value.Quantity));
        parameterisation.PointAt(Array.ConvertAll(values, value => value.Values.From));
        parameterisation.PointAt(Array.ConvertAll(values, value => value.Values.To));
        Middle = parameterisation.PointAt(Array.ConvertAll(values, value => (value.Values.From + value.Values.To) / 2));
    }

    public int Dimension => open.Length;

    public ModelPoint Middle { get; }

    public ModelPoint At(double[] position)
    {
        var numbers = Array.ConvertAll(values, value => value.Values.From);
        for (var i = 0; i < Dimension; i++)
        {
            numbers[open[i]] = values[open[i]].Quantity.Range.Constrain(Unconstrained(i, position[i]));
        }

        return parameterisation.PointAt(numbers);
    }

    /// <summary>The positions of an even grid with this many points along each range, ends included.</summary>
    public List<double[]> Grid(int points) =>
        Indices(points).ConvertAll(indices => Array.ConvertAll(indices, index => index / (points - 1.0)));

    /// <summary>A Gauss-Legendre rule for the mean over values that are uniform in the quantities as named.</summary>
    public List<(ModelPoint Values, double Weight)> MeanRule(int order)
    {
        var rule = new GaussLegendreRule(intervalBegin: 0, intervalEnd: 1, order);
        var nodes = new List<(ModelPoint Values, double Weight)>();
        foreach (var indices in Indices(order))
        {
            var position = Array.ConvertAll(indices, rule.GetAbscissa);
            var weight = 1.0;
            for (var i = 0; i < Dimension; i++)
            {
                var logDensity = values[open[i]].Quantity.Range.LogSlope(Unconstrained(i, position[i]));
                weight *= rule.GetWeight(indices[i]) * Math.Exp(logDensity);
            }

            nodes.Add((At(position), weight));
        }

        var total = nodes.Sum(node => node.Weight);
        return nodes.ConvertAll(node => (node.Values, node.Weight / total));
    }

    /// <summary>The value of each range at a position, such as "R50 = 0.99, shape = 2".</summary>
    public string Describe(double[] position)
    {
        string Named(double share, int range)
        {
            var quantity = values[open[range]].Quantity;
            return Invariant($"{quantity} = {quantity.Range.Constrain(Unconstrained(range, share)):G10}");
        }

        return string.Join(", ", position.Select(Named));
    }

    public override string ToString() => string.Join(", ", values.Select(each => $"{each.Quantity} = {each.Values}"));

    private double Unconstrained(int range, double share)
    {
        var (quantity, ends) = values[open[range]];
        return double.Lerp(quantity.Range.Unconstrain(ends.From), quantity.Range.Unconstrain(ends.To), share);
    }

    /// <summary>Every way to give each range an index below the count.</summary>
    private List<int[]> Indices(int count)
    {
        List<int[]> all =
        [
            [],
        ];
        for (var i = 0; i < Dimension; i++)
        {
            all = [.. all.SelectMany(start => Enumerable.Range(0, count).Select(index => (int[])[.. start, index]))];
        }

        return all;
    }
}
