namespace Overstress;

// The coordinates in which a hazard factor is searched when only the accelerated group has failures. The usual anchor,
// a quantile at use stress, then lies far from the data, and every ridge bends. So the anchor is taken in that group:
//
//     first coordinate = log scale + ζ(c, shapes),    c = log factor − log H*,
//
// where ζ is the family's scaled log time at the cumulative hazard exp(−c).
internal sealed partial class CoordinateMap
{
    /// <summary>The factor's position among the parameters.</summary>
    private const int FactorIndex = 1;

    private bool IsAnchoredInAcceleratedGroup { get; init; }

    /// <summary>How fast the log of the factor grows with its coordinate.</summary>
    private double FactorRate => 1 / Design.Divisors[FactorIndex];

    private CoordinateMap AnchoredAmidFailures(LifeTest test)
    {
        var acceleration = Model.Acceleration;
        if (!acceleration.ScalesHazard || Anchor is null || test.Failures == 0)
        {
            return this;
        }

        var useHasFailures = test.Levels.Any(level => level.Stress == acceleration.Use && level.AllFailures > 0);
        return useHasFailures ? this : new CoordinateMap(Model, Design, Anchor) { IsAnchoredInAcceleratedGroup = true };
    }

    /// <summary>c.</summary>
    private double AcceleratedAnchor(ReadOnlySpan<double> expanded) =>
        FactorRate * expanded[FactorIndex] - Math.Log(Anchor!.Value.CumulativeHazard);

    /// <summary>ζ with its derivatives, where those in Z are in the factor's coordinate.</summary>
    private Partials AcceleratedShiftPartials(ReadOnlySpan<double> expanded, in ShapeValues shapes)
    {
        var zeta = ReferenceLogTimePartials(AcceleratedAnchor(expanded), shapes);
        var rate = FactorRate;
        return zeta with { Z = rate * zeta.Z, Zz = rate * rate * zeta.Zz, Za = rate * zeta.Za, Zb = rate * zeta.Zb };
    }
}
