namespace Overstress.Notebooks;

/// <summary>The parts of an <see cref="Analysis"/> as a reader sees them. Each is true whether or not there is an estimate.</summary>
public static class AnalysisDisplay
{
    /// <summary>Every part: the answer, warnings, intervals, tests and method.</summary>
    public static IDisplay Show(this Analysis analysis) =>
        Display.All(
            analysis.Answer(),
            Warnings(analysis.Warnings),
            analysis.Intervals(),
            analysis.Checks(),
            analysis.Method()
        );

    /// <summary>The first B-life and each reliability in words, with the interval to quote; or why there is no estimate.</summary>
    /// <param name="analysis">The analysis.</param>
    /// <param name="file">Names the column that gives times their unit.</param>
    public static IDisplay Answer(this Analysis analysis, LifeFile? file = null)
    {
        var (fit, questions, acceleration) = (analysis.Fit, analysis.Questions, analysis.Fit.Model.Acceleration);
        var refusal =
            fit.Status == FitStatus.Estimated
                ? null
                : Warning.Of($"**There is no estimate** ({fit.Model}). {fit.Reason}");
        if (fit.OrLimit.Status != FitStatus.Estimated)
        {
            return refusal!;
        }

        Sentence? Limits(Finding finding) =>
            analysis.Recommended is { } method && finding.Intervals.TryGetValue(method, out var limits)
                ? Sentence.Of(
                    $" ({100 * questions.Level}% {Name(method)} interval {Number(limits.Lower, finding)} to {Number(limits.Upper, finding)})"
                )
                : null;
        var where = acceleration is { Links: [], Levels: [] }
            ? "Under the conditions of the test"
            : $"At the use stress {acceleration.Describe(acceleration.Use)}";
        var unit = file?.Header("time") is { } header ? $"the column “{header}”" : "the data";
        return Display.All([
            refusal,
            .. analysis
                .Lives.Take(1)
                .Select(life =>
                    Sentence.Of(
                        $"{where}, **{questions.Percents[0]}% of units are estimated to fail by time {Number(life.Estimate!.Value, life)}**{Limits(life)}."
                    )
                ),
            .. analysis.Reliabilities.Zip(questions.Times, (chance, time) =>
                Sentence.Of(
                    $"The chance that a unit outlives time {time:#,0.##########} is **{Number(chance.Estimate!.Value, chance)}**{Limits(chance)}."
                )
            ),
            Sentence.Of(
                $"This rests on the {(fit.Limit is null ? "" : "limiting ")}model: {fit.OrLimit.Model}. Times are in the unit of {unit}. {analysis.Extrapolation}"
            ),
        ]);
    }

    /// <summary>Every finding with each kind of interval side by side, and the recommended kind marked.</summary>
    public static IDisplay Intervals(this Analysis analysis)
    {
        var (findings, hasEstimate) = (analysis.Findings, analysis.Fit.OrLimit.Status == FitStatus.Estimated);
        IntervalMethod[] methods =
        [
            .. analysis.Methods.Where(method => findings.Any(finding => finding.Intervals.ContainsKey(method))),
        ];
        if (methods is [] && !hasEstimate)
        {
            return Sentence.Of($"There is no estimate, and no interval of the kinds asked for.");
        }

        var noise = analysis
            .Lives.SelectMany(life =>
                life.MonteCarloErrors.SelectMany(each =>
                    new[]
                    {
                        each.Value.Lower / life.Intervals[each.Key].Lower,
                        each.Value.Upper / life.Intervals[each.Key].Upper,
                    }
                )
            )
            .Where(double.IsFinite)
            .DefaultIfEmpty()
            .Max();
        var isMarked = methods.Length > 1 && analysis.Recommended is not null;
        return Table
            .Of(
                Sentence
                    .Of(
                        $"{(hasEstimate ? "Answers" : "What the data still bound")}, with {100 * analysis.Questions.Level}% intervals"
                    )
                    .ToString(),
                [
                    "Quantity",
                    "Estimate",
                    .. methods.Select(method =>
                        isMarked && method == analysis.Recommended ? $"{method} (recommended)" : $"{method}"
                    ),
                ],
                findings.Select(finding =>
                    (object?[])
                        [
                            finding.Quantity.Name,
                            finding.Estimate is { } estimate ? Number(estimate.Value, finding) : "none",
                            .. methods.Select(method =>
                                finding.Intervals.TryGetValue(method, out var limits)
                                    ? Shown.Range(Number(limits.Lower, finding), Number(limits.Upper, finding))
                                    : null
                            ),
                        ]
                )
            )
            .Note(
                $"Lives and reliabilities are those in use. "
                    + $"{(isMarked && hasEstimate ? "The recommended kind came nearest its level in simulated Weibull tests with about this many failures. " : "")}"
                    + $"{(hasEstimate ? "" : "A limit of 0 or ∞ is one that the data do not set, and the level is only nominal. ")}"
                    + $"{(noise > 0 ? Sentence.Of($"The simulated limits of the lives have Monte Carlo errors of at most {100 * noise:S2}%.") : null)}"
            );
    }

