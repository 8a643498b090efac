namespace Overstress;

/// <summary>
/// Translates between one cause's parameters and the coordinates in which its likelihood is searched and sampled:
/// <code>
/// first coordinate = log scale + Σ slopeⱼ · centreⱼ + log q(shapes)
/// each slope's     = slopeⱼ · divisorⱼ
/// each shape's     = log shape
/// </code>
/// Here q is the anchor: a quantile among the failures, at scale 1. So the first coordinate is the log of a life that
/// the data pin down well, and a shape can run off to a limit while the other coordinates stay put.
/// </summary>
/// <remarks>Fixed parameters have no coordinate. An "expanded" point has them in their places as well.</remarks>
internal sealed partial class CoordinateMap
{
    /// <summary>A complete sample is anchored at this share failed, where the Weibull has its scale.</summary>
    private const double AnchorShare = 0.632;

    private CoordinateMap(LifeModel model, DesignMatrix design, Anchor? anchor)
    {
        Model = model;
        Design = design;
        Anchor = anchor;
    }

    public LifeModel Model { get; }

    public DesignMatrix Design { get; }

    /// <summary>The quantile that the first coordinate stands for; null where it is the log scale itself.</summary>
    public Anchor? Anchor { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CoordinateMap For(LifeModel model, LifeTest test)
    {
        var design = new DesignMatrix(model, test.Levels);
        var scaleIsFixed = model.ParameterAt(0).FixedAt is not null;
        if (scaleIsFixed || model.ParameterCount == design.Columns)
        {
            return new CoordinateMap(model, design, anchor: null);
        }

        var failures = 0.0;
        var units = 0.0;
        foreach (var level in test.Levels)
        {
            failures += level.AllFailures;
            units += level.Units;
        }

        // A censored sample is anchored as far into its failures as a complete one.
        var shareFailed = failures > 0 ? failures / units : 1;
        var cumulativeHazard = -LaneMath.Log1p(-AnchorShare * shareFailed);
        return new CoordinateMap(model, design, model.Family.Kernel.AnchorAt(cumulativeHazard));
    }

    /// <summary>The same coordinates for another family, so that a point carries over to or from its limit.</summary>
    public CoordinateMap On(Family family)
    {
        Anchor? anchor = Anchor is { } own ? family.Kernel.AnchorAt(own.CumulativeHazard) : null;
        return new CoordinateMap(Model.On(family), Design, anchor)
        {
            Reference = Reference,
            IsAnchoredInAcceleratedGroup = IsAnchoredInAcceleratedGroup,
        };
    }

    /// <summary>Lays the coordinates out with the fixed parameters in their places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expand(ReadOnlySpan<double> coordinates, Span<double> expanded)
    {
        var held = Model.HeldValues;
        for (var j = 0; j < expanded.Length; j++)
        {
            var isSlope = j > 0 && j < Design.Columns;
            expanded[j] = isSlope ? held[j] * Design.Divisors[j] : held[j];
        }

        var free = Model.Free;
        for (var k = 0; k < free.Length; k++)
        {
            expanded[free[k]] = coordinates[k];
        }
    }

    /// <summary>The expanded point at which every coordinate is 0.</summary>
    public double[] ExpandedOrigin()
    {
        var expanded = new double[Model.ParameterCount];
        Expand(new double[Model.Dimension], expanded);
        return expanded;
    }

    /// <summary>The coordinates of an expanded point.</summary>
    public double[] Contract(ReadOnlySpan<double> expanded)
    {
        var coordinates = new double[Model.Dimension];
        for (var k = 0; k < coordinates.Length; k++)
        {
            coordinates[k] = expanded[Model.Free[k]];
        }

        return coordinates;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShapeValues ShapesOf(ReadOnlySpan<double> expanded) => ShapeValues.FromLogs(expanded[Design.Columns..]);

    /// <summary>
    /// Replaces the first entry of an expanded point by the coefficient that the rows are evaluated with.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ToCoefficients(Span<double> expanded, in ShapeValues shapes) =>
        expanded[0] = Reference is null
            ? expanded[0] - AnchorShift(expanded, shapes)
            : -ReferenceLogTime(expanded[0], shapes);

    /// <summary>The same, when derivatives are wanted. Pass what it returns to <see cref="ToCoordinates"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Partials ToCoefficientsWithPartials(Span<double> expanded, in ShapeValues shapes)
    {
        if (Reference is not null)
        {
            var zeta = ReferenceLogTimePartials(expanded[0], shapes);
            expanded[0] = -zeta.Value;
            return zeta;
        }

        var shift = AnchorShiftPartials(expanded, shapes);
        expanded[0] -= shift.Value;
        return shift;
    }

    /// <summary>Turns derivatives in the coefficients into derivatives in the entries of the expanded point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ToCoordinates(in ChainRule chain, in Partials shift)
    {
        var hasShapes = Model.ParameterCount > Design.Columns;
        if (hasShapes && (Anchor is not null || Reference is not null))
        {
            chain.ShiftFirstVariable(shift);
        }

        if (Reference is not null)
        {
            chain.StretchFirstVariable(shift);
        }

        if (IsAnchoredInAcceleratedGroup)
        {
            chain.ShiftFirstVariableBySecond(shift);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteParameters(ReadOnlySpan<double> coordinates, Span<double> parameters)
    {
        Expand(coordinates, parameters);
        if (Anchor is not null)
        {
            parameters[0] -= AnchorShift(parameters, ShapesOf(parameters));
        }
        else if (Reference is not null)
        {
            parameters[0] = InterceptFromReference(parameters);
        }

        for (var j = 1; j < Design.Columns; j++)
        {
            parameters[j] /= Design.Divisors[j];
            parameters[0] -= parameters[j] * Design.Centres[j];
        }
    }

    public double[] CoordinatesOf(ReadOnlySpan<double> parameters)
    {
        var expanded = parameters.ToArray();
        for (var j = 1; j < Design.Columns; j++)
        {
            expanded[0] += parameters[j] * Design.Centres[j];
            expanded[j] *= Design.Divisors[j];
        }

        if (Reference is not null)
        {
            expanded[0] = ReferenceCoordinate(expanded);
        }

        expanded[0] += AnchorShift(expanded, ShapesOf(expanded));
        return Contract(expanded);
    }

    /// <summary>Turns a gradient in the parameters into one in the coordinates, by the chain rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PullBack(
        ReadOnlySpan<double> coordinates,
        ReadOnlySpan<double> parameterGradient,
        Span<double> gradient
    )
    {
        // log scale = intercept − Σ slopeⱼ · centreⱼ moves with every coordinate, so its slope enters each term.
        var inLogScale = parameterGradient[0];
        Span<double> ofIntercept = stackalloc double[Model.ParameterCount];
        ofIntercept.Clear();
        if (inLogScale != 0)
        {
            WriteInterceptGradient(coordinates, ofIntercept);
        }

        for (var k = 0; k < gradient.Length; k++)
        {
            var j = Model.Free[k];
            gradient[k] = inLogScale * ofIntercept[j];
            if (j >= Design.Columns)
            {
                gradient[k] += parameterGradient[j];
            }
            else if (j > 0)
            {
                gradient[k] += (parameterGradient[j] - inLogScale * Design.Centres[j]) / Design.Divisors[j];
            }
        }
    }

    /// <summary>log q(shapes): the anchor's log time less the log scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AnchorShift(ReadOnlySpan<double> expanded, in ShapeValues shapes)
    {
        if (IsAnchoredInAcceleratedGroup)
        {
            return ReferenceLogTime(AcceleratedAnchor(expanded), shapes);
        }

        return Anchor is { } anchor ? Model.Family.Kernel.LogTime(anchor, shapes) : 0;
    }

    /// <summary>The same with its derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Partials AnchorShiftPartials(ReadOnlySpan<double> expanded, in ShapeValues shapes)
    {
        if (IsAnchoredInAcceleratedGroup)
        {
            return AcceleratedShiftPartials(expanded, shapes);
        }

        return Anchor is { } anchor ? Model.Family.Kernel.LogTimePartials(anchor, shapes) : default;
    }

    /// <summary>
    /// The gradient of the design's intercept, in the entries of an expanded point. It must start cleared.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteInterceptGradient(ReadOnlySpan<double> coordinates, Span<double> gradient)
    {
        Span<double> expanded = stackalloc double[Model.ParameterCount];
        Expand(coordinates, expanded);
        if (Reference is not null)
        {
            WriteInterceptGradientFromReference(expanded, gradient);
            return;
        }

        gradient[0] = 1;
        var shift = AnchorShiftPartials(expanded, ShapesOf(expanded));
        WriteShapeSlopes(shift, gradient);
        if (IsAnchoredInAcceleratedGroup)
        {
            gradient[FactorIndex] = -shift.Z;
        }
    }

    /// <summary>Writes the slopes of −shift in the log shapes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteShapeSlopes(in Partials shift, Span<double> gradient)
    {
        for (var j = Design.Columns; j < gradient.Length; j++)
        {
            gradient[j] = j == Design.Columns ? -shift.A : -shift.B;
        }
    }
}
