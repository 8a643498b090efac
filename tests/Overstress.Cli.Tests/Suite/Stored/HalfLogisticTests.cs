using AngleSharp.Dom;

namespace Overstress.Cli.Tests.Suite;

public class HalfLogisticTests
{
    private const string Name = "1-half-logistic";

    /// <summary>Each column of the stored tables, with its block and measure in the reference.</summary>
    private static readonly (bool Intervals, string Part, string Column, string Block, string Measure)[] Columns =
    [
        (false, "MLE", "AVG|computed", "mle_50000", "avg"),
        (false, "MLE", "RAB|computed", "mle_50000", "mean_abs_rel_error"),
        (false, "MLE", "MSE|computed", "mle_50000", "mse"),
        (false, "bootstrap", "AVG|computed", "boot_mean", "avg"),
        (false, "bootstrap", "RAB|computed", "boot_mean", "mean_abs_rel_error"),
        (false, "bootstrap", "MSE|computed", "boot_mean", "mse"),
        (true, "mean length", "Wald|computed", "mle_50000", "length"),
        (true, "mean length", "Percentile|computed", "percentile", "length"),
        (true, "mean length", "Bootstrap-t|computed", "t_as_printed", "length"),
        (true, "coverage", "Wald|computed", "mle_50000", "coverage"),
        (true, "coverage", "Percentile|computed", "percentile", "coverage"),
        (true, "coverage", "t, (25)|computed", "t_as_printed", "coverage"),
        (true, "coverage", "t, standard", "t_standard", "coverage"),
    ];

    private static readonly System.Text.Json.Nodes.JsonNode Reference = Near.Reference(
        "half-logistic",
        "simulation.json"
    );

    [Fact]
    public void Every_figure_of_Tables_1_to_4_agrees_with_the_reference()
    {
        var figures = (
            from setting in (int[])[1, 2]
            from column in Columns
            from row in StoredTable.Rows(Name, $"Table {2 * setting - (column.Intervals ? 0 : 1)}, {column.Part}")
            select Pair(row, column.Column, $"{setting}", row["Of"].TextContent, column.Block, column.Measure)
        ).ToArray();

        Assert.Equal(32 * 2 * Columns.Length, figures.DistinctBy(figure => figure.What).Count());
        StoredTable.AssertAgree(figures);
    }

    [Fact]
    public void So_does_the_longer_comparison_of_the_schemes() =>
        StoredTable.AssertAgree(
            from row in StoredTable.Rows(Name, "The schemes compared")
            from parameter in (string[])["β", "λ"]
            select Pair(row, $"MSE|{parameter}", row["Case"].TextContent, parameter, "mle_50000", "mse")
        );

    private static (string What, Simulated Ours, Simulated Reference) Pair(
        Dictionary<string, IElement> row,
        string column,
        string setting,
        string parameter,
        string block,
        string measure
    )
    {
        var key = $"{row["n"].TextContent} {row["m"].TextContent} {row["Scheme"].TextContent}";
        var cell = Reference[$"case{setting}"]!["cells"]!
            .AsArray()
            .Single(each => $"{each!["n"]} {each["m"]} {each["scheme"]}" == key)!;
        var expected = cell[block]![measure]![parameter == "β" ? 0 : 1].Numbers();
        return (
            $"case {setting}, {key}, {parameter}, {block} {measure}:",
            row[column].Figure(),
            new(expected[0], expected[1])
        );
    }
}
