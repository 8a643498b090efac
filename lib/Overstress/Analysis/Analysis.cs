namespace Overstress;

/// <summary>
/// What an engineer asks of a life test: lives and reliabilities at use stress with their intervals, how much stress
/// accelerates, and whether the model deserves belief. Where there is no estimate it still gives the bounds that the
/// data allow. With a fit of competing causes the answers are those of the system, which fails at the first of them.
/// </summary>
public sealed class Analysis
{
    private readonly bool hasOpenProfile;

    /// <summary>Answers the questions from a fit. One by spacings gets no test of its assumptions.</summary>
    /// <exception cref="InvalidInputException">
    /// A question is impossible, such as a life at 100 percent, or a Bayes interval from a fit by spacings.
    /// </exception>
    public Analysis(Fit fit, Questions? questions = null, CancellationToken cancellation = default)
    {
        Fit = fit;
        Questions = questions ?? new Questions();

        // An impossible question is refused here, before the slow work.
        RequirePossibleLevel(Questions);
        if (Questions.Intervals?.Contains(IntervalMethod.Bayes) == true)
        {
            fit.RequireLikelihood("A Bayes interval");
        }

        var lives = Questions.Percents.Select(percent => Quantity.Life(percent)).ToArray();
        var reliabilities = Questions.Times.Select(time => ReliabilityAt(time, fit.Test)).ToArray();

        if (Questions.Prior is { Stated.Count: > 0 } prior)
        {
            Posterior = fit.SamplePosterior(prior, Questions.Seed, cancellation);
            DataAlone = new Analysis(fit, Questions with { Prior = null }, cancellation);

            // The beliefs change the Bayes intervals, and nothing else.
            var beliefs = new StatedBeliefs(Posterior, Questions);
            Methods = [.. DataAlone.Methods.Union([IntervalMethod.Bayes]).Order()];
            Lives = [.. DataAlone.Lives.Select(beliefs.OfUnits)];
            Reliabilities = [.. DataAlone.Reliabilities.Select(beliefs.OfUnits)];
            AccelerationFactors =
            [
                .. DataAlone.AccelerationFactors.Select(each => (each.Stress, beliefs.OfAcceleration(each.Factor))),
            ];
            ActivationEnergy = DataAlone.ActivationEnergy is { } alone ? beliefs.OfAcceleration(alone) : null;
            Recommended = DataAlone.Recommended;
            Bootstrap = DataAlone.Bootstrap;
            Tests = DataAlone.Tests;
            Extrapolation = DataAlone.Extrapolation;
            Warnings =
            [
                .. beliefs
                    .Warnings.Union(DataAlone.Warnings)
                    .Union(AnalysisWarnings.RestsOnThePrior(fit, DataAlone.hasOpenProfile)),
            ];
            return;
        }

        Methods = ExactFirst.Methods(fit, Questions);
        var inference = Inference.Prepare(fit, Questions, Methods, cancellation);
        Bootstrap = inference.Bootstrap;
        Posterior = inference.Posterior;

        var stresses = AccelerationQuestions.StressesWithAFactor(fit);
        var factors = Array.ConvertAll(stresses, stress => AccelerationQuestions.Factor(fit, stress));
        var energy = AccelerationQuestions.ActivationEnergy(fit);
        Quantity[] ofAcceleration = energy is null ? factors : [.. factors, energy];

        var findings = inference.Answer(ofUnits: [.. lives, .. reliabilities], ofAcceleration, cancellation);
        Lives = Array.ConvertAll(lives, life => findings[life]);
        Reliabilities = Array.ConvertAll(reliabilities, reliability => findings[reliability]);
        AccelerationFactors = [.. stresses.Zip(factors, (stress, factor) => (stress, findings[factor]))];
        ActivationEnergy = energy is null ? null : findings[energy];
        hasOpenProfile = inference.HasOpenProfile;
        Recommended = ExactFirst.BestFound(fit, [.. Lives, .. Reliabilities], hasOpenProfile);

        // The tests refit one cause's rows alone, which cannot be compared with a joint likelihood. So such a cause is
        // checked as its system is, by the extrapolation only.
        var checks = ModelChecks.Of(fit.Joint?.Fit ?? fit, Questions.Seed, cancellation);
        Tests = checks.Tests;
        Extrapolation = checks.Extrapolation?.Sentence;
        Warnings = AnalysisWarnings.Of(this, inference, checks);
    }

