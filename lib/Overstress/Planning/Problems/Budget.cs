namespace Overstress;

/// <summary>A limit on the expected cost of a test, with its prices. A price that is not given is 0.</summary>
/// <param name="Total">The most that the test may be expected to cost.</param>
public sealed record Budget(double Total)
{
    /// <summary>The price of each unit put on test.</summary>
    public double PerUnit { get; init; }

    /// <summary>The further price of each unit that fails.</summary>
    public double PerFailure { get; init; }

    /// <summary>The price of running one group for one unit of time.</summary>
    public double PerTime { get; init; }

    internal double CostOf(double units, double failures, double duration)
    {
        // A duration can be infinite, and costs nothing if time is free.
        var costOfTime = PerTime > 0 ? PerTime * duration : 0;
        return PerUnit * units + PerFailure * failures + costOfTime;
    }

    internal void Check()
    {
        double[] prices = [PerUnit, PerFailure, PerTime];
        var arePrices = prices.All(price => price >= 0 && double.IsFinite(price)) && prices.Sum() > 0;
        if (!(Total > 0 && double.IsFinite(Total)) || !arePrices)
        {
            throw new InvalidInputException(
                "A budget needs a total above 0 and a price above 0: perUnit, perFailure or perTime. "
                    + "None may be negative."
            );
        }
    }
}
