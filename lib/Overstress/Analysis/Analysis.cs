namespace Overstress;

/// <summary>
/// What an engineer asks of a life test: lives and reliabilities at use stress with their intervals, how much stress accelerates,
/// and whether the model deserves belief. Where there is no estimate it still gives the bounds that the data allow.
/// </summary>
public sealed class Analysis
{
    private const double Significance = 0.05,
        FarWidths = 2;

    private readonly List<string> warnings = [];

    /// <summary>Answers the questions from a fit.</summary>
    /// <exception cref="InvalidInputException">A question is impossible, such as a life at 100 percent.</exception>
    public Analysis(Fit fit, Questions? questions = null, CancellationToken cancellation = default)
    {
        (Fit, Questions) = (fit, questions ??= new());
        Interval.Tail(questions.Level);
        Quantity[] lives = [.. questions.Percents.Select(percent => Quantity.Life(percent))],
            reliabilities = [.. questions.Times.Select(time => Quantity.Reliability(time))];
        var (model, best, acceleration) = (fit.Model, fit.OrLimit, fit.Model.Acceleration);
        var tested = acceleration.Steps?.Stresses ?? fit.Test.Stresses;
        var hasEstimate = best.Status == FitStatus.Estimated;
        Methods =
        [
            .. (
                questions.Intervals
                ??
                [
                    IntervalMethod.Wald,
                    IntervalMethod.Profile,
                    .. hasEstimate ? [Recommend(Failures)] : Array.Empty<IntervalMethod>(),
                ]
            )
                .Distinct()
                .Order(),
        ];
        if (Methods.Contains(IntervalMethod.Bootstrap) && hasEstimate)
        {
            Bootstrap = (
                fit.Test.Plan is null
                    ? best.WeightedBootstrap(questions.Resamples, questions.Seed, cancellation)
                    : best.Bootstrap(questions.Resamples, questions.Seed, null, cancellation)
            ).KeepingLimits();
        }

        if (Methods.Contains(IntervalMethod.Bayes) && model.Dimension > 0)
        {
            Posterior = model.Posterior(
                fit.Test,
                questions.Prior ?? Prior.Weak(model, fit.Test),
                questions.Seed,
                null,
                cancellation
            );
        }

        (Lives, Reliabilities) = (Array.ConvertAll(lives, Answer), Array.ConvertAll(reliabilities, Answer));
        var isAccelerated = model.Risks is [] && acceleration.Parameters is not [] && tested.Count > 0;
        var levels =
            !isAccelerated ? []
            : tested.Count <= ModelChecks.MostLevels ? tested.Distinct()
            : [tested[0], tested[^1]];
        AccelerationFactors =
        [
            .. levels
                .Where(stress => stress != acceleration.Use)
                .Select(stress =>
                    (
                        stress,
                        Answer(
                            Quantity
                                .AccelerationFactor(stress)
                                .Named($"acceleration factor at {acceleration.Describe(stress)}")
                        )
                    )
                ),
        ];
        ActivationEnergy =
            isAccelerated && acceleration.Links.Any(link => link.Unit is not null)
                ? Answer(Quantity.ActivationEnergy.Named("activation energy (eV)"))
                : null;

        var (shape, link) = (ModelChecks.CommonShape(fit), ModelChecks.Link(fit));
        var reach = tested.Count > 0 ? ModelChecks.Extrapolation(acceleration, tested) : null;
        (Tests, Extrapolation) = ([.. new[] { shape, link }.OfType<AssumptionTest>()], reach?.Sentence);
        warnings.AddRange(hasEstimate && isAccelerated ? ModelChecks.LifeRises(best.Point, tested) : []);
        WarnIfRejected(
            shape,
            "The shape differs between stress levels",
            "Another way of failing may set in at high stress: look at the probability plot, and fit by cause or without that level."
        );
        WarnIfRejected(
            link,
            $"The {acceleration} fits badly",
            "Look at the life-stress plot, and try another link or leave out the highest level."
        );
        if (hasEstimate && reach?.Widths > FarWidths)
        {
            warnings.Add(
                $"{reach.Value.Sentence} That far out the answer rests on the link, and no interval allows for the link being wrong."
            );
        }

        WarnOfTheData();
    }

    /// <summary>The fit.</summary>
    public Fit Fit { get; }

    /// <summary>What was asked.</summary>
    public Questions Questions { get; }

    /// <summary>The kinds of interval that were asked for.</summary>
    public IReadOnlyList<IntervalMethod> Methods { get; }

    /// <summary>Of those, the kind to quote: the one whose coverage was measured to be nearest its level with this many failures.</summary>
    public IntervalMethod? Recommended =>
        Ranking(Failures)
            .Where(method => Lives.Concat(Reliabilities).Any(each => each.Intervals.ContainsKey(method)))
            .Cast<IntervalMethod?>()
            .FirstOrDefault();

    /// <summary>The B-lives at use stress, in the order asked.</summary>
    public IReadOnlyList<Finding> Lives { get; }

    /// <summary>The reliabilities at use stress, in the order asked.</summary>
    public IReadOnlyList<Finding> Reliabilities { get; }

    /// <summary>How much faster units age at each tested stress than in use; with very many stresses, at the two extremes.</summary>
    public IReadOnlyList<(Stress Stress, Finding Factor)> AccelerationFactors { get; }

    /// <summary>The activation energy in electronvolts; null without a thermal link.</summary>
    public Finding? ActivationEnergy { get; }

    /// <summary>Every finding, in the order above.</summary>
    public IReadOnlyList<Finding> Findings =>
        [
            .. Lives,
            .. Reliabilities,
            .. AccelerationFactors.Select(each => each.Factor),
            .. new[] { ActivationEnergy }.OfType<Finding>(),
        ];