    /// <summary>The fit.</summary>
    public Fit Fit { get; }

    /// <summary>What was asked.</summary>
    public Questions Questions { get; }

    /// <summary>The kinds of interval that were asked for.</summary>
    public IReadOnlyList<IntervalMethod> Methods { get; }

    /// <summary>
    /// Of those, the kind to quote: the exact limit if there is one, and otherwise the kind whose coverage was
    /// measured to be nearest its level in such tests.
    /// </summary>
    public IntervalMethod? Recommended { get; }

    /// <summary>The B-lives at use stress, in the order asked.</summary>
    public IReadOnlyList<Finding> Lives { get; }

    /// <summary>The reliabilities at use stress, in the order asked.</summary>
    public IReadOnlyList<Finding> Reliabilities { get; }

    /// <summary>
    /// How much faster units age at each tested stress than in use; with very many stresses, at the two extremes.
    /// Where the acceleration scales the hazard, these are hazard ratios, and are named so.
    /// </summary>
    public IReadOnlyList<(Stress Stress, Finding Factor)> AccelerationFactors { get; }

    /// <summary>The activation energy in electronvolts; null without a thermal link.</summary>
    public Finding? ActivationEnergy { get; }

    /// <summary>Every finding, in the order above.</summary>
    public IReadOnlyList<Finding> Findings
    {
        get
        {
            List<Finding> findings = [.. Lives, .. Reliabilities, .. AccelerationFactors.Select(each => each.Factor)];
            if (ActivationEnergy is not null)
            {
                findings.Add(ActivationEnergy);
            }

            return findings;
        }
    }

    /// <summary>The tests of a common shape and of the link, where the data allow them.</summary>
    public IReadOnlyList<AssumptionTest> Tests { get; }

    /// <summary>Where the use stress lies against the tested range; null without a link.</summary>
    public string? Extrapolation { get; }

    /// <summary>The resamples behind the bootstrap intervals, if any.</summary>
    public Bootstrap? Bootstrap { get; }

    /// <summary>The draws behind the Bayes intervals, if any.</summary>
    public Posterior? Posterior { get; }

    /// <summary>The same analysis with no prior given; null unless the prior states a belief.</summary>
    public Analysis? DataAlone { get; }

    /// <summary>Reasons to doubt the answers, each with what to do about it.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// The kind of interval whose coverage of B10 was measured to be nearest its level with about this many failures.
    /// That is where the likelihood has a maximum: <see cref="Recommended"/> also allows for its having none.
    /// </summary>
    public static IntervalMethod Recommend(double failures) => IntervalChoice.Best(failures);

    /// <summary>
    /// Each family's fit, best AIC first. A family with a limiting model ranks by its supremum, and one with no
    /// estimate at all comes last. Differences under about 2 do not choose between families.
    /// </summary>
    public static IReadOnlyList<Fit> Rank(IEnumerable<LifeModel> models, LifeTest test) =>
        RankForCause(models, test, cause: null);

    /// <summary>
    /// As <see cref="Rank"/>, for one cause by <see cref="LifeModel.FitCause"/>. With null, any failure counts.
    /// </summary>
    public static IReadOnlyList<Fit> RankForCause(IEnumerable<LifeModel> models, LifeTest test, string? cause)
    {
        var candidates = models.ToArray();
        var fits = new Fit[candidates.Length];
        Cores.For(candidates.Length, i => fits[i] = FitOf(candidates[i]));
        return [.. fits.OrderBy(fit => fit.HasEstimateOrLimit ? fit.Aic : double.PositiveInfinity)];

        Fit FitOf(LifeModel model) => cause is null ? model.Fit(test) : model.FitCause(test, cause);
    }

    private static Quantity ReliabilityAt(double time, LifeTest test) =>
        Quantity.Reliability(time).Named($"R({test.WithTimeUnit(Invariant($"{time}"))})");

    private static void RequirePossibleLevel(Questions questions)
    {
        Interval.TailProbability(questions.Level);
        if (questions.OneSided && questions.Level <= 0.5)
        {
            throw new InvalidInputException(
                Invariant($"A lower limit at the level {questions.Level} is wrong at least as often as right. ")
                    + "Give a level above 0.5, such as 0.9."
            );
        }
    }
}
