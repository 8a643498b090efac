namespace Overstress;

/// <summary>The searches of one joint likelihood, from starts that each cause's own fit suggests.</summary>
/// <param name="Top">The highest point that they reached.</param>
/// <param name="Alone">Each cause's fit to its approximation.</param>
/// <param name="NearStart">A start with each cause at that fit's estimate, or amid the data.</param>
internal sealed record JointClimb(JointTop Top, Fit[] Alone, double[] NearStart)
{
    /// <summary>
    /// A start goes no further than this along a ridge, beyond which shapes are too steep to integrate.
    /// </summary>
    private const double FurthestAlongRidge = 8;

    /// <summary>Searches the likelihood as it is, with no cause at a further limit.</summary>
    /// <param name="likelihood">What to maximise.</param>
    /// <param name="parent">Another place to start, or null.</param>
    public static JointClimb Run(JointLikelihood likelihood, double[]? parent)
    {
        var alone = likelihood
            .Causes.Select((cause, c) => cause.Maximise(parent?[likelihood.CoordinateRange(c)]))
            .ToArray();
        double[] nearStart = [.. alone.SelectMany(EstimateOrStart)];
        List<double[]> starts = parent is null ? [nearStart] : [nearStart, parent];
        starts.AddRange(alone.SelectMany((fit, c) => OtherStarts(likelihood, c, fit, nearStart)));
        return new JointClimb(TopFrom(likelihood, starts), alone, nearStart);
    }

    /// <summary>
    /// Searches with one more cause at a limit. The other causes were searched from all their starts already, so they
    /// begin where they ended, and only this one's starts are tried.
    /// </summary>
    public JointClimb AtLimit(int cause, FamilyLimit limit)
    {
        var likelihood = Top.Likelihood.On(cause, limit.Family);
        if (Top.Best.Outcome == AscentOutcome.Failed)
        {
            return Run(likelihood, parent: null);
        }

        Fit[] alone = [.. Alone];
        alone[cause] = likelihood.Causes[cause].Maximise(parent: null);
        double[] nearStart = [.. alone.SelectMany(EstimateOrStart)];
        double[] warmStart = [.. nearStart];
        foreach (var other in Enumerable.Range(0, alone.Length).Where(c => c != cause))
        {
            var end = Top.Best with { Point = Top.Best.Point[Top.Likelihood.CoordinateRange(other)] };
            MoveTowards(end, warmStart.AsSpan(likelihood.CoordinateRange(other)));
        }

        var starts = OtherStarts(likelihood, cause, alone[cause], warmStart).Prepend(warmStart);
        return new JointClimb(TopFrom(likelihood, starts), alone, nearStart);
    }

    private static JointTop TopFrom(JointLikelihood likelihood, IEnumerable<double[]> starts)
    {
        var results = new SearchResults();
        foreach (var start in starts)
        {
            results.Add(TetheredClimb.Run(likelihood, start));
        }

        return new JointTop(likelihood, results.ToArray());
    }

    private static void MoveTowards(Ascent end, Span<double> start)
    {
        var distance = Vectors.MaxDistance(end.Point, start);
        var share = end.Outcome == AscentOutcome.Converged ? 1 : Math.Min(1, FurthestAlongRidge / distance);
        for (var i = 0; i < start.Length; i++)
        {
            start[i] += share * (end.Point[i] - start[i]);
        }
    }

    private static double[] EstimateOrStart(Fit alone) =>
        alone.Status == FitStatus.Estimated && !alone.Maximum.IsOnEdge
            ? alone.Maximum.Point
            : alone.Likelihood.Starts().MaxBy(start => alone.Likelihood.Value(start))!;

    /// <summary>A start with one cause moved to each other end of its own searches.</summary>
    private static IEnumerable<double[]> OtherStarts(JointLikelihood likelihood, int cause, Fit alone, double[] start)
    {
        var own = likelihood.CoordinateRange(cause);
        foreach (var end in alone.Searches)
        {
            if (end.Outcome != AscentOutcome.Failed && !end.Point.AsSpan().SequenceEqual(start.AsSpan(own)))
            {
                double[] moved = [.. start];
                MoveTowards(end, moved.AsSpan(own));
                yield return moved;
            }
        }
    }
}
