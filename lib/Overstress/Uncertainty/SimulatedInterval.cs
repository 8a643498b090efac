namespace Overstress;

/// <summary>An interval whose limits come from resamples or draws, each with its Monte Carlo error.</summary>
/// <param name="Lower">The lower limit.</param>
/// <param name="Upper">The upper limit.</param>
public readonly record struct SimulatedInterval(Simulated Lower, Simulated Upper)
{
    /// <summary>The limits alone.</summary>
    public Interval Limits => new(Lower.Value, Upper.Value);

    /// <summary>Upper less lower. Its error treats the two limits as independent, which far tails nearly are.</summary>
    public Simulated Length => new(Upper.Value - Lower.Value, double.Hypot(Lower.Error, Upper.Error));

    /// <inheritdoc/>
    public override string ToString() =>
        double.IsNaN(Lower.Value) && double.IsNaN(Upper.Value)
            ? "no interval, since too few resamples or draws gave an estimate"
            : $"({Lower}, {Upper})";
}
