namespace Overstress;

// The built-in families. They are made in the order written, so a limit comes before the family that tends to it.
// The internal ones serve only as limits. Starts and approaches are in log shapes, and logK is the log of a Weibull
// shape that suits the spread of the data.
public sealed partial class Family
{
    /// <summary>Caps a starting log shape that grows as k does, so that the shape itself stays finite.</summary>
    private const double LargestLogShape = 200;

    /// <summary>H = x.</summary>
    public static Family Exponential { get; } = WithoutShapes("exponential", "exponential", new ExponentialFormula());

    /// <summary>H = x^shape.</summary>
    public static Family Weibull { get; } = LocationScale<WeibullLaw>("Weibull", "weibull", "shape");

    /// <summary>F = Φ(log(x) / sigma), so the scale is the median.</summary>
    public static Family Lognormal { get; } = LocationScale<LognormalLaw>("lognormal", "lognormal", "sigma");

    /// <summary>S = 1 / (1 + x^shape), so the scale is the median.</summary>
    public static Family Loglogistic { get; } = LocationScale<LoglogisticLaw>("loglogistic", "loglogistic", "shape");

    /// <summary>F = exp(−x^−shape).</summary>
    public static Family InverseWeibull { get; } =
        LocationScale("inverse Weibull", "inverse-weibull", "shape", new InverseWeibullKernel());

    /// <summary>H = eˣ − 1.</summary>
    internal static Family Gompertz { get; } = WithoutShapes("Gompertz", "gompertz", new GompertzFormula());

    /// <summary>H = exp(x^shape) − 1.</summary>
    internal static Family ExponentialPower { get; } =
        new("exponential power", "exponential-power", Compile(new ExponentialPowerFormula(), shapeCount: 1), ["shape"])
        {
            StartingLogShapes = logK => [LogShapes(logK - 0.5)],
        };

    /// <summary>F = x^exponent, up to x = 1.</summary>
    internal static Family BoundedPower { get; } =
        WithEdge("bounded power law", "bounded-power", barrier => new BoundedPowerFormula(barrier));

    /// <summary>H = x^exponent − 1, from x = 1.</summary>
    internal static Family ThresholdPower { get; } =
        WithEdge("threshold power law", "threshold-power", barrier => new ThresholdPowerFormula(barrier));

    /// <summary>H = multiplier · eˣ.</summary>
    internal static Family ExtremeValue { get; } =
        new(
            "smallest extreme value",
            "extreme-value",
            Compile(new ExtremeValueFormula(), shapeCount: 1),
            ["multiplier"]
        )
        {
            StartingLogShapes = logK => [LogShapes(-Math.Exp(logK) - 1), LogShapes(-15)],
        };

    /// <summary>H = (1 + x^shape)^power − 1 (Bagdonavičius and Nikulin 2002).</summary>
    public static Family PowerGeneralizedWeibull { get; } =
        new("power generalized Weibull", "pgw", new PowerGeneralizedWeibullKernel(), ["shape", "power"])
        {
            StartingLogShapes = logK => [LogShapes(logK, 0), LogShapes(logK + 1, -2)],
            NarrowsAs = "shape → ∞",
            Limits =
            [
                new FamilyLimit("power → ∞", ExponentialPower, (limit, far) => LogShapes(limit[0], far)),
                new FamilyLimit("power → 0", ThresholdPower, SteepWithExponent),
            ],
        };

    /// <summary>The extension of the exponential: H = (1 + x)^power − 1 (Nadarajah and Haghighi 2011).</summary>
    public static Family ExtendedExponential { get; } =
        new("extension of the exponential", "ee", Compile(new ExtendedExponentialFormula(), shapeCount: 1), ["power"])
        {
            StartingLogShapes = logK => [LogShapes(Math.Min(logK, 0))],
            OtherLogShapes = [LogShapes(-2.5), LogShapes(1.5)],
            Limits = [new FamilyLimit("power → ∞", Gompertz, (_, far) => LogShapes(far))],
        };

