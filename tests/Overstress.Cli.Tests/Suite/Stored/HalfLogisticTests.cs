using AngleSharp.Dom;

namespace Overstress.Cli.Tests.Suite;

public class HalfLogisticTests
{
    private const string Name = "1-half-logistic";

    /// <summary>Each column of the stored tables, with its block and measure in the reference.</summary>
    private static readonly (bool Intervals, string Column, string Block, string Measure)[] Columns =
    [
        (false, "MLE|AVG|computed", "mle_50000", "avg"),
        (false, "MLE|RAB|computed", "mle_50000", "mean_abs_rel_error"),
        (false, "MLE|MSE|computed", "mle_50000", "mse"),
        (false, "Bootstrap|AVG|computed", "boot_mean", "avg"),
        (false, "Bootstrap|RAB|computed", "boot_mean", "mean_abs_rel_error"),
        (false, "Bootstrap|MSE|computed", "boot_mean", "mse"),
        (true, "Wald|length|computed", "mle_50000", "length"),
        (true, "Percentile|length|computed", "percentile", "length"),
        (true, "Mirrored t|length|computed", "t_as_printed", "length"),
        (true, "Wald|coverage|computed", "mle_50000", "coverage"),
        (true, "Percentile|coverage|computed", "percentile", "coverage"),
        (true, "Mirrored t|coverage|computed", "t_as_printed", "coverage"),
        (true, "Standard t|coverage", "t_standard", "coverage"),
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
            from row in StoredAudit.Rows(Name, $"Table {2 * setting - (column.Intervals ? 0 : 1)}: simulated")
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
            select Pair(row, $"MSE|{parameter}", row["case"].TextContent, parameter, "mle_50000", "mse")
        );

    [Theory]
    [InlineData("Percentile")]
    [InlineData("Bootstrap-t")]
    public void The_bootstrap_that_is_written_out_agrees_with_the_library(string interval)
    {
        // A limit from 5000 resamples has a Monte Carlo error of about 1% of it, and the library's of less.
        const double FourErrors = 0.05;
        var rows = StoredTable.Rows(Name, "90% intervals for λ");

        var row = Assert.Single(rows, each => each["Interval"].TextContent == interval);
        foreach (var limit in (int[])[0, 1])
        {
            Near.Relative(row["The library"].Figure(limit).Value, row["Our code"].Figure(limit).Value, FourErrors);
        }
    }

    private static (string What, Simulated Ours, Simulated Reference) Pair(
        Dictionary<string, IElement> row,
        string column,
        string setting,
        string parameter,
        string block,
        string measure
    )
    {
        var key = $"{row["n"].TextContent} {row["m"].TextContent} {row["scheme"].TextContent}";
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
