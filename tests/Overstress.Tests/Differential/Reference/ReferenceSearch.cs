using MathNet.Numerics.Distributions;

namespace Overstress.Tests.Differential;

/// <summary>A point with its verified log-likelihood.</summary>
internal sealed record Exhibit(double[] Point, double LogLikelihood);

/// <summary>How hard to search.</summary>
/// <param name="RandomStarts">The number of random starts for the supremum.</param>
/// <param name="SteepStarts">The number of starts with a steep exponent.</param>
/// <param name="HeldStarts">The number of starts for each value of a held quantity.</param>
/// <param name="Stages">The number of stages in which a quantity is led to its held value.</param>
/// <param name="Budget">The evaluations allowed to one climb, for each squared dimension.</param>
internal sealed record Effort(int RandomStarts, int SteepStarts, int HeldStarts, int Stages, int Budget)
{
    public static Effort Usual { get; } = new(RandomStarts: 8, SteepStarts: 1, HeldStarts: 4, Stages: 2, Budget: 50);

    public static Effort Thorough { get; } =
        new(RandomStarts: 30, SteepStarts: 10, HeldStarts: 12, Stages: 8, Budget: 200);
}

/// <summary>Climbs the reference's likelihood from many starts, freely or with something held.</summary>
internal sealed class ReferenceSearch(ReferenceModel model, Row[] rows, double[] truth)
{
    /// <summary>A move of this much in a coordinate is far: a factor of 55 in a shape, a hazard or a life.</summary>
    private const double Far = 4;

    /// <summary>A point this far below the best is still worth starting from.</summary>
    private const double Plausible = 4;

    /// <summary>The number of random steep points from which the best is climbed.</summary>
    private const int SteepDraws = 30;

    private readonly Random random = new(rows.Length);
    private readonly List<Exhibit> summits = [];
    private readonly List<Exhibit> steepPoints = [];
    private readonly Coordinates central = CentralCoordinates(model, rows);

    public ReferenceModel Model => model;

    public ReferenceLikelihood Likelihood { get; } = new(model, rows);

    /// <summary>Where the free climbs have ended, highest first.</summary>
    public IReadOnlyList<Exhibit> Summits => summits;

    /// <summary>The summits, and the best points found with a steep exponent.</summary>
    public IEnumerable<Exhibit> Known => summits.Concat(steepPoints);

    public Exhibit Best => summits[0];

    /// <summary>Climbs from the given points, the truth, each shape set far off, and random points.</summary>
    public void Explore(IEnumerable<double[]> given, Effort effort)
    {
        var starts = given.Append(truth).Select(central.Of).ToList();
        foreach (var index in model.Free.Where(i => model.Parameters[i].IsShape))
        {
            starts.Add(Moved(central.Of(truth), index, -Far));
            starts.Add(Moved(central.Of(truth), index, Far));
        }

        for (var i = 0; i < effort.RandomStarts; i++)
        {
            starts.Add(RandomPosition());
        }

        foreach (var start in starts)
        {
            Keep(Climb(start, effort));
        }

        ExploreSteep(effort);
        ClimbFrom(Known.MaxBy(exhibit => exhibit.LogLikelihood)!);
    }

    /// <summary>
    /// Follows each exponent to steep values, where edges and the ridges of step tests lie. A free climb seldom stays
    /// there, though a profile limit may.
    /// </summary>
    public void ExploreSteep(Effort effort)
    {
        foreach (var (index, sign) in model.SteepDirections)
        {
            var steep = sign * Far;
            var logShape = steep / model.Parameters[index].Leverage;
            for (var i = 0; i < effort.SteepStarts; i++)
            {
                var draws = Enumerable.Range(0, SteepDraws).Select(_ => central.PointAt(SteepPosition(index, steep)));
                var start = draws.MaxBy(Likelihood.Rough)!;
                steepPoints.AddRange(AlongShape(start, index, [logShape, 2 * logShape, 3 * logShape], Effort.Usual));
            }
        }
    }

    /// <summary>Climbs freely from a point that another search came upon.</summary>
    public void ClimbFrom(Exhibit exhibit)
    {
        Keep(exhibit);
        Keep(Climb(central.Of(exhibit.Point), Effort.Thorough));
    }

    /// <summary>For each coordinate and direction, the best point found far that way from this one.</summary>
    public IEnumerable<Exhibit> FarFrom(double[] point, Effort effort)
    {
        var origin = central.Of(point);
        foreach (var index in model.Free)
        {
            foreach (var distance in new[] { Far, -Far })
            {
                var reached = point;
                for (var stage = 1; stage <= effort.Stages; stage++)
                {
                    var value = origin[index] + distance * stage / effort.Stages;
                    reached = Climb(reached, new Constraint(central, index, p => p[index] = value), effort);
                }

                yield return Verify(reached);
            }
        }
    }

    /// <summary>
    /// The best points found with a shape held at each of these logs in turn, each begun at the last.
    /// </summary>
    public List<Exhibit> AlongShape(double[] start, int index, IEnumerable<double> logShapes, Effort effort)
    {
        var shape = new ShapeTarget(model, index);
        var reached = start;
        List<Exhibit> path = [];
        foreach (var logShape in logShapes)
        {
            reached = Climb(reached, shape.HeldAt(logShape, central), effort);
            path.Add(Verify(reached));
        }

        return path;
    }

