using System.Globalization;
using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>
/// A prior distribution for one quantity, in that quantity's own units. It is cut to the values that the quantity can take.
/// </summary>
public sealed class Belief
{
    private readonly string description;

    /// <summary>The log density up to a constant, from the value and its logarithm, for a quantity with the given range.</summary>
    private readonly Func<QuantityRange, Func<double, double, double>> density;

    private Belief(
        string description,
        Func<QuantityRange, Func<double, double, double>> density,
        double lower,
        double upper
    ) => (this.description, this.density, Lower, Upper) = (description, density, lower, upper);

    private Belief(
        string description,
        Func<double, double, double> density,
        double lower = double.NegativeInfinity,
        double upper = double.PositiveInfinity
    )
        : this(description, _ => density, lower, upper) { }

    internal double Lower { get; }

    internal double Upper { get; }

    /// <summary>
    /// Why the numbers given are impossible. The complaint waits until the belief is put on a quantity, so that it can name it.
    /// </summary>
    internal string? Objection { get; private init; }

    /// <summary>Whether the density can be read from the logarithm alone, where the value itself underflows.</summary>
    internal bool ReadsLogarithm { get; private init; }

    /// <summary>
    /// "<paramref name="sure"/> sure that it is between these two", with the rest split evenly: lognormal for a positive quantity,
    /// normal for one that can be negative, and normal in log(−log p) for a probability.
    /// </summary>
    public static Belief Between(double low, double high, double sure = 0.95) =>
        new(
            Invariant($"{100 * sure:G4}% sure between {Short(low)} and {Short(high)}"),
            range =>
            {
                var (from, to) = (range.Unconstrain(low), range.Unconstrain(high));
                var (centre, spread) = ((from + to) / 2, (to - from) / (2 * Interval.NormalPoint(sure)));
                return !double.IsFinite(spread)
                    ? throw new InvalidInputException($"both ends must be {range.Describe()}")
                    : (x, logX) =>
                    {
                        var s = range == QuantityRange.Positive ? logX : range.Unconstrain(x);
                        return -0.5 * (s - centre) * (s - centre) / (spread * spread) - range.LogSlope(s);
                    };
            },
            double.NegativeInfinity,
            double.PositiveInfinity
        )
        {
            ReadsLogarithm = true,
            Objection =
                !(low < high) ? "the low end must be below the high end"
                : sure is > 0 and < 1 ? null
                : "how sure must be between 0 and 1, such as 0.95",
        };

    /// <summary>Density ∝ x^(shape − 1) · exp(−rate · x). With a shape or rate of 0 it is improper.</summary>
    public static Belief Gamma(double shape, double rate) =>
        new(
            Invariant($"gamma(shape {shape:G6}, rate {rate:G6})"),
            (x, logX) => (shape - 1) * logX - (rate == 0 ? 0 : rate * x),
            0
        )
        {
            ReadsLogarithm = true,
            Objection =
                shape >= 0 && rate >= 0 && double.IsFinite(shape + rate)
                    ? null
                    : "the shape and the rate must be finite and above 0",
        };

    /// <summary>The logarithm is normal, with this mean and standard deviation.</summary>
    public static Belief Lognormal(double meanOfLog, double sdOfLog) =>
        new(
            Invariant($"lognormal(mean of log {meanOfLog:G4}, sd {sdOfLog:G4})"),
            (_, logX) => -0.5 * (logX - meanOfLog) * (logX - meanOfLog) / (sdOfLog * sdOfLog) - logX,
            0
        )
        {
            ReadsLogarithm = true,
            Objection = Spread(meanOfLog, sdOfLog),
        };

    /// <summary>Normal, with this mean and standard deviation.</summary>
    public static Belief Normal(double mean, double sd) =>
        new(Invariant($"normal(mean {Short(mean)}, sd {Short(sd)})"), (x, _) =>
            -0.5 * (x - mean) * (x - mean) / (sd * sd)
        )
        {
            Objection = Spread(mean, sd),
        };

    /// <summary>Flat between two ends. With an infinite end it is improper.</summary>
    public static Belief Uniform(double low, double high) =>
        new(Invariant($"uniform({Short(low)}, {Short(high)})"), (_, _) => 0, low, high)
        {
            Objection = low < high ? null : "the low end must be below the high end",
        };

    /// <summary>Density ∝ exp(−rate · (x − shift)) above the shift.</summary>
    public static Belief ShiftedExponential(double shift, double rate) =>
        new(Invariant($"{Short(shift)} + exponential(rate {Short(rate)})"), (x, _) => -rate * (x - shift), shift)
        {
            Objection =
                rate >= 0 && double.IsFinite(shift + rate)
                    ? null
                    : "the shift must be finite, and the rate finite and above 0",
        };

    /// <summary>Any distribution of MathNet.Numerics.</summary>
    public static Belief From(IContinuousDistribution distribution) =>
        new(
            distribution.ToString() ?? "a distribution",
            (x, _) => distribution.DensityLn(x),
            distribution.Minimum,
            distribution.Maximum
        );

    /// <summary>A log density of your own, up to a constant. If it is −∞ outside a range, give that range.</summary>
    public static Belief FromLogDensity(
        string name,
        Func<double, double> logDensity,
        double lower = double.NegativeInfinity,
        double upper = double.PositiveInfinity
    ) =>
        new(name, (x, _) => logDensity(x), lower, upper)
        {
            Objection = lower < upper ? null : "the lower end must be below the upper end",
        };

    /// <summary>The same belief, with everything outside these ends ruled out.</summary>
    public Belief Truncated(double lower = double.NegativeInfinity, double upper = double.PositiveInfinity) =>
        new(
            Invariant($"{description}, cut to ({Short(lower)}, {Short(upper)})")
                .Replace("Infinity", "∞", StringComparison.Ordinal),
            density,
            Math.Max(lower, Lower),
            Math.Min(upper, Upper)
        )
        {
            ReadsLogarithm = ReadsLogarithm,
            Objection = Objection
                ?? (Math.Max(lower, Lower) < Math.Min(upper, Upper) ? null : "the cut must leave some values"),
        };

    /// <inheritdoc/>
    public override string ToString() => description;

    internal Func<double, double, double> Density(QuantityRange range) => density(range);

    /// <summary>Four digits, as a reader would type them: 20000 and 1e8, not 2E+04 and 1E+08.</summary>
    private static string Short(double number) =>
        Math.Abs(number) is 0 or (>= 1e-4 and < 1e6)
            ? Invariant($"{double.Parse(Invariant($"{number:G4}"), CultureInfo.InvariantCulture)}")
            : Invariant($"{number:0.###e0}");

    private static string? Spread(double centre, double sd) =>
        sd > 0 && double.IsFinite(centre + sd)
            ? null
            : "the mean must be finite, and the standard deviation finite and above 0";
}
