namespace Overstress;

/// <summary>Finds points in each part of the region where the log-likelihood is above a threshold.</summary>
internal sealed class RegionSeeds(Fit fit, double threshold)
{
    /// <summary>Seeds closer than this in every coordinate would lead to the same limits.</summary>
    private const double SamePlace = 0.5;

    /// <summary>
    /// A climb stops within this share of the region's depth from the top, so it is not far out on a ridge.
    /// </summary>
    private const double NearTop = 0.2;
    private const double ClimbTolerance = 1e-3;
    private const int MaxClimbSteps = 60;

    /// <summary>How hard and how far a seed is pulled along each coordinate, to find the region's arms.</summary>
    private const double ArmPull = 2;
    private const double ArmLength = 6;

    /// <summary>The weight for each failure of a barrier that lets a climb move freely along an edge.</summary>
    private const double StrongBarrier = 0.1;

    /// <summary>How far out in log shape to look for an accepted point beside a limit, nearest first.</summary>
    private static readonly double[] BesideEdge = [3, 5, 7];

    private readonly List<Seed> seeds = [];

    /// <summary>The seeds. The first is the maximum, or else a point in the middle of the region.</summary>
    public List<Seed> Find()
    {
        var likelihood = fit.Likelihood;
        if (fit.Status == FitStatus.Estimated && !fit.Maximum.IsOnEdge)
        {
            Add(new Seed(likelihood, fit.Maximum.Point));
            if (HasConcaveLikelihood(fit.Model))
            {
                return seeds;
            }
        }

        AddClimbs(likelihood);
        foreach (var search in fit.Searches.Where(search => !search.IsOnEdge))
        {
            // Far out on a ridge is a poor place to start, but better than none.
            if (search.Outcome == AscentOutcome.Converged || seeds.Count == 0)
            {
                Add(new Seed(likelihood, search.Point));
            }
        }

        AddLowerMaximaOfCauses();
        foreach (var limit in FamilyLimits.Of(likelihood))
        {
            AddClimbs(limit.Likelihood, limit);
        }

        foreach (var seed in seeds.DistinctBy(seed => seed.Likelihood).ToList())
        {
            AddArms(seed);
        }

        foreach (var seed in seeds.Where(HasCorners).ToList())
        {
            AddBeside(seed);
        }

        return seeds;
    }

    /// <summary>Then the region is convex in suitable coordinates, and one seed reaches all of it.</summary>
    private static bool HasConcaveLikelihood(LifeModel model)
    {
        var isLogLocationScale = model.Family.WidensAs is not null || model.Family == Family.Exponential;
        var stressOnlySetsScale = model.Acceleration.Steps is null && !model.Acceleration.ScalesHazard;
        return isLogLocationScale && stressOnlySetsScale && !model.HasCompetingCauses;
    }

    /// <summary>Where causes were fitted apart, any one of them may lie at a lower maximum of its own.</summary>
    private void AddLowerMaximaOfCauses()
    {
        if (fit.Likelihood is not CompetingLikelihood competing || competing is JointLikelihood)
        {
            return;
        }

        foreach (var (cause, own) in fit.CauseFits.Index())
        {
            foreach (var lower in own.Searches.Skip(1).Where(search => search.Outcome == AscentOutcome.Converged))
            {
                double[] point = [.. fit.Searches[0].Point];
                lower.Point.CopyTo(point.AsSpan(competing.CoordinateRange(cause)));
                Add(new Seed(competing, point));
            }
        }
    }

    /// <summary>Climbs from each of the usual starts, until it is near the top or can go no higher.</summary>
    private void AddClimbs(Likelihood likelihood, LimitingLikelihood? limit = null)
    {
        var nearTop = fit.LogLikelihood - NearTop * (fit.LogLikelihood - threshold);

        // A weak barrier keeps the climb, and so the seed, a little away from an edge.
        var objective = EdgeSearch.WithBarrier(likelihood, 0.05 / Math.Max(fit.Test.Failures, 1)) ?? likelihood;
        var ends = new List<double[]>();
        foreach (var start in RegionStarts.AmidTheData(likelihood))
        {
            var climb = new TrustRegion(objective, start);
            if (!(climb.Value > nearTop))
            {
                climb.Climb(ClimbTolerance, MaxClimbSteps, () => climb.Value > nearTop);
            }

            var isAccepted = likelihood.Value(climb.Point) > threshold;
            ends.Add(isAccepted ? climb.Point : ClimbAlongEdge(likelihood, objective, climb.Point));
        }

        foreach (var end in ends.OrderBy(end => likelihood.Value(end) < nearTop))
        {
            Add(new Seed(likelihood, end, limit));
        }
    }

    /// <summary>Under a weak barrier a climb can jam against an edge. A strong one frees it to try again.</summary>
    private static double[] ClimbAlongEdge(Likelihood likelihood, Likelihood withWeakBarrier, double[] start)
    {
        if (EdgeSearch.WithBarrier(likelihood, StrongBarrier) is not { } withStrongBarrier)
        {
            return start;
        }

        var freed = new TrustRegion(withStrongBarrier, start);
        freed.Climb(ClimbTolerance, MaxClimbSteps);
        var climb = new TrustRegion(withWeakBarrier, freed.Point);
        climb.Climb(ClimbTolerance, MaxClimbSteps);
        return climb.Point;
    }

    /// <summary>A limit's likelihood has a corner wherever its edge meets a time at which units were seen.</summary>
    private static bool HasCorners(Seed seed) =>
        seed.Limit is not null && EdgeSearch.WithBarrier(seed.Likelihood, StrongBarrier) is not null;

    /// <summary>A search stalls at a corner, but beside the limit the family rounds the corners off.</summary>
    private void AddBeside(Seed seed)
    {
        var points = BesideEdge.Select(far => seed.Limit!.Beside(seed.Point, far));
        var nearest = points.FirstOrDefault(point => fit.Likelihood.Value(point) > threshold);
        if (nearest is not null)
        {
            Add(new Seed(fit.Likelihood, nearest));
        }
    }

    private void AddArms(Seed seed)
    {
        var span = new QuantitySpan(Unit: 1, Centre: 0, Outset: 0, End: double.PositiveInfinity);
        for (var coordinate = 0; coordinate < seed.Point.Length; coordinate++)
        {
            foreach (var sign in (ReadOnlySpan<int>)[-1, 1])
            {
                var objective = new BarrierObjective(
                    seed.Likelihood,
                    threshold,
                    new CoordinateObjective(coordinate, sign)
                );
                var search = new LimitSearch(objective, seed.Point, span);
                search.Pull(ArmPull, ArmLength);
                Add(seed with { Point = search.Point });
            }
        }
    }

    private void Add(Seed seed)
    {
        var isKnown = seeds.Exists(other => other.IsWithin(SamePlace, seed));
        if (!isKnown && seed.Likelihood.Value(seed.Point) > threshold)
        {
            seeds.Add(seed);
        }
    }
}
