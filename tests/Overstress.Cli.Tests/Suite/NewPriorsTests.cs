using System.Globalization;
using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Suite;

/// <summary>A reader edits the one cell of <c>6-new-priors</c>, and everything below follows.</summary>
public sealed class NewPriorsTests(NewPriorsTests.Edits edits) : IClassFixture<NewPriorsTests.Edits>
{
    private static readonly Notebook Stored = Notebook.Read(Checkout.File("notebooks", "6-new-priors.ipynb"));

    [Theory]
    [InlineData(1, "half-logistic")]
    [InlineData(2, "in steps")]
    [InlineData(3, "inverse Weibull")]
    [InlineData(4, "hazard factor")]
    public void Each_other_paper_runs_with_good_diagnostics(int paper, string model)
    {
        var notebook = edits.Executed($"paper-{paper}");

        Assert.Null(notebook.FailedCell);
        Assert.Contains(model, Html(notebook));
        Assert.Contains("Features outside", Html(notebook));
        Assert.DoesNotContain("os-warning", Html(notebook));
        Assert.DoesNotContain("This prior was accepted", Html(notebook));
    }

    [Fact]
    public void A_pessimistic_belief_shortens_the_life() =>
        Assert.InRange(MedianLife(edits.Executed("pessimist")), 1e3, MedianLife(Stored) / 10);

    [Theory]
    [InlineData("impossible", "The prior on shape", "Between, Gamma, Lognormal")]
    [InlineData("unknown", "no parameter 'shap'", "scale, slope, shape, power")]
    [InlineData("missing", "Nothing is said of scale, shape except through B10", "scale, slope, shape, power")]
    public void A_mistake_is_named_with_the_choices(string edit, string mistake, string choices)
    {
        var error = Assert
            .Single(edits.Executed(edit).Cells.SelectMany(cell => cell.Outputs), output => output.IsError)
            .Text;

        Assert.Contains(mistake, error);
        Assert.Contains(choices, error);
    }

    private static string Html(Notebook notebook) =>
        string.Concat(notebook.Cells.SelectMany(cell => cell.Outputs).Select(output => output.Html));

    private static double MedianLife(Notebook notebook) =>
        double.Parse(
            Markup
                .Parse(Html(notebook))
                .QuerySelectorAll("p")
                .Single(p => p.TextContent.StartsWith("Under your prior the B10 life", StringComparison.Ordinal))
                .QuerySelector("[data-value]")!
                .GetAttribute("data-value")!,
            CultureInfo.InvariantCulture
        );

    /// <summary>Edited copies of the notebook, each cut off where its test has seen enough, and run together.</summary>
    public sealed class Edits : IAsyncLifetime
    {
        private const string Shape = """("shape", Between(0.5, 3)), """;
        private readonly Sandbox sandbox = new();

        public async ValueTask InitializeAsync()
        {
            foreach (var file in Directory.EnumerateFiles(Checkout.File("data"), "*.csv", SearchOption.AllDirectories))
            {
                sandbox.Write(Path.GetRelativePath(Checkout.Root, file), await File.ReadAllTextAsync(file));
            }

            foreach (var paper in Enumerable.Range(1, 4))
            {
                Add($"paper-{paper}", "var paper = 5;", $"var paper = {paper};", until: "## Does Bayes beat");
            }

            Add("pessimist", "(B10, Between(1e4, 1e8))", "(B10, Between(1e3, 1e4))");
            Add("impossible", Shape, """("shape", Between(3, 0.5)), """);
            Add("unknown", Shape, """("shap", Between(0.5, 3)), """);
            Add("missing", Shape, "");
            (await sandbox.Run()).Expect(1);
        }

        public ValueTask DisposeAsync()
        {
            sandbox.Dispose();
            return ValueTask.CompletedTask;
        }

        internal Notebook Executed(string name) => Notebook.Read(sandbox.PathOf($"out/{name}.ipynb"));

        private void Add(string name, string text, string replacement, string until = "## 3.")
        {
            Assert.Contains(Stored.Cells, cell => cell.Source.Contains(until, StringComparison.Ordinal));
            var code = Stored
                .Cells.TakeWhile(cell => !cell.Source.Contains(until, StringComparison.Ordinal))
                .Where(cell => cell.IsCode)
                .Select(cell => cell.Source)
                .ToArray();
            Assert.Single(code, source => source.Contains(text, StringComparison.Ordinal));
            sandbox.Add(name, [.. code.Select(source => source.Replace(text, replacement, StringComparison.Ordinal))]);
        }
    }
}
