namespace Overstress.Tests;

public class BaselineTests
{
    private static readonly ModelPoint Truth = Family.Exponential.With(Acceleration.None).At(("scale", 1));
    private static readonly StudyMethod[] Methods = [StudyMethod.Wald().Named("a"), StudyMethod.LogWald().Named("b")];

    private static readonly StudyCell[] Cells =
    [
        new(Truth, Scheme.TypeII(10, 5), ("n", 10), ("m", 5)),
        new(Truth, Scheme.TypeII(20, 8), ("n", 20), ("m", 8)),
        new(Truth, Scheme.Complete(6), ("complete", 6)),
    ];

    [Fact]
    public void Labels_may_vary_together_and_with_the_method_and_cells_without_them_are_left_out()
    {
        var result = new Study(Cells, ["scale"], Methods, replications: 5, seed: 1)
        {
            CommonRandomNumbers = true,
        }.Run();

        var ratios = result.Over(new Baseline(("n", 10.0), ("m", 5)) { Method = "a" });

        Assert.Equal(result.Rows.Take(1..4), ratios.Select(ratio => ratio.First));
        Assert.All(ratios, ratio => Assert.Same(result.Rows[0], ratio.Second));
        Assert.Throws<InvalidInputException>(() => result.Minus(new Baseline(("n", 10))));
    }

    [Fact]
    public void Baselines_without_common_random_numbers_are_refused_before_any_work()
    {
        var fails = StudyMethod.Statistic("never run", (_, _) => throw new InvalidOperationException());
        var study = new Study(Cells, ["scale"], [fails, .. Methods], replications: 5, seed: 1)
        {
            Baselines = [new Baseline { Method = "a" }],
        };

        Assert.Contains("CommonRandomNumbers = true", Assert.Throws<InvalidInputException>(() => study.Run()).Message);
    }
}
