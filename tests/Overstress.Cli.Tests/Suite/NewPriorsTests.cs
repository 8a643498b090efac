using System.Globalization;
using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Suite;

/// <summary>A reader edits the one cell of <c>6-new-priors</c>, and everything below follows.</summary>
public sealed class NewPriorsTests(NewPriorsTests.Edits edits) : IClassFixture<NewPriorsTests.Edits>
{
    private static readonly Notebook Stored = Notebook.Read(Checkout.File("notebooks", "6-new-priors.ipynb"));

    private static readonly string CellToEdit = Stored
        .Cells.Single(cell => cell.IsCode && cell.Source.StartsWith("var path", StringComparison.Ordinal))
        .Source;

    /// <summary>A reader's own file, and then the five papers.</summary>
    private static readonly string[] Examples =
    [
        .. Stored
            .Cells.Single(cell => cell.Source.Contains("### Examples to paste", StringComparison.Ordinal))
            .Source.Split("```csharp\n")
            .Skip(1)
            .Select(rest => rest.Split("```")[0]),
    ];

    [Theory]
    [InlineData(0, "Arrhenius")]
    [InlineData(1, "half-logistic")]
    [InlineData(2, "in steps")]
    [InlineData(3, "inverse Weibull")]
    [InlineData(4, "hazard factor")]
    public void Each_example_to_paste_runs_through_every_step(int example, string model)
    {
        var notebook = edits.Executed($"example-{example}");
        var html = Html(notebook);

        Assert.Null(notebook.FailedCell);
        Assert.Contains(model, html);
        Assert.Contains("Features outside", html);
        Assert.Contains("No belief is at odds with the data", html);
        Assert.DoesNotContain("Do not trust these draws", html);
    }

    [Fact]
    public void The_last_example_restores_the_cell() =>
        Assert.Equal(WithoutComments(CellToEdit), WithoutComments(Examples[5]));

    [Fact]
    public void An_absurd_belief_shortens_the_life_and_is_named_beside_it()
    {
        var notebook = edits.Executed("absurd");

        Assert.InRange(MedianLife(notebook), 1, 2);
        Assert.Contains("conflict", notebook.Cells[^1].Outputs.Single().Html);
        Assert.Contains("The belief about B10", notebook.Cells[^1].Outputs.Single().Html);
    }

    [Fact]
    public void A_misspelt_name_is_named_with_the_choices()
    {
        var outputs = edits.Executed("misspelt").Cells.SelectMany(cell => cell.Outputs);
        var error = Assert.Single(outputs, output => output.IsError).Text;

        Assert.Contains("no parameter 'slop'. Choose one of: scale, slope, shape, power", error);
    }

    private static string WithoutComments(string code) =>
        string.Join('\n', code.Trim().Split('\n').Select(line => line.Split("//")[0].TrimEnd()));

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
        private readonly Sandbox sandbox = new();

        public async ValueTask InitializeAsync()
        {
            foreach (var file in Directory.EnumerateFiles(Checkout.File("data"), "*.csv", SearchOption.AllDirectories))
            {
                sandbox.Write(Path.GetRelativePath(Checkout.Root, file), await File.ReadAllTextAsync(file));
            }

            foreach (var example in Enumerable.Range(0, 5))
            {
                Add($"example-{example}", Examples[example], until: "## What to take away");
            }

            const string AfterTheAnswer = "### When prior and data conflict";
            Add("absurd", CellToEdit.Replace("1e4, 1e8", "1, 2", StringComparison.Ordinal), AfterTheAnswer);
            Add("misspelt", CellToEdit.Replace("slope", "slop", StringComparison.Ordinal), AfterTheAnswer);
            (await sandbox.Run()).Expect(1);
        }

        public ValueTask DisposeAsync()
        {
            sandbox.Dispose();
            return ValueTask.CompletedTask;
        }

        internal Notebook Executed(string name) => Notebook.Read(sandbox.PathOf($"out/{name}.ipynb"));

        private void Add(string name, string edited, string until)
        {
            Assert.Contains(Stored.Cells, cell => cell.Source.Contains(until, StringComparison.Ordinal));
            var code = Stored
                .Cells.TakeWhile(cell => !cell.Source.Contains(until, StringComparison.Ordinal))
                .Where(cell => cell.IsCode)
                .Select(cell => cell.Source)
                .ToArray();
            sandbox.Add(name, [.. code.Select(source => source == CellToEdit ? edited : source)]);
        }
    }
}
