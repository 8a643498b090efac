namespace Overstress;

/// <summary>What the data say of the assumptions behind a fit. A check that they do not allow is null.</summary>
/// <param name="CommonShape">Separate fits by level, against one shape for all.</param>
/// <param name="Link">A scale for each level, against the link.</param>
/// <param name="Extrapolation">How far the use stress lies from the tested ones.</param>
internal sealed record ModelChecks(
    AssumptionTest? CommonShape,
    AssumptionTest? Link,
    StressExtrapolation? Extrapolation
)
{
    /// <summary>
    /// With more levels than this, stress was measured and not set, and there are no groups to compare.
    /// </summary>
    public const int MostLevels = 20;

    /// <summary>
    /// A scale and a shape can fit two failures exactly, so a level needs more to say what its shape is.
    /// </summary>
    private const int LeastFailuresForAShape = 3;

    /// <summary>
    /// The larger model cannot fit worse than the one within it. A loss smaller than this is the searches' own error,
    /// and counts as no gain. A greater one means that a search failed, and there is no test.
    /// </summary>
    private const double LargestSearchError = 1e-4;

    /// <summary>The tests that could be made.</summary>
    public IReadOnlyList<AssumptionTest> Tests
    {
        get
        {
            List<AssumptionTest> tests = [];
            if (CommonShape is not null)
            {
                tests.Add(CommonShape);
            }

            if (Link is not null)
            {
                tests.Add(Link);
            }

            return tests.AsReadOnly();
        }
    }

    public static ModelChecks Of(Fit fit) => new(TestCommonShape(fit), TestLink(fit), StressExtrapolation.Of(fit));

    private static AssumptionTest? TestCommonShape(Fit fit)
    {
        var model = fit.Model;
        var shapes = model.ParameterCount - model.CoefficientCount;
        if (!HasGroupsToCompare(fit) || shapes == 0 || HasFixedParameter(model) || model.Acceleration.ScalesHazard)
        {
            return null;
        }

        var separateFits = FitEachLevelAlone(fit);
        if (separateFits.Length < 2)
        {
            return null;
        }

        var levels = Array.ConvertAll(separateFits, separate => separate.Test.Levels[0]);
        var oneShape = FitAScaleToEachLevel(model.Family, levels);
        var gain = separateFits.Sum(separate => separate.LogLikelihood) - oneShape.LogLikelihood;
        var degreesOfFreedom = (levels.Length - 1) * shapes;
        return LikelihoodRatioTest("one shape at all stresses", gain, degreesOfFreedom);
    }

    private static AssumptionTest? TestLink(Fit fit)
    {
        var model = fit.Model;
        if (!HasGroupsToCompare(fit) || model.Acceleration.Links.Count == 0 || HasFixedParameter(model))
        {
            return null;
        }

        // The link spends a scale and its slopes, and can pass through that many levels exactly.
        var degreesOfFreedom = fit.Test.Levels.Length - model.CoefficientCount;
        if (degreesOfFreedom <= 0)
        {
            return null;
        }

        var gain = FitAScaleToEachLevel(model.Family, fit.Test.Levels).LogLikelihood - fit.LogLikelihood;
        return LikelihoodRatioTest($"the {model.Acceleration}", gain, degreesOfFreedom);
    }

    private static bool HasGroupsToCompare(Fit fit)
    {
        var isAtConstantStress = fit.Model.Acceleration.Steps is null;
        var hasGroups = fit.Test.Levels.Length is > 1 and <= MostLevels;
        return isAtConstantStress && hasGroups && fit.HasOneAcceleration && fit.HasEstimateOrLimit;
    }

    private static bool HasFixedParameter(LifeModel model) => model.Dimension < model.ParameterCount;

    /// <summary>The fits of those levels that can give an estimate on their own.</summary>
    private static Fit[] FitEachLevelAlone(Fit fit)
    {
        var oneSample = fit.Model.Family.With(Acceleration.None);
        return fit
            .Test.Levels.Where(level => level.AllFailures >= LeastFailuresForAShape)
            .Select(level => oneSample.Fit(new LifeTest([level], plan: null)))
            .Where(separate => separate.HasEstimateOrLimit)
            .ToArray();
    }

    private static Fit FitAScaleToEachLevel(Family family, StressLevel[] levels)
    {
        var acceleration = Acceleration.LevelByLevel(levels.Select(level => level.Stress));
        return family.With(acceleration).Fit(new LifeTest(levels, plan: null));
    }

    private static AssumptionTest? LikelihoodRatioTest(string assumption, double gain, int degreesOfFreedom)
    {
        if (!double.IsFinite(gain) || gain <= -LargestSearchError)
        {
            return null;
        }

        return new AssumptionTest(assumption, 2 * Math.Max(gain, 0), degreesOfFreedom);
    }
}
