namespace Overstress;

/// <summary>Plain points from which to look for the accepted region. They need not lie in it.</summary>
internal static class RegionStarts
{
    /// <summary>The log of a Weibull shape under which a share fails almost at once, and the rest hardly ever.</summary>
    private const double WideLogShape = -3;

    /// <summary>A coordinate beyond this is no plausible log life, slope or log shape.</summary>
    private const double FarOff = 50;

    /// <summary>
    /// The usual starts, moved only if they are impossible: the likeliest place may be far out on a ridge.
    /// </summary>
    public static IEnumerable<double[]> AmidTheData(Likelihood likelihood)
    {
        if (likelihood is CompetingLikelihood competing)
        {
            double[] bestOfEach = [.. competing.Causes.SelectMany(Likeliest)];
            return [bestOfEach];
        }

        var starts = StartingPoints.For((CauseLikelihood)likelihood);
        return starts.Select(start =>
            double.IsFinite(likelihood.Value(start)) ? start : StartingPoints.Feasible(likelihood, start)
        );
    }

    /// <summary>Starts with very wide lives, for one cause at a time. Few failures cannot rule them out.</summary>
    /// <param name="likelihood">The likelihood.</param>
    /// <param name="top">
    /// A point near the supremum, at which the other causes stay. The wide cause may need nearly all the slack.
    /// </param>
    public static IEnumerable<double[]> Wide(Likelihood likelihood, double[] top)
    {
        if (likelihood is not CompetingLikelihood competing)
        {
            yield return WithSpread((CauseLikelihood)likelihood, WideLogShape);
            yield break;
        }

        for (var cause = 0; cause < competing.Causes.Length; cause++)
        {
            var wide = WithSpread(competing.Causes[cause], WideLogShape);
            yield return Replaced(top, competing.CoordinateRange(cause), wide);
        }
    }

    /// <summary>
    /// For each competing cause that has run far off at the top, its own usual starts, with the others left as they
    /// are. Out there the likelihood is level, so no search finds its way back.
    /// </summary>
    public static IEnumerable<double[]> BroughtBack(Likelihood likelihood, double[] top)
    {
        if (likelihood is not CompetingLikelihood competing)
        {
            return [];
        }

        return from cause in Enumerable.Range(0, competing.Causes.Length)
            let own = competing.CoordinateRange(cause)
            where Vectors.MaxNorm(top.AsSpan(own)) > FarOff
            from start in AmidTheData(competing.Causes[cause])
            select Replaced(top, own, start);
    }

    /// <summary>A point amid the data at which lives are spread as an exponential's are.</summary>
    public static double[] Ordinary(Likelihood likelihood)
    {
        var causes = (likelihood as CompetingLikelihood)?.Causes ?? [(CauseLikelihood)likelihood];
        return [.. causes.SelectMany(cause => WithSpread(cause, logShape: 0))];
    }

    private static double[] Replaced(double[] point, Range range, double[] part) =>
        [.. point[..range.Start], .. part, .. point[range.End..]];

    private static double[] Likeliest(CauseLikelihood cause) => AmidTheData(cause).MaxBy(start => cause.Value(start))!;

    /// <summary>The likeliest start, with shapes that spread lives as a Weibull of this log shape does.</summary>
    private static double[] WithSpread(CauseLikelihood cause, double logShape)
    {
        var expanded = new double[cause.Model.ParameterCount];
        cause.Map.Expand(Likeliest(cause), expanded);
        var logShapes = cause.Model.Family.StartingLogShapes(logShape)[0];
        logShapes.CopyTo(expanded, cause.Design.Columns);
        return cause.Map.Contract(expanded);
    }
}
