namespace Overstress.Tests;

public class PlanSimulationTests
{
    private static readonly Quantity B10 = Quantity.Life(10);

    private static readonly ModelPoint Adhesive = Family
        .Weibull.With(Acceleration.Arrhenius(use: 50))
        .At(("shape", 1 / 0.6), (Quantity.Reliability(183), 0.999), (Quantity.Reliability(183, 120), 0.1));

    private static readonly TestPlan Small = Compromise(10, 4, 6);

    [Fact]
    public void With_one_stress_there_is_no_estimate_if_failures_are_absent_or_all_at_one_end()
    {
        var none = Small.Groups.Select(g => Math.Pow(Adhesive.At(g.Stress).Reliability(183), g.Scheme.Units)).ToArray();
        var atMostHighest = none[0] * none[1];
        var lowestAlone = (1 - none[0]) * none[1] * none[2];

        Near.Relative(atMostHighest + lowestAlone, Adhesive.ChanceOfNoEstimate(Small)!.Value, 1e-12);
    }

    [Fact]
    public void The_closed_form_agrees_with_fits_of_random_small_plans()
    {
        Family[] families =
        [
            Family.Exponential,
            Family.Weibull,
            Family.Lognormal,
            Family.Loglogistic,
            Family.InverseWeibull,
        ];
        var random = new SeededRandom(17);
        for (var trial = 0; trial < 30; trial++)
        {
            var hasTwoStresses = trial % 3 == 0;
            var truth = RandomTruth(families[trial % families.Length], hasTwoStresses, holdsSlope: trial % 4 == 0);
            var plan = RandomPlan(random, hasTwoStresses);

            var simulation = truth.SimulatePlan(plan, B10, seed: trial, replications: 1000);

            var chance = simulation.ChanceOfNoEstimate.Value;
            Assert.True(simulation.IsChanceExact);
            var tolerance = 4 * Math.Sqrt(chance * (1 - chance) / 1000) + 0.002;
            var withoutMaximum = Enumerable.Range(0, 1000).Count(i => HasNoMaximum(simulation.Fit(i)));
            Near.Absolute(chance, withoutMaximum / 1000.0, tolerance, $"{truth.Model}, {plan}");
        }
    }

    [Fact]
    public void Maxima_too_flat_to_find_are_warned_of_beside_the_closed_form()
    {
        // Two close failures in the middle, and survivors far too young to say anything of the slope.
        var truth = RandomTruth(Family.Lognormal, hasTwoStresses: false, holdsSlope: false);
        var young = Scheme.TypeI(2, stopTime: 0.01);
        var plan = new TestPlan((2, young), (3, Scheme.Complete(2)), (4, young));

        var simulation = truth.SimulatePlan(plan, B10, replications: 300);

        Assert.Equal(0, simulation.ChanceOfNoEstimate.Value);
        Assert.Contains(simulation.Warnings, warning => warning.Contains("too flat"));
    }

    [Fact]
    public void Where_the_times_of_the_failures_matter_the_chance_is_simulated()
    {
        // One line passes through two lone failures, though both levels are sure to have one.
        var plan = new TestPlan((100, Scheme.TypeII(5, 1)), (120, Scheme.TypeII(5, 1)));

        var simulation = Adhesive.SimulatePlan(plan, B10, replications: 100);

        Assert.Null(Adhesive.ChanceOfNoEstimate(plan));
        Assert.Equal(1, simulation.ChanceOfNoEstimate.Value);
        Assert.True(double.IsNaN(simulation.StandardDeviationOfLog.Value));
        Assert.Contains("no estimate in about 100%", Assert.Single(simulation.Warnings));
    }

    [Fact]
    public void The_log_of_an_exponential_estimate_has_the_moments_of_a_log_gamma()
    {
        var truth = Family.Exponential.With(Acceleration.None).At(("scale", 7));

        var simulation = truth.SimulatePlan(Scheme.TypeII(10, 3), B10, replications: 20_000);

        // With m = 3 failures, the mean is ψ(3) − log 3 and the variance is ψ′(3).
        var (bias, spread) = (simulation.BiasOfLog, simulation.StandardDeviationOfLog);
        Near.Absolute(1.5 - 0.5772156649 - Math.Log(3), bias.Value, 4 * bias.Error);
        Near.Absolute(Math.Sqrt(Math.PI * Math.PI / 6 - 1.25), spread.Value, 4 * spread.Error);
        Near.Relative(Math.Sqrt(1 / 3.0), simulation.PredictedStandardErrorOfLog, 1e-6);

        // The estimate over the truth is a gamma variable over its mean, and the Wald interval is the predicted one.
        double Within(double factor) => GammaCdf(3 * factor) - GammaCdf(3 / factor);
        var within = simulation.ShareWithinPrecision;
        Near.Absolute(Within(simulation.PredictedPrecision), within.Value, 4 * within.Error);
        Near.Absolute(within.Value, simulation.Coverage.Value, 1e-3);
        Near.Absolute(0.95, Within(simulation.Precision.Value), 0.006);

        static double GammaCdf(double x) => 1 - Math.Exp(-x) * (1 + x + x * x / 2);
    }

    [Fact]
    public void The_Monte_Carlo_error_of_the_spread_is_its_scatter_between_seeds()
    {
        var truth = Family.Exponential.With(Acceleration.None).At(("scale", 7));
        var spreads = Enumerable
            .Range(0, 200)
            .Select(seed => truth.SimulatePlan(Scheme.Complete(2), B10, seed: seed, replications: 300))
            .Select(simulation => simulation.StandardDeviationOfLog)
            .ToArray();

        var scatter = Simulated.Mean(spreads.Select(spread => spread.Value)).Error * Math.Sqrt(spreads.Length);
        Near.Relative(scatter, spreads.Average(spread => spread.Error), 0.2);
    }

