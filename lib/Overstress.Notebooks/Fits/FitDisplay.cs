namespace Overstress.Notebooks;

/// <summary>How fits, estimates and tests are shown.</summary>
public static class FitDisplay
{
    /// <summary>
    /// The estimates with their standard errors and intervals. Where there is no maximum: a warning, then the limiting
    /// model under its own name.
    /// </summary>
    /// <param name="fit">The fit.</param>
    /// <param name="quantities">
    /// What to show, such as a paper's own parameters. With none, and for a limit, the model's.
    /// </param>
    public static IDisplay Show(this Fit fit, params Quantity[] quantities)
    {
        if (fit.Status != FitStatus.Estimated)
        {
            var refusal = Warning.Of($"**{StatusInWords(fit)}** ({fit.Model}). {fit.Reason}");
            return Stacked.Of(refusal, fit.Limit?.Show());
        }

        var shown = quantities.Length == 0 ? LabelledParameters(fit) : quantities;
        var estimates = shown.Select(quantity => fit[quantity]).ToArray();
        var table = EstimateTable($"{Title(fit)}: {fit.Model}", estimates).Note(SmallPrint(fit, estimates));
        var caution = fit.Caution is null ? null : Warning.Of($"{fit.Caution}");
        return Stacked.Of(caution, table);
    }

    internal static Table Show(Estimate estimate) =>
        EstimateTable(caption: "", [estimate]).Note($"The interval is {WaldNames.Of(estimate.Quantity)}.");

    private static string Title(Fit fit) =>
        (fit.Estimator, IsLimit: fit.LimitOf is not null) switch
        {
            (Estimator.Spacings, IsLimit: true) => "Limiting model, by spacings",
            (Estimator.Spacings, IsLimit: false) => "Maximum product of spacings",
            (_, IsLimit: true) => "Limiting model",
            _ => "Maximum likelihood",
        };

    private static Table EstimateTable(string caption, IEnumerable<Estimate> estimates)
    {
        string[] headers = ["Quantity", "Estimate", "Standard error", "95% interval"];
        var table = Table.Of(caption, headers, estimates.Select(EstimateRow));
        return table.Format("S3", "Standard error", "95% interval");
    }

    private static IEnumerable<Quantity> LabelledParameters(Fit fit) =>
        fit.Parameters.Select(estimate => estimate.Quantity.Named(fit.Label(estimate.Quantity)));

    private static object?[] EstimateRow(Estimate estimate) =>
        [estimate.Quantity.Name, estimate.Value, estimate.StandardError, estimate.RangeWaldInterval()];

    private static Sentence SmallPrint(Fit fit, Estimate[] estimates)
    {
        var maximised = fit.Maximised();
        var ofWhat = fit.IsFittedJointly ? " (of all causes, fitted together)" : "";
        return Sentence.Of(
            $"{fit.Test}. {maximised.Name} {maximised.Value:F3}{RemarkOnMaximum(fit)}{ofWhat}. "
                + $"Intervals are {WaldNames.Of(estimates.Select(estimate => estimate.Quantity))}."
        );
    }

    private static Sentence? RemarkOnMaximum(Fit fit)
    {
        if (fit.LimitOf is not null)
        {
            return Sentence.Of($", the supremum for the {fit.LimitOf}");
        }

        return fit.Estimator == Estimator.Spacings ? null : Sentence.Of($", AIC {fit.Aic:F2}");
    }

    private static string StatusInWords(Fit fit) =>
        fit.Status switch
        {
            FitStatus.NoMaximum => "No maximum",
            FitStatus.NotIdentifiable => "Not identifiable",
            _ => "Not converged",
        };
}
