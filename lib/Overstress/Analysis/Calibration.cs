namespace Overstress;

/// <summary>
/// Finds the p-value of a likelihood ratio by the parametric bootstrap: it runs the test again on the fit under the
/// assumption, and counts how often the evidence against the assumption is as strong as it was in the data.
/// </summary>
internal sealed class Calibration(LifeTest test, long seed, CancellationToken cancellation)
{
    /// <summary>With this many failures at every level, the chi-square approximation is good enough.</summary>
    private const double ManyFailures = 100;

    /// <summary>A simulated test may allow no comparison. This many are tried for each one that is wanted.</summary>
    private const int TriesPerSimulation = 2;

    /// <summary>Chi-square p-values this close are tied, as those of equal counts at inspections are.</summary>
    private const double RelativeTie = 1e-6;

    /// <summary>Whether the chi-square p-value will do.</summary>
    public static bool HasManyFailures(LifeTest test) => test.Levels.All(level => level.AllFailures >= ManyFailures);

    /// <summary>The observed test, with a simulated p-value where it needs one and can have one.</summary>
    /// <param name="observed">The comparison on the data; null if they allow none.</param>
    /// <param name="compare">Makes the same comparison on a simulated test.</param>
    public AssumptionTest? Test(LikelihoodRatio? observed, Func<LifeTest, LikelihoodRatio?> compare)
    {
        if (observed is null)
        {
            return null;
        }

        var nullFit = observed.NullFit;
        var most = SimulationBudget.For(nullFit);
        if (HasManyFailures(nullFit.Test) || most == 0 || !nullFit.HasEstimateOrLimit || !TestReplay.IsPossible(test))
        {
            return observed.Test;
        }

        var replay = new TestReplay(test, nullFit.Test.Levels, nullFit.OrLimit.Point);
        return Sequentially(observed.Test, Simulate(replay, compare, TriesPerSimulation * most).Take(most), most);
    }

    /// <summary>
    /// Besag and Clifford (1991): stop at the h-th test as extreme as the data, and give h over the number simulated.
    /// With h a twentieth of the most, this stops just when p can no longer fall below 0.05.
    /// </summary>
    private static AssumptionTest Sequentially(AssumptionTest observed, IEnumerable<AssumptionTest> simulated, int most)
    {
        // Degrees of freedom vary with the levels that have enough failures, so tests are ranked by chi-square p-value.
        var threshold = observed.ChiSquarePValue * (1 + RelativeTie);
        var enough = most / SimulationBudget.Step;
        var count = 0;
        var asExtreme = 0;
        foreach (var each in simulated)
        {
            count++;
            if (each.ChiSquarePValue <= threshold)
            {
                asExtreme++;
            }

            if (asExtreme == enough)
            {
                return observed with { SimulatedPValue = Simulated.Share(asExtreme, count), Simulations = count };
            }
        }

        if (count == 0)
        {
            return observed;
        }

        // The data count as one more test, so the p-value is never 0.
        return observed with
        {
            SimulatedPValue = Simulated.Share(asExtreme + 1, count + 1),
            Simulations = count,
        };
    }

    /// <summary>Only tests that allow the comparison count, since the data are one of those.</summary>
    private IEnumerable<AssumptionTest> Simulate(TestReplay replay, Func<LifeTest, LikelihoodRatio?> compare, int tries)
    {
        var random = new SeededRandom(seed, RandomStreams.ModelChecks);
        for (var i = 0; i < tries; i++)
        {
            WorkWatch.Or(cancellation).ThrowIfCancellationRequested();
            var ratio = compare(replay.Run(random));
            if (ratio is not null)
            {
                yield return ratio.Test;
            }
        }
    }
}