    [Fact]
    public void A_large_plan_keeps_its_promise_and_gets_no_warning()
    {
        var simulation = Adhesive.SimulatePlan(Compromise(156, 60, 84), B10);

        // An independent simulation of 20,000 tests found 0.458 ± 0.003.
        var spread = simulation.StandardDeviationOfLog;
        Near.Absolute(0.458, spread.Value, 3 * double.Hypot(spread.Error, 0.003));
        Assert.Empty(simulation.Warnings);
    }

    [Fact]
    public void A_small_plan_is_warned_of_no_estimate_and_of_a_flattering_spread()
    {
        var simulation = Adhesive.SimulatePlan(Small, B10);

        Near.Relative(1.18, simulation.StandardDeviationOfLog.Value, 0.1);
        Assert.Collection(
            simulation.Warnings,
            warning => Assert.Contains("no estimate in 24% of tests", warning),
            warning => Assert.Contains("not good news", warning),
            warning => Assert.Contains("intervals hold the truth in only", warning)
        );
    }

    [Fact]
    public void A_reliability_is_judged_on_the_scale_of_its_log()
    {
        var reliability = Quantity.Reliability(2000);

        var simulation = Adhesive.SimulatePlan(Compromise(156, 60, 84), reliability, replications: 3);

        var expected = Math.Log(simulation.Fit(2)[reliability].Value / Adhesive[reliability]);
        Near.Relative(expected, simulation.LogErrors[2], 1e-9);
    }

    [Fact]
    public void An_estimate_of_the_wrong_sign_is_left_out_with_a_warning()
    {
        var truth = Family.Exponential.With(Acceleration.Exponential(use: 0)).At(("scale", 1), ("slope", -0.2));
        var plan = new TestPlan((1, Scheme.Complete(10)), (2, Scheme.Complete(10)));

        var simulation = truth.SimulatePlan(plan, "slope", replications: 500);

        Assert.Equal(0, simulation.ShareWithNoEstimate.Value);
        Assert.Equal(500, simulation.LogErrors.Count + simulation.Unusable.Undefined);
        Assert.Contains(simulation.Warnings, warning => warning.Contains("wrong sign"));
    }

    [Fact]
    public void One_core_gives_the_same_tests_as_all_and_another_seed_does_not()
    {
        var together = Adhesive.SimulatePlan(Small, B10, replications: 300);
        PlanSimulation? alone = null;
        Cores.Alone(() => alone = Adhesive.SimulatePlan(Small, B10, replications: 300));

        Assert.Equal(together.LogErrors, alone!.LogErrors);
        Assert.NotEqual(together.LogErrors, Adhesive.SimulatePlan(Small, B10, seed: 2, replications: 300).LogErrors);
    }

    [Fact]
    public void A_huge_plan_is_not_simulated_and_says_so()
    {
        var simulation = Adhesive.SimulatePlan(Compromise(50_000_000, 20_000_000, 30_000_000), B10);

        Assert.Equal(0, simulation.Replications);
        Assert.Equal(0, simulation.ChanceOfNoEstimate.Value);
        Assert.Contains("not simulated", Assert.Single(simulation.Warnings));
    }

    [Fact]
    public void An_impossible_number_of_replications_is_refused() =>
        Assert.Throws<InvalidInputException>(() => Adhesive.SimulatePlan(Small, B10, replications: -1));

    /// <summary>
    /// A fit can also end with no estimate where a maximum exists, but is too flat for doubles to find.
    /// </summary>
    private static bool HasNoMaximum(Fit fit) =>
        fit.Status != FitStatus.Estimated && Existence.Check(CauseLikelihood.Create(fit.Model, fit.Test)) is not null;

    private static TestPlan Compromise(int low, int middle, int high) =>
        new((78, Scheme.TypeI(low, 183)), (98, Scheme.TypeI(middle, 183)), (120, Scheme.TypeI(high, 183)));

    private static ModelPoint RandomTruth(Family family, bool hasTwoStresses, bool holdsSlope)
    {
        var acceleration = hasTwoStresses
            ? Acceleration.By(Link.InversePower, Link.Exponential, use: (1, 0))
            : Acceleration.InversePower(use: 1);
        var model = holdsSlope ? family.With(acceleration).Fix("slope", -1) : family.With(acceleration);
        var free = model.Parameters.Where(parameter => parameter.FixedAt is null);
        return model.At(free.Select(parameter => ((Quantity)parameter.Name, ValueOf(parameter.Name))));

        static double ValueOf(string parameter) =>
            parameter switch
            {
                "scale" => 10,
                "slope" => -1,
                "slope2" => -0.2,
                _ => 1.2,
            };
    }

    private static TestPlan RandomPlan(SeededRandom random, bool hasTwoStresses)
    {
        List<(Stress, Scheme)> groups = [];
        var levels = random.Next(3, 6);
        for (var level = 0; level < levels; level++)
        {
            var stress = new Stress(2 + level, hasTwoStresses ? level % 2 : 0);
            var units = random.Next(2, 6);
            var waitsForFailures = random.Next(8) == 0;
            groups.Add((stress, waitsForFailures ? Scheme.TypeII(units, 2) : Scheme.TypeI(units, stopTime: 0.8)));
        }

        return new TestPlan(groups);
    }
}
