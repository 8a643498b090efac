namespace Overstress;

/// <summary>Says where a plan will not do what its large-sample figures promise.</summary>
internal static class SimulationWarnings
{
    /// <summary>A test is run once, so one in a hundred that ends with nothing is worth knowing of.</summary>
    public const double NotableChance = 0.01;

    /// <summary>A precision beyond this says nothing, and may be too large for a number.</summary>
    public const double UselessFactor = 1e6;

    /// <summary>A spread this far from the predicted one is worth about a fifth of the units.</summary>
    private const double NotableDifference = 0.1;

    /// <summary>A notable difference must also be this many Monte Carlo errors from none.</summary>
    private const double ErrorsOfCertainty = 3;

    private const string TooSlow =
        "The plan was not simulated, since even a hundred fits of it would take long. "
        + "Give a number of replications to simulate it all the same.";

    public static IReadOnlyList<string> Of(PlanSimulation simulation, bool isTooSlow)
    {
        string?[] warnings =
        [
            isTooSlow ? TooSlow : null,
            NoEstimate(simulation),
            Disagreement(simulation),
            LowCoverage(simulation),
            WrongSign(simulation),
        ];
        return [.. warnings.OfType<string>()];
    }

    private static string? NoEstimate(PlanSimulation simulation)
    {
        var chance = simulation.ChanceOfNoEstimate;
        var simulated = simulation.ShareWithNoEstimate;
        var excess = simulated.Value - chance.Value;
        if (excess >= NotableChance && excess > ErrorsOfCertainty * simulated.Error)
        {
            return $"This plan gives no estimate in about {Percent(simulated.Value)} of tests. In "
                + $"{Percent(chance.Value)} the likelihood has no maximum, and in the others it is too flat to find "
                + "one. Plan for more failures at each level.";
        }

        if (double.IsNaN(chance.Value) || chance.Value < NotableChance)
        {
            return null;
        }

        var share = simulation.IsChanceExact ? Percent(chance.Value) : $"about {Percent(chance.Value)}";
        return $"This plan gives no estimate in {share} of tests. {CauseAndRemedy(simulation)}";
    }

    private static string CauseAndRemedy(PlanSimulation simulation)
    {
        var unusable = simulation.Unusable;
        if (2 * simulation.AnsweredByLimit > unusable.Total)
        {
            return $"Most of those cannot tell the {simulation.Truth.Model.Family} from a simpler family that it tends "
                + "to, which can still be fitted. Plan for more failures, or for a simpler family.";
        }

        if (2 * unusable.NotConverged > unusable.Total)
        {
            return "In most of those the search for a maximum failed. Plan for more failures, or for a simpler family.";
        }

        if (simulation.Truth.Model.Acceleration.Steps is not null)
        {
            return "Each step needs failures of its own. Add units, move the changes of stress, or test for longer.";
        }

        if (ReversedStress.Find(simulation.Truth, simulation.Plan.Groups.Select(group => group.Stress)) is not null)
        {
            return "Life rises with stress at these planning values, so check them before you change the plan.";
        }

        var remedy = EmptiestGroup.Advice(simulation);
        if (!simulation.IsChanceExact)
        {
            remedy ??= "Add units, test for longer, or inspect more often if the units are inspected.";
            return $"Their failures are too few, or too alike, to fix every parameter. {remedy}";
        }

        remedy ??= "Add units, or test for longer.";
        return simulation.Plan.Groups.Count == 1
            ? $"In those, no unit fails. {remedy}"
            : $"In those, too few of the levels have a failure. {remedy}";
    }

    private static string? Disagreement(PlanSimulation simulation)
    {
        // A few wild estimates leave the standard deviation too uncertain to tell, and a bias leaves it untouched.
        // The precision, a quantile of the errors, shows both.
        var predicted = simulation.PredictedStandardErrorOfLog;
        var spread = simulation.StandardDeviationOfLog;
        var precision = simulation.Precision;
        var logPrecision = new Simulated(Math.Log(precision.Value), precision.Error / precision.Value);
        var spreadDiffers = Differs(spread, predicted);
        if (!spreadDiffers && !Differs(logPrecision, Math.Log(simulation.PredictedPrecision)))
        {
            return null;
        }

        var comparison = spreadDiffers
            ? $"the log of the estimate has a standard deviation of {Round(spread.Value)} "
                + Invariant($"(Monte Carlo error {spread.Error:G2}), where they predict {Round(predicted)}")
            : $"{Percent(simulation.Level)} of the estimates lie within a factor of {Factor(precision.Value)} of the "
                + $"truth, where they predict {Factor(simulation.PredictedPrecision)}";
        var looksBetter = spreadDiffers ? spread.Value < predicted : precision.Value < simulation.PredictedPrecision;
        var advice = Advice(simulation, looksBetter);
        return $"The simulation disagrees with the large-sample figures: {comparison}. {advice}";
    }

    private static string Advice(PlanSimulation simulation, bool looksBetter)
    {
        var leavesOutTests = simulation.ShareWithNoEstimate.Value >= NotableChance;
        if (!looksBetter || !leavesOutTests)
        {
            return "Go by the simulation, or plan for more failures.";
        }

        return "That is not good news: the spread leaves out the tests with no estimate, so the rest look better than "
            + $"the plan is. Of all tests, {Percent(simulation.ShareWithinPrecision.Value)} give an estimate within "
            + $"the predicted factor of the truth, where {Percent(simulation.Level)} should.";
    }

    private static string? LowCoverage(PlanSimulation simulation)
    {
        // Notable is missing twice as often as promised or, at a low level, ten points more often.
        const double MostShortfall = 0.1;
        var coverage = simulation.Coverage;
        var shortfall = simulation.Level - coverage.Value;
        var isNotable = shortfall > Math.Min(1 - simulation.Level, MostShortfall);
        return isNotable && shortfall > ErrorsOfCertainty * coverage.Error
            ? $"Log-Wald intervals hold the truth in only {Percent(coverage.Value)} of the tests with an estimate, "
                + $"where {Percent(simulation.Level)} should. Plan for more failures, or quote the interval that "
                + "fit recommends for so small a test, and expect it to be wider."
            : null;
    }

    private static string? WrongSign(PlanSimulation simulation)
    {
        var share = (double)simulation.Unusable.Undefined / simulation.Replications;
        return share >= NotableChance
            ? $"In about {Percent(share)} of tests the estimate of {simulation.Target} has the wrong sign or is not "
                + "finite, so it has no logarithm. The simulated spread leaves those out. Plan for more failures."
            : null;
    }

    private static bool Differs(Simulated simulated, double predicted)
    {
        var difference = Math.Abs(simulated.Value - predicted);
        return difference > NotableDifference * predicted && difference > ErrorsOfCertainty * simulated.Error;
    }

    public static string Percent(double share) =>
        share is < 0.1 or > 0.99 ? Invariant($"{100 * share:0.#}%") : Invariant($"{100 * share:0}%");

    private static string Round(double value) => Invariant($"{value:G3}");

    /// <summary>Of a factor near 1, it is the digits after the 1 that count.</summary>
    public static string Factor(double factor) =>
        factor switch
        {
            < 1.1 => Invariant($"{factor:G5}"),
            > UselessFactor => "over a million",
            _ => Round(factor),
        };
}