    /// <summary>The tests of a common shape and of the link, or that there are none.</summary>
    public static IDisplay Checks(this Analysis analysis) =>
        analysis.Tests is []
            ? Sentence.Of(
                $"Neither a common shape nor a link was tested. That needs an estimate, and a few groups at constant stress with several failures each."
            )
            : Table
                .Of(
                    "Tests of the assumptions",
                    ["Assumption", "Likelihood ratio", "Degrees of freedom", "p"],
                    analysis.Tests.Select(test =>
                        (object[])[test.Assumption, test.Statistic, test.DegreesOfFreedom, test.PValue]
                    )
                )
                .Format("F2", "Likelihood ratio")
                .Format("S2", "p")
                .Note(
                    $"A small p speaks against the assumption. A large one does not prove it, least of all outside the stresses tested."
                );

    /// <summary>The parameters, and how each figure was found.</summary>
    public static IDisplay Method(this Analysis analysis)
    {
        var (fit, seed) = (
            analysis.Fit,
            analysis.Questions.Seed.ToString(System.Globalization.CultureInfo.InvariantCulture)
        );
        bool Has(IntervalMethod method) => analysis.Findings.Any(finding => finding.Intervals.ContainsKey(method));
        return Display.All(
            Sentence.Of(
                $"The method is maximum likelihood ({fit.Model}). A failure counts by its density, a survivor by its chance of lasting so long, and a failure "
                    + $"between inspections by the chance of that interval. Units are taken to be independent, and to leave the test for reasons unrelated to their remaining life."
            ),
            fit.OrLimit is { Status: FitStatus.Estimated, Model.Dimension: > 0 } best ? best.Show() : null,
            Has(IntervalMethod.Wald)
                ? Sentence.Of(
                    $"**Wald** intervals come from the observed information: on the log scale for lives and factors, and in log(−log R) for reliability."
                )
                : null,
            Has(IntervalMethod.Profile)
                ? Sentence.Of($"**Profile** intervals hold the values that a likelihood-ratio test accepts.")
                : null,
            analysis.Bootstrap is { } bootstrap
                ? Sentence.Of(
                    $"**Bootstrap** intervals are percentiles, {(fit.Test.Plan is null ? "with fractional random weights" : "replaying the removals")}, from seed {seed}. {bootstrap.Rule}"
                )
                : null,
            analysis.Posterior is { } posterior
                ? Display.All(
                    Sentence.Of(
                        $"**Bayes** intervals are equal-tailed, from seed {seed}, under {(analysis.Questions.Prior is null ? "a weak prior centred on the data's own scale" : "the prior given")}. "
                            + $"The largest R-hat is {posterior.Parameters.Max(each => each.Diagnostics.RHat):F3}, and the least effective sample size "
                            + $"{posterior.Parameters.Min(each => Math.Min(each.Diagnostics.BulkEss, each.Diagnostics.TailEss)):S2}."
                    ),
                    posterior.Prior
                )
                : null
        );
    }

    /// <summary>A box for each warning, or a sentence that there is none.</summary>
    public static IDisplay Warnings(IEnumerable<string> warnings) =>
        Display.All([
            .. warnings
                .Select(IDisplay (warning) => Warning.Of($"{warning}"))
                .DefaultIfEmpty(Sentence.Of($"No check raised a warning.")),
        ]);

    /// <summary>Families in the order of <see cref="Analysis.Rank"/>, with why any has no maximum.</summary>
    public static IDisplay Ranking(IReadOnlyList<Fit> fits) =>
        Table
            .Of(
                "Families by AIC, best first",
                ["Family", "Parameters", "Log-likelihood", "AIC", "Gap", "Maximum"],
                from fit in fits
                let isRanked = fit.OrLimit.Status == FitStatus.Estimated
                select (object?[])
                    [
                        fit.Model.Family.Name,
                        fit.Model.Dimension,
                        isRanked ? fit.LogLikelihood : null,
                        isRanked ? fit.Aic : null,
                        isRanked ? fit.Aic - fits[0].Aic : null,
                        fit.Status == FitStatus.Estimated ? "found"
                        : fit.RisesAs is null ? "no estimate"
                        : $"none: rises as {fit.RisesAs}",
                    ]
            )
            .Format("F2", "Log-likelihood", "AIC", "Gap")
            .Note(
                $"A gap under about 2 does not choose between two families, though their answers in use may differ widely."
            );

    private static string Name(IntervalMethod method) =>
        method is IntervalMethod.Wald or IntervalMethod.Bayes ? $"{method}" : $"{method}".ToLowerInvariant();

    // A reliability needs two digits of its distance from 1, and must not round to certainty.
    private static Shown Number(double value, Finding finding) =>
        finding.Quantity.Range != QuantityRange.Probability || !(value > 0.9) ? Shown.Of(value, "S3")
        : value > 0.999999 ? new(">0.999999", value)
        : Shown.Of(value, $"S{Math.Max(1 - (int)Math.Floor(Math.Log10(1 - value)), 3)}");
}