    /// <summary>F = (1 − e⁻ˣ)^power.</summary>
    public static Family GeneralizedExponential { get; } =
        new("generalized exponential", "ge", Compile(new GeneralizedExponentialFormula(), shapeCount: 1), ["power"])
        {
            // A small power acts as k does. A large one narrows the lives only as its logarithm grows.
            StartingLogShapes = logK => [LogShapes(logK < 0 ? logK : Math.Min(Math.Exp(logK) - 1, LargestLogShape))],
            NarrowsAs = "power → ∞",
        };

    /// <summary>F = (1 − exp(−x^shape))^power.</summary>
    public static Family ExponentiatedWeibull { get; } =
        new(
            "exponentiated Weibull",
            "ew",
            Compile(new ExponentiatedWeibullFormula(), shapeCount: 2),
            ["shape", "power"]
        )
        {
            StartingLogShapes = logK => [LogShapes(logK, 0)],
            OtherLogShapes = [LogShapes(1, -1.5), LogShapes(-1, 2), LogShapes(-2.5, 6)],
            NarrowsAs = "shape → ∞",
            Limits =
            [
                new FamilyLimit("shape → ∞", BoundedPower, SteepWithExponent),
                new FamilyLimit("power → ∞", InverseWeibull, (limit, far) =>
                    LogShapes(limit[0] - Math.Log(2 * far), 2 * far)
                ),
            ],
        };

    /// <summary>S = (2 / (1 + eˣ))^power.</summary>
    public static Family GeneralizedHalfLogistic { get; } =
        new("generalized half-logistic", "half-logistic", new HalfLogisticKernel(), ["power"])
        {
            StartingLogShapes = _ => [LogShapes(0)],
            OtherLogShapes = [LogShapes(-7), LogShapes(-4.5), LogShapes(-2), LogShapes(1.5)],
            Limits =
            [
                new FamilyLimit("power → 0", Exponential, (_, far) => LogShapes(-far)),
                new FamilyLimit("power → ∞", Exponential, (_, far) => LogShapes(far)),
            ],
        };

    /// <summary>H = multiplier · (eˣ − 1)^shape.</summary>
    public static Family WeibullExponential { get; } =
        new(
            "Weibull-exponential",
            "weibull-exponential",
            Compile(new WeibullExponentialFormula(), shapeCount: 2),
            ["shape", "multiplier"]
        )
        {
            StartingLogShapes = logK => [LogShapes(logK - 0.5, -1)],
            OtherLogShapes = [LogShapes(0, 2.5), LogShapes(-1, -1.5), LogShapes(-2, -1)],
            NarrowsAs = "shape → ∞",
            Limits =
            [
                new FamilyLimit("scale → ∞", Weibull, (limit, far) =>
                    LogShapes(limit[0], Math.Min(far * Math.Exp(limit[0]), LargestLogShape))
                ),
                new FamilyLimit("scale → 0", ExtremeValue, (limit, far) => LogShapes(-far / 2, limit[0])),
            ],
        };

    /// <summary>The built-in families.</summary>
    public static IReadOnlyList<Family> All { get; } =
    [
        Weibull,
        Lognormal,
        Loglogistic,
        Exponential,
        InverseWeibull,
        PowerGeneralizedWeibull,
        ExtendedExponential,
        GeneralizedExponential,
        ExponentiatedWeibull,
        GeneralizedHalfLogistic,
        WeibullExponential,
    ];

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
            NarrowsAs = largeShapeIsNarrow ? shapeGrows : shapeVanishes,
            WidensAs = largeShapeIsNarrow ? shapeVanishes : shapeGrows,
        };
    }

    /// <summary>A family whose range of lives begins or ends at its scale.</summary>
    private static Family WithEdge<TFormula>(string name, string key, Func<double, TFormula> formulaWithBarrier)
        where TFormula : struct, IInvertibleFormula =>
        new(name, key, Compile(formulaWithBarrier(0), shapeCount: 1), ["exponent"])
        {
            StartingLogShapes = logK => [LogShapes(logK - 1)],
            KernelWithBarrier = weight => Compile(formulaWithBarrier(weight), shapeCount: 1),
        };
}
