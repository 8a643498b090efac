namespace Overstress;

/// <summary>
/// Second looks at a search, in the models whose likelihood can have a ridge that the data do not reveal.
/// </summary>
internal static class Ridges
{
    /// <summary>
    /// A coordinate with this variance can move by a whole unit for less than 1e-6 of log-likelihood, so the point is
    /// no maximum that the data could support.
    /// </summary>
    private const double FlatVariance = 1e6;

    /// <summary>
    /// Above this variance, a ridge that is flat but bends may be hiding behind what is left of the gradient.
    /// </summary>
    private const double SuspectVariance = 1e3;

    private const double Tolerance = 1e-10;
    private const int MaxSteps = 400;

    /// <summary>Newton's method confirms a maximum only if it stays this near.</summary>
    private const double SamePlace = 0.1;

    /// <summary>The search, or if it ended on level ground, the same marked as running off along it.</summary>
    public static Ascent UnlessFlat(Likelihood likelihood, Ascent search)
    {
        if (search.Outcome != AscentOutcome.Converged || search.IsOnEdge)
        {
            return search;
        }

        // The search's own information is from before its last step, where a flat ridge that bends still looks curved.
        var n = search.Point.Length;
        var factor = new double[n * n];
        likelihood.Derivatives(search.Point, gradient: new double[n], factor);
        Cholesky.Factor(factor, n);
        for (var j = 0; j < n; j++)
        {
            var covariances = new double[n];
            covariances[j] = 1;
            Cholesky.Solve(factor, covariances);

            // Counts may be fractions of a unit, which scales every variance alike.
            var variance = covariances[j] * Math.Min(likelihood.Test.Failures, 1);
            variance /= Math.Pow(TinyMultiplier.NotableMove(likelihood, search.Point, j), 2);
            if (variance > FlatVariance || (variance > SuspectVariance && StaysAway(likelihood, search, covariances)))
            {
                var isHeadingUp = Vectors.Dot(covariances, search.LastStep) >= 0;
                var along = Array.ConvertAll(covariances, entry => isHeadingUp ? entry : -entry);
                return search with { Outcome = AscentOutcome.RunsOff, LastStep = along };
            }
        }

        return search;
    }

    /// <summary>
    /// Carries on a search that did not converge, until it reaches a maximum or the top of its ridge.
    /// </summary>
    public static Ascent Follow(Likelihood likelihood, Ascent search)
    {
        var climb = new TrustRegion(likelihood, search.Point);
        if (search.Outcome == AscentOutcome.Converged || !double.IsFinite(climb.Value))
        {
            return search;
        }

        climb.Climb(Tolerance, MaxSteps);
        var finish = Newton.Maximise(likelihood, climb.Point);
        if (finish.Outcome == AscentOutcome.Converged && Vectors.MaxDistance(finish.Point, climb.Point) < SamePlace)
        {
            return UnlessFlat(likelihood, finish);
        }

        if (climb.Value < search.Value + SearchResults.Tie)
        {
            return search with { Outcome = AscentOutcome.RunsOff };
        }

        var way = new double[search.Point.Length];
        Vectors.AddMultiple(climb.Point, search.Point, -1, way);
        return new Ascent(AscentOutcome.RunsOff, climb.Value, climb.Point, finish.Factor, way);
    }

    /// <summary>
    /// Whether a search from half a unit along a direction finds as high a place without coming back.
    /// </summary>
    private static bool StaysAway(Likelihood likelihood, Ascent search, double[] direction)
    {
        var moved = new double[direction.Length];
        Vectors.AddMultiple(search.Point, direction, 0.5 / Vectors.MaxNorm(direction), moved);
        var climb = new TrustRegion(likelihood, moved, radius: SamePlace);
        climb.Climb(Tolerance, MaxSteps);
        var isAsHigh = Math.Abs(climb.Value - search.Value) < SearchResults.Tie;
        return isAsHigh && Vectors.MaxDistance(climb.Point, search.Point) > SamePlace;
    }
}
