namespace Overstress.Cli.Tests.Compatibility;

/// <summary>
/// What a seed gives, by name. Compiled against the release, this file wrote its <c>samples.json</c>, so it uses only
/// the released API and no recipe in it may change.
/// </summary>
internal static class SeededSamples
{
    private const long Seed = 20180101;

    private static readonly LifeModel Weibull = Family.Weibull.With(Acceleration.Arrhenius(use: 50));
    private static readonly ModelPoint Truth = Weibull.At(
        ("scale", 6e4),
        ("shape", 2),
        (Quantity.ActivationEnergy, 0.7)
    );

    private static readonly Prior Beliefs = new(
        (Quantity.Life(10), Belief.Between(1e3, 1e6)),
        (Quantity.ActivationEnergy, Belief.Normal(0.7, 0.2).Truncated(lower: 0.1)),
        ("shape", Belief.Gamma(shape: 4, rate: 2))
    );

    /// <summary>Samples that are arithmetic on random numbers.</summary>
    public static Dictionary<string, Func<double[]>> Drawn()
    {
        var recipes = new Dictionary<string, Func<double[]>>
        {
            ["stream"] = () => Stream(new SeededRandom(Seed)),
            ["stream of a replication"] = () => Stream(new SeededRandom(seed: -7, cell: 3, replication: 5_000_000_000)),
            ["complete"] = () => Simulate(Truth, Scheme.Complete(11)),
            ["Type-I"] = () => Simulate(Truth, Scheme.TypeI(21, stopTime: 3000)),
            ["Type-II"] = () => Simulate(Truth, Scheme.TypeII(21, failures: 9)),
            ["progressive"] = () => Simulate(Truth, Scheme.Progressive(13, [2, 0, 3, 0, 3])),
            ["first-failure"] = () => Simulate(Truth, Scheme.Progressive(13, [2, 0, 3, 0, 3]).FirstFailure(3)),
            ["binomial removals"] = () => Simulate(Truth, Scheme.BinomialRemovals(25, failures: 9, probability: 0.3)),
            ["competing causes"] = CompetingCauses,
            ["one step"] = OneStep,
            ["several steps"] = SeveralSteps,
            ["hazard factor"] = HazardFactor,
        };
        foreach (var pattern in new[] { "First", "Last", "Middle", "Spread" })
        {
            var scheme = Scheme.Progressive(20, failures: 7, Enum.Parse<RemovalPattern>(pattern));
            recipes[$"removals {pattern}"] = () => Simulate(Truth, scheme);
        }

        var families = "weibull lognormal loglogistic exponential inverse-weibull pgw ee ge ew half-logistic";
        foreach (var family in families.Split(' ').Append("weibull-exponential"))
        {
            recipes[$"family {family}"] = () => LivesOf(Family.Named(family));
        }

        return recipes;
    }

    /// <summary>Samples that pass through a search, whose last digits follow the vector width.</summary>
    public static Dictionary<string, Func<double[]>> Fitted() =>
        new()
        {
            ["parametric bootstrap"] = () => Weibull.Fit(Test()).Bootstrap(25, Seed).Values(Quantity.Life(10)),
            ["weighted bootstrap"] = () => Weibull.Fit(Test()).WeightedBootstrap(25, Seed).Values(Quantity.Life(10)),
            ["prior draws"] = () => [.. Beliefs.Draw(Weibull, count: 15, Seed).SelectMany(Parameters)],
            ["posterior"] = () => PosteriorDraws(Sampler.Default),
            ["posterior, one at a time"] = () => PosteriorDraws(Sampler.OneAtATime),
            ["posterior predictions"] = () => [.. Posterior(Sampler.Default).Predict(2, Seed).SelectMany(Numbers)],
        };

    /// <summary>The size of a study, then for each cell its true values and the total time of its last test.</summary>
    public static double[] OfStudy(string path)
    {
        var study = StudyFile.Read(path).Study;
        List<double> numbers = [study.Cells.Count, study.Methods.Count, study.Quantities.Count, study.Replications];
        foreach (var (index, cell) in study.Cells.Index())
        {
            var test = study.Replication(index, study.Replications - 1).Test;
            numbers.AddRange(study.Quantities.Select(quantity => cell.Truth[quantity]));
            numbers.Add(test.Failures);
            numbers.Add(test.Observations.Sum(row => row.Count * row.Time));
        }

        return [.. numbers];
    }

