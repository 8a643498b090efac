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

    public static ModelChecks Of(Fit fit, long seed, CancellationToken cancellation)
    {
        // Such checks would take long, and give only a chi-square p-value that could not be trusted.
        var isTooSlow = SimulationBudget.IsTooSlowToCheck(fit) && !Calibration.HasManyFailures(fit.Test);

        // The tests are ratios of likelihoods, which a fit by spacings does not have.
        if (isTooSlow || fit.Estimator == Estimator.Spacings)
        {
            return new ModelChecks(CommonShape: null, Link: null, StressExtrapolation.Of(fit));
        }

        var calibration = new Calibration(fit.Test, seed, cancellation);
        var commonShape = TestCommonShape(fit, calibration);
        var link = TestLink(fit, calibration);
        return new ModelChecks(commonShape, link, StressExtrapolation.Of(fit));
    }

    private static AssumptionTest? TestCommonShape(Fit fit, Calibration calibration)
    {
        var model = fit.Model;
        var hasShape = model.Family.ShapeNames.Count > 0;
        if (!HasGroupsToCompare(fit) || !hasShape || HasFixedParameter(model) || model.Acceleration.ScalesHazard)
        {
            return null;
        }

        var observed = LikelihoodRatio.OfCommonShape(model.Family, fit.Test);
        return calibration.Test(observed, simulated => LikelihoodRatio.OfCommonShape(model.Family, simulated));
    }

    private static AssumptionTest? TestLink(Fit fit, Calibration calibration)
    {
        var model = fit.Model;
        if (!HasGroupsToCompare(fit) || model.Acceleration.Links.Count == 0 || HasFixedParameter(model))
        {
            return null;
        }

        var observed = LikelihoodRatio.OfLink(fit);
        return calibration.Test(observed, simulated => LikelihoodRatio.OfLink(model.Fit(simulated)));
    }

    private static bool HasGroupsToCompare(Fit fit)
    {
        var isAtConstantStress = fit.Model.Acceleration.Steps is null;
        var hasGroups = fit.Test.Levels.Length is > 1 and <= MostLevels;
        return isAtConstantStress && hasGroups && fit.HasOneAcceleration && fit.HasEstimateOrLimit;
    }

    private static bool HasFixedParameter(LifeModel model) => model.Dimension < model.ParameterCount;
}
