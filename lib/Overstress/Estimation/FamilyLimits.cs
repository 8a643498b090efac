namespace Overstress;

/// <summary>The fit of a model that a family tends to.</summary>
internal sealed record LimitFit(FamilyLimit Limit, Fit Fit);

/// <summary>The limiting models of a likelihood, where its supremum may lie.</summary>
internal static class FamilyLimits
{
    /// <summary>A limit this far below the best so far cannot hide a higher maximum beside it.</summary>
    private const double OutOfContention = 2;

    /// <summary>How far out, in log shape, a search starts that tests whether a limit is the supremum.</summary>
    private const double FarOut = 4;

    /// <summary>A family reaches its limits only with the scale and every shape free to run.</summary>
    public static bool AreReachable(LifeModel model)
    {
        if (model.Family.Limits.Count == 0)
        {
            return false;
        }

        var freeShapes = model.Free.Count(j => j >= model.CoefficientCount);
        return model.Free.Contains(0) && freeShapes == model.Family.ShapeNames.Count;
    }

    /// <summary>The likelihood of the same data under another family, in matching coordinates.</summary>
    public static CauseLikelihood On(CauseLikelihood likelihood, Family family) =>
        new(likelihood.Map.On(family), likelihood.Test);

    /// <summary>
    /// Fits each limit, and adds to the results a search from beside any that comes close. Returns the highest limit.
    /// </summary>
    public static LimitFit? FitBest(CauseLikelihood likelihood, SearchResults results)
    {
        LimitFit? best = null;
        foreach (var limit in likelihood.Model.Family.Limits)
        {
            var contention = results.Best.Value - OutOfContention;
            var fit = MaximumSearch.Run(On(likelihood, limit.Family), parent: null, toBeat: contention);
            if (fit.Searches.Length > 0 && fit.Searches[0].Value > contention)
            {
                results.Add(MaximumSearch.Climb(likelihood, Beside(limit, fit.Searches[0].Point, FarOut)));
            }

            if (fit.LogLikelihood > (best?.Fit.LogLikelihood ?? double.NegativeInfinity) + SearchResults.Tie)
            {
                best = new LimitFit(limit, fit);
            }
        }

        return best;
    }

    /// <summary>The family's coordinates near a point of one of its limits.</summary>
    public static double[] Beside(FamilyLimit limit, double[] limitPoint, double far)
    {
        var shapes = limit.Family.ShapeNames.Count;
        var coefficients = limitPoint.SkipLast(shapes);
        var logShapes = limit.Approach(limitPoint.TakeLast(shapes).ToArray(), far);
        return [.. coefficients, .. logShapes];
    }
}
