namespace Overstress.Tests;

public class PairedComparisonTests
{
    private static readonly ModelPoint Exponential = Family.Exponential.With(Acceleration.None).At(("scale", 1));
    private static readonly StudyCell Ten = new(Exponential, Scheme.TypeII(30, 10), ("m", 10));
    private static readonly StudyCell Twelve = new(Exponential, Scheme.TypeII(30, 12), ("m", 12));

    /// <summary>The exponential's estimate and Wald interval in closed form, which is quicker than a fit.</summary>
    private static readonly StudyMethod Wald = StudyMethod.Of("Wald", (sample, _) =>
    {
        var estimate = sample.Test.Observations.Sum(row => row.Count * row.Time) / sample.Test.Failures;
        var reach = 1.645 * estimate / Math.Sqrt(sample.Test.Failures);
        return (estimate, new Interval(estimate - reach, estimate + reach));
    });

    [Fact]
    public void Differences_and_their_errors_are_those_of_the_closed_form()
    {
        // The estimate from m failures is the mean of the first m exponentials, so the two have covariance 1/12.
        const int Replications = 20_000;
        const double VarianceOfDifference = 1.0 / 10 - 1.0 / 12;
        var rows = Run([Ten, Twelve], [Wald], Replications).Rows;
        var difference = rows[0].Minus(rows[1]);
        Assert.Equal(Replications, difference.Used);
        Assert.Equal(1, difference.Mean.Error / Math.Sqrt(VarianceOfDifference / Replications), 0.03);
        AssertAgrees(0, difference.Bias);
        AssertAgrees(VarianceOfDifference, difference.MeanSquaredError);
        AssertAgrees(1.2, rows[0].Over(rows[1]).MeanSquaredError);
        AssertAgrees(Math.Sqrt(1.2), rows[0].Over(rows[1]).MeanLength);
        AssertAgrees(GammaMedian(10) - GammaMedian(12), difference.Median);
        AssertAgrees(
            VarianceOfDifference,
            Simulated.Mean(difference.Pairs.Select(pair => Math.Pow(pair.First.Estimate - pair.Second.Estimate, 2)))
        );

        Assert.Equal(difference.MeanSquaredError, difference.MeanOf(x => Math.Pow(x.Estimate - x.Truth, 2)));
        Assert.Equal(difference.MedianLength, difference.MedianOf(x => x.Length));
        Assert.Equal(difference.Coverage, difference.ShareOf(x => x.Covers));

        static double GammaMedian(int m) => MathNet.Numerics.Distributions.Gamma.InvCDF(m, m, 0.5);
    }

    [Fact]
    public void The_stated_errors_match_the_spread_over_seeds()
    {
        const int Seeds = 200;
        var figures = new Dictionary<string, List<Simulated>>();
        for (var seed = 0; seed < Seeds; seed++)
        {
            var result = Run([Ten, Twelve], [Wald], replications: 400, seed);
            foreach (var measure in Measure.All)
            {
                Add($"difference of {measure.Name}", result.Rows[0].Minus(result.Rows[1]).Of(measure));
            }

            var ratio = result.Rows[0].Over(result.Rows[1]);
            Add("ratio of mse", ratio.MeanSquaredError);
            Add("ratio of coverage", ratio.Coverage);
            Add("ratio of medianAbsoluteError", ratio.MedianAbsoluteError);
            Add("pooled coverage", result.Jackknife(part => part.Rows.Average(row => row.Coverage.Value)));
        }

        // The spread of 200 values is itself known to 5%.
        Assert.All(figures, figure =>
        {
            var spread = Simulated.Mean(figure.Value.Select(each => each.Value)).Error * Math.Sqrt(Seeds);
            var stated = Math.Sqrt(figure.Value.Average(each => each.Error * each.Error));
            Assert.InRange(stated / spread, 0.8, figure.Key.Contains("median") ? 1.35 : 1.2);
        });

        void Add(string name, Simulated figure)
        {
            figures.TryAdd(name, []);
            figures[name].Add(figure);
        }
    }