    /// <summary>The ends of climbs from several starts with a quantity held at a value.</summary>
    public IEnumerable<Exhibit> Holding(Target target, double value, Effort effort) =>
        Holding(target, value, HeldStarts(target, value, effort), effort);

    /// <summary>The same, from given starts.</summary>
    public IEnumerable<Exhibit> Holding(Target target, double value, IEnumerable<double[]> starts, Effort effort)
    {
        foreach (var start in starts)
        {
            var from = Math.Clamp(target.At(start), target.Lowest, target.Highest);
            var reached = start;
            for (var stage = 1; stage <= effort.Stages; stage++)
            {
                var between = from + (value - from) * stage / effort.Stages;
                reached = Climb(reached, target.HeldAt(between, central), effort);
            }

            yield return Verify(reached);
        }
    }

    /// <summary>
    /// The best point, the truth, the plausible summit and steep point nearest to the value, then by turns a summit far
    /// from those and a random point.
    /// </summary>
    private List<double[]> HeldStarts(Target target, double value, Effort effort)
    {
        List<double[]> starts = [Best.Point, truth];
        foreach (var known in new[] { summits, steepPoints })
        {
            var plausible = known.Where(exhibit => exhibit.LogLikelihood > Best.LogLikelihood - Plausible);
            var nearest = plausible.MinBy(exhibit => Math.Abs(target.At(exhibit.Point) - value));
            if (nearest is not null && IsRival(nearest, starts))
            {
                starts.Add(nearest.Point);
            }
        }

        while (starts.Count < effort.HeldStarts)
        {
            var rival = Known.FirstOrDefault(exhibit => IsRival(exhibit, starts));
            var wantsRival = starts.Count % 2 == 0;
            starts.Add(wantsRival && rival is not null ? rival.Point : central.PointAt(RandomPosition()));
        }

        return starts;
    }

    private double[] SteepPosition(int exponent, double logExponent)
    {
        var position = RandomPosition();
        foreach (var index in model.Free.Where(i => model.Parameters[i].Role is Role.Slope or Role.Factor))
        {
            position[index] *= Normal.Sample(random, 0, Far);
        }

        position[exponent] = logExponent;
        return position;
    }

    private bool IsRival(Exhibit summit, List<double[]> starts)
    {
        var position = central.Of(summit.Point);
        var distances = starts.Select(start => MathNet.Numerics.Distance.Chebyshev(central.Of(start), position));
        return double.IsFinite(summit.LogLikelihood) && distances.Min() > 1;
    }

    private Exhibit Climb(double[] start, Effort effort)
    {
        int[] free = [.. model.Free];
        var simplex = new Simplex(position => Likelihood.Rough(central.PointAt(position)), Budget(free, effort));
        return Verify(central.PointAt(simplex.Maximise(start, free)));
    }

    private double[] Climb(double[] point, Constraint constraint, Effort effort)
    {
        int[] free = [.. model.Free.Where(i => i != constraint.Solved)];
        var start = constraint.Coordinates.Of(point);

        // A start far out on a ridge can have a hazard of 0 or ∞ at use stress.
        foreach (var scale in model.Scales)
        {
            start[scale] = Math.Clamp(start[scale], -700, 700);
        }

        var simplex = new Simplex(position => Likelihood.Rough(PointAt(position)), Budget(free, effort));
        return PointAt(simplex.Maximise(start, free));

        double[] PointAt(double[] position)
        {
            double[] corrected = [.. position];
            constraint.Impose(corrected);
            return constraint.Coordinates.PointAt(corrected);
        }
    }

    private static int Budget(int[] free, Effort effort) => effort.Budget * Math.Max(2, free.Length * free.Length);

    public Exhibit Verify(double[] point) => new(point, Likelihood.Verified(point));

    private void Keep(Exhibit summit)
    {
        summits.Add(summit);
        summits.Sort((a, b) => b.LogLikelihood.CompareTo(a.LogLikelihood));
    }

    private double[] RandomPosition()
    {
        var position = central.Of(truth);
        foreach (var index in model.Free)
        {
            var isScale = model.Parameters[index].Role == Role.Scale;
            position[index] = isScale ? Normal.Sample(random, -1, 1) : Normal.Sample(random, position[index], 3);
        }

        return position;
    }

    private static double[] Moved(double[] position, int index, double distance)
    {
        position[index] += distance;
        return position;
    }

    /// <summary>Anchors at the middle failure of the level with most, where the data say most about H.</summary>
    private static Coordinates CentralCoordinates(ReferenceModel model, Row[] rows)
    {
        var informative = rows.Any(row => row.IsFailure) ? rows.Where(row => row.IsFailure) : rows;
        var busiest = informative.GroupBy(row => row.Level).MaxBy(level => level.Sum(row => row.Count))!;
        var middle = busiest.OrderBy(row => row.Time).ElementAt(busiest.Count() / 2);
        return new Coordinates(model, middle.Time, middle.Level);
    }
}
