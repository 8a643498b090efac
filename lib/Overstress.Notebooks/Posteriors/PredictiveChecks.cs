namespace Overstress.Notebooks;

/// <summary>Whole checks of a prior and of a posterior, labelled in the units of the test.</summary>
public static class PredictiveChecks
{
    /// <summary>With more stresses than this, a check of the prior shows only the two extremes.</summary>
    private const int MostStresses = 8;

    /// <summary>A weak belief has stress lengthen life half of the time. Beyond this share, it was meant.</summary>
    private const double NearlyAlways = 0.9;

    /// <summary>A feature is odd if fewer replicates than this share lie on one side of it.</summary>
    private const double Tail = 0.025;

    private static readonly Feature[] Features =
    [
        new("Number of failures", failures => failures.Count),
        new("First failure", failures => failures.First),
        new("Mean log time", failures => failures.MeanLogTime),
        new("Last over first", failures => failures.Last / failures.First),
    ];

    /// <summary>
    /// The lives that a prior expects, in use and at each tested stress, with a warning if it has stress lengthen them.
    /// </summary>
    /// <param name="models">Draws from <see cref="Prior.Draw"/>.</param>
    /// <param name="test">Gives the stresses and the units. Its results are not used.</param>
    public static IDisplay OfPrior(IReadOnlyList<ModelPoint> models, LifeTest test)
    {
        var inUse = PredictiveCharts.Lifetimes("Failures in normal use", models, TimeTitle(test));
        var acceleration = models[0].Model.Acceleration;
        var stresses = StressesToShow(acceleration, test);
        var lives = Array.ConvertAll(stresses, stress => models.Select(model => model.At(stress)).ToArray());
        var names = stresses.Select(stress => stress == acceleration.Use ? "in use" : Name(stress, test, acceleration));
        var byStress = Chart
            .Of("Median life at each stress, with its middle 95%", "Stress", Axis.Log(TimeTitle(test)))
            .Points("", names, lives.Select(each => MedianLife(each, 0.5)), lives.Select(MiddleOfMedianLives));
        return Stacked.Of(
            Chart.Panels("What your prior expects, before any data", inUse, byStress),
            LongerUnderStress(models, acceleration.Use, stresses.Max())
        );
    }

    /// <summary>A test's failures against those of its replicates: a chart, then four features as numbers.</summary>
    /// <param name="posterior">The posterior.</param>
    /// <param name="replicates">Tests from <see cref="Posterior.Predict"/>.</param>
    public static IDisplay OfPosterior(Posterior posterior, IReadOnlyList<LifeTest> replicates)
    {
        var test = posterior.Test;
        if (test.Stresses.Count > MostStresses)
        {
            return Sentence.Of(
                $"This check compares groups of units, and the test has {test.Stresses.Count} different stresses. "
                    + $"Round them to at most {MostStresses} levels, or judge the model by its residuals."
            );
        }

        var acceleration = posterior.Model.Acceleration;
        string Group(Stress stress) => test.Stresses.Count == 1 ? "all units" : Name(stress, test, acceleration);

        List<object?[]> rows = [];
        List<string> odd = [];
        foreach (var stress in test.Stresses)
        {
            var seen = new OrderedFailures(test, stress);
            var predicted = replicates.Select(replicate => new OrderedFailures(replicate, stress)).ToArray();
            var shares = Array.ConvertAll(Features, feature => ShareLarger(feature, seen, predicted));
            rows.Add([Group(stress), .. shares.Cast<object?>()]);
            var oddHere = Features.Where((_, i) => shares[i] is < Tail or > 1 - Tail);
            odd.AddRange(oddHere.Select(feature => $"{feature.Name.ToLowerInvariant()} ({Group(stress)})"));
        }

        string[] headers = ["Group", .. Features.Select(feature => feature.Name)];
        var table = Table
            .Of("Share of the replicates in which a feature is larger than observed", headers, rows)
            .Format("F2")
            .Note($"From {replicates.Count} replicates. A tie counts as half, so what the plan fixes gives 0.50.");
        var oddNames = string.Join(", ", odd.DefaultIfEmpty("none"));
        return Stacked.Of(
            PredictiveCharts.Failures(test, replicates, TimeTitle(test), Group),
            table,
            Sentence.Of($"Features outside the middle 95% of the replicates: **{oddNames}**.")
        );
    }

    private static string TimeTitle(LifeTest test) => UnitLabels.Labelled("Time", test.TimeUnit);

    /// <summary>Under one factor the two stresses are only labels, such as 0 and 1.</summary>
    private static string Name(Stress stress, LifeTest test, Acceleration acceleration)
    {
        if (acceleration.Links.Count == 0 && acceleration.Levels.Count == 2)
        {
            return stress == acceleration.Use ? "normal" : "accelerated";
        }

        return test.Describe(stress, acceleration);
    }

    private static Stress[] StressesToShow(Acceleration acceleration, LifeTest test)
    {
        if (acceleration == Acceleration.None)
        {
            return [acceleration.Use];
        }

        Stress[] tested = [.. (acceleration.Steps?.Stresses ?? test.Stresses).Distinct().Order()];
        Stress[] shown = tested.Length > MostStresses ? [tested[0], tested[^1]] : tested;
        return [.. shown.Prepend(acceleration.Use).Distinct()];
    }

    private static double MedianLife(LifeDistribution[] lives, double probability) =>
        PredictiveCharts.QuantileOfLife(lives, percent: 50, probability);

    private static Interval MiddleOfMedianLives(LifeDistribution[] lives) =>
        new(MedianLife(lives, Tail), MedianLife(lives, 1 - Tail));

    private static Warning? LongerUnderStress(IReadOnlyList<ModelPoint> models, Stress use, Stress highest)
    {
        var longer = models.Count(model => model.At(highest).Life(percent: 50) > model.At(use).Life(percent: 50));
        return longer > NearlyAlways * models.Count
            ? Warning.Of($"**Your prior says that stress lengthens life.** Check the sign of the slope, or the factor.")
            : null;
    }

    /// <summary>Null where the test, or every replicate, has no failure to give the feature.</summary>
    private static double? ShareLarger(Feature feature, OrderedFailures seen, OrderedFailures[] predicted)
    {
        var observed = feature.Of(seen);
        var values = predicted.Select(feature.Of).Where(value => !double.IsNaN(value)).ToArray();
        if (double.IsNaN(observed) || values.Length == 0)
        {
            return null;
        }

        var larger = values.Count(value => value > observed);
        var ties = values.Count(value => value == observed);
        return (larger + ties / 2.0) / values.Length;
    }

    private sealed record Feature(string Name, Func<OrderedFailures, double> Of);
}
