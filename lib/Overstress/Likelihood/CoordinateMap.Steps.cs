namespace Overstress;

// The coordinates in which a step test is searched. If nothing fails in the early steps, the likelihood has a ridge:
// later steps age a unit ever more slowly while the shape grows without bound. In the usual coordinates that ridge
// is curved, and narrower than rounding error. So here
//
//     first coordinate c = −log H(t*), the cumulative hazard that a unit on test has reached at a reference time,
//
// and ages are measured against the age x(t*). The ridge is then a straight line, along which no digits are lost.
// With ζ(c, shapes) the family's scaled log time at that cumulative hazard, z(t) = log(x(t) / x(t*)) + ζ.
internal sealed partial class CoordinateMap
{
    /// <summary>Null in the usual coordinates.</summary>
    public ReferenceTime? Reference { get; private init; }

    /// <summary>
    /// Coordinates for a search. Their Jacobian need not be constant, so they cannot serve a sampler.
    /// </summary>
    public static CoordinateMap ForSearch(LifeModel model, LifeTest test)
    {
        var exposure = model.Acceleration.Exposure;
        var scaleIsFixed = model.ParameterAt(0).FixedAt is not null;
        if (exposure.IsConstant || scaleIsFixed || test.Levels.Length == 0)
        {
            return For(model, test).AnchoredAmidFailures(test);
        }

        var design = new DesignMatrix(model, test.Levels);
        return new CoordinateMap(model, design, anchor: null) { Reference = ReferenceTime.Of(test, exposure) };
    }

    /// <summary>
    /// On the ridge, ζ shrinks as the shape grows in a family such as the Weibull, but not in every one. The
    /// shape then magnifies the rounding error of z, which could pass for a maximum.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasLostDigits(in ShapeValues shapes) =>
        Reference is not null && Model.Family.IsTooSteepForSteps(shapes);

    /// <summary>ζ.</summary>
    private double ReferenceLogTime(double first, in ShapeValues shapes) =>
        Model.Family.Kernel.LogTimeAt(new Lanes(Math.Exp(-first)), shapes)[0];

    /// <summary>ζ with its derivatives, where those in Z are in the first coordinate.</summary>
    private Partials ReferenceLogTimePartials(double first, in ShapeValues shapes)
    {
        var kernel = Model.Family.Kernel;
        var zeta = kernel.LogTimePartials(kernel.AnchorAt(Math.Exp(-first)), shapes);
        var h = Partials.Lane(kernel.PartialsAt(new Lanes(zeta.Value), shapes).CumulativeHazard, 0);

        // Implicit differentiation of H(ζ, a, b) = exp(−c).
        var slope = -h.Value / h.Z;
        return zeta with
        {
            Z = slope,
            Zz = (h.Value - h.Zz * slope * slope) / h.Z,
            Za = -(h.Za + h.Zz * zeta.A) * slope / h.Z,
            Zb = -(h.Zb + h.Zz * zeta.B) * slope / h.Z,
        };
    }

    /// <summary>log x(t*) for an intercept of 0, so that the intercept is this less ζ.</summary>
    /// <param name="expanded">The point; its first entry is not used.</param>
    /// <param name="shares">Receives the share of that age that each stage gave.</param>
    private double ReferenceLogAge(ReadOnlySpan<double> expanded, Span<double> shares)
    {
        for (var stage = 0; stage < shares.Length; stage++)
        {
            var logScale = Design.Offsets[stage] + Vectors.Dot(Design.Row(stage)[1..], expanded[1..]);
            shares[stage] = Math.Log(Reference!.Durations[stage]) - logScale;
        }

        return Vectors.ToShares(shares);
    }

    private double InterceptFromReference(ReadOnlySpan<double> expanded)
    {
        Span<double> shares = stackalloc double[Design.Rows];
        return ReferenceLogAge(expanded, shares) - ReferenceLogTime(expanded[0], ShapesOf(expanded));
    }

    /// <summary>The first coordinate of an expanded point whose first entry is still the intercept.</summary>
    private double ReferenceCoordinate(ReadOnlySpan<double> expanded)
    {
        Span<double> shares = stackalloc double[Design.Rows];
        var zeta = ReferenceLogAge(expanded, shares) - expanded[0];
        var cumulativeHazard = Model.Family.Kernel.At(new Lanes(zeta), ShapesOf(expanded)).CumulativeHazard;
        return -Math.Log(cumulativeHazard.Value[0]);
    }

    /// <summary>The gradient of the intercept, log x(t*) − ζ, in the entries of an expanded point.</summary>
    private void WriteInterceptGradientFromReference(ReadOnlySpan<double> expanded, Span<double> gradient)
    {
        Span<double> shares = stackalloc double[Design.Rows];
        ReferenceLogAge(expanded, shares);
        var slopes = gradient[..Design.Columns];
        for (var stage = 0; stage < shares.Length; stage++)
        {
            Vectors.AddMultiple(slopes, Design.Row(stage), -shares[stage], slopes);
        }

        var zeta = ReferenceLogTimePartials(expanded[0], ShapesOf(expanded));
        gradient[0] = -zeta.Z;
        WriteShapeSlopes(zeta, gradient);
    }
}
