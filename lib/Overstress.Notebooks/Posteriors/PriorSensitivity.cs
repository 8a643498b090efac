namespace Overstress.Notebooks;

/// <summary>How far an answer leans on its prior: against rival priors, and by power-scaling.</summary>
public static class PriorSensitivity
{
    /// <summary>Weights with a heavier tail than this Pareto k are unreliable.</summary>
    private const double ParetoLimit = 0.7;

    /// <summary>
    /// One quantity under several priors, as a chart and a table, with any warning under the name of its prior.
    /// </summary>
    /// <param name="quantity">What to compare.</param>
    /// <param name="posteriors">Of the same data. The others are described by how they differ from the first.</param>
    public static IDisplay Compare(Quantity quantity, params IReadOnlyList<Posterior> posteriors)
    {
        if (posteriors.Count == 0)
        {
            throw new InvalidInputException("There is nothing to compare. Give at least one posterior.");
        }

        var margins = posteriors.Select(posterior => posterior[quantity]).ToArray();
        var axis = quantity.Range == QuantityRange.Positive ? Axis.Log(quantity.Name) : Axis.Linear(quantity.Name);
        var chart = Chart
            .Of("The same data under each prior: median and 95% credible interval", "Prior", axis)
            .Points(
                "",
                posteriors.Select(posterior => posterior.Prior.Name),
                margins.Select(margin => margin.Median.Value),
                margins.Select(margin => margin.EqualTailedInterval().Limits)
            );

        string[] headers = ["Prior", "What it believes", "Median", "95% credible interval"];
        var table = Table.Of($"{quantity} under each prior", headers, posteriors.Zip(margins, Row));
        return Stacked.Of([chart, table, .. posteriors.Zip(margins, NamedAlarm)]);

        object?[] Row(Posterior posterior, PosteriorMargin margin) =>
            [
                posterior.Prior.Name,
                Difference(posterior.Prior, posteriors[0].Prior, posterior.Test),
                margin.Median,
                margin.EqualTailedInterval(),
            ];
    }

    /// <summary>
    /// The power-scaling of each quantity of the prior, and of any others given, with one reading of them all.
    /// </summary>
    public static IDisplay PowerScaling(Posterior posterior, params Quantity[] others)
    {
        // The life in use may be among the prior's quantities, under a name without its unit.
        var ofOthers = others.Select(quantity => posterior[quantity]).ToArray();
        var ofPrior = posterior.Parameters.Where(own => !ofOthers.Any(other => other.Draws.SequenceEqual(own.Draws)));
        var rows = ofOthers
            .Concat(ofPrior)
            .Select(margin => new Scaled(margin.Quantity, margin.PowerScaling()))
            .ToArray();

        string[] headers = ["Quantity", "Sensitivity|prior", "Sensitivity|likelihood", "Pareto k", "Reading"];
        var table = Table
            .Of("Power-scaling of each quantity", headers, rows.Select(row => row.Cells))
            .Format("F3", "Sensitivity")
            .Format("F2", "Pareto k");
        return Stacked.Of(table, Conclusion(posterior, rows));
    }

    private static string Difference(Prior prior, Prior first, LifeTest test)
    {
        if (prior.Stated.Count == 0)
        {
            return "next to nothing";
        }

        var different = prior.Stated.Select(InWords).Except(first.Stated.Select(InWords));
        return string.Join("; ", different.DefaultIfEmpty("as stated"));

        string InWords(PriorMargin belief) => BeliefWords.Of(belief, test);
    }

    private static Warning? NamedAlarm(Posterior posterior, PosteriorMargin margin)
    {
        var warning = posterior.Conflict?.Warning ?? margin.Warning ?? posterior.Warnings.ElementAtOrDefault(0);
        return warning is null ? null : Warning.Of($"**Under the prior “{posterior.Prior.Name}”:** {warning}");
    }

    /// <summary>A conflict overrides the readings: a belief too firm to be moved looks like weak data.</summary>
    private static IDisplay Conclusion(Posterior posterior, Scaled[] rows)
    {
        if (posterior.Conflict is { } conflict)
        {
            var names = string.Join(" and ", conflict.Beliefs.Select(belief => belief.Quantity));
            return Warning.Of(
                $"**In short: a conflict.** The data contradict the belief about {names}. "
                    + $"A row that says “weak data” then means only that the belief is too firm to be moved."
            );
        }

        var groups = rows.GroupBy(row => row.Meaning, row => row.Quantity);
        var readings = string.Join(" ", groups.Select(group => $"{group.Key} {string.Join(", ", group)}."));
        return Sentence.Of($"**In short:** {readings} No belief is at odds with the data.");
    }

    private sealed record Scaled(Quantity Quantity, PowerScaling Scaling)
    {
        public string Reading =>
            Scaling.Finding switch
            {
                SensitivityFinding.Held => "held",
                _ when Scaling.ParetoShape > ParetoLimit => "unreliable weights",
                SensitivityFinding.DataDominate => "the data dominate",
                SensitivityFinding.WeakData => "weak data",
                _ => "prior and data both matter",
            };

        /// <summary>The reading as the start of a sentence, which ends in the quantity.</summary>
        public string Meaning =>
            Scaling.Finding switch
            {
                SensitivityFinding.Held => "The model fixes",
                _ when Scaling.ParetoShape > ParetoLimit => "The weights are too uneven to judge",
                SensitivityFinding.DataDominate => "The data, far more than the prior, decide",
                SensitivityFinding.WeakData => "The prior, far more than the data, decides",
                _ => "The prior and the data both have a say in",
            };

        public object?[] Cells =>
            [Quantity.Name, Scaling.PriorSensitivity, Scaling.LikelihoodSensitivity, Scaling.ParetoShape, Reading];
    }
}
