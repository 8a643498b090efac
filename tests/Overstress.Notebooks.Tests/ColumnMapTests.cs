using static Overstress.Notebooks.Tests.AuditTests;
using static Overstress.Notebooks.Tests.SmallStudy;

namespace Overstress.Notebooks.Tests;

public sealed class ColumnMapTests
{
    private const string Printed = "n,k,mse_beta,mse_eta,cover\n40,2,0.07,0.007,0.8\n10,0.5,0.03,9,0.99";

    [Fact]
    public void A_map_gives_the_audit_that_its_calls_would()
    {
        var mapped = OfStudy(Printed)
            .Columns(
                Map(
                    "MSE,mse_{q},Wald 80%,MeanSquaredError",
                    "Coverage,cover,Wald 99%,Coverage",
                    "Length,,Wald 99%,MedianLength",
                    "As printed,cover,,"
                )
            );
        var called = OfStudy(Printed)
            .Compare("MSE", "mse_{q}", Narrow, x => x.MeanSquaredError)
            .CompareCoverage("Coverage", "cover", Wide)
            .Beside("Length", row => row[Wide].MedianLength)
            .Beside("As printed", row => row["cover"]);

        Assert.Equal(8, mapped.Count);
        Assert.Equal(called.ToHtml(), mapped.ToHtml());
        Assert.Equal(called.Select(each => each.Agrees()), mapped.Select(each => each.Agrees()));
    }

    [Fact]
    public void The_method_may_depend_on_the_row_or_be_absent()
    {
        StudyMethod? BySize(AuditRow row, string word) => word == "mine" && row.Text("n") == "40" ? Wide : null;

        var audit = OfStudy(Printed).About(Shape);
        var shown = audit.Columns(Map("Bias,,mine,MedianBias"), BySize);
        var median = Row(2, 40, Wide, Shape).Median;
        var expected = audit.Beside("Bias", row =>
            row.Text("n") == "40" ? new Simulated(median.Value - 2, median.Error) : "–"
        );

        Assert.Equal(2, audit.Rows.Count);
        Assert.Equal(expected.ToHtml(), shown.ToHtml());
        var refusal = Assert.Throws<InvalidInputException>(() => audit.Columns(Map("X,cover,mine,Mean"), BySize));
        Assert.Contains("row 3 has no method", refusal.Message);
    }

    [Theory]
    [InlineData("X,cover,Wald,Mean", "row 2: The study has no method \"Wald\". Choose one of: Wald 80%, Wald 99%.")]
    [InlineData("X,cover,Wald 80%,MSE", "row 2: There is no measure \"MSE\". Choose one of: Mean, ")]
    [InlineData("X,cover,Wald 80%,", "row 2: There is no measure \"\"")]
    public void A_mistake_in_a_map_names_its_row_and_the_choices(string line, string expected)
    {
        var refusal = Assert.Throws<InvalidInputException>(() => OfStudy(Printed).Columns(Map(line)));
        Assert.Contains(expected, refusal.Message);
    }

    private static PrintedTable Map(params string[] lines) =>
        Read("header,printed,method,measure\n" + string.Join('\n', lines));
}
