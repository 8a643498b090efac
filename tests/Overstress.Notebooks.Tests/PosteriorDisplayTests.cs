namespace Overstress.Notebooks.Tests;

public class PosteriorDisplayTests
{
    private static readonly LifeModel Model = Family.Weibull.With(Acceleration.None);
    private static readonly LifeTest Test = LifeTest.Progressive([1, 2, 4, 7, 8, 12], Scheme.Complete(6));
    private static readonly Prior Prior = new Prior(
        ("scale", Belief.Between(3, 12)),
        ("shape", Belief.Between(1, 2))
    ).Named("<b>mine</b>");

    [Fact]
    public void A_posterior_shows_its_diagnostics_and_warns_first_when_they_are_bad()
    {
        var good = Display.Html(Model.Posterior(Test, Prior, seed: 1));
        Assert.Contains("R-hat", good);
        Assert.DoesNotContain("os-warning", good);
        Assert.DoesNotContain("<b>", good);

        var tooFewDraws = Sampler.Default with { Draws = 20 };
        var bad = Display.Html(Model.Posterior(Test, Prior, seed: 1, tooFewDraws));
        Assert.StartsWith("<div class=\"os-warning", bad);
    }

    [Fact]
    public void Prior_and_posterior_curves_are_densities_whether_stated_or_implied()
    {
        var posterior = Model.Posterior(Test, Prior, seed: 1);
        var panels = Figure.AllOf(PosteriorCharts.PriorAgainstPosterior(posterior, "shape", Quantity.Life(50)));

        var curves = panels.SelectMany(panel => panel.Layers).ToArray();
        Assert.Equal(4, curves.Length);
        foreach (var curve in curves)
        {
            var binWidth = curve.X[1] - curve.X[0];
            Near.Absolute(1, curve.Y.Sum() * binWidth, 0.02);
        }
    }

    [Fact]
    public void The_curves_stop_where_the_prior_is_cut_off()
    {
        var posterior = Model.Posterior(Test, Prior.With("shape", Belief.Uniform(1, 2)), seed: 1);
        var curves = Figure.Of(PosteriorCharts.PriorAgainstPosterior(posterior, "shape")).Layers;
        Assert.All(curves.SelectMany(curve => curve.X), shape => Assert.InRange(shape, 1, 2));
    }

    [Fact]
    public void There_is_a_panel_for_each_quantity_or_pair()
    {
        var posterior = Model.Posterior(Test, Prior, seed: 1);
        Quantity[] three = ["scale", "shape", Quantity.Life(10)];
        Assert.Equal(3, Figure.AllOf(PosteriorCharts.Trace(posterior, three)).Length);
        Assert.Equal(3, Figure.AllOf(PosteriorCharts.Ranks(posterior, three)).Length);
        Assert.Equal(3, Figure.AllOf(PosteriorCharts.Pairs(posterior, three)).Length);
    }
}
