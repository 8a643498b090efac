using System.Globalization;
using MathNet.Numerics.Statistics;
using Overstress.Cli.Tests.Harness;
using Overstress.Notebooks;
using static System.FormattableString;

namespace Overstress.Cli.Tests.Dragging;

/// <summary>
/// Random settings, mild and wild, given both to the script and to the sampler. The output holds the manual's figures,
/// for which OVERSTRESS_DRAG_SETTINGS asks for more settings.
/// </summary>
public sealed class DragAccuracyTests(ITestOutputHelper output) : IDisposable
{
    /// <summary>Of the interval's length: about three Monte Carlo errors at the least effective size.</summary>
    private const double LargestGap = 0.2;

    private const string Answer = """
        ends => {
          const data = () => JSON.parse(document.querySelector('.os-drag > script').textContent);
          window.answerTo ??= overstressDrag.answerer(data());
          const outcome = answerTo(ends.map(range => range.length ? { low: range[0], high: range[1] } : null));
          return {
            limits: outcome.limits ? [outcome.limits.lower, outcome.limits.upper] : [],
            conflicts: Boolean(outcome.conflict),
            hasPriorCurve: Boolean(outcome.priorCurve),
          };
        }
        """;

    private readonly Sandbox box = new();

    private static int Settings =>
        int.Parse(Environment.GetEnvironmentVariable("OVERSTRESS_DRAG_SETTINGS") ?? "10", CultureInfo.InvariantCulture);

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData(DragExamples.Weibull)]
    [InlineData(DragExamples.Generalized)]
    [InlineData(DragExamples.NoMaximum)]
    [InlineData(DragExamples.NoMaximumGamma)]
    [InlineData(DragExamples.CutGamma)]
    [InlineData(DragExamples.Weak)]
    [InlineData(DragExamples.TwoCauses)]
    public async Task Where_there_is_a_number_it_is_near_the_samplers(string example)
    {
        OptionalTools.LongTests();
        var posterior = DragExamples.Posterior(example);
        box.Write("page.html", DragPage.Html(DraggablePrior.Of(posterior, seed: 1)));
        await using var page = await DragPage.Open(box.PathOf("page.html"));

        var random = new SeededRandom(seed: 2);
        List<Trial> trials = [];
        for (var i = 0; i < Settings; i++)
        {
            var setting = RandomSetting(posterior, random);
            var outcome = await page.Page.EvaluateFunctionAsync<Outcome>(Answer, (object)setting);
            trials.Add(Compare(posterior, setting, outcome));
        }

        output.WriteLine($"{example}: {Summary(trials)}");
        Assert.Contains(trials, trial => trial.Gap is not null);
        Assert.All(trials, trial =>
            Assert.False(trial.Gap > LargestGap, Invariant($"{trial.Gap:P0} under {trial.Prior}"))
        );
    }

    /// <summary>One belief is moved, and each other with a chance of a quarter. An unmoved one has no ends.</summary>
    private static double[][] RandomSetting(Posterior posterior, Random random)
    {
        var margins = posterior.Prior.Margins;
        var chosen = random.Next(margins.Count);
        return [.. margins.Select((margin, j) => j == chosen || random.Next(4) == 0 ? Ends(margin) : [])];

        // The width is from half the posterior's to four times the belief's, and the centre up to a width beyond it.
        double[] Ends(PriorMargin margin)
        {
            var isLog = margin.Quantity.Range == QuantityRange.Positive;
            double Place(double value) => isLog ? Math.Clamp(Math.Log(value), -60, 60) : value;

            var found = posterior[margin.Quantity].EqualTailedInterval().Limits;
            var foundWidth = Place(found.Upper) - Place(found.Lower);
            var statedWidth = Place(margin.Quantile(0.975)) - Place(margin.Quantile(0.025));
            var width = Math.Exp(double.Lerp(Math.Log(foundWidth / 2), Math.Log(4 * statedWidth), random.NextDouble()));
            var centre = double.Lerp(
                Place(found.Lower) - foundWidth,
                Place(found.Upper) + foundWidth,
                random.NextDouble()
            );
            double[] ends = [centre - width / 2, centre + width / 2];
            return isLog ? Array.ConvertAll(ends, Math.Exp) : ends;
        }
    }

    private static Trial Compare(Posterior original, double[][] setting, Outcome outcome)
    {
        var prior = original.Prior;
        foreach (var (margin, ends) in original.Prior.Margins.Zip(setting).Where(pair => pair.Second.Length > 0))
        {
            prior = prior.With(margin.Quantity, Belief.Between(ends[0], ends[1]));
        }

        if (outcome.Limits.Length == 0)
        {
            return new Trial(prior, outcome);
        }

        var sampled = original.Model.Posterior(original.Test, prior, seed: 3);
        var limits = sampled.Life(10).EqualTailedInterval().Limits;
        var lowerGap = Math.Abs(outcome.Limits[0] - Math.Log(limits.Lower));
        var upperGap = Math.Abs(outcome.Limits[1] - Math.Log(limits.Upper));
        var logRatio = Math.Max(lowerGap, upperGap);
        var gap = logRatio / Math.Log(limits.Upper / limits.Lower);
        return new Trial(
            prior,
            outcome,
            gap,
            Math.Exp(logRatio) - 1,
            outcome.Conflicts == sampled.Conflict is not null
        );
    }

    private static string Summary(List<Trial> trials)
    {
        var numbered = trials.FindAll(trial => trial.Gap is not null);
        double[] gaps = [.. numbered.Select(trial => trial.Gap!.Value)];
        double[] ratios = [.. numbered.Select(trial => trial.Ratio)];
        return Invariant($"a number for {numbered.Count} of {trials.Count}; ")
            + Invariant(
                $"gap over length: median {gaps.Median():P1}, 95% {gaps.Quantile(0.95):P1}, most {gaps.Maximum():P1}; "
            )
            + Invariant($"gap over limit: median {ratios.Median():P1}, 95% {ratios.Quantile(0.95):P1}; ")
            + Invariant($"{numbered.Count(trial => trial.Outcome.Conflicts)} conflicts, ")
            + Invariant($"{numbered.Count(trial => !trial.AgreesOnConflict)} judged otherwise by the library; ")
            + Invariant($"a prior curve for {trials.Count(trial => trial.Outcome.HasPriorCurve)}");
    }

    /// <summary>What the script says. The limits are logarithms, and there are none if it gives no number.</summary>
    private sealed record Outcome(double[] Limits, bool Conflicts, bool HasPriorCurve);

    /// <summary>The gap and the ratio are those of the limit that is further from the sampler's.</summary>
    private sealed record Trial(
        Prior Prior,
        Outcome Outcome,
        double? Gap = null,
        double Ratio = 0,
        bool AgreesOnConflict = true
    );
}
