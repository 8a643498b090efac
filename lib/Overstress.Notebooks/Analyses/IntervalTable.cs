namespace Overstress.Notebooks;

/// <summary>Writes <see cref="AnalysisDisplay.Intervals"/>.</summary>
internal static class IntervalTable
{
    public static IDisplay Of(Analysis analysis)
    {
        if (analysis.DataAlone is not { } dataAlone)
        {
            return Of(analysis, answers: "Answers");
        }

        var withBeliefs = new BeliefsInWords(analysis, dataAlone).Intervals();
        return Stacked.Of(withBeliefs, Of(dataAlone, answers: "Answers from the data alone"));
    }

    private static IDisplay Of(Analysis analysis, string answers)
    {
        var hasEstimate = analysis.Fit.HasEstimateOrLimit();
        var methods = analysis.Methods.Where(analysis.HasIntervalsBy).ToArray();
        if (methods.Length == 0 && !hasEstimate)
        {
            return Sentence.Of($"There is no estimate, and no interval of the kinds asked for.");
        }

        if (!hasEstimate && !analysis.Findings.Any(finding => finding.HasLimit))
        {
            return analysis.Questions.OneSided
                ? Sentence.Of($"There is no estimate, and the data set no lower limit on any answer.")
                : Sentence.Of($"There is no estimate, and the data set no limit on any answer, above or below.");
        }

        // A recommendation is worth marking only where there is a choice.
        var marked = methods.Length > 1 ? analysis.Recommended : null;
        List<string> headers = ["Quantity", "Estimate"];
        headers.AddRange(
            methods.Select(method => method == marked ? $"{Header(method)} (recommended)" : Header(method))
        );

        var subject = hasEstimate ? answers : "What the data still bound";
        var ofWhat = analysis.Fit.Model.Causes.Count > 0 ? " for the system" : "";
        var limits = analysis.Questions.OneSided ? "one-sided lower limits" : "intervals";
        var caption = Sentence.Text($"{subject}{ofWhat}, with {100 * analysis.Questions.Level}% {limits}");
        var rows = analysis.Findings.Select(finding => Row(analysis, finding, methods));
        return Table.Of(caption, headers, rows).Note(SmallPrint(analysis, hasMark: marked is not null));
    }

    /// <summary>Whether the method gave an interval for any finding.</summary>
    public static bool HasIntervalsBy(this Analysis analysis, IntervalMethod method) =>
        analysis.Findings.Any(finding => finding.Intervals.ContainsKey(method));

    public static string Header(IntervalMethod method) => method == IntervalMethod.Wald ? "Log-Wald" : $"{method}";

    private static bool IsOneSided(Analysis analysis, Finding finding) =>
        analysis.Questions.OneSided && analysis.Lives.Concat(analysis.Reliabilities).Contains(finding);

    private static List<object?> Row(Analysis analysis, Finding finding, IntervalMethod[] methods)
    {
        var name = Name(analysis, finding);
        if (finding.HeldValue is { } held)
        {
            var value = finding.Rounded(held);
            var noIntervals = new object?[methods.Length];
            return [name, value with { Text = $"{value.Text} (held)" }, .. noIntervals];
        }

        var estimate = finding.Estimate is null ? new Shown("none") : finding.Rounded(finding.Estimate.Value);
        List<object?> cells = [name, estimate];
        cells.AddRange(methods.Select(method => IntervalCell(analysis, finding, method)));
        return cells;
    }

    public static string Name(Analysis analysis, Finding finding)
    {
        var unit = analysis.Lives.Contains(finding) ? analysis.Fit.Test.TimeUnit : null;
        return UnitLabels.Labelled(finding.Quantity.Name, unit);
    }

    public static Shown? IntervalCell(Analysis analysis, Finding finding, IntervalMethod method)
    {
        if (!finding.Intervals.TryGetValue(method, out var interval))
        {
            return null;
        }

        var lower = finding.Rounded(interval.Lower);
        if (IsOneSided(analysis, finding))
        {
            return lower with { Text = $"at least {lower.Text}" };
        }

        return Shown.Range(lower, finding.Rounded(interval.Upper));
    }

    private static Sentence SmallPrint(Analysis analysis, bool hasMark)
    {
        var note = Sentence.Of($"Lives and reliabilities are those in use. ");
        if (analysis.Questions.OneSided && analysis.AccelerationFactors.Any(each => each.Factor.HeldValue is null))
        {
            note = $"{note}Only they are one-sided: the other intervals have two sides. ";
        }

        var byWald = analysis.Findings.Where(finding => finding.Intervals.ContainsKey(IntervalMethod.Wald));
        foreach (var kind in byWald.Select(finding => finding.Quantity).GroupBy(WaldNames.Of))
        {
            if (kind.First().Range != QuantityRange.Positive)
            {
                note = $"{note}For {string.Join(", ", kind)}, the log-Wald column holds a {kind.Key} interval. ";
            }
        }

        if (analysis.Fit.Model.Acceleration.ScalesHazard)
        {
            note = $"{note}A hazard ratio multiplies the rate of failure at each age; it is not a factor on time. ";
        }

        if (analysis.HasIntervalsBy(IntervalMethod.Exact))
        {
            note = $"{note}With no failures the data set no upper limit, and only the exact limit keeps its level. ";
        }
        else if (!analysis.Fit.HasEstimateOrLimit())
        {
            note = $"{note}A limit of 0 or ∞ is one that the data do not set, and the level is only nominal. ";
        }
        else if (hasMark && analysis.Fit.Model.Causes.Count > 0)
        {
            note = $"{note}The recommendation follows simulations of one cause; competing causes were not measured. ";
        }
        else if (analysis.Fit.Estimator == Estimator.Spacings)
        {
            note = $"{note}The estimates and every interval come from the product of spacings. ";
        }
        else if (hasMark)
        {
            note = $"{note}The recommended kind kept its level best in simulated Weibull and lognormal tests. ";
        }

        var errorPercent = 100 * LargestRelativeError(analysis.Lives);
        if (errorPercent > 0)
        {
            note = $"{note}The simulated limits of the lives have Monte Carlo errors of at most {errorPercent:S2}%.";
        }

        return note;
    }

    /// <summary>The largest Monte Carlo error of a limit, divided by that limit; 0 if none is simulated.</summary>
    private static double LargestRelativeError(IEnumerable<Finding> lives)
    {
        var relativeErrors = new List<double>();
        foreach (var life in lives)
        {
            foreach (var (method, errors) in life.MonteCarloErrors)
            {
                var interval = life.Intervals[method];
                relativeErrors.Add(errors.Lower / interval.Lower);
                relativeErrors.Add(errors.Upper / interval.Upper);
            }
        }

        return relativeErrors.Where(double.IsFinite).DefaultIfEmpty(0).Max();
    }
}
