namespace Overstress;

// The built-in families. A limit comes before the family that tends to it.
public sealed partial class Family
{
    /// <summary>How far out, in log shape, a search starts that tests whether a limit is the supremum.</summary>
    private const double Near = 4;

    /// <summary>H = x.</summary>
    public static Family Exponential { get; } = Closed("exponential", "exponential", new ExponentialFormula());

    /// <summary>H = x^shape.</summary>
    public static Family Weibull { get; } = LocationScale<WeibullLaw>("Weibull", "weibull", "shape");

    /// <summary>F = Φ(log(x) / sigma), so the scale is the median.</summary>
    public static Family Lognormal { get; } = LocationScale<LognormalLaw>("lognormal", "lognormal", "sigma");

    /// <summary>S = 1 / (1 + x^shape), so the scale is the median.</summary>
    public static Family Loglogistic { get; } = LocationScale<LoglogisticLaw>("loglogistic", "loglogistic", "shape");

    /// <summary>F = exp(−x^−shape).</summary>
    public static Family InverseWeibull { get; } =
        LocationScale<InverseWeibullLaw>("inverse Weibull", "inverse-weibull", "shape");

    internal static Family Gompertz { get; } = Closed("Gompertz", "gompertz", new GompertzFormula());

    internal static Family ExponentialPower { get; } =
        new("exponential power", "exponential-power", Compile(new ExponentialPowerFormula(), 1), "shape")
        {
            Starts = k =>
                [
                    [k - 0.5],
                ],
        };

    internal static Family BoundedPower { get; } =
        Edged("bounded power law", "bounded-power", barrier => new BoundedPowerFormula(barrier));

    internal static Family ThresholdPower { get; } =
        Edged("threshold power law", "threshold-power", barrier => new ThresholdPowerFormula(barrier));

    internal static Family ExtremeValue { get; } =
        new("smallest extreme value", "extreme-value", Compile(new ExtremeValueFormula(), 1), "multiplier")
        {
            Starts = k =>
                [
                    [-Math.Exp(k) - 1],
                    [-15],
                ],
        };

    /// <summary>H = (1 + x^shape)^power − 1 (Bagdonavičius and Nikulin 2002).</summary>
    public static Family PowerGeneralizedWeibull { get; } =
        new("power generalized Weibull", "pgw", Compile(new PowerGeneralizedWeibullFormula(), 2), "shape", "power")
        {
            Starts = k =>
                [
                    [k, 0],
                    [k + 1, -2],
                ],
            Concentrates = "shape → ∞",
            Limits =
            [
                new("power → ∞", ExponentialPower, limit => [limit[0], Near]),
                new("power → 0", ThresholdPower, limit => [limit[0] + Near, -Near]),
            ],
        };

    /// <summary>The extension of the exponential: H = (1 + x)^power − 1 (Nadarajah and Haghighi 2011).</summary>
    public static Family ExtendedExponential { get; } =
        new("extension of the exponential", "ee", Compile(new ExtendedExponentialFormula(), 1), "power")
        {
            Starts = k =>
                [
                    [Math.Min(k, 0)],
                ],
            Limits = [new("power → ∞", Gompertz, _ => [Near])],
        };

    /// <summary>F = (1 − e⁻ˣ)^power.</summary>
    public static Family GeneralizedExponential { get; } =
        new("generalized exponential", "ge", Compile(new GeneralizedExponentialFormula(), 1), "power")
        {
            Starts = k =>
                [
                    [k < 0 ? k : Math.Min(Math.Exp(k) - 1, 200)],
                ],
            Concentrates = "power → ∞",
        };

    /// <summary>F = (1 − exp(−x^shape))^power.</summary>
    public static Family ExponentiatedWeibull { get; } =
        new("exponentiated Weibull", "ew", Compile(new ExponentiatedWeibullFormula(), 2), "shape", "power")
        {
            Starts = k =>
                [
                    [k, 0],
                ],
            Concentrates = "shape → ∞",
            Limits =
            [
                new("shape → ∞", BoundedPower, limit => [limit[0] + Near, -Near]),
                new("power → ∞", InverseWeibull, limit => [limit[0] - Math.Log(2 * Near), 2 * Near]),
            ],
        };

    /// <summary>S = (2 / (1 + eˣ))^power.</summary>
    public static Family GeneralizedHalfLogistic { get; } =
        new("generalized half-logistic", "half-logistic", Compile(new GeneralizedHalfLogisticFormula(), 1), "power")
        {
            Starts = _ =>
                [
                    [0],
                ],
            Limits = [new("power → 0", Exponential, _ => [-Near]), new("power → ∞", Exponential, _ => [Near])],
        };

    /// <summary>H = multiplier · (eˣ − 1)^shape.</summary>
    public static Family WeibullExponential { get; } =
        new(
            "Weibull-exponential",
            "weibull-exponential",
            Compile(new WeibullExponentialFormula(), 2),
            "shape",
            "multiplier"
        )
        {
            Starts = k =>
                [
                    [k - 0.5, -1],
                ],
            Concentrates = "shape → ∞",
            Limits =
            [
                new("scale → ∞", Weibull, limit => [limit[0], Math.Min(Near * Math.Exp(limit[0]), 200)]),
                new("scale → 0", ExtremeValue, limit => [-Near / 2, limit[0]]),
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

    private static InvertibleKernel<TFormula> Compile<TFormula>(TFormula formula, int shapes)
        where TFormula : struct, IInvertibleFormula => new(formula, shapes);

    private static Family Closed<TFormula>(string name, string key, TFormula formula)
        where TFormula : struct, IInvertibleFormula => new(name, key, Compile(formula, 0));

    private static Family LocationScale<TLaw>(string name, string key, string shape)
        where TLaw : struct, IStandardLaw =>
        new(name, key, new LocationScaleKernel<TLaw>(), shape)
        {
            Starts = k =>
                [
                    [TLaw.ShapePower * k],
                ],
            Concentrates = TLaw.ShapePower > 0 ? $"{shape} → ∞" : $"{shape} → 0",
            Spreads = TLaw.ShapePower > 0 ? $"{shape} → 0" : $"{shape} → ∞",
        };

    private static Family Edged<TFormula>(string name, string key, Func<double, TFormula> formula)
        where TFormula : struct, IInvertibleFormula =>
        new(name, key, Compile(formula(0), 1), "exponent")
        {
            Starts = k =>
                [
                    [k - 1],
                ],
            Barrier = weight => Compile(formula(weight), 1),
        };
}
