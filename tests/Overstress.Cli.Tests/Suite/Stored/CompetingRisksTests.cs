using System.Globalization;
using System.Text.Json.Nodes;
using AngleSharp.Dom;

namespace Overstress.Cli.Tests.Suite.Stored;

public class CompetingRisksTests
{
    private const string Notebook = "3-competing-risks";
    private static readonly string[] Parameters = ["α₁", "α₂", "λ₁₁", "λ₁₂", "λ₂₁", "λ₂₂"];
    private static readonly JsonNode Reference = Near.Reference("competing-risks", "simulation.json");

    private static readonly Dictionary<string, string> Methods = new()
    {
        ["Wald"] = "wald",
        ["Normal bootstrap"] = "normal_bootstrap",
        ["Log-Wald"] = "logwald",
        ["Percentile"] = "percentile_bootstrap",
    };

    [Fact]
    public void The_estimates_agree_with_the_reference() =>
        StoredTable.AssertAgree(
            from row in Rows("Table 1", 54)
            let cell = Reference["effect_of_p"]!.AsArray().Single(each => Has(each!, row, "n") && Has(each!, row, "p"))!
            from measure in new[] { ("Mean|computed", "mean"), ("Median", "median"), ("MSE of log", "mse_of_log") }
            where IsStable(row, measure.Item1)
            select Pair(row, measure.Item1, cell[measure.Item2]!, Position(row))
        );

    [Fact]
    public void The_shapes_under_other_readings_agree_with_the_reference() =>
        StoredTable.AssertAgree(
            from row in Rows("Mean shapes under other readings", 18)
            let reading = row["reading"].TextContent switch
            {
                "Half fail" => "half",
                "All fail" => "complete",
                _ => "columns_are_failures",
            }
            let cell = Reference["other_readings"]!
                .AsArray()
                .Single(each => Has(each!, row, "n") && (string)each!["reading"]! == reading)!
            select Pair(row, "Mean|computed", cell["mean"]!, Position(row))
        );

    [Fact]
    public void The_mean_limits_agree_with_the_reference() =>
        StoredTable.AssertAgree(
            from row in Rows("Table 2", 36)
            from measure in new[] { ("Mean lower|computed", "mean_lower"), ("Mean upper|computed", "mean_upper") }
            where IsStable(row, measure.Item1)
            select Pair(row, measure.Item1, IntervalOf(row)[measure.Item2]!, Position(row))
        );

    [Fact]
    public void The_median_limits_agree_with_the_reference() =>
        StoredTable.AssertAgree(
            from row in Rows("Median limits", 36)
            from limit in new[] { "lower", "upper" }
            select Pair(row, $"Median {limit}", IntervalOf(row)[$"median_{limit}"]!, Position(row))
        );

    [Fact]
    public void The_coverage_agrees_with_the_reference() =>
        StoredTable.AssertAgree(
            from row in Rows("Coverage of the four intervals", 18)
            from pair in Methods
                .Select(method =>
                    Pair(row, $"Coverage|{method.Key}", Intervals(row)[method.Value]!["coverage"]!, Position(row))
                )
                .Append(
                    Pair(row, "Bootstrap shorter", Intervals(row)["share_bootstrap_shorter_than_wald"]!, Position(row))
                )
            select pair
        );

    [Fact]
    public void The_study_that_is_written_out_covers_as_the_reference_does() =>
        StoredTable.AssertAgree(
            from row in Rows("The 95% Wald interval in 1000 simulated tests", 6)
            from column in new[] { "Coverage|our loop", "Coverage|the library" }
            select Pair(row, column, Reference["intervals"]!["n40_p0.5"]!["wald"]!["coverage"]!, Position(row))
        );

    [Fact]
    public void A_resample_of_the_motors_is_left_out_only_for_the_cause_that_it_lacks()
    {
        const int Resamples = 1000;

        // The fitted chances that a motor fails to ground, at 220 and 240 °C. Ten run at each.
        double[] toGround = [0.15, 0.32];
        var bothHaveOne = toGround.Aggregate(1.0, (product, chance) => product * (1 - Math.Pow(1 - chance, 10)));

        var leftOut = Rows("95% intervals for the motors", 2).Select(row => (int)row["Left out"].Figure().Value);
        Assert.Equal(0, leftOut.First());
        var share = Simulated.Share(leftOut.Last(), Resamples);
        Near.Absolute(1 - bothHaveOne, share.Value, 4 * share.Error);
    }

    private static Dictionary<string, IElement>[] Rows(string caption, int count)
    {
        var rows = StoredTable.Rows(Notebook, caption);
        Assert.Equal(count, rows.Length);
        return rows;
    }

    // A few samples rule any mean that involves λ, so its Monte Carlo error is no yardstick.
    private static bool IsStable(Dictionary<string, IElement> row, string column) =>
        Position(row) < 2 || !column.StartsWith("Mean", StringComparison.Ordinal);

    private static int Position(Dictionary<string, IElement> row) => Array.IndexOf(Parameters, row["Of"].TextContent);

    private static bool Has(JsonNode cell, Dictionary<string, IElement> row, string label) =>
        cell[label].Number() == double.Parse(row[label].TextContent, CultureInfo.InvariantCulture);

    private static JsonNode Intervals(Dictionary<string, IElement> row) =>
        Reference["intervals"]![$"n{row["n"].TextContent}_p0.5"]!;

    // The paper calls the Wald interval ACI, and its bootstrap interval BCI.
    private static JsonNode IntervalOf(Dictionary<string, IElement> row) =>
        Intervals(row)[Methods[row["Interval"].TextContent == "ACI" ? "Wald" : "Normal bootstrap"]]!;

    private static (string, Simulated, Simulated) Pair(
        Dictionary<string, IElement> row,
        string column,
        JsonNode expected,
        int parameter
    ) =>
        (
            $"{column} in {string.Join(", ", row.Values.Take(4).Select(cell => cell.TextContent))}",
            row[column].Figure(),
            new(expected["value"]![parameter].Number(), expected["mcse"]![parameter].Number())
        );
}
