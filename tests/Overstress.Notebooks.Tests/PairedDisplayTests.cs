namespace Overstress.Notebooks.Tests;

public class PairedDisplayTests
{
    private static readonly ModelPoint Truth = Family.Exponential.With(Acceleration.None).At(("scale", 1));

    private static readonly StudyResult Result = new Study(
        [new(Truth, Scheme.TypeII(20, 5), ("plan", "<b>short")), new(Truth, Scheme.TypeII(20, 10), ("plan", "long"))],
        ["scale"],
        [StudyMethod.Of("point", (sample, quantity) => (sample.Fit.Point[quantity], null))],
        replications: 200,
        seed: 1
    )
    {
        CommonRandomNumbers = true,
    }.Run();

    [Fact]
    public void One_comparison_names_both_rows_and_shows_the_measures_that_apply()
    {
        var table = PairedDisplay.Show(Result.Rows[0].Over(Result.Rows[1]));

        var text = table.ToString();
        Assert.Contains("scale by point (plan = <b>short) over scale by point (plan = long)", text);
        Assert.Matches(@"MSE\W+[12]\.\d+ ± 0\.\d+", text);
        Assert.Contains("200 replications", text);
        Assert.DoesNotContain("Coverage", text);
        Assert.DoesNotContain("<b>", table.ToHtml());
    }

    [Fact]
    public void Several_comparisons_each_say_what_they_are_set_against()
    {
        var text = PairedDisplay.Show(Result.Minus(new Baseline(("plan", "long")))).ToString();

        Assert.Contains("minus plan = long", text);
        Assert.DoesNotContain("Coverage", text);
        Assert.Contains("Paired comparisons", PairedDisplay.Show([]).ToString());
    }
}