    [Fact]
    public void Two_schemes_of_the_half_logistic_paper_are_told_apart_as_an_independent_simulation_tells_them()
    {
        var truth = Family
            .GeneralizedHalfLogistic.With(Acceleration.Factor())
            .Fix("scale", 1)
            .At(("power", 0.5), ("factor", 2));
        var cells =
            from pattern in new[] { RemovalPattern.Middle, RemovalPattern.Spread }
            let scheme = Scheme.Progressive(50, 25, pattern)
            select new StudyCell(truth, new TestPlan((0, scheme), (1, scheme)));
        var study = new Study(cells, ["factor"], [StudyMethod.Wald()], 20_000, seed: 1) { CommonRandomNumbers = true };
        var rows = study.Run().Rows;

        // The reference is 1.0537 ± 0.0003, from ten times as many tests.
        var ratio = rows[0].Over(rows[1]).MeanSquaredError;
        Assert.Equal(1.0537, ratio.Value, 4 * double.Hypot(ratio.Error, 0.0003));
        Assert.InRange(ratio.Error / Math.Sqrt(10), 0.00025, 0.00035);
    }

    [Fact]
    public void Estimators_that_are_equal_in_theory_are_not_told_apart_by_rounding()
    {
        var removedFirst = new StudyCell(Exponential, Scheme.Progressive(30, 10, RemovalPattern.First));
        var rows = Run([Ten, removedFirst], [StudyMethod.Wald()], replications: 2000).Rows;
        Assert.All(Measure.All, measure =>
        {
            var difference = rows[0].Minus(rows[1]).Of(measure);
            Assert.True(Math.Abs(difference.Value) < difference.Error, $"{measure.Name}: {difference}");
        });
    }

    [Fact]
    public void Methods_are_compared_over_the_replications_that_both_could_use()
    {
        var doubledIfSmall = Changed("doubled", estimate => estimate < 1 ? 2 * estimate : double.NaN);
        var rows = Run([Ten], [doubledIfSmall, Wald], replications: 500).Rows;
        var ratio = rows[0].Over(rows[1]);
        Assert.InRange(ratio.Used, 200, 350);
        Assert.Equal(rows[0].Used, ratio.Used);
        Assert.Equal(2, ratio.Mean.Value, 1e-12);
        Assert.Equal(2, ratio.Median.Value, 1e-12);
        Assert.True(double.IsNaN(ratio.Coverage.Value) && double.IsNaN(ratio.MedianLength.Value));
    }

    [Fact]
    public void Rows_with_no_replication_in_common_give_no_figures()
    {
        var rows = Run([Ten], [Changed("never", _ => double.NaN), Wald], replications: 20).Rows;
        var difference = rows[0].Minus(rows[1]);
        Assert.Equal(0, difference.Used);
        Assert.All(Measure.All, measure => Assert.Equal(new Simulated(double.NaN, double.NaN), difference.Of(measure)));
    }

    [Fact]
    public void Biases_of_doubtful_sign_are_not_ranked_by_the_noise_that_they_share()
    {
        // The true biases are equally large. Shared noise puts both estimates of them on one side of 0.
        StudyMethod[] slight =
        [
            Changed("up", estimate => estimate + 0.001),
            Changed("down", estimate => estimate - 0.001),
        ];
        StudyMethod[] clear =
        [
            Changed("far up", estimate => estimate + 0.3),
            Changed("far down", estimate => estimate - 0.2),
        ];
        var rows = Run([Ten], [.. slight, .. clear], replications: 500).Rows;
        AssertAgrees(0, rows[0].Minus(rows[1]).AbsoluteBias);
        AssertAgrees(0.1, rows[2].Minus(rows[3]).AbsoluteBias);
        AssertAgrees(1.5, rows[2].Over(rows[3]).AbsoluteBias);
        Assert.True(double.IsNaN(rows[2].Over(rows[0]).Bias.Error));
    }

