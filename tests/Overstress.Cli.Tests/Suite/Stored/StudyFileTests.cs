namespace Overstress.Cli.Tests.Suite;

/// <summary>
/// The shipped study files give the notebooks' own numbers, and not merely ones within Monte Carlo error.
/// </summary>
public class StudyFileTests
{
    [Theory]
    [InlineData("1-half-logistic", "Table 1: simulated", "MLE|MSE|computed", 0, 16)]
    [InlineData("1-half-logistic", "Table 1: simulated", "Bootstrap|MSE|computed", 1, 1)]
    [InlineData("2-step-stress", "Table 1: simulated", "MSE|computed", 4, 36)]
    [InlineData("5-power-generalized-weibull", "Table 8.2", "MLE|computed", 0, 16)]
    [InlineData("5-power-generalized-weibull", "Table 8.2", "Bayes|computed", 2, 1)]
    public void Mean_squared_errors(string notebook, string table, string column, int method, int cells)
    {
        var (quantity, symbol) = notebook[0] switch
        {
            '1' => (0, "β"),
            '2' => (0, "α"),
            _ => (2, "ν"),
        };
        var stored = StoredTable
            .Rows(notebook, table)
            .Where(row => row.ContainsKey(column))
            .Where(row => !row.TryGetValue("Of", out var of) || of.TextContent == symbol);
        AssertSame(
            stored.Take(cells).Select(row => row[column].Figure()),
            Run(notebook, method, quantity, cells).Select(row => row.MeanSquaredError)
        );
    }

    [Fact]
    public void Means_of_competing_risks() =>
        AssertSame(
            StoredTable
                .Rows("3-competing-risks", "Table 1: mean estimates")
                .Take(9)
                .Select(row => row["Mean|computed"].Figure()),
            Run("3-competing-risks", method: 0, quantity: 0, cells: 9).Select(row => row.Mean)
        );

    private static IReadOnlyList<Performance> Run(string notebook, int method, int quantity, int cells)
    {
        var whole = StudyFile.Read(Checkout.File("data", "studies", notebook[2..] + ".json")).Study;
        var part = new Study(
            whole.Cells.Take(cells),
            [whole.Quantities[quantity]],
            [whole.Methods[method]],
            whole.Replications,
            whole.Seed
        )
        {
            CommonRandomNumbers = whole.CommonRandomNumbers,
        };
        return part.Run(null, TestContext.Current.CancellationToken).Rows;
    }

    private static void AssertSame(IEnumerable<Simulated> stored, IEnumerable<Simulated> ours)
    {
        Assert.Equal(ours.Count(), stored.Count());
        Assert.All(stored.Zip(ours), pair =>
            Near.Absolute(pair.First.Value, pair.Second.Value, 0.01 * pair.First.Error)
        );
    }
}
