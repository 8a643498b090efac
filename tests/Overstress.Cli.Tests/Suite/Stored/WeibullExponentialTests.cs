using System.Text.Json.Nodes;
using AngleSharp.Dom;

namespace Overstress.Cli.Tests.Suite;

public class WeibullExponentialTests
{
    private const string Name = "4-weibull-exponential";
    private static readonly string[] Parameters = ["α", "γ", "β", "λ"];
    private static readonly JsonNode Reference = Near.Reference("weibull-exponential");
    private static readonly JsonNode Quadrature = Reference["bayes"]!["reference"]!["lambda_above_1"]!["quadrature"]!;

    [Theory]
    [InlineData("percentile", "percentile_interior")]
    [InlineData("bootstrap-t", "t_as_printed_interior")]
    public void The_bootstrap_limits_agree_with_the_reference(string rows, string block) =>
        AssertLimits(rows, (parameter, level, side) =>
        {
            var expected = Reference["bootstrap"]![$"{block}_{level}"]!;
            return new(
                expected["B100000"]![parameter]![side].Number(),
                expected["mc_sd_at_B10000"]![parameter]![side].Number() / Math.Sqrt(10)
            );
        });

    [Fact]
    public void The_credible_limits_agree_with_quadrature() =>
        AssertLimits("credible", (parameter, level, side) =>
            new(
                Quadrature["quantile_" + (level == "95" ? (string[])["0.025", "0.975"] : ["0.05", "0.95"])[side]]!
                    [parameter]
                    .Number(),
                0
            )
        );

    [Fact]
    public void So_do_the_estimates_under_each_loss() =>
        StoredTable.AssertAgree(
            from loss in StoredTable
                .Rows(Name, "Bayes estimates from the draws")
                .Zip(["squared_error", "linex_0.5", "entropy_0.5", "linex_-0.5", "entropy_-0.5"])
            from parameter in Parameters.Index()
            select (
                $"{loss.Second} of {parameter.Item}:",
                loss.First[parameter.Item].Figure(),
                new Simulated(Quadrature[loss.Second]![parameter.Index].Number(), 0)
            )
        );

    [Fact]
    public void The_conjecture_gives_every_printed_value_of_the_percentile_bootstrap_and_needs_both_its_parts() =>
        Assert.Equal(
            [false, false, false, true],
            StoredTable
                .Rows(Name, "Four ways to resample")
                .Select(row => row["Printed values that agree"].TextContent == "20 of 20")
        );

    [Fact]
    public void The_bootstrap_that_is_written_out_loses_as_many_resamples_as_the_library()
    {
        var shares = StoredTable.Rows(Name, "95% bootstrap intervals of λ").Select(ShareWithNoMaximum).ToArray();

        StoredTable.AssertAgree([("The share with no maximum:", shares[0], shares[1])]);

        static Simulated ShareWithNoMaximum(Dictionary<string, IElement> row)
        {
            var resamples = row["Resamples"].Figure().Value;
            return Simulated.Share((int)Math.Round(row["With no MLE"].Figure().Value * resamples), (int)resamples);
        }
    }

    private static void AssertLimits(string rows, Func<int, string, int, Simulated> expected)
    {
        var stored = StoredTable.Rows(Name, $"Tables 2–5: {rows}");
        Assert.Equal(8, stored.Length);
        StoredTable.AssertAgree(
            from row in stored
            from side in ((string[])["lower", "upper"]).Index()
            let parameter = row["Of"].TextContent
            let level = row["Level (%)"].TextContent
            select (
                $"{side.Item} {level}% limit of {parameter}:",
                row[$"{side.Item}|computed"].Figure(),
                expected(Array.IndexOf(Parameters, parameter), level, side.Index)
            )
        );
    }
}
