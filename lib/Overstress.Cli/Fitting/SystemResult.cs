namespace Overstress.Cli.Fitting;

/// <summary>What <c>--by-cause</c> finds: the life of a unit on which every cause acts, and each cause's own.</summary>
/// <param name="Analysis">Of the system, which fails at the first of its causes.</param>
/// <param name="Ranking">The joint fit of every family asked for, best first; empty if there was only one.</param>
/// <param name="Causes">The part of each cause in the same joint fit.</param>
internal sealed record SystemResult(Analysis Analysis, IReadOnlyList<Fit> Ranking, IReadOnlyList<CauseAnalysis> Causes)
{
    /// <summary>Those of the system, then any more that a cause adds.</summary>
    public IReadOnlyList<string> Warnings => [.. OwnWarnings, .. WarningsOfCauses(said: Analysis.Warnings)];

    /// <summary>Those of the system alone.</summary>
    public IReadOnlyList<string> OwnWarnings
    {
        get
        {
            if (Analysis.Fit.OrLimit.Status == FitStatus.Estimated || Causes.Count == 1)
            {
                return Analysis.Warnings;
            }

            return [NoEstimateWarning(), .. Analysis.Warnings];
        }
    }

    /// <summary>With one cause there is nothing to separate: it is the system.</summary>
    public static SystemResult OfOneCause(string cause, Analysis analysis, IReadOnlyList<Fit> ranking) =>
        new(analysis, ranking, [new CauseAnalysis(cause, analysis)]);

    /// <summary>
    /// The family is chosen afresh, by the joint fit: the one that suits a mixture of causes need suit none of them.
    /// </summary>
    /// <param name="models">The model of the competing causes, in each family.</param>
    /// <param name="fallback">The family to analyse if none has a maximum.</param>
    /// <param name="test">A test with two or more causes.</param>
    /// <param name="questions">What to answer.</param>
    /// <param name="priors">What is believed of each cause.</param>
    public static SystemResult Of(
        LifeModel[] models,
        Family fallback,
        LifeTest test,
        Questions questions,
        PriorOption priors
    )
    {
        var causes = test.Causes;
        var fits = Analysis.Rank(models, test);
        var joint = fits.FirstOrDefault(fit => fit.Status == FitStatus.Estimated)
            ?? fits.First(fit => fit.Model.Family == fallback);

        var system = new Analysis(joint, questions with { Prior = priors.OfSystem(joint) });
        return new SystemResult(system, models.Length > 1 ? fits : [], [.. causes.Select(Alone)]);

        CauseAnalysis Alone(string cause)
        {
            var ownQuestions = questions with { Prior = priors.OfCauseInSystem(joint, cause) };
            return new CauseAnalysis(cause, new Analysis(joint.Cause(cause), ownQuestions));
        }
    }

    /// <summary>Each cause's warnings under its name, but for those that were said already.</summary>
    public IEnumerable<string> WarningsOfCauses(IReadOnlyList<string> said) =>
        Causes.SelectMany(each =>
            each.Analysis.Warnings.Except(said).Select(warning => $"Cause {each.Cause}: {warning}")
        );

    private string NoEstimateWarning()
    {
        var lacking = Causes.FirstOrDefault(each => each.Analysis.Fit.OrLimit.Status != FitStatus.Estimated);
        var name = lacking is null ? null : FixOption.FirstToHold(lacking.Analysis.Fit.Model);
        var example = name is null ? "" : $" (such as --fix '{name}[{lacking!.Cause}]=VALUE')";
        return "The life of the system has no estimate, since not every cause has one. "
            + "It is no longer than the life of any cause alone, so do not quote the pooled fit. "
            + $"Known values for that cause alone{example}, or one name for all the rare causes, may give an estimate.";
    }
}
