namespace Overstress;

/// <summary>Two points either side of one parameter. The slope of f there is (f(Ahead) − f(Behind)) / Gap.</summary>
/// <param name="Ahead">The parameters, with that one a little larger.</param>
/// <param name="Behind">The parameters, with that one a little smaller.</param>
/// <param name="Gap">The distance between the two as they are stored, so that rounding is allowed for.</param>
internal readonly record struct CentralDifference(double[] Ahead, double[] Behind, double Gap)
{
    /// <summary>
    /// Near the cube root of the precision of a double, where truncation and rounding errors balance.
    /// </summary>
    private const double RelativeStep = 1e-5;

    public static CentralDifference Around(ReadOnlySpan<double> parameters, int index)
    {
        var step = RelativeStep * Math.Max(1, Math.Abs(parameters[index]));
        var ahead = parameters.ToArray();
        var behind = parameters.ToArray();
        ahead[index] += step;
        behind[index] -= step;
        return new CentralDifference(ahead, behind, ahead[index] - behind[index]);
    }

    /// <summary>The slope of a function that takes these values at the two points.</summary>
    public double Slope(double valueAhead, double valueBehind) => (valueAhead - valueBehind) / Gap;
}
