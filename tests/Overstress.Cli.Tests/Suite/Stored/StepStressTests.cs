using System.Text.Json.Nodes;
using AngleSharp.Dom;

namespace Overstress.Cli.Tests.Suite.Stored;

public class StepStressTests
{
    private const string Notebook = "2-step-stress";
    private const string Late = "With a late failure";
    private static readonly string[] Parameters = ["α", "λ", "β"];
    private static readonly string[] SizeAndScheme = ["k", "n", "m", "scheme"];
    private static readonly JsonNode[] Settings =
    [
        .. Near.Reference("step-stress", "simulation.json")["cells"]!.AsArray().OfType<JsonNode>(),
    ];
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
            from row in Estimates(measure.Item1)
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
            from row in Rows("Coverage in tests with a late failure", parameter)
            where row.Expected["bias"] is not null
            from method in Methods
            let percent = row.Stored[method.Header].Figure()
            select (
                $"{row.Name} {method.Key}",
                new Simulated(percent.Value / 100, percent.Error / 100),
                Expected(row.Expected, method.Key, parameter)
            )
        );

    [Fact]
    public void The_chance_of_no_late_failure_agrees_with_the_reference_exactly_and_by_simulation()
    {
        var rows = Estimates(2);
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
            from row in Estimates(parameter)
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

    /// <summary>The rows of Tables 1 and 2 for a parameter, of which those of β have a table of their own.</summary>
    private static Row[] Estimates(int parameter)
    {
        Row[] rows =
            Parameters[parameter] == "β"
                ? Rows("Tables 1 and 2: the acceleration factor", parameter)
                : [.. Rows("Table 1: simulated", parameter, "2"), .. Rows("Table 2: simulated", parameter, "3.5")];

        Assert.Equal(Settings.Select(KeyOf), rows.Select(row => KeyOf(row.Expected)));
        return rows;
    }

    /// <summary>A parameter's stored rows, each with the reference for the same setting.</summary>
    /// <param name="caption">How the table's caption starts.</param>
    /// <param name="parameter">The index of the parameter.</param>
    /// <param name="changeTime">That of the whole table, if it has no column for it.</param>
    private static Row[] Rows(string caption, int parameter, string? changeTime = null) =>
        [
            .. from row in StoredAudit.Rows(Notebook, caption)
            where row["Of"].TextContent == Parameters[parameter]
            let table = (changeTime ?? row["τ"].TextContent) == "2" ? 1 : 2
            let key = $"{table}: {string.Join(", ", SizeAndScheme.Select(label => row[label].TextContent))}"
            select new Row($"{Parameters[parameter]} in Table {key}", row, Settings.Single(each => KeyOf(each) == key)),
        ];

    private static string KeyOf(JsonNode setting) =>
        $"{setting["table"]}: {string.Join(", ", SizeAndScheme.Select(label => setting[label]))}";

    private sealed record Row(string Name, Dictionary<string, IElement> Stored, JsonNode Expected);
}
