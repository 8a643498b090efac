using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>
/// The log density of a belief, up to a constant. It is given the logarithm of the value as well, which is still exact
/// where the value itself underflows.
/// </summary>
internal delegate double BeliefLogDensity(double value, double logValue);

/// <summary>A <see cref="BeliefLogDensity"/> at a positive value in each lane.</summary>
internal delegate Lanes BeliefLogDensities(Lanes values, Lanes logValues);

/// <summary>
/// A prior distribution for one quantity, in that quantity's own units. It is cut to the values that the quantity can
/// take.
/// </summary>
public sealed partial class Belief
{
    private const string EndsOutOfOrder = "the low end must be below the high end";

    private readonly string description;

    /// <summary>The density may depend on the range of the quantity, which is not known until later.</summary>
    private readonly Func<QuantityRange, BeliefLogDensity> logDensityFor;

    private Belief(string description, Func<QuantityRange, BeliefLogDensity> logDensityFor)
    {
        this.description = description;
        this.logDensityFor = logDensityFor;
    }

    private Belief(string description, BeliefLogDensity logDensity)
        : this(description, _ => logDensity) { }

    /// <summary>The lower end of the support, in the quantity's own units.</summary>
    internal double Lower { get; private init; } = double.NegativeInfinity;

    /// <summary>The upper end of the support, in the quantity's own units.</summary>
    internal double Upper { get; private init; } = double.PositiveInfinity;

    /// <summary>
    /// Why the numbers given are impossible. The complaint waits until the belief is put on a quantity, so that it can
    /// name it.
    /// </summary>
    internal string? Objection { get; private init; }

    /// <summary>Whether the density can be read from the logarithm alone, where the value itself underflows.</summary>
    internal bool ReadsLogarithm { get; private init; }

    /// <summary>A quicker way to the same log density for a positive quantity; null if there is none.</summary>
    internal BeliefLogDensities? InLanes { get; private init; }

    /// <summary>
    /// "<paramref name="sure"/> sure that it is between these two", with the rest split evenly: lognormal for a
    /// positive quantity, normal for one that can be negative, and normal in log(−log p) for a probability.
    /// </summary>
    public static Belief Between(double low, double high, double sure = 0.95)
    {
        var description = Invariant($"{100 * sure:G4}% sure between {Short(low)} and {Short(high)}");
        return new Belief(description, range => LogDensityBetween(low, high, sure, range))
        {
            ReadsLogarithm = true,
            StatedRange = (low, high, sure),
            Objection = ObjectionToBetween(low, high, sure),
            NormalRange = range => UsualRange(low, high, sure, range),
        };
    }

    /// <summary>Density ∝ x^(shape − 1) · exp(−rate · x). With a shape or rate of 0 it is improper.</summary>
    public static Belief Gamma(double shape, double rate)
    {
        var description = Invariant($"gamma(shape {shape:G6}, rate {rate:G6})");
        var isValid = shape >= 0 && rate >= 0 && double.IsFinite(shape + rate);
        return new Belief(description, LogDensity)
        {
            Lower = 0,
            ReadsLogarithm = true,
            InLanes = (x, logX) => (shape - 1) * logX - (rate == 0 ? Lanes.Zero : rate * x),
            Formula = Invariant($"gamma({shape},{rate})"),
            Objection = isValid ? null : "the shape and the rate must be finite and above 0",
        };

        double LogDensity(double x, double logX)
        {
            // x can overflow, and 0 · ∞ is not a number.
            var decay = rate == 0 ? 0 : rate * x;
            return (shape - 1) * logX - decay;
        }
    }

    /// <summary>The logarithm is normal, with this mean and standard deviation.</summary>
    public static Belief Lognormal(double meanOfLog, double sdOfLog)
    {
        var description = Invariant($"lognormal(mean of log {meanOfLog:G4}, sd {sdOfLog:G4})");
        return new Belief(description, (_, logX) => NormalLogKernel(logX, meanOfLog, sdOfLog) - logX)
        {
            Lower = 0,
            ReadsLogarithm = true,
            Objection = ObjectionToNormal(meanOfLog, sdOfLog),
            NormalRange = range => range == QuantityRange.Positive ? Middle(meanOfLog, sdOfLog, range) : null,
        };
    }

    /// <summary>Normal, with this mean and standard deviation.</summary>
    public static Belief Normal(double mean, double sd)
    {
        var description = Invariant($"normal(mean {Short(mean)}, sd {Short(sd)})");
        return new Belief(description, (x, _) => NormalLogKernel(x, mean, sd))
        {
            Objection = ObjectionToNormal(mean, sd),
            NormalRange = range => range == QuantityRange.Real ? Middle(mean, sd, range) : null,
        };
    }

