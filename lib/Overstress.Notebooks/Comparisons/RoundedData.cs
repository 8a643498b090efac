namespace Overstress.Notebooks;

/// <summary>Starts a <see cref="RoundedData{T}"/>.</summary>
public static class RoundedData
{
    /// <summary>Analyses the data as printed, and once more for each value, raised by its rounding.</summary>
    /// <param name="data">The printed data, such as failure times.</param>
    /// <param name="analyse">Makes the result, such as a fit, from values in the same order.</param>
    public static RoundedData<T> Of<T>(IEnumerable<Printed> data, Func<double[], T> analyse)
    {
        var printed = data.ToArray();
        if (printed.Any(value => value.IsMissing))
        {
            throw new InvalidInputException("A value of the printed data is blank. Leave it out with Where.");
        }

        double[] Values() => Array.ConvertAll(printed, value => value.Value);
        T Raised(Printed value, int index)
        {
            var values = Values();
            values[index] += value.Rounding;
            return analyse(values);
        }

        return new RoundedData<T>(analyse(Values()), [.. printed.Select(Raised)]);
    }
}

/// <summary>
/// An analysis of printed data, whose authors had more digits. A figure of it may lie anywhere in the range that it
/// covers as the data vary within their rounding. The figure is taken to be linear over so small a range.
/// </summary>
/// <typeparam name="T">The result of the analysis.</typeparam>
public sealed class RoundedData<T>
{
    private readonly T asPrinted;
    private readonly T[] raised;

    internal RoundedData(T asPrinted, T[] raised)
    {
        this.asPrinted = asPrinted;
        this.raised = raised;
    }

    /// <summary>Takes the analysis one step further, as from a fit to its Bayes estimates.</summary>
    public RoundedData<TNext> Then<TNext>(Func<T, TNext> step) => new(step(asPrinted), [.. raised.Select(step)]);

    /// <summary>Compares a printed value with a figure of the analysis.</summary>
    public Comparison Compare(Printed printed, Func<T, double> figure)
    {
        var ours = figure(asPrinted);
        var reach = raised.Sum(other => Math.Abs(figure(other) - ours));
        return new Comparison(printed, ours, new Interval(ours - reach, ours + reach));
    }
}
