namespace Overstress;

/// <summary>
/// A smooth stand-in for the log density of a belief at one unconstrained value s, to find a mode with. Where the
/// density is cut off, this goes on as a wall: a parabola that falls fast.
/// </summary>
/// <param name="Value">The log density.</param>
/// <param name="Slope">Its derivative in s.</param>
/// <param name="Curvature">Minus its second derivative, or 0 if that is negative. It leaves out the wall.</param>
/// <param name="WallCurvature">The same for the wall; 0 inside the support.</param>
internal readonly record struct SmoothedBelief(double Value, double Slope, double Curvature, double WallCurvature)
{
    // These three are in units of the belief's scale.

    /// <summary>The wall starts this far inside the support, which leaves room for the differences.</summary>
    private const double WallInset = 0.01;

    private const double DifferenceStep = 1e-3;

    /// <summary>The wall's standard deviation is then its inset.</summary>
    private const double WallSteepness = 1e4;

    public static SmoothedBelief At(PriorMargin margin, double s)
    {
        if (!double.IsFinite(s))
        {
            return new SmoothedBelief(Value: double.NaN, Slope: 0, Curvature: 0, WallCurvature: 0);
        }

        var belief = margin.Unconstrained;
        var scale = Scale(margin, s);
        var inset = WallInset * scale;
        var inside = Math.Clamp(s, belief.Support.Lower + inset, belief.Support.Upper - inset);

        // Central differences, at the nearest point inside the walls.
        var step = DifferenceStep * scale;
        var behind = belief.LogDensity(inside - step);
        var value = belief.LogDensity(inside);
        var ahead = belief.LogDensity(inside + step);
        var slope = (ahead - behind) / (2 * step);
        var curvature = Math.Max((2 * value - ahead - behind) / (step * step), 0);

        // At a distance d beyond a wall, the stand-in is value + slope · d − wall · d² / 2.
        var beyond = s - inside;
        var wall = s == inside ? 0 : WallSteepness / (scale * scale);
        return new SmoothedBelief(
            Value: value + beyond * (slope - 0.5 * wall * beyond),
            Slope: slope - wall * beyond,
            curvature,
            wall
        );
    }

    /// <summary>The same, times a normal density whose mean lies <paramref name="deviation"/> below s.</summary>
    public SmoothedBelief TimesNormal(double deviation, double variance) =>
        this with
        {
            Value = Value - deviation * deviation / (2 * variance),
            Slope = Slope - deviation / variance,
            Curvature = Curvature + 1 / variance,
        };

    /// <summary>A distance in s over which the density does not change much.</summary>
    private static double Scale(PriorMargin margin, double s)
    {
        // A real quantity has units. On a log scale, 1 is a natural distance.
        var naturalScale = margin.Quantity.Range == QuantityRange.Real ? 1 + Math.Abs(s) : 1;
        return Math.Min(margin.Spread, Math.Min(margin.Unconstrained.Support.Length, naturalScale));
    }
}