    /// <summary>Flat between two ends. With an infinite end it is improper.</summary>
    public static Belief Uniform(double low, double high)
    {
        var description = Invariant($"uniform({Short(low)}, {Short(high)})");
        return new Belief(description, (_, _) => 0)
        {
            Lower = low,
            Upper = high,
            Formula = double.IsFinite(high - low) ? Invariant($"uniform({low},{high})") : null,
            Objection = low < high ? null : EndsOutOfOrder,
        };
    }

    /// <summary>Density ∝ exp(−rate · (x − shift)) above the shift.</summary>
    public static Belief ShiftedExponential(double shift, double rate)
    {
        var description = Invariant($"{Short(shift)} + exponential(rate {Short(rate)})");
        var isValid = rate >= 0 && double.IsFinite(shift + rate);
        return new Belief(description, (x, _) => -rate * (x - shift))
        {
            Lower = shift,
            Uncut = shift >= 0 ? Gamma(shape: 1, rate) : null,
            InLanes = (x, _) => -rate * (x - new Lanes(shift)),
            Objection = isValid ? null : "the shift must be finite, and the rate finite and above 0",
        };
    }

    /// <summary>Any distribution of MathNet.Numerics.</summary>
    public static Belief From(IContinuousDistribution distribution)
    {
        var description = distribution.ToString() ?? "a distribution";
        return new Belief(description, (x, _) => distribution.DensityLn(x))
        {
            Lower = distribution.Minimum,
            Upper = distribution.Maximum,
        };
    }

    /// <summary>A log density of your own, up to a constant. If it is −∞ outside a range, give that range.</summary>
    public static Belief FromLogDensity(
        string name,
        Func<double, double> logDensity,
        double lower = double.NegativeInfinity,
        double upper = double.PositiveInfinity
    ) =>
        new(name, (x, _) => logDensity(x))
        {
            Lower = lower,
            Upper = upper,
            Objection = lower < upper ? null : "the lower end must be below the upper end",
        };

    /// <summary>The same belief, with everything outside these ends ruled out.</summary>
    public Belief Truncated(double lower = double.NegativeInfinity, double upper = double.PositiveInfinity)
    {
        var cutDescription = Invariant($"{description}, cut to ({Short(lower)}, {Short(upper)})");
        var cutLower = Math.Max(lower, Lower);
        var cutUpper = Math.Min(upper, Upper);
        var objectionToCut = cutLower < cutUpper ? null : "the cut must leave some values";
        return new Belief(cutDescription.Replace("Infinity", "∞", StringComparison.Ordinal), logDensityFor)
        {
            Lower = cutLower,
            Upper = cutUpper,
            Uncut = Uncut ?? this,
            ReadsLogarithm = ReadsLogarithm,
            InLanes = InLanes,
            Objection = Objection ?? objectionToCut,
        };
    }

    /// <inheritdoc/>
    public override string ToString() => description;

    /// <summary>The log density of a quantity with this range.</summary>
    /// <exception cref="InvalidInputException">The belief is impossible. The message is the reason alone.</exception>
    internal BeliefLogDensity LogDensityFor(QuantityRange range)
    {
        if (Objection is not null)
        {
            throw new InvalidInputException(Objection);
        }

        return logDensityFor(range);
    }

    // The unconstrained value s is normal, so log p(x) = −(s − mean)² / (2 sd²) − log(dx/ds).
    private static BeliefLogDensity LogDensityBetween(double low, double high, double sure, QuantityRange range)
    {
        var from = range.Unconstrain(low);
        var to = range.Unconstrain(high);
        var mean = (from + to) / 2;
        var sd = (to - from) / (2 * Interval.CriticalValue(sure));
        if (!double.IsFinite(sd))
        {
            throw new InvalidInputException($"both ends must be {range.Describe()}");
        }

        return (x, logX) =>
        {
            var s = range == QuantityRange.Positive ? logX : range.Unconstrain(x);
            return NormalLogKernel(s, mean, sd) - range.LogSlope(s);
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double NormalLogKernel(double x, double mean, double sd) =>
        -0.5 * (x - mean) * (x - mean) / (sd * sd);

    private static string? ObjectionToBetween(double low, double high, double sure)
    {
        if (!(low < high))
        {
            return EndsOutOfOrder;
        }

        return sure is > 0 and < 1 ? null : "how sure must be between 0 and 1, such as 0.95";
    }

    private static string? ObjectionToNormal(double mean, double sd)
    {
        var isValid = sd > 0 && double.IsFinite(mean + sd);
        return isValid ? null : "the mean must be finite, and the standard deviation finite and above 0";
    }
}
