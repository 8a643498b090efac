namespace Overstress;

// What the catalogue of built-in families is written with.
public sealed partial class Family
{
    /// <summary>A q far out on one side, and a sigma that makes 1 / (sigma · |q|) the limit's exponent.</summary>
    private static double[] SkewWithExponent(double[] logExponent, double signedFar)
    {
        var logSize = Math.Log(Math.Abs(SignedLog.Inverse(signedFar)));
        return LogShapes(-logExponent[0] - logSize, signedFar);
    }

    /// <summary>A steep shape, however small the limit's exponent, and a power that makes their product that.</summary>
    private static double[] SteepWithExponent(double[] logExponent, double far)
    {
        var logPower = Math.Min(-far, logExponent[0] - far / 2);
        return LogShapes(logExponent[0] - logPower, logPower);
    }

    private static InvertibleKernel<TFormula> Compile<TFormula>(TFormula formula, int shapeCount)
        where TFormula : struct, IInvertibleFormula => new(formula, shapeCount);

    private static Family WithoutShapes<TFormula>(string name, string key, TFormula formula)
        where TFormula : struct, IInvertibleFormula => new(name, key, Compile(formula, shapeCount: 0), shapeNames: []);

    /// <summary>A family whose one shape only stretches log time.</summary>
    private static Family LocationScale<TLaw>(
        string name,
        string key,
        string shapeName,
        LocationScaleKernel<TLaw>? kernel = null
    )
        where TLaw : struct, IStandardLaw
    {
        var largeShapeIsNarrow = TLaw.ShapePower > 0;
        var shapeGrows = $"{shapeName} → ∞";
        var shapeVanishes = $"{shapeName} → 0";
        return new Family(name, key, kernel ?? new LocationScaleKernel<TLaw>(), [shapeName])
        {
            StartingLogShapes = logK => [LogShapes(TLaw.ShapePower * logK)],
            Steepenings = [Steepening.Proportional],
            NarrowsAs = largeShapeIsNarrow ? shapeGrows : shapeVanishes,
            WidensAs = largeShapeIsNarrow ? shapeVanishes : shapeGrows,
        };
    }

    /// <summary>A family whose range of lives begins or ends at its scale.</summary>
    private static Family WithEdge<TFormula>(
        string name,
        string key,
        Func<double, TFormula> formulaWithBarrier,
        Func<double, TFormula>? withRoundedCorner = null
    )
        where TFormula : struct, IInvertibleFormula =>
        new(name, key, Compile(formulaWithBarrier(0), shapeCount: 1), ["exponent"])
        {
            StartingLogShapes = logK => [LogShapes(logK - 1)],
            Steepenings = [Steepening.Proportional],
            KernelWithBarrier = weight => Compile(formulaWithBarrier(weight), shapeCount: 1),
            KernelWithRoundedCorner = weight =>
                Compile((withRoundedCorner ?? formulaWithBarrier)(weight), shapeCount: 1),
        };
}
