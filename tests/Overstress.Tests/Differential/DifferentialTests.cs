namespace Overstress.Tests.Differential;

/// <summary>
/// The library against a likelihood and a search that share no code with it. The benchmarks' command
/// <c>differential</c> runs any range of cases, and shows one in full.
/// </summary>
public class DifferentialTests
{
    private const int QuickCases = 100;

    /// <summary>
    /// Limits that lie in an island at an edge (973), past a corner of an edge (797, 896), where a minor cause strikes
    /// first (576, 758, 1193), beside a plateau (744, 1119), beyond the range of doubles (167, 202, 586, 2141, 2333) or far
    /// from the region's middle (447, 577, 874). Suprema that only a scattered start finds (481, 725, 1094, 1227, 1593).
    /// </summary>
    private static readonly int[] HardCases =
    [
        167,
        202,
        447,
        481,
        576,
        577,
        586,
        725,
        744,
        758,
        797,
        874,
        896,
        973,
        1094,
        1119,
        1193,
        1227,
        1593,
        2141,
        2333,
    ];

    /// <summary>
    /// Three cases of each family of the second series, from just past one that is too steep for the reference. Then a
    /// survivor far down a doubly exponential tail (30361), and second maxima in q (30373, 30547).
    /// </summary>
    private static readonly int[] SecondSeriesCases = [.. Enumerable.Range(30020, 18), 30361, 30373, 30547];

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, QuickCases), .. HardCases, .. SecondSeriesCases];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void The_reference_finds_nothing_against_the_library(int number)
    {
        var randomCase = RandomCase.Numbered(number);
        var disagreements = new FitComparison(randomCase, LibraryAnswer.To(randomCase)).Run();
        Assert.True(disagreements.Count == 0, $"{randomCase.Description}\n{string.Join("\n", disagreements)}");
    }

    [Theory]
    [InlineData("log-likelihood")]
    [InlineData("estimate")]
    [InlineData("supremum-short")]
    [InlineData("supremum-unreached")]
    [InlineData("not-converged")]
    [InlineData("maximum-denied")]
    [InlineData("limit-too-narrow")]
    [InlineData("limit-too-wide")]
    [InlineData("limit-not-open")]
    [InlineData("limit-missing")]
    public void A_planted_wrong_answer_is_caught(string kind)
    {
        var randomCase = FirstWeibullCase(rows => rows.Count(row => row.IsFailure) >= 20);
        var right = LibraryAnswer.To(randomCase);
        Assert.Empty(Kinds(randomCase, right));
        Assert.Contains(kind, Kinds(randomCase, Spoil(right, kind)));
    }

    [Fact]
    public void An_estimate_planted_on_a_ridge_is_caught()
    {
        var randomCase = FirstWeibullCase(rows =>
            rows.Where(row => row.IsFailure).CountBy(row => row.Level).Count() == 1
        );
        var right = LibraryAnswer.To(randomCase, withProfiles: false);
        var comparison = new FitComparison(randomCase, right);
        Assert.Empty(comparison.Run());

        var wrong = right with { Status = FitStatus.Estimated, Points = [comparison.Search.Best.Point] };
        Assert.Contains("estimated-on-ridge", Kinds(randomCase, wrong));
    }

    [Fact]
    public void A_value_that_rests_on_rounding_is_no_evidence()
    {
        var design = new Design("none", Acceleration.None, [], [new Level(default, [])]);
        var model = new ReferenceModel(design, [ReferenceFamily.All.Single(family => family.Key == "weibull")]);
        var likelihood = new ReferenceLikelihood(model, [new Row(100, 100, Level: 0, Cause: 0)]);

        // With the scale at the one failure, the density is shape / (100 e).
        Near.Absolute(5 - Math.Log(100) - 1, likelihood.Verified([Math.Log(100), 5]), 1e-9);
        Near.Absolute(35 - Math.Log(100) - 1, likelihood.Rough([Math.Log(100), 35]), 1e-9);
        Assert.Equal(double.NegativeInfinity, likelihood.Verified([Math.Log(100), 35]));
    }

    [Fact]
    public void The_joint_term_of_two_exponential_causes_has_its_closed_form()
    {
        var design = new Design("none", Acceleration.None, [], [new Level(default, [])]);
        var exponential = ReferenceFamily.All.Single(family => family.Key == "exponential");
        var model = new ReferenceModel(design, [exponential, exponential]);
        var likelihood = new ReferenceLikelihood(model, [new Row(1, 3, Level: 0, Cause: 0)]);

        // Rates 1 and 4: the first cause takes a fifth of S(1) − S(3).
        var expected = Math.Log((Math.Exp(-5) - Math.Exp(-15)) / 5);
        Near.Absolute(expected, likelihood.Verified([0, -Math.Log(4)]), 1e-9);
    }

    [Theory]
    [InlineData(-5)]
    [InlineData(-5000)]
    public void Causes_share_the_failures_even_at_times_too_short_for_a_double(double logScale)
    {
        var design = new Design("none", Acceleration.None, [], [new Level(default, [])]);
        var exponential = ReferenceFamily.All.Single(family => family.Key == "exponential");
        var model = new ReferenceModel(design, [exponential, exponential]);
        var likelihood = new ReferenceLikelihood(model, [new Row(0, 1, Level: 0, Cause: 0)]);

        // Every unit fails within the interval, and the second cause has four times the rate of the first.
        Near.Absolute(Math.Log(0.2), likelihood.Verified([logScale, logScale - Math.Log(4)]), 1e-9);
    }

    private static RandomCase FirstWeibullCase(Func<Row[], bool> suits) =>
        Enumerable
            .Range(0, 10_000)
            .Select(number => RandomCase.Numbered(number))
            .Where(drawn => drawn.Families == "weibull" && drawn.Recording == Recording.Exact)
            .Where(drawn => drawn.Model.Design.Name == "arrhenius" && !drawn.Model.Design.HasSteps)
            .First(drawn => drawn.Model.Held is null && suits(drawn.Rows));

    private static IEnumerable<string> Kinds(RandomCase randomCase, LibraryAnswer answer) =>
        new FitComparison(randomCase, answer).Run().Select(disagreement => disagreement.Kind);

    private static LibraryAnswer Spoil(LibraryAnswer right, string kind)
    {
        var life = right.Quantities[0];
        var limits = life.Limits!.Value;
        return kind switch
        {
            "log-likelihood" => right with { Supremum = right.Supremum + 0.001 },
            "estimate" => right with { Quantities = [life with { Estimate = life.Estimate * 1.001 }] },
            "supremum-short" => right with { Supremum = right.Supremum - 0.003 },
            "supremum-unreached" => right with { Supremum = right.Supremum + 0.1 },
            "not-converged" => right with { Status = FitStatus.NotConverged },
            "maximum-denied" => right with { Status = FitStatus.NoMaximum, Points = [] },
            "limit-too-narrow" => WithLimits(limits with { Lower = limits.Lower * 1.05 }),
            "limit-too-wide" => WithLimits(limits with { Lower = limits.Lower / 1.05 }),
            "limit-not-open" => WithLimits(limits with { Upper = double.PositiveInfinity }),
            _ => WithLimits(limits with { Upper = double.NaN }),
        };

        LibraryAnswer WithLimits(Interval wrong) => right with { Quantities = [life with { Limits = wrong }] };
    }
}
