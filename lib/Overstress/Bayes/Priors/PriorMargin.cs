namespace Overstress;

/// <summary>
/// A belief put on a quantity. It works in the quantity's unconstrained value s, Jacobian included. One table of the
/// distribution function serves every kind of belief: for draws, for quantiles, and to see whether it is proper.
/// </summary>
public sealed class PriorMargin
{
    private const int Cells = 3000;

    private readonly Func<double, double, double> density;
    private readonly double lower,
        upper,
        logMass;
    private readonly double[] edges = new double[Cells + 1],
        cumulative = new double[Cells + 1];

    internal PriorMargin(Quantity quantity, Belief belief)
    {
        (Quantity, Belief) = (quantity, belief);
        var range = quantity.Range;
        try
        {
            density = belief.Objection is null
                ? belief.Density(range)
                : throw new InvalidInputException(belief.Objection);
        }
        catch (InvalidInputException objection)
        {
            throw Impossible(objection.Message);
        }

        lower =
            range != QuantityRange.Real && belief.Lower <= 0
                ? double.NegativeInfinity
                : range.Unconstrain(belief.Lower);
        upper =
            range == QuantityRange.Probability && belief.Upper >= 1
                ? double.PositiveInfinity
                : range.Unconstrain(belief.Upper);
        var (from, to) = range switch
        {
            QuantityRange.Positive => (belief.ReadsLogarithm ? -1e6 : -700, 700),
            QuantityRange.Probability => (-6.5, 36),
            _ => (-1e30, 1e30),
        };
        (from, to) = (Math.Max(from, lower), Math.Min(to, upper));
        var mode = from < to ? Mode(from, to) : double.NaN;
        if (!double.IsFinite(LogDensityAt(mode)))
        {
            throw Impossible($"it gives no weight to values that are {range.Describe()}");
        }

        (logMass, IsProper) = Tabulate(from, to, mode);
        (Centre, Spread) = IsProper
            ? (QuantileAt(0.5), (QuantileAt(0.84) - QuantileAt(0.16)) / 2)
            : (double.NaN, double.PositiveInfinity);
    }

    /// <summary>What the belief is about.</summary>
    public Quantity Quantity { get; }

    /// <summary>The belief.</summary>
    public Belief Belief { get; }

    /// <summary>Whether its density has a finite integral.</summary>
    public bool IsProper { get; }

    internal double Centre { get; }

    internal double Spread { get; }

    /// <summary>The value below which the prior puts this probability.</summary>
    public double Quantile(double probability) =>
        probability is > 0 and < 1
            ? Quantity.Range.Constrain(QuantileAt(probability))
            : throw new InvalidInputException(
                Invariant($"There is no quantile at {probability}. Give a probability between 0 and 1.")
            );

    /// <summary>The density at a value of the quantity; for an improper belief, only up to a constant.</summary>
    public double Density(double value) =>
        Quantity.Range.Unconstrain(value) is var s && double.IsFinite(s)
            ? Math.Exp(LogDensityAt(s) - Quantity.Range.LogSlope(s) - logMass)
            : 0;

    /// <inheritdoc/>
    public override string ToString() => $"{Quantity}: {Belief}";

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal double LogDensityAt(double s)
    {
        if (!(s >= lower && s <= upper))
        {
            return double.NegativeInfinity;
        }

        var range = Quantity.Range;
        var value = range.Constrain(s);
        var log =
            density(
                value,
                range == QuantityRange.Positive ? s
                    : Belief.ReadsLogarithm ? Math.Log(value)
                    : double.NaN
            ) + range.LogSlope(s);
        return log < double.PositiveInfinity ? log : double.NegativeInfinity;
    }

