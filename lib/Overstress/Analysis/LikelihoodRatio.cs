namespace Overstress;

/// <summary>The comparison of a model with a larger one, by which an assumption is tested.</summary>
/// <param name="Test">The statistic, with no simulated p-value yet.</param>
/// <param name="NullFit">The fit under the assumption, to the levels that were compared.</param>
internal sealed record LikelihoodRatio(AssumptionTest Test, Fit NullFit)
{
    /// <summary>
    /// A scale and a shape can fit two failures exactly, so a level needs more to say what its shape is.
    /// </summary>
    private const int LeastFailuresForAShape = 3;

    /// <summary>
    /// The larger model cannot fit worse than the one within it. A loss smaller than this is the searches' own error,
    /// and counts as no gain. A greater one means that a search failed, and there is no test.
    /// </summary>
    private const double LargestSearchError = 1e-4;

    /// <summary>Separate fits by level, against one shape for all; null if the data do not allow it.</summary>
    public static LikelihoodRatio? OfCommonShape(Family family, LifeTest test)
    {
        var separateFits = FitEachLevelAlone(family, test);
        if (separateFits.Length < 2)
        {
            return null;
        }

        var levels = Array.ConvertAll(separateFits, separate => separate.Test.Levels[0]);
        var oneShape = FitAScaleToEachLevel(family, levels);
        var separateLogLikelihood = separateFits.Sum(separate => separate.LogLikelihood);
        var degreesOfFreedom = (levels.Length - 1) * family.ShapeNames.Count;
        return Of("one shape at all stresses", oneShape, separateLogLikelihood, degreesOfFreedom);
    }

    /// <summary>A scale for each level, against the link of this fit; null if the data do not allow it.</summary>
    public static LikelihoodRatio? OfLink(Fit fit)
    {
        // The link spends a scale and its slopes, and can pass through that many levels exactly.
        var model = fit.Model;
        var degreesOfFreedom = fit.Test.Levels.Length - model.CoefficientCount;
        if (degreesOfFreedom <= 0 || !fit.HasEstimateOrLimit)
        {
            return null;
        }

        var freeScales = FitAScaleToEachLevel(model.Family, fit.Test.Levels);
        return Of($"the {model.Acceleration}", fit, freeScales.LogLikelihood, degreesOfFreedom);
    }

    /// <summary>The fits of those levels that can give an estimate on their own.</summary>
    private static Fit[] FitEachLevelAlone(Family family, LifeTest test)
    {
        var oneSample = family.With(Acceleration.None);
        return test
            .Levels.Where(level => level.AllFailures >= LeastFailuresForAShape)
            .Select(level => oneSample.Fit(new LifeTest([level], plan: null)))
            .Where(separate => separate.HasEstimateOrLimit)
            .ToArray();
    }

    private static Fit FitAScaleToEachLevel(Family family, StressLevel[] levels)
    {
        var acceleration = Acceleration.LevelByLevel(levels.Select(level => level.Stress));
        return family.With(acceleration).Fit(new LifeTest(levels, plan: null));
    }

    private static LikelihoodRatio? Of(string assumption, Fit nullFit, double largerLogLikelihood, int degreesOfFreedom)
    {
        var gain = largerLogLikelihood - nullFit.LogLikelihood;
        if (!double.IsFinite(gain) || gain <= -LargestSearchError)
        {
            return null;
        }

        return new LikelihoodRatio(new AssumptionTest(assumption, 2 * Math.Max(gain, 0), degreesOfFreedom), nullFit);
    }
}
