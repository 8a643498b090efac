namespace Overstress.Notebooks.Tests;

public sealed class RoundedDataTests
{
    /// <summary>2 × 1.5 − 0.25 is 2.75, and the rounding of the two can move it by 0.105.</summary>
    private static readonly RoundedData<double> Linear = RoundedData.Of(
        [Printed.Parse("1.5"), Printed.Parse("0.25")],
        x => (2 * x[0]) - x[1]
    );

    [Theory]
    [InlineData("2.644", false)]
    [InlineData("2.646", true)]
    [InlineData("2.854", true)]
    [InlineData("2.856", false)]
    public void A_figure_may_lie_wherever_the_rounding_of_the_data_can_take_it(string printed, bool agrees)
    {
        var comparison = Linear.Compare(Printed.Parse(printed), x => x);
        Assert.Equal(2.75, comparison.Computed);
        Assert.Equal(agrees, comparison.Agrees());
    }

    [Fact]
    public void An_audit_compares_figures_and_intervals_of_a_later_step()
    {
        var doubled = Linear.Then(x => 2 * x);
        var audit = Audit
            .Of("Table", AuditTests.Read("key,x,lower,upper\na,5.70,4.30,6.72"))
            .By("Name", row => $"Case {row.Text("key")}")
            .Compare("X", "x", doubled, (x, _) => x)
            .CompareInterval("", "{end}", doubled, (x, _) => new Interval(x - 1, x + 1));

        Assert.Equal([true, true, false], audit.Select(comparison => comparison.Agrees()));
        Assert.Contains("row Case a, under “upper”", audit.Verdict().ToString());
        Assert.Equal(new Interval(4.3, 6.72), audit.Rows[0].Limits("lower", "upper"));
    }

    [Fact]
    public void A_blank_among_the_data_is_refused() =>
        Assert.Throws<InvalidInputException>(() => RoundedData.Of([Printed.Parse("")], x => x[0]));

    [Theory]
    [InlineData("1.80", 1.809, true)]
    [InlineData("1.80", 1.799, false)]
    [InlineData("-1.80", -1.809, true)]
    [InlineData("-1.80", -1.799, false)]
    public void Digits_that_were_cut_off_stand_for_what_lies_beyond_them(string printed, double ours, bool agrees) =>
        Assert.Equal(agrees, Printed.Parse(printed).CutOff().Against(ours).Agrees());
}
