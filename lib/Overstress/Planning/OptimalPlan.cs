namespace Overstress;

/// <summary>The setting of a plan, such as a change time, a stress or a share, at which a criterion is least.</summary>
/// <param name="Setting">The best setting.</param>
/// <param name="Criterion">The criterion there.</param>
/// <param name="AtBound">
/// Whether it lies at an end of the range searched, so that a wider range might do better.
/// </param>
public sealed record OptimalPlan(double Setting, double Criterion, bool AtBound)
{
    /// <summary>The scan divides the range into this many steps. A position counts steps from its start.</summary>
    private const int GridSteps = 24;

    /// <summary>(3 − √5) / 2: the smaller part of a length that is cut in the golden ratio.</summary>
    private const double GoldenShare = 0.381966011250105;

    /// <summary>
    /// The golden section stops at a bracket this many steps wide, and leaves the rest to the polish.
    /// </summary>
    private const double BracketTolerance = 1e-4;

    /// <summary>The spacing, in steps, of the five points from which the polish takes its derivatives.</summary>
    private const double PolishSpacing = 0.01;

    /// <summary>A polish longer than this leaves the bracket far behind, so the minimum is not a smooth one.</summary>
    private const double LongestPolish = 1e-3;

    /// <summary>Scans the range, then refines the best point. Nest two calls to choose two settings.</summary>
    /// <param name="criterion">A criterion of <see cref="ExpectedInformation"/>, as a function of the setting.</param>
    /// <param name="from">The least setting allowed.</param>
    /// <param name="to">The greatest.</param>
    /// <param name="logScale">Whether to scan in equal ratios, as suits a time.</param>
    public static OptimalPlan Find(Func<double, double> criterion, double from, double to, bool logScale = false)
    {
        RequireRange(from, to, logScale);
        var (best, least) = Scan(CriterionAt);
        if (least == double.PositiveInfinity)
        {
            throw new InvalidInputException(
                Invariant($"No setting from {from} to {to} gives a finite criterion. ")
                    + "Choose a plan that identifies every parameter."
            );
        }

        var bracketed = GoldenSection(CriterionAt, low: Math.Max(best - 1, 0), high: Math.Min(best + 1, GridSteps));
        var refined = Polish(CriterionAt, bracketed);
        var refinedValue = CriterionAt(refined);
        if (refinedValue < least)
        {
            return new OptimalPlan(SettingAt(refined), refinedValue, AtBound: false);
        }

        return new OptimalPlan(SettingAt(best), least, AtBound: best is 0 or GridSteps);

        double SettingAt(double position)
        {
            // The formulas below could round to a setting just outside the range.
            if (position == GridSteps)
            {
                return to;
            }

            if (logScale)
            {
                return from * Math.Pow(to / from, position / GridSteps);
            }

            return from + (to - from) * position / GridSteps;
        }

        double CriterionAt(double position)
        {
            var value = criterion(SettingAt(position));
            return double.IsNaN(value) ? double.PositiveInfinity : value;
        }
    }

    private static void RequireRange(double from, double to, bool logScale)
    {
        var isFiniteAndRising = from < to && double.IsFinite(to - from);
        if (!isFiniteAndRising || (logScale && from <= 0))
        {
            var ends = logScale ? "finite, rising ends above 0" : "finite, rising ends";
            throw new InvalidInputException(
                Invariant($"The range from {from} to {to} cannot be searched. Give {ends}.")
            );
        }
    }

    /// <summary>The first point of the grid at which the criterion is least.</summary>
    private static (int Position, double Value) Scan(Func<double, double> criterionAt)
    {
        var best = 0;
        var least = double.PositiveInfinity;
        for (var position = 0; position <= GridSteps; position++)
        {
            var value = criterionAt(position);
            if (value < least)
            {
                best = position;
                least = value;
            }
        }

        return (best, least);
    }

    // MathNet's golden section steps outside its bounds when the least value is at one of them.
    private static double GoldenSection(Func<double, double> criterionAt, double low, double high)
    {
        var best = low + GoldenShare * (high - low);
        var least = criterionAt(best);
        while (high - low > BracketTolerance)
        {
            // Try a point on the wider side of the best.
            var roomBelow = best - low;
            var roomAbove = high - best;
            var trial = roomBelow > roomAbove ? best - GoldenShare * roomBelow : best + GoldenShare * roomAbove;
            var value = criterionAt(trial);

            // The worse of the two becomes an end of the bracket.
            var worse = trial;
            if (value < least)
            {
                worse = best;
                best = trial;
                least = value;
            }

            if (worse < best)
            {
                low = worse;
            }
            else
            {
                high = worse;
            }
        }

        return best;
    }

    // Values alone place a minimum to half the digits. One Newton step, −f′/f″, on a five-point slope recovers most of
    // the rest:
    //
    //   f′ ≈ (8 (f(x + h) − f(x − h)) − (f(x + 2h) − f(x − 2h))) / 12h,    f″ ≈ (f(x + h) + f(x − h) − 2 f(x)) / h².
    private static double Polish(Func<double, double> criterionAt, double position)
    {
        if (position < 2 * PolishSpacing || position > GridSteps - 2 * PolishSpacing)
        {
            return position;
        }

        var behind = criterionAt(position - PolishSpacing);
        var ahead = criterionAt(position + PolishSpacing);
        var farAhead = criterionAt(position + 2 * PolishSpacing);
        var farBehind = criterionAt(position - 2 * PolishSpacing);
        var here = criterionAt(position);

        var firstDifference = 8 * (ahead - behind) - (farAhead - farBehind);
        var secondDifference = ahead + behind - 2 * here;
        var step = -PolishSpacing * firstDifference / 12 / secondDifference;
        return Math.Abs(step) < LongestPolish ? position + step : position;
    }
}
