namespace Overstress.Notebooks.Tests;

/// <summary>Matrices and beliefs say what their numbers are.</summary>
public sealed class NamedValueTests
{
    private static readonly LifeTest Test = new LifeTest(
        Enumerable.Range(1, 12).Select(i => Observation.Failed(100 * i))
    ).MeasuredIn(time: "h");

    private static readonly LifeModel Weibull = Family.Weibull.With(Acceleration.None);

    [Fact]
    public void A_covariance_names_its_rows_and_columns_and_a_matrix_made_from_it_does_not()
    {
        var covariance = Weibull.Fit(Test).Covariance("shape", Quantity.Life(10));
        Assert.Matches(@"Quantity +shape +B10\s[\s\S]*shape [\s\S]*B10 ", MatrixDisplay.Show(covariance).ToString());
        Assert.DoesNotContain("shape", MatrixDisplay.Show(covariance.Inverse()).ToString());
    }

    [Theory]
    [InlineData(1e4, 1e8, "10 000 and 100 000 000")]
    [InlineData(-16, -6, "−16 and −6")]
    [InlineData(1e4, 2e12, "1×10⁴ and 2×10¹²")]
    public void The_ends_of_a_belief_share_a_notation(double low, double high, string ends) =>
        Assert.Equal($"95% sure between {ends}", BeliefWords.Of(Belief.Between(low, high)).Replace('\u202f', ' '));

    [Fact]
    public void A_life_gets_the_unit_of_time_once_and_nothing_else_gets_it()
    {
        var life = Quantity.Life(10);
        Quantity[] quantities = [life, life.OfCause("wear"), life.Named("life (hours)"), life.Reciprocal(), "shape"];
        string[] names = ["B10 (h)", "B10[wear] (h)", "life (hours)", "1/B10", "shape"];
        Assert.Equal(names, quantities.Select(quantity => quantity.NameIn(Test)));
    }

    [Fact]
    public void Chains_that_drift_under_an_improper_prior_are_not_told_to_run_longer()
    {
        var prior = new Prior(("scale", Belief.Gamma(0, 0)), ("shape", Belief.Between(1, 3))).AllowingImproper();
        var posterior = Weibull.Posterior(Test, prior, 1, Sampler.Default with { Draws = 100 });
        Assert.EndsWith("Use a proper prior.", posterior["scale"].Warning);
    }
}
