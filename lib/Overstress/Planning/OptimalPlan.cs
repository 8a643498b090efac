namespace Overstress;

/// <summary>The setting of a plan, such as a change time, a stress or a share, at which a criterion is least.</summary>
/// <param name="Setting">The best setting.</param>
/// <param name="Criterion">The criterion there.</param>
/// <param name="AtBound">Whether it lies at an end of the range searched, so that a wider range might do better.</param>
public sealed record OptimalPlan(double Setting, double Criterion, bool AtBound)
{
    private const int Grid = 24;

    /// <summary>Scans the range, then refines the best point. Nest two calls to choose two settings.</summary>
    /// <param name="criterion">A criterion of <see cref="ExpectedInformation"/>, as a function of the setting.</param>
    /// <param name="from">The least setting allowed.</param>
    /// <param name="to">The greatest.</param>
    /// <param name="logScale">Whether to scan in equal ratios, as suits a time.</param>
    public static OptimalPlan Find(Func<double, double> criterion, double from, double to, bool logScale = false)
    {
        if (!(from < to) || !double.IsFinite(to - from) || (logScale && from <= 0))
        {
            throw new InvalidInputException(
                Invariant(
                    $"The range from {from} to {to} cannot be searched. Give finite, rising ends{(logScale ? " above 0" : "")}."
                )
            );
        }

        double Setting(double x) =>
            x == Grid ? to
            : logScale ? from * Math.Pow(to / from, x / Grid)
            : from + (to - from) * x / Grid;
        double At(double x) =>
            criterion(Setting(x)) is var value && !double.IsNaN(value) ? value : double.PositiveInfinity;

        var (least, best) = Enumerable.Range(0, Grid + 1).Min(x => (At(x), x));
        if (least == double.PositiveInfinity)
        {
            throw new InvalidInputException(
                Invariant(
                    $"No setting from {from} to {to} gives a finite criterion. Choose a plan that identifies every parameter."
                )
            );
        }

        var refined = Polish(At, GoldenSection(At, Math.Max(best - 1, 0), Math.Min(best + 1, Grid)));
        return At(refined) is var value && value < least
            ? new(Setting(refined), value, false)
            : new(Setting(best), least, best is 0 or Grid);
    }

    // MathNet's golden section steps outside its bounds when the least value is at one of them.
    private static double GoldenSection(Func<double, double> at, double low, double high)
    {
        const double Golden = 0.381966011250105;
        var x = low + Golden * (high - low);
        for (var value = at(x); high - low > 1e-4; )
        {
            var trial = x - low > high - x ? x - Golden * (x - low) : x + Golden * (high - x);
            var other = at(trial);
            (x, value, trial) = other < value ? (trial, other, x) : (x, value, trial);
            (low, high) = trial < x ? (trial, high) : (low, trial);
        }

        return x;
    }

    // Values alone place a minimum to half the digits. One Newton step on a five-point slope recovers most of the rest.
    private static double Polish(Func<double, double> at, double x)
    {
        const double H = 0.01;
        if (x < 2 * H || x > Grid - 2 * H)
        {
            return x;
        }

        var (behind, ahead) = (at(x - H), at(x + H));
        var step = -H * (8 * (ahead - behind) - (at(x + 2 * H) - at(x - 2 * H))) / 12 / (ahead + behind - 2 * at(x));
        return Math.Abs(step) < 1e-3 ? x + step : x;
    }
}
