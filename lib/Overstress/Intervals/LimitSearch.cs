namespace Overstress;

/// <summary>
/// Raises a quantity as far as the accepted region allows, from one point in it, by pulling ever harder on a
/// <see cref="BarrierObjective"/>. Every point on the way is accepted, so the answer cannot lie on the wrong side.
/// </summary>
internal sealed class LimitSearch
{
    /// <summary>
    /// A search ends about 1 / pull further on, and up to this many times that where the profile flattens.
    /// </summary>
    public const double FurthestGain = 3;

    private const double PullFactor = 25;
    private const int MaxStages = 8;
    private const int MaxRepeats = 2;
    private const int MaxStepsInStage = 120;
    private const double Tolerance = 1e-7;

    /// <summary>
    /// With this little slack left, a limit is right to six digits at an edge, and to more elsewhere.
    /// </summary>
    private const double ClosedSlack = 1e-6;

    /// <summary>A search that ends with more slack than this has not reached the threshold.</summary>
    private const double OpenSlack = 1e-3;

    /// <summary>Ground is level if the slack varies by less than this share.</summary>
    private const double Level = 1e-3;

    private readonly BarrierObjective objective;
    private readonly QuantitySpan span;

    /// <summary>Where the present stretch of level ground began.</summary>
    private double levelSince = double.NaN;
    private double levelSlack = double.NaN;
    private bool hasSettled;

    public LimitSearch(BarrierObjective objective, double[] start, QuantitySpan span)
    {
        this.objective = objective;
        this.span = span;
        Point = start;
        objective.Origin = span.Centre;
    }

    public double[] Point { get; private set; }

    /// <summary>Each point that the search has moved to.</summary>
    public List<double[]> Trail { get; } = [];

    /// <summary>
    /// The quantity at the point: +∞ once it has proved unbounded, and −∞ if the start is not accepted.
    /// </summary>
    public double Quantity { get; private set; } = double.NegativeInfinity;

    /// <summary>How far the log-likelihood at the point is above the threshold.</summary>
    public double Slack { get; private set; }

    /// <summary>The strength of the last pull.</summary>
    public double Strength => objective.Pull;

    /// <summary>After <see cref="Finish"/>, whether something other than the likelihood stopped the search.</summary>
    public bool HasSlackLeft => Slack > OpenSlack * objective.Coarseness;

    /// <summary>Whether <see cref="Finish"/> called the side open only because the search had gone so far.</summary>
    public bool HasGivenUp { get; private set; }

    private bool HasGoneFar => span.IsFarOut(Quantity);

    /// <summary>Whether harder pulls could take the quantity beyond a value.</summary>
    public bool MayPass(double value) => Quantity + FurthestGain / Strength > value;

    /// <summary>Climbs to the maximum for one strength of pull, or until it has moved a given distance.</summary>
    public void Pull(double pull, double maxDistance = double.PositiveInfinity)
    {
        objective.Pull = pull;
        var start = Point;
        var climb = new TrustRegion(objective, start);
        if (!double.IsFinite(climb.Value))
        {
            return;
        }

        RecordPosition();
        hasSettled = climb.Climb(Tolerance * objective.Coarseness, MaxStepsInStage, IsEnough);
        Point = climb.Point;
        if (objective.HasMetInfinity)
        {
            Quantity = double.PositiveInfinity;
        }

        bool IsEnough()
        {
            RecordPosition();
            Trail.Add([.. climb.Point]);
            return double.IsInfinity(Quantity) || Vectors.MaxDistance(climb.Point, start) > maxDistance;
        }
    }

    /// <summary>
    /// After a first <see cref="Pull"/>, pulls harder until the slack is gone, and returns the limit.
    /// </summary>
    /// <param name="toBeat">A search that is sure to end below this stops where it is.</param>
    public double Finish(double toBeat = double.NegativeInfinity)
    {
        var repeats = 0;
        var stage = 1;
        while (stage < MaxStages && double.IsFinite(Quantity) && Slack > ClosedSlack * objective.Coarseness)
        {
            if (hasSettled && !MayPass(toBeat))
            {
                return Quantity;
            }

            objective.Origin = Quantity;

            // On a ridge that bends, a harder pull would use up the slack before the search got anywhere.
            if (!hasSettled && repeats < MaxRepeats)
            {
                repeats++;
                Pull(objective.Pull);
                continue;
            }

            // Under a harder pull the slack is nearly gone, so a search that is still moving may be near a true limit.
            if (!hasSettled && stage == 1 && HasGoneFar)
            {
                return GiveUp();
            }

            PredictNextStage();
            Pull(PullFactor * objective.Pull);
            stage++;
        }

        if (!HasSlackLeft)
        {
            return Quantity + 1 / objective.Pull;
        }

        // Either the quantity has a bound of its own, or it ran on until the arithmetic gave out.
        return HasGoneFar ? GiveUp() : Quantity;
    }

    private double GiveUp()
    {
        HasGivenUp = double.IsFinite(Quantity);
        return double.PositiveInfinity;
    }

    private void RecordPosition()
    {
        Quantity = objective.Quantity;
        Slack = objective.Slack;
        if (!(Math.Abs(Slack - levelSlack) < Level * Slack))
        {
            levelSince = Quantity;
            levelSlack = Slack;
        }

        // Level ground counts only on the way out: a search may have begun far out on the other side.
        var levelFor = Quantity - Math.Max(levelSince, span.Outset);
        if (Quantity > span.End || levelFor > span.LongWay)
        {
            Quantity = double.PositiveInfinity;
        }
    }

    /// <summary>
    /// The maximum moves almost in a straight line in 1 / pull, along I⁻¹∇q. Newton's first step under the stronger
    /// pull would overshoot that line by the whole factor.
    /// </summary>
    private void PredictNextStage()
    {
        var n = Point.Length;
        var gradient = new double[n];
        var information = new double[n * n];
        var pull = objective.Pull;
        var value = objective.Derivatives(Point, gradient, information);
        var valueUnderNextPull = value + (PullFactor - 1) * pull * (objective.Quantity - objective.Origin);

        double[] path = [.. objective.QuantityGradient];
        Cholesky.Factor(information, n);
        Cholesky.Solve(information, path);

        objective.Pull = PullFactor * pull;
        var moved = new double[n];
        foreach (var share in (ReadOnlySpan<double>)[1 - 1 / PullFactor, 0.8, 0.5])
        {
            Vectors.AddMultiple(Point, path, share * pull, moved);
            var isNear = Vectors.MaxDistance(moved, Point) < 1;
            if (isNear && objective.Derivatives(moved, gradient, information) > valueUnderNextPull)
            {
                Point = moved;
                break;
            }
        }

        objective.Pull = pull;
    }
}