    /// <summary>The tests of a common shape and of the link, where the data allow them.</summary>
    public IReadOnlyList<AssumptionTest> Tests { get; }

    /// <summary>Where the use stress lies against the tested range; null without a link.</summary>
    public string? Extrapolation { get; }

    /// <summary>The resamples behind the bootstrap intervals, if any.</summary>
    public Bootstrap? Bootstrap { get; }

    /// <summary>The draws behind the Bayes intervals, if any.</summary>
    public Posterior? Posterior { get; }

    /// <summary>Reasons to doubt the answers, each with what to do about it.</summary>
    public IReadOnlyList<string> Warnings => [.. warnings.Distinct()];

    private double Failures => Fit.Test.Failures;

    /// <summary>The kind of interval whose coverage of B10 was measured to be nearest its level with about this many failures.</summary>
    public static IntervalMethod Recommend(double failures) => Ranking(failures)[0];

    /// <summary>
    /// Each family's fit, best AIC first. A family with a limiting model ranks by its supremum, and one with no estimate at all
    /// comes last. Differences under about 2 do not choose between families.
    /// </summary>
    public static IReadOnlyList<Fit> Rank(IEnumerable<LifeModel> models, LifeTest test)
    {
        var all = models.ToArray();
        var fits = new Fit[all.Length];
        Cores.For(all.Length, i => fits[i] = all[i].Fit(test));
        return [.. fits.OrderBy(fit => fit.OrLimit.Status == FitStatus.Estimated ? fit.Aic : double.PositiveInfinity)];
    }

    // By the worst miss of the level in the coverage table of docs/fitting.md.
    private static IntervalMethod[] Ranking(double failures) =>
        failures < 20
            ? [IntervalMethod.Bayes, IntervalMethod.Profile, IntervalMethod.Wald, IntervalMethod.Bootstrap]
            : [IntervalMethod.Profile, IntervalMethod.Bayes, IntervalMethod.Wald, IntervalMethod.Bootstrap];

    private Finding Answer(Quantity quantity)
    {
        var (intervals, errors, level) = (
            new SortedDictionary<IntervalMethod, Interval>(),
            new SortedDictionary<IntervalMethod, (double, double)>(),
            Questions.Level
        );
        var estimate = Fit.OrLimit.Status == FitStatus.Estimated ? Fit.OrLimit[quantity] : null;
        if (Methods.Contains(IntervalMethod.Wald) && estimate is { StandardError: not double.NaN })
        {
            intervals[IntervalMethod.Wald] = estimate.RangeWaldInterval(level);
        }

        if (Methods.Contains(IntervalMethod.Profile) && Fit.Ends is not [] && double.IsFinite(Fit.LogLikelihood))
        {
            intervals[IntervalMethod.Profile] = Fit.ProfileInterval(quantity, level);
        }

        foreach (
            var (method, found) in new[]
            {
                (IntervalMethod.Bootstrap, Bootstrap?.PercentileInterval(quantity, level)),
                (IntervalMethod.Bayes, Posterior?[quantity].EqualTailedInterval(level)),
            }
        )
        {
            if (found is { } interval)
            {
                (intervals[method], errors[method]) = (interval.Limits, (interval.Lower.Error, interval.Upper.Error));
            }
        }

        foreach (
            var (method, _) in intervals
                .Where(each => double.IsNaN(each.Value.Lower) || double.IsNaN(each.Value.Upper))
                .ToArray()
        )
        {
            intervals.Remove(method);
            errors.Remove(method);
            warnings.Add(
                $"The {method.ToString().ToLowerInvariant()} interval of {quantity} could not be found. Use another kind."
            );
        }

        return new(quantity, estimate, intervals, errors);
    }

    private void WarnIfRejected(AssumptionTest? test, string finding, string remedy)
    {
        if (test?.PValue < Significance)
        {
            warnings.Add(
                Invariant(
                    $"{finding} (likelihood ratio {test.Statistic:F1} on {test.DegreesOfFreedom} degree{(test.DegreesOfFreedom == 1 ? "" : "s")} of freedom, p = {test.PValue:G2}). {remedy}"
                )
            );
        }
    }

    private void WarnOfTheData()
    {
        if (Fit.Model.Acceleration.Parameters is [] && Fit.Test.Levels.Length > 1)
        {
            warnings.Add(
                $"The data have {Fit.Test.Levels.Length} stress levels, but were fitted as one sample. Give a link and a use stress."
            );
        }

        if (Fit.OrLimit is { Status: FitStatus.Estimated, Reason: { } caveat })
        {
            warnings.Add(caveat);
        }

        if (
            Fit.Status == FitStatus.Estimated
            && Fit.LowerMaxima is [var rival, ..]
            && Fit.LogLikelihood - rival.LogLikelihood(Fit.Test) is < 4 and var gap
        )
        {
            warnings.Add(
                Invariant(
                    $"The likelihood has a second maximum, only {gap:F2} lower, at {rival}. The data do not choose between the two, and a Wald interval sees only one."
                )
            );
        }

        if (Bootstrap is { Unusable.Total: > 0 })
        {
            warnings.Add(Bootstrap.Rule);
        }

        if (Posterior is not null)
        {
            warnings.AddRange(Posterior.Warnings);
            warnings.AddRange(
                Fit.OrLimit.Status == FitStatus.Estimated
                    ? []
                    :
                    [
                        "The data alone leave a parameter unbounded, so at least one end of a Bayes interval is set by the prior.",
                    ]
            );
        }
    }
}