    private static double[] Stream(SeededRandom random)
    {
        var bytes = new byte[5];
        random.NextBytes(bytes);
        var bits = random.NextInt64();
        return
        [
            .. bytes.Select(value => (double)value),
            bits >> 32,
            bits & uint.MaxValue,
            random.NextDouble(),
            random.NextSingle(),
            random.Next(),
            random.Next(1000),
            random.Next(-50, 50),
            random.NextInt64(1_000_000_000_000),
            random.NextInt64(-1_000_000_000_000, 0),
        ];
    }

    private static double[] CompetingCauses()
    {
        var model = Family.InverseWeibull.With(Acceleration.Arrhenius(use: 50)).ForEachCause("A", "B");
        var truth = model.At(
            (Quantity.Parameter("scale").OfCause("A"), 6e4),
            (Quantity.Parameter("shape").OfCause("A"), 2),
            (Quantity.ActivationEnergy.OfCause("A"), 0.7),
            (Quantity.Parameter("scale").OfCause("B"), 3e4),
            (Quantity.Parameter("shape").OfCause("B"), 1.2),
            (Quantity.ActivationEnergy.OfCause("B"), 0.6)
        );
        return Simulate(truth, Scheme.BinomialRemovals(25, failures: 15, probability: 0.3));
    }

    private static double[] OneStep()
    {
        var truth = Family.Weibull.With(Acceleration.Step(60)).At(("scale", 100), ("shape", 2), ("factor", 3));
        var scheme = Scheme.Progressive(20, failures: 13, RemovalPattern.Spread).FirstFailure(2);
        return Numbers(truth.Simulate(scheme, new SeededRandom(Seed)));
    }

    private static double[] SeveralSteps()
    {
        var steps = Acceleration.InversePower(use: 10).InSteps([50, 80], [10, 15, 25]);
        var truth = Family.Lognormal.With(steps).At(("scale", 100), ("slope", -2), (Quantity.Life(10), 30));
        return Numbers(truth.Simulate(Scheme.TypeI(21, stopTime: 90), new SeededRandom(Seed)));
    }

    private static double[] HazardFactor()
    {
        var truth = Family.Weibull.With(Acceleration.HazardFactor()).At(("scale", 100), ("shape", 2), ("factor", 3));
        var plan = new TestPlan((0, Scheme.TypeII(9, failures: 5)), (1, Scheme.Complete(7)));
        return Numbers(truth.Simulate(plan, new SeededRandom(Seed)));
    }

    private static double[] LivesOf(Family family)
    {
        var model = family.With(Acceleration.None);
        var values = model.Parameters.Select((parameter, index) => (Quantity.Parameter(parameter.Name), 1.5 + index));
        return Numbers(model.At(values).Simulate(Scheme.Complete(5), new SeededRandom(Seed)));
    }

    private static double[] Simulate(ModelPoint truth, Scheme scheme) =>
        Numbers(truth.Simulate(new TestPlan((85, scheme), (125, scheme)), new SeededRandom(Seed)));

    private static LifeTest Test()
    {
        var scheme = Scheme.Progressive(30, failures: 21, RemovalPattern.Spread);
        return Truth.Simulate(new TestPlan((85, scheme), (125, scheme)), new SeededRandom(Seed));
    }

    private static Posterior Posterior(Sampler sampler) =>
        Weibull.Posterior(Test(), Beliefs, Seed, sampler with { Chains = 2, Draws = 500 });

    /// <summary>Every 25th draw, so that the whole of each chain is watched.</summary>
    private static double[] PosteriorDraws(Sampler sampler) =>
        [.. Posterior(sampler).Life(10).Draws.Where((_, index) => index % 25 == 0)];

    private static IEnumerable<double> Parameters(ModelPoint point) =>
        point.Model.Parameters.Select(parameter => point[parameter.Name]);

    private static double[] Numbers(LifeTest test) => [.. test.Observations.SelectMany(Numbers)];

    /// <summary>A cause is one letter, and stands as its code.</summary>
    private static double[] Numbers(Observation row) =>
        [row.Time, row.Count, row.Stress.First, row.IsFailure ? 1 : 0, row.Cause?[0] ?? 0];
}
