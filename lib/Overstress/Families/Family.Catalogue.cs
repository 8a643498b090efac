namespace Overstress;

// The built-in families. They are made in the order written, so a limit comes before the family that tends to it.
// The internal ones serve only as limits. Starts and approaches are in log shapes, and logK is the log of a Weibull
// shape that suits the spread of the data.
public sealed partial class Family
{
    /// <summary>Caps a starting log shape that grows as k does, so that the shape itself stays finite.</summary>
    private const double LargestLogShape = 200;

    /// <summary>
    /// Curvatures in the gamma's shape k are differences of terms of size k, so here few digits are left.
    /// </summary>
    private const double SteepestLogGammaShape = 26;

    private const double IncompleteGammaCost = 8;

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
    internal static Family UnitGompertz { get; } = WithoutShapes("Gompertz", "gompertz", new UnitGompertzFormula());

    /// <summary>H = exp(x^shape) − 1.</summary>
    internal static Family ExponentialPower { get; } =
        new("exponential power", "exponential-power", Compile(new ExponentialPowerFormula(), shapeCount: 1), ["shape"])
        {
            StartingLogShapes = logK => [LogShapes(logK - 0.5)],
            Steepenings = [Steepening.Proportional],
        };

    /// <summary>F = x^exponent, up to x = 1.</summary>
    internal static Family BoundedPower { get; } =
        WithEdge("bounded power law", "bounded-power", barrier => new BoundedPowerFormula(barrier));

    /// <summary>H = x^exponent − 1, from x = 1.</summary>
    internal static Family ThresholdPower { get; } =
        WithEdge("threshold power law", "threshold-power", barrier => new ThresholdPowerFormula(barrier));