    [Fact]
    public void Studies_with_one_seed_pair_over_the_replications_of_the_shorter()
    {
        var together = Run([Ten, Twelve], [Wald], replications: 40).Rows;
        var apart = Run([Ten], [Wald], replications: 70).Rows[0].Minus(Run([Twelve], [Wald], replications: 40).Rows[0]);
        Assert.Equal(together[0].Minus(together[1]).MeanSquaredError, apart.MeanSquaredError);
    }

    [Fact]
    public void Rows_that_do_not_share_their_numbers_are_refused()
    {
        var common = Run([Ten], [Wald], replications: 10).Rows[0];
        var otherSeed = Run([Ten], [Wald], replications: 10, seed: 2).Rows[0];
        var plain = new Study([Ten, Twelve], ["scale"], [Wald], replications: 10, seed: 1).Run();
        Assert.Null(plain.Rows[0].KeptAnswers);
        AssertRefused("CommonRandomNumbers = true", () => plain.Rows[0].Minus(plain.Rows[1]));
        AssertRefused("CommonRandomNumbers = true", () => common.Over(plain.Rows[1]));
        AssertRefused("CommonRandomNumbers = true", () => plain.Jackknife(_ => 0));
        AssertRefused("seeds 1 and 2", () => common.Minus(otherSeed));
        AssertRefused("100 million", () => Run([Ten, Twelve], [Wald], replications: 60_000_000));

        static void AssertRefused(string text, Func<object> act) =>
            Assert.Contains(text, Assert.Throws<InvalidInputException>(act).Message);
    }

    [Fact]
    public void The_jackknife_of_a_mean_is_its_usual_error()
    {
        var result = Run([Ten], [Wald], replications: 80);
        var jackknife = result.Jackknife(part => part[Ten, Wald, "scale"].MeanSquaredError.Value);
        Assert.Equal(result.Rows[0].MeanSquaredError.Value, jackknife.Value);
        Assert.Equal(result.Rows[0].MeanSquaredError.Error, jackknife.Error, 1e-12);
    }

    [Fact]
    public void A_share_of_all_or_none_has_an_error()
    {
        var covers = StudyMethod.Of("wide", (_, _) => (1, new Interval(0, 2)));
        var never = StudyMethod.Share("never", _ => false).Named("not once");
        var result = Run([Ten, Twelve], [covers, never], replications: 20);
        var rows = result.Rows;
        Assert.Equal(new Simulated(1, double.NaN), result.Jackknife(part => part.Rows[0].Coverage.Value));
        Assert.Equal(new Simulated(1, 1.0 / 21), rows[0].Coverage);
        Assert.Equal(new Simulated(0, 1.0 / 21), rows[0].UnusableShare);
        Assert.Equal(new Simulated(0, 1.0 / 21), rows[1].Mean);
        Assert.Equal(new Simulated(0, 1.0 / 21), rows[0].Minus(rows[2]).Coverage);
        Assert.Equal(new Simulated(1, 1.0 / 21), rows[0].Over(rows[2]).Coverage);
        Assert.Equal(new Simulated(0, 1.0 / 21), rows[1].Minus(rows[3]).Mean);
        Assert.Equal(new Simulated(1, 1.0 / 21), Simulated.Share(20, 20));
    }

    private static StudyResult Run(StudyCell[] cells, StudyMethod[] methods, int replications, long seed = 1) =>
        new Study(cells, ["scale"], methods, replications, seed) { CommonRandomNumbers = true }.Run();

    private static StudyMethod Changed(string name, Func<double, double> change) =>
        StudyMethod.Of(name, (sample, quantity) => (change(Wald.Apply(sample, quantity).Estimate), null));

    private static void AssertAgrees(double expected, Simulated actual) =>
        Assert.InRange(actual.Value, expected - 4 * actual.Error, expected + 4 * actual.Error);
}