    /// <summary>A smooth stand-in for the log density, to find a mode with: it continues past the ends of the support, falling fast.</summary>
    internal (double Value, double Slope, double Curvature, double Wall) Smoothed(double s)
    {
        var unit = Math.Min(
            Spread,
            Math.Min(upper - lower, Quantity.Range == QuantityRange.Real ? 1 + Math.Abs(s) : 1)
        );
        var (inside, step) = (Math.Clamp(s, lower + 0.01 * unit, upper - 0.01 * unit), 1e-3 * unit);
        var (behind, value, ahead) = (LogDensityAt(inside - step), LogDensityAt(inside), LogDensityAt(inside + step));
        var (slope, curvature) = (
            (ahead - behind) / (2 * step),
            Math.Max((2 * value - ahead - behind) / (step * step), 0)
        );
        var (beyond, wall) = (s - inside, s == inside ? 0 : 1e4 / (unit * unit));
        return (value + beyond * (slope - 0.5 * wall * beyond), slope - wall * beyond, curvature, wall);
    }

    internal double QuantileAt(double probability)
    {
        if (!IsProper)
        {
            throw new InvalidInputException(
                $"The prior on {this} is improper, so it has no quantiles and no draws. Choose a proper one."
            );
        }

        var found = Array.BinarySearch(cumulative, probability);
        var cell = Math.Clamp(found >= 0 ? found : ~found - 1, 0, Cells - 1);
        return double.Lerp(
            edges[cell],
            edges[cell + 1],
            (probability - cumulative[cell]) / Math.Max(cumulative[cell + 1] - cumulative[cell], double.Epsilon)
        );
    }

    private InvalidInputException Impossible(string why) =>
        new(
            $"The prior on {Quantity}, {Belief}, is impossible: {why}. Correct it, or choose another of Belief.Between, Gamma, Lognormal, Normal, Uniform, ShiftedExponential, From and FromLogDensity."
        );

    // Zooms in on the best of a grid that is even in asinh s, and so reaches from tiny values to huge ones.
    private double Mode(double from, double to)
    {
        var (low, high, best) = (Math.Asinh(from * 1e12), Math.Asinh(to * 1e12), 0.0);
        for (var (round, points) = (0, 400); round < 14; (round, points) = (round + 1, 20))
        {
            var gap = (high - low) / points;
            best = Enumerable
                .Range(0, points)
                .Select(i => low + (i + 0.5) * gap)
                .MaxBy(x => LogDensityAt(Math.Sinh(x) / 1e12));
            (low, high) = (Math.Max(best - gap, low), Math.Min(best + gap, high));
        }

        return Math.Clamp(Math.Sinh(best) / 1e12, from, to);
    }

    // The cells widen away from the mode, so that a heavy tail is covered and one that never thins out shows in the last cell.
    private (double LogMass, bool IsProper) Tabulate(double from, double to, double mode)
    {
        var top = LogDensityAt(mode);
        double Reach(int side, double drop)
        {
            var (reach, room) = (1e-14 * (1e-6 + Math.Abs(mode)), side > 0 ? to - mode : mode - from);
            while (reach < room && LogDensityAt(mode + side * reach) > top - drop)
            {
                reach *= 2;
            }

            return Math.Min(reach, room);
        }

        var width =
            (
                Math.Min(Reach(-1, 0.5), Reach(1, 0.5)) is var near
                && near > 1e-6 * Math.Max(Reach(-1, 0.5), Reach(1, 0.5))
                    ? near
                    : Math.Max(Reach(-1, 0.5), Reach(1, 0.5))
            ) / 2;
        var (start, end) = (-Math.Asinh(Reach(-1, 100) / width), Math.Asinh(Reach(1, 100) / width));
        for (var i = 0; i <= Cells; i++)
        {
            edges[i] = mode + width * Math.Sinh(double.Lerp(start, end, (double)i / Cells));
            cumulative[i] =
                i == 0
                    ? 0
                    : cumulative[i - 1]
                        + (edges[i] - edges[i - 1]) * Math.Exp(LogDensityAt((edges[i] + edges[i - 1]) / 2) - top);
        }

        var mass = cumulative[Cells];
        for (var i = 0; i <= Cells; i++)
        {
            cumulative[i] /= mass;
        }

        var thinsOut = (from == lower || cumulative[1] < 1e-6) && (to == upper || cumulative[Cells - 1] > 1 - 1e-6);
        return (thinsOut ? top + Math.Log(mass) : 0, thinsOut);
    }
}
