namespace Overstress.Cli.Tests.Suite;

/// <summary>The costly methods of the shipped study files give the notebooks' own numbers in the first setting.</summary>
public class StudyFileColumnTests
{
    [Fact]
    public void Linex_estimates_of_the_power_generalized_weibull()
    {
        string[] constants = ["-2", "0.001", "2"];
        var study = Read("power-generalized-weibull");
        var stored = StoredTable.Rows("5-power-generalized-weibull", "Table 8.2");

        var ours = RunFirstSetting(study, [.. constants.Select(c => $"LINEX, c = {c}")]);

        Assert.All(constants, c =>
        {
            var column = $"c = {c}|computed";
            var rows = stored.Where(row => row.ContainsKey(column) && row["Scheme"].TextContent == "[1]");
            AssertSame(
                rows.Select(row => row[column].Figure()),
                ours[$"LINEX, c = {c}"].Select(row => row.MeanSquaredError)
            );
        });
    }

    [Fact]
    public void Limits_of_the_intervals_for_competing_risks()
    {
        var study = Read("competing-risks-intervals");
        var stored = StoredTable.Rows("3-competing-risks", "Table 2: limits");
        var methods = new Dictionary<string, string>
        {
            ["ACI"] = study.Methods[0].Name,
            ["BCI"] = study.Methods[1].Name,
        };

        var ours = RunFirstSetting(study, [.. methods.Values]);

        Assert.Equal(stored.Select(row => row["n"].TextContent).Distinct(), study.Cells.Select(cell => $"{cell["n"]}"));
        Assert.All(methods, method =>
        {
            var rows = stored
                .Where(row => row["n"].TextContent == "40" && row["Interval"].TextContent == method.Key)
                .ToList();
            AssertSame(
                rows.Select(row => row["Mean lower|computed"].Figure()),
                ours[method.Value].Select(row => row.MeanLower)
            );
            AssertSame(
                rows.Select(row => row["Mean upper|computed"].Figure()),
                ours[method.Value].Select(row => row.MeanUpper)
            );
        });
    }

    private static Study Read(string name) => StudyFile.Read(Checkout.File("data", "studies", name + ".json")).Study;

    private static ILookup<string, Performance> RunFirstSetting(Study whole, string[] methodNames)
    {
        var methods = whole.Methods.Where(method => methodNames.Contains(method.Name));
        var part = new Study([whole.Cells[0]], whole.Quantities, methods, whole.Replications, whole.Seed)
        {
            CommonRandomNumbers = whole.CommonRandomNumbers,
        };
        return part.Run(null, TestContext.Current.CancellationToken).Rows.ToLookup(row => row.Method.Name);
    }

    private static void AssertSame(IEnumerable<Simulated> stored, IEnumerable<Simulated> ours)
    {
        Assert.NotEmpty(stored);
        Assert.Equal(stored.Count(), ours.Count());
        Assert.All(stored.Zip(ours), pair =>
            Near.Absolute(pair.First.Value, pair.Second.Value, 0.01 * pair.First.Error)
        );
    }
}
