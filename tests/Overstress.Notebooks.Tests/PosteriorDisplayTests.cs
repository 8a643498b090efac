using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Overstress.Notebooks.Tests;

public partial class PosteriorDisplayTests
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
        var good = Display.Html(Model.Posterior(Test, Prior, 1));
        Assert.Contains("R-hat", good);
        Assert.DoesNotContain("os-warning", good);
        Assert.DoesNotContain("<b>", good);
        Assert.StartsWith(
            "<div class=\"os-warning",
            Display.Html(Model.Posterior(Test, Prior, 1, Sampler.Default with { Draws = 20 }))
        );
    }

    [Fact]
    public void Prior_and_posterior_curves_are_densities_whether_stated_or_implied()
    {
        var html = PosteriorCharts
            .PriorAgainstPosterior(Model.Posterior(Test, Prior, 1), "shape", Quantity.Life(50))
            .ToHtml();
        var curves = Figures()
            .Matches(html)
            .SelectMany(match => JsonNode.Parse(match.Groups[1].Value)!["data"]!.AsArray())
            .ToArray();
        Assert.Equal(4, curves.Length);
        Assert.All(curves, curve =>
            Near.Absolute(1, curve!["y"].Numbers().Sum() * (curve["x"]![1].Number() - curve["x"]![0].Number()), 0.02)
        );
    }

    [Fact]
    public void The_curves_stop_where_the_prior_is_cut_off()
    {
        var html = PosteriorCharts
            .PriorAgainstPosterior(Model.Posterior(Test, Prior.With("shape", Belief.Uniform(1, 2)), 1), "shape")
            .ToHtml();
        var curves = JsonNode.Parse(Figures().Match(html).Groups[1].Value)!["data"]!.AsArray();
        Assert.All(curves.SelectMany(curve => curve!["x"].Numbers()), shape => Assert.InRange(shape, 1, 2));
    }

    [Fact]
    public void There_is_a_panel_for_each_quantity_or_pair()
    {
        var posterior = Model.Posterior(Test, Prior, 1);
        Quantity[] three = ["scale", "shape", Quantity.Life(10)];
        Assert.All(
            [
                PosteriorCharts.Trace(posterior, three),
                PosteriorCharts.Ranks(posterior, three),
                PosteriorCharts.Pairs(posterior, three),
            ],
            chart => Assert.Equal(3, Figures().Count(chart.ToHtml()))
        );
    }

    [GeneratedRegex("<script type=\"application/json\">(.*?)</script>")]
    private static partial Regex Figures();
}
