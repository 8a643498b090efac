using System.Text.Json.Nodes;
using AngleSharp.Dom;

namespace Overstress.Cli.Tests.Suite.Stored;

public class StepStressTests
{
    private const string Notebook = "2-step-stress";
    private const string Late = "With a late failure";
    private static readonly string[] Parameters = ["α", "λ", "β"];
    private static readonly (string Header, string Key)[] Methods =
    [
        ("Wald 95%", "wald95"),
        ("log-Wald 95%", "logwald95"),
        ("Wald 99%", "wald99"),
        ("log-Wald 99%", "logwald99"),
    ];

    [Fact]
    public void Bias_and_error_agree_with_the_reference_simulation() =>
        StoredTable.AssertAgree(
            from measure in new[]
            {
                (0, $"{Late}|bias", "bias"),
                (0, $"{Late}|MSE", "mse"),
                (1, $"{Late}|bias", "bias"),
                (1, $"{Late}|MSE", "mse"),
                (2, "Computed|median bias", "median_bias"),
            }
            from row in Rows(measure.Item1, "bias and MSE")
            where row.Expected["bias"] is not null
            select (
                $"{row.Name} {measure}",
                row.Stored[measure.Item2].Figure(),
                Expected(row.Expected, measure.Item3, measure.Item1)
            )
        );

    [Fact]
    public void Coverage_agrees_with_the_reference_simulation() =>
        StoredTable.AssertAgree(
            from parameter in Enumerable.Range(0, 3)
            from row in Rows(parameter, "coverage")
            where row.Expected["bias"] is not null
            from method in Methods
            let percent = row.Stored[$"{Late}|{method.Header}"].Figure()
            select (
                $"{row.Name} {method.Key}",
                new Simulated(percent.Value / 100, percent.Error / 100),
                Expected(row.Expected, method.Key, parameter)
            )
        );

    [Fact]
    public void The_chance_of_no_late_failure_agrees_with_the_reference_exactly_and_by_simulation()
    {
        var rows = Rows(2, "bias and MSE");
        double[] exact = [.. rows.Select(row => row.Stored["No late failure|exact"].Figure().Value)];
        Assert.All(Near.Reference("step-stress")["cells"]!.AsArray().Zip(exact), pair =>
            Near.Absolute(pair.First!["p_no_failure_after_tau"].Number(), pair.Second, 1e-7)
        );
        Assert.Equal(34, exact.Count(chance => chance > 0.5));
        StoredTable.AssertAgree(
            rows.Select(row =>
                (
                    row.Name,
                    row.Stored["No late failure|simulated"].Figure(),
                    new Simulated(row.Expected["share_dropped"].Number(), row.Expected["share_dropped_mcse"].Number())
                )
            )
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void No_row_lacks_the_shape_or_the_scale(int parameter) =>
        Assert.All(
            from row in Rows(parameter, "bias and MSE").Concat(Rows(parameter, "mean limits"))
            from cell in row.Stored
            where cell.Key.EndsWith("|computed", StringComparison.Ordinal)
            select cell.Value.Figure(),
            figure => Assert.True(double.IsFinite(figure.Value) && figure.Error > 0)
        );

    [Fact]
    public void The_best_change_times_agree_with_the_reference()
    {
        var expected = Near.Reference("step-stress")["design"]!["k2_as_in_paper"]!;
        var rows = StoredTable.Rows(Notebook, "The best change time");
        foreach (var (i, key) in new[] { "A_trace", "D_determinant", "var_beta", "trace_log_parameters" }.Index())
        {
            Near.Relative(expected[key]!["tau"].Number(), rows[i]["Best τ"].Figure().Value, 1e-6, key);
            Near.Relative(
                expected[key]!["value_at_printed_tau"].Number(),
                rows[i]["Criterion|at the printed τ"].Figure().Value,
                1e-6,
                key
            );
        }
    }

    private static Simulated Expected(JsonNode cell, string key, int parameter) =>
        new(cell[key]![parameter].Number(), cell[key + "_mcse"]![parameter].Number());

    /// <summary>The 72 stored rows of one kind, each with the reference cell of the same setting.</summary>
    private static (string Name, Dictionary<string, IElement> Stored, JsonNode Expected)[] Rows(
        int parameter,
        string what
    )
    {
        var stored = new[] { "Table 1 (τ = 2)", "Table 2 (τ = 3.5)" }
            .SelectMany(table => StoredTable.Rows(Notebook, $"{table}, {Parameters[parameter]}: {what}"))
            .ToArray();
        var cells = Near.Reference("step-stress", "simulation.json")["cells"]!.AsArray();
        Assert.Equal(
            cells.Select(cell => $"{cell!["k"]}, {cell["n"]}, {cell["m"]}, {cell["scheme"]}"),
            stored.Select(row => row["k, n, m, scheme"].TextContent)
        );
        return
        [
            .. stored.Zip(cells, (row, cell) =>
                (
                    $"{Parameters[parameter]} in Table {cell!["table"]}, row {row["k, n, m, scheme"].TextContent}",
                    row,
                    cell
                )
            ),
        ];
    }
}
