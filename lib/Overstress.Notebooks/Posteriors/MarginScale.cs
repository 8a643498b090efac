using MathNet.Numerics.Statistics;

namespace Overstress.Notebooks;

/// <summary>The scale on which a posterior margin is drawn: linear, or logarithmic if it is wide.</summary>
internal sealed record MarginScale(string Title, bool IsLog)
{
    /// <summary>A positive quantity is wide if the middle 99% of its draws span more than this factor.</summary>
    private const double WideFactor = 20;

    public static MarginScale Of(PosteriorMargin margin)
    {
        var isPositive = margin.Quantity.Range == QuantityRange.Positive;
        var isWide = isPositive && margin.Draws.Quantile(0.995) > WideFactor * margin.Draws.Quantile(0.005);
        return new MarginScale(margin.Quantity.Name, IsLog: isWide);
    }

    public Axis ToAxis() => IsLog ? Axis.Log(Title) : Axis.Linear(Title);

    /// <summary>Where a value lies along the axis: on a log axis, in decades.</summary>
    public double Place(double value) => IsLog ? Math.Log10(value) : value;

    public double Value(double place) => IsLog ? Math.Pow(10, place) : place;

    /// <summary>d value / d place, which turns a density of the value into one of the place.</summary>
    public double Jacobian(double value) => IsLog ? value * Math.Log(10) : 1;
}
