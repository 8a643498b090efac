using static MathNet.Numerics.Constants;

namespace Overstress.Tests.Differential;

/// <summary>A law of docs/models.md, or its inverse. The two numbers are the logs of the family's shapes.</summary>
internal delegate Curve Law(Curve argument, double first, double second);

/// <summary>A family, written from its formula in docs/models.md, with x = t / scale.</summary>
/// <param name="Key">The name that <c>--dist</c> takes.</param>
/// <param name="Shapes">The names of its shapes.</param>
/// <param name="CumulativeHazard">H from x.</param>
/// <param name="Age">x from H.</param>
internal sealed record ReferenceFamily(string Key, string[] Shapes, Law CumulativeHazard, Law Age)
{
    /// <summary>The families of the first series of cases. Adding one here would change every case.</summary>
    public static IReadOnlyList<ReferenceFamily> All { get; } =
    [
        new("exponential", [], (x, _, _) => x, (h, _, _) => h),
        new("weibull", ["shape"], (x, shape, _) => x.Power(shape), (h, shape, _) => h.Power(-shape)),
        new(
            "lognormal",
            ["sigma"],
            (x, sigma, _) => x.Power(-sigma).NormalHazard(),
            (h, sigma, _) => h.InverseNormalHazard().Power(sigma)
        ),
        new(
            "loglogistic",
            ["shape"],
            (x, shape, _) => x.Power(shape).LogOnePlus(),
            (h, shape, _) => h.ExpMinusOne().Power(-shape)
        ),
        new(
            "inverse-weibull",
            ["shape"],
            (x, shape, _) => x.Power(shape).Reciprocal().OtherTail(),
            (h, shape, _) => h.OtherTail().Reciprocal().Power(-shape)
        ),
        new(
            "pgw",
            ["shape", "power"],
            (x, shape, power) => x.Power(shape).LogOnePlus().Times(power).ExpMinusOne(),
            (h, shape, power) => h.LogOnePlus().Times(-power).ExpMinusOne().Power(-shape)
        ),
        new(
            "ee",
            ["power"],
            (x, power, _) => x.LogOnePlus().Times(power).ExpMinusOne(),
            (h, power, _) => h.LogOnePlus().Times(-power).ExpMinusOne()
        ),
        new(
            "ge",
            ["power"],
            (x, power, _) => x.OtherTail().Times(power).OtherTail(),
            (h, power, _) => h.OtherTail().Times(-power).OtherTail()
        ),
        new(
            "ew",
            ["shape", "power"],
            (x, shape, power) => x.Power(shape).OtherTail().Times(power).OtherTail(),
            (h, shape, power) => h.OtherTail().Times(-power).OtherTail().Power(-shape)
        ),
        // (1 + eˣ) / 2 = 1 + (eˣ − 1) / 2.
        new(
            "half-logistic",
            ["power"],
            (x, power, _) => x.ExpMinusOne().Times(-Ln2).LogOnePlus().Times(power),
            (h, power, _) => h.Times(-power).ExpMinusOne().Times(Ln2).LogOnePlus()
        ),
        new(
            "weibull-exponential",
            ["shape", "multiplier"],
            (x, shape, multiplier) => x.ExpMinusOne().Power(shape).Times(multiplier),
            (h, shape, multiplier) => h.Times(-multiplier).Power(-shape).LogOnePlus()
        ),
    ];

    /// <summary>The families of the second series. In place of its log, q has 2 asinh(q / 2).</summary>
    public static IReadOnlyList<ReferenceFamily> SecondSeries { get; } =
    [
        new(
            "gamma",
            ["shape"],
            (x, shape, _) => GammaCurves.Hazard(x.Times(-shape).Power(shape / 2), q: Math.Exp(-shape / 2)),
            (h, shape, _) => GammaCurves.Inverse(h, q: Math.Exp(-shape / 2)).Power(-shape / 2).Times(shape)
        ),
        new(
            "generalized-gamma",
            ["sigma", "q"],
            (x, sigma, q) => GammaCurves.Hazard(x.Power(-sigma), ReferenceParameter.Skew(q)),
            (h, sigma, q) => GammaCurves.Inverse(h, ReferenceParameter.Skew(q)).Power(sigma)
        ),
        new(
            "birnbaum-saunders",
            ["shape"],
            (x, shape, _) => x.ExpOfRootDifference().Power(-shape).NormalHazard(),
            (h, shape, _) => new Curve(2 * Math.Asinh(h.InverseNormalHazard().Power(shape).Log / 2))
        ),
        new(
            "gompertz",
            ["multiplier"],
            (x, multiplier, _) => x.ExpMinusOne().Times(multiplier),
            (h, multiplier, _) => h.Times(-multiplier).LogOnePlus()
        ),
        new(
            "burr",
            ["shape", "power"],
            (x, shape, power) => x.Power(shape).LogOnePlus().Times(power),
            (h, shape, power) => h.Times(-power).ExpMinusOne().Power(-shape)
        ),
        new(
            "lomax",
            ["power"],
            (x, power, _) => x.LogOnePlus().Times(power),
            (h, power, _) => h.Times(-power).ExpMinusOne()
        ),
    ];
}