    /// <summary>S = x^−exponent, from x = 1.</summary>
    internal static Family Pareto { get; } =
        WithEdge(
            "Pareto",
            "pareto",
            barrier => new ParetoFormula(barrier),
            withRoundedCorner: barrier => new ParetoFormula(barrier, rounding: barrier / 10)
        );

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
            Steepenings = [Steepening.Logarithmic],
        };

    /// <summary>H = (1 + x^shape)^power − 1 (Bagdonavičius and Nikulin 2002).</summary>
    public static Family PowerGeneralizedWeibull { get; } =
        new("power generalized Weibull", "pgw", new PowerGeneralizedWeibullKernel(), ["shape", "power"])
        {
            StartingLogShapes = logK => [LogShapes(logK, 0), LogShapes(logK + 1, -2)],
            Steepenings = [Steepening.Proportional, Steepening.None],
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
            Steepenings = [Steepening.None],
            Limits = [new FamilyLimit("power → ∞", UnitGompertz, (_, far) => LogShapes(far))],
        };

    /// <summary>F = (1 − e⁻ˣ)^power.</summary>
    public static Family GeneralizedExponential { get; } =
        new("generalized exponential", "ge", Compile(new GeneralizedExponentialFormula(), shapeCount: 1), ["power"])
        {
            // A small power acts as k does. A large one narrows the lives only as its logarithm grows.
            StartingLogShapes = logK => [LogShapes(logK < 0 ? logK : Math.Min(Math.Exp(logK) - 1, LargestLogShape))],
            Steepenings = [Steepening.Logarithmic],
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
            Steepenings = [Steepening.Proportional, Steepening.Logarithmic],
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
            Steepenings = [Steepening.None],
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
            Steepenings = [Steepening.Proportional, Steepening.Logarithmic],
            NarrowsAs = "shape → ∞",
            Limits =
            [
                new FamilyLimit("scale → ∞", Weibull, (limit, far) =>
                    LogShapes(limit[0], Math.Min(far * Math.Exp(limit[0]), LargestLogShape))
                ),
                new FamilyLimit("scale → 0", ExtremeValue, (limit, far) => LogShapes(-far / 2, limit[0])),
            ],
        };

    /// <summary>F = P(shape, x), the regularised incomplete gamma function. The mean is shape · scale.</summary>
    public static Family Gamma { get; } =
        new("gamma", "gamma", new GammaKernel(), ["shape"])
        {
            // A small shape acts as k does. A large one narrows the lives as its square root.
            StartingLogShapes = logK => [LogShapes(Math.Max(logK, 2 * logK))],
            Steepenings = [Steepening.SquareRoot],
            IsTooSteepForSteps = shapes => shapes.LogFirst > SteepestLogGammaShape,
            NarrowsAs = "shape → ∞",
            FormulaCost = IncompleteGammaCost,
        };

    /// <summary>
    /// Prentice's: with k = 1 / q² and y = k · x^(q / sigma), F = P(k, y) for q &gt; 0 and 1 − P(k, y) for q &lt; 0. It
    /// is the Weibull at q = 1, the lognormal at q = 0 and the inverse Weibull at q = −1.
    /// </summary>
    public static Family GeneralizedGamma { get; } =
        new("generalized gamma", "generalized-gamma", new GeneralizedGammaKernel(), ["sigma", "q"])
        {
            SignedShape = "q",
            StartingLogShapes = logK => [LogShapes(-logK, SignedLog.Of(1))],
            OtherLogShapes = [LogShapes(-0.7, 2), LogShapes(0, -2), LogShapes(-0.7, -4)],
            Steepenings = [Steepening.Proportional, Steepening.None],
            IsTooSteepForSteps = shapes => Math.Abs(shapes.LogSecond) > SteepestLogShape,
            BendingShape = 1,
            BendAt = GeneralizedGammaFormula.BendAt,
            NarrowsAs = "sigma → 0",
            FormulaCost = IncompleteGammaCost,
            Limits =
            [
                new FamilyLimit("q → ∞", BoundedPower, SkewWithExponent),
                new FamilyLimit("q → −∞", Pareto, (limit, far) => SkewWithExponent(limit, -far)),
            ],
        };

    /// <summary>The fatigue-life family: F = Φ((√x − 1 / √x) / shape), so the scale is the median.</summary>
    public static Family BirnbaumSaunders { get; } =
        new("Birnbaum-Saunders", "birnbaum-saunders", Compile(new BirnbaumSaundersFormula(), shapeCount: 1), ["shape"])
        {
            // A small shape acts as 1 / k does. A large one widens the lives only as its logarithm grows.
            StartingLogShapes = logK => [LogShapes(Math.Log(2 * Math.Sinh(Math.Min(0.6 * Math.Exp(-logK), 20))))],
            Steepenings = [Steepening.Proportional],
            NarrowsAs = "shape → 0",
        };

    /// <summary>H = multiplier · (eˣ − 1).</summary>
    public static Family Gompertz { get; } =
        new("Gompertz", "gompertz", Compile(new GompertzFormula(), shapeCount: 1), ["multiplier"])
        {
            StartingLogShapes = logK => [LogShapes(Math.Max(1 - Math.Exp(logK), -LargestLogShape))],
            OtherLogShapes = [LogShapes(-3)],
            Steepenings = [Steepening.Logarithmic],
            NarrowsAs = "multiplier → 0",
            Limits = [new FamilyLimit("multiplier → ∞", Exponential, (_, far) => LogShapes(far))],
        };

    /// <summary>Burr's type XII: S = (1 + x^shape)^−power.</summary>
    public static Family Burr { get; } =
        new("Burr XII", "burr", Compile(new BurrFormula(), shapeCount: 2), ["shape", "power"])
        {
            StartingLogShapes = logK => [LogShapes(logK + 0.3, 0), LogShapes(logK + 1.3, -2)],
            Steepenings = [Steepening.Proportional, Steepening.None],
            NarrowsAs = "shape → ∞",
            Limits =
            [
                new FamilyLimit("power → ∞", Weibull, (limit, far) => LogShapes(limit[0], far)),
                new FamilyLimit("power → 0", Pareto, SteepWithExponent),
            ],
        };

    /// <summary>S = (1 + x)^−power.</summary>
    public static Family Lomax { get; } =
        new("Lomax", "lomax", Compile(new LomaxFormula(), shapeCount: 1), ["power"])
        {
            StartingLogShapes = logK => [LogShapes(Math.Min(logK, 0) + 0.5)],
            OtherLogShapes = [LogShapes(-2.5)],
            Steepenings = [Steepening.None],
            Limits = [new FamilyLimit("power → ∞", Exponential, (_, far) => LogShapes(far))],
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
        Gamma,
        GeneralizedGamma,
        BirnbaumSaunders,
        Gompertz,
        Burr,
        Lomax,
    ];
}
