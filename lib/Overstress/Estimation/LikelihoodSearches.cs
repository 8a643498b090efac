namespace Overstress;

/// <summary>How to search a likelihood, whether of one cause or of several.</summary>
internal static class LikelihoodSearches
{
    /// <summary>The fit. A parent, the coordinates of a fit to like data, is tried first.</summary>
    public static Fit Maximise(this Likelihood likelihood, double[]? parent) =>
        likelihood switch
        {
            JointLikelihood joint => JointSearch.Run(joint, parent),
            CompetingLikelihood competing => CompetingSearch.Run(competing, parent),
            _ => MaximumSearch.Run((CauseLikelihood)likelihood, parent),
        };

    /// <summary>Points to search from, with a finite value where one can be found.</summary>
    public static IEnumerable<double[]> Starts(this Likelihood likelihood)
    {
        if (likelihood is CompetingLikelihood competing)
        {
            double[] bestOfEach = [.. competing.Causes.SelectMany(BestStart)];
            return [bestOfEach];
        }

        if (likelihood is CauseProfileLikelihood profile)
        {
            return profile.Approximation.Starts();
        }

        var starts = StartingPoints.For((CauseLikelihood)likelihood);
        return starts.Select(start => StartingPoints.Feasible(likelihood, start));
    }

    private static double[] BestStart(CauseLikelihood cause) => cause.Starts().MaxBy(start => cause.Value(start))!;
}
