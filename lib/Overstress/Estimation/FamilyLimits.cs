namespace Overstress;

/// <summary>The fit of a model that a family tends to.</summary>
internal sealed record LimitFit(FamilyLimit Limit, Fit Fit);

/// <summary>The likelihood of the same data under a limit of the family.</summary>
/// <param name="Likelihood">That likelihood.</param>
/// <param name="Beside">
/// The family's coordinates near a point of the limit, given how far out in log shape to go.
/// </param>
internal sealed record LimitingLikelihood(Likelihood Likelihood, Func<double[], double, double[]> Beside);

/// <summary>The limiting models of a likelihood, where its supremum may lie.</summary>
internal static class FamilyLimits
{
    /// <summary>A limit this far below the best so far cannot hide a higher maximum beside it.</summary>
    private const double OutOfContention = 2;

    /// <summary>How far out, in log shape, a search starts that tests whether a limit is the supremum.</summary>
    private const double FarOut = 4;

    /// <summary>Under steps a limit has several maxima too. The family is searched from beside this many.</summary>
    private const int SearchesBeside = 3;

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
    /// Each limit that a likelihood can reach. With competing causes, one cause at a time goes to its limit.
    /// </summary>
    public static IEnumerable<LimitingLikelihood> Of(Likelihood likelihood)
    {
        if (likelihood is CauseLikelihood single && AreReachable(single.Model))
        {
            return single.Model.Family.Limits.Select(limit => new LimitingLikelihood(
                On(single, limit.Family),
                (point, far) => Beside(limit, point, far)
            ));
        }

        // The joint likelihood of inspected causes is too slow at an edge, so there the family itself must serve.
        if (likelihood is CompetingLikelihood competing and not JointLikelihood)
        {
            return from cause in Enumerable.Range(0, competing.Causes.Length)
                let model = competing.Causes[cause].Model
                where AreReachable(model)
                from limit in model.Family.Limits
                select OfOneCause(competing, cause, limit);
        }

        return [];
    }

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
            foreach (var search in fit.Searches.Where(search => search.Value > contention).Take(SearchesBeside))
            {
                results.Add(MaximumSearch.Climb(likelihood, Beside(limit, search.Point, FarOut)));
            }

            if (fit.LogLikelihood > (best?.Fit.LogLikelihood ?? double.NegativeInfinity) + SearchResults.Tie)
            {
                best = new LimitFit(limit, fit);
            }
        }

        return best;
    }

    private static LimitingLikelihood OfOneCause(CompetingLikelihood competing, int cause, FamilyLimit limit)
    {
        CauseLikelihood[] causes = [.. competing.Causes];
        causes[cause] = On(causes[cause], limit.Family);
        var model = LifeModel.Competing(competing.Model.Causes.Zip(causes, (name, each) => (name, each.Model)));
        var limiting = new CompetingLikelihood(model, competing.Test, causes);
        var own = limiting.CoordinateRange(cause);
        return new LimitingLikelihood(limiting, InFamily);

        double[] InFamily(double[] point, double far)
        {
            var before = point[..own.Start];
            var after = point[own.End..];
            return [.. before, .. Beside(limit, point[own], far), .. after];
        }
    }

    /// <summary>The family's coordinates near a point of one of its limits.</summary>
    private static double[] Beside(FamilyLimit limit, double[] limitPoint, double far)
    {
        var shapes = limit.Family.ShapeNames.Count;
        var coefficients = limitPoint.SkipLast(shapes);
        var logShapes = limit.Approach(limitPoint.TakeLast(shapes).ToArray(), far);
        return [.. coefficients, .. logShapes];
    }
}
