using System.Text.Json.Nodes;

namespace Overstress.Cli.Tests.Suite;

public class PowerGeneralizedWeibullTests
{
    private const string Name = "5-power-generalized-weibull";

    /// <summary>The stress 160 on the scale where use (50) is 0 and the lowest test stress (70) is 1.</summary>
    private const double HighestStress = (160.0 - 50) / (70 - 50);

    private static readonly string[] Parameters = ["γ", "σ₀", "ν", "θ"],
        Schemes = ["[1]", "[2]", "[10]", "complete 120"];
    private static readonly JsonNode Reference = Near.Reference("power-generalized-weibull", "simulation.json");

    /// <summary>
    /// Each stored column with its place in the reference, and whether it is a mean that a few extreme fits drive.
    /// </summary>
    private static readonly (string Table, string Column, string Block, string Measure, bool HeavyTailed)[] Columns =
    [
        ("Table 8.2", "MLE|computed", "mle", "mse", true),
        ("Table 8.2", "Bayes|computed", "bayes", "mse", false),
        ("Table 8.2", "c = -2|computed", "bayes", "mse_linex_-2", false),
        ("Table 8.2", "c = 0.001|computed", "bayes", "mse", false),
        ("Table 8.2", "c = 2|computed", "bayes", "mse_linex_2", false),
        ("Table 8.3", "MLE|computed", "mle", "rab", true),
        ("Table 8.3", "Bayes|computed", "bayes", "rab", false),
        ("Table 8.4", "Wald length|computed", "mle", "length", true),
        ("Table 8.4", "Credible length|computed", "bayes", "length", false),
        ("Table 8.4", "Wald coverage|computed", "mle", "coverage", false),
        ("Table 8.4", "Credible coverage|computed", "bayes", "coverage", false),
        ("The MLE by its medians", "Median|Estimate", "mle", "median_estimate", false),
        ("The MLE by its medians", "Median|Absolute error", "mle", "median_abs_error", false),
        ("The MLE by its medians", "Median|Length", "mle", "median_length", false),
        ("The MLE by its medians", "Log-Wald coverage", "mle", "log_wald_coverage", false),
    ];

    [Fact]
    public void Tables_8_2_to_8_4_have_every_row_and_agree_with_the_reference() =>
        StoredTable.AssertAgree(
            Columns.SelectMany(column =>
            {
                // A wide table is stored in parts, each with some of its columns.
                var rows = Array.FindAll(StoredTable.Rows(Name, column.Table), row => row.ContainsKey(column.Column));
                Assert.Equal(16 * Parameters.Length, rows.Length);
                return from scheme in Schemes
                    from parameter in Parameters.Index().Skip(column.HeavyTailed ? 2 : 0)
                    let row = rows.Single(row =>
                        row["Scheme"].TextContent == scheme && row["Of"].TextContent == parameter.Item
                    )
                    let expected = Cell(scheme)[column.Block]![column.Measure]!
                    select (
                        $"{scheme}, {parameter.Item}, {column.Block} {column.Measure}:",
                        row[column.Column].Figure(),
                        new Simulated(
                            expected["value"]![parameter.Index].Number(),
                            expected["mcse"]![parameter.Index].Number()
                        )
                    );
            })
        );

    [Fact]
    public void So_does_the_share_of_samples_with_no_maximum() =>
        StoredTable.AssertAgree(
            from scheme in Schemes
            let row = StoredTable.Rows(Name, "Samples with no MLE").Single(row => row["Scheme"].TextContent == scheme)
            let expected = Cell(scheme)["gamma_to_infinity"]!
            select (
                scheme,
                row["Share with no MLE|γ → ∞"].Figure(),
                new Simulated(expected["value"].Number(), expected["mcse"].Number())
            )
        );

    [Theory]
    [InlineData(0, "Share at lower", 0.5)]
    [InlineData(1, "Higher x", HighestStress)]
    [InlineData(1, "Share at lower", HighestStress / (HighestStress + 1))]
    public void The_plans_for_complete_samples_have_their_closed_forms(int row, string column, double expected) =>
        Near.Relative(expected, StoredTable.Rows(Name, "Best plans")[row][column].Figure().Value, 2e-5);

    [Fact]
    public void Only_the_exponential_link_gives_the_printed_errors_of_the_acceleration_factor()
    {
        var agreeing = StoredTable
            .Rows(Name, "The MLE of θ under each link")
            .ToDictionary(
                row => row["φ(S)"].TextContent,
                row => row["Printed MSEs that agree, if from|120 tests"].Figure().Value
            );

        Assert.Equal(16, agreeing["S"]);
        Assert.InRange(agreeing["ln S"], 0, 7);
        Assert.InRange(agreeing["−1/S"], 0, 7);
    }

    [Fact]
    public void So_do_the_checks_of_the_printed_tables() =>
        Assert.Equal(
            ((string[])["impossible_rab", "impossible_length", "coverage_multiple_of_1_over_120"]).Select(key =>
                Reference["printed_table_audit"]![key]!["cells"].Number()
            ),
            StoredTable.Rows(Name, "The printed tables against each other").Select(row => row["Entries"].Figure().Value)
        );

    private static JsonNode Cell(string scheme) => Reference["linear"]![scheme.Replace(' ', '_')]!;
}
