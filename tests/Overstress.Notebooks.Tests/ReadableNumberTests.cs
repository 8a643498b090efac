using System.Text.RegularExpressions;

namespace Overstress.Notebooks.Tests;

public sealed class ReadableNumberTests
{
    [Theory]
    [InlineData(1.545e6, 26000, "1.5×10⁶")]
    [InlineData(154321, 7600, "150 000")]
    [InlineData(1.80342, 0.0041, "1.80")]
    [InlineData(-1.80342, 0.00041, "−1.803")]
    [InlineData(1.80342, 1e-9, "1.803")]
    [InlineData(0.942, 0.012, "0.94")]
    [InlineData(26000, 43000, "30 000 ± 40 000")]
    [InlineData(0.0021, 0.012, "0.00 ± 0.01")]
    [InlineData(0, 0.048, "0.00 ± 0.05")]
    [InlineData(0.5, double.NaN, "0.5")]
    public void A_simulated_value_keeps_the_digits_that_hold(double value, double error, string expected) =>
        Assert.Equal(expected, Plain(Sentence.Of($"{new Simulated(value, error)}")));

    [Fact]
    public void A_table_gives_the_largest_error_once_and_keeps_each_for_the_check()
    {
        var interval = new SimulatedInterval(new(154000, 7600), new(1.26e7, 240000));
        var table = Table.Of(
            "",
            ["Median", "Interval"],
            [
                [new Simulated(1.545e6, 26000), interval],
            ]
        );
        Assert.Contains("(150 000, 13 000 000)", Plain(table), StringComparison.Ordinal);
        Assert.EndsWith("error of each is at most 5% of it.", Plain(table), StringComparison.Ordinal);
        Assert.DoesNotContain('±', table.ToHtml());
        Assert.Contains("data-error=\"26000\"", table.ToHtml(), StringComparison.Ordinal);
        Assert.Contains("1.545×10⁶ ± 2.6×10⁴", Plain(table.WithErrors()), StringComparison.Ordinal);
        Assert.EndsWith("± is the Monte Carlo standard error.", Plain(table.WithErrors()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(9300, 2.2e6, "9300", "2 200 000")]
    [InlineData(0.5, 3.1e-5, "0.50", "0.000031")]
    [InlineData(9300, 2.2e12, "9.3×10³", "2.2×10¹²")]
    [InlineData(3e6, 2.2e7, "3.0×10⁶", "2.2×10⁷")]
    [InlineData(1.6, 1.4e20, "1.6", "1.4×10²⁰")]
    public void A_column_has_one_notation_unless_it_spans_unlike_quantities(
        double first,
        double second,
        string firstShown,
        string secondShown
    )
    {
        var table = Table.Of(
            "",
            ["x"],
            [
                [first],
                [second],
            ]
        );
        Assert.Equal($"x\n{firstShown}\n{secondShown}", Plain(table.Format("S2")));
    }

    [Fact]
    public void No_error_is_printed_as_zero()
    {
        var share = Simulated.Share(1000, 1000);
        Assert.Equal("1.0 ± 0.001", $"{Sentence.Of($"{share:±F1}")}");
        Assert.Equal("100% ± 0.1%", $"{Sentence.Of($"{share:±P0}")}");
        Assert.Equal("1", $"{Sentence.Of($"{new Simulated(1, 0):±}")}");
    }

    [Fact]
    public void A_wide_table_is_split_between_groups_and_loses_no_cell()
    {
        string[] headers = [.. from method in "ABC" from measure in "xyz" select $"{method}|{measure}"];
        var compared = headers.Select((_, i) => Printed.Parse($"{i}.1234").Against(i + 0.1234));
        var html = Table
            .Of(
                "Wide",
                ["Scheme", "n", .. headers],
                [
                    ["II", 30, .. compared],
                ]
            )
            .ToHtml();

        var parts = html.Split("<table")[1..];
        Assert.Equal(3, parts.Length);
        Assert.All(parts, part => Assert.Contains(">II</td><td data-value=\"30\"", part, StringComparison.Ordinal));
        Assert.All(parts, part => Assert.Equal(6, Regex.Count(part, @"data-value=""\d\.1234""")));
        Assert.Contains("Wide (continued)", parts[2], StringComparison.Ordinal);
    }

    private static string Plain(IDisplay display) => $"{display}".Replace('\u202f', ' ');
}
