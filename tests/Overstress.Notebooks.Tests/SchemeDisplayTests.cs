namespace Overstress.Notebooks.Tests;

public class SchemeDisplayTests
{
    [Fact]
    public void A_plan_shows_the_rule_of_each_scheme_and_a_name_stays_text()
    {
        var plan = new TestPlan(
            (1, Scheme.TypeII(20, 10).StopAtLater(70)),
            (2, Scheme.Inspections(15, [30, 60], removals: [3])),
            (3, Scheme.Define("<b>mine", units: 5))
        );
        var text = Display.Text(plan);

        Assert.Contains("R = (0×9, 10), stopped at the later of failure 10 and time 70", text);
        Assert.Contains("inspected at (30, 60), removing (3)", text);
        Assert.Contains("&lt;b&gt;mine", Display.Html(plan));
        Assert.All(plan.Groups, group => Assert.Contains("Planned failures", Display.Html(group.Scheme)));
    }
}
