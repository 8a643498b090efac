using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Kernels;

/// <summary>Cells that people write in Jupyter, under the runner.</summary>
public sealed class EverydayCellTests
{
    [Fact]
    public async Task Matrices_plain_charts_html_help_and_timed_cells_show_and_other_commands_are_explained()
    {
        using var workspace = new Sandbox();
        workspace.Add(
            "everyday",
            Sandbox.Setup,
            "MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.Dense(2, 2, (i, j) => 0.5 + (2 * i) + j)",
            """
            var trace = new Plotly.NET.Trace2D("scatter");
            trace.SetProperty("y", new[] { 1, 4, 9 });
            trace.SetProperty("name", "</script>");
            Plotly.NET.GenericChart.ofTraceObject(true, trace)
            """,
            "HTML(\"<b>bold</b>\")",
            "#!time\n40 + 2",
            "Belief.Between?",
            "#!html\n<b>bold</b>"
        );

        var run = (await workspace.Run()).Expect(1);

        var cells = Notebook.Read(workspace.PathOf("out/everyday.ipynb")).CodeCells;
        var matrix = Markup.Parse(cells[1].Outputs.Single().Html!).QuerySelectorAll("tbody tr:last-child > *");
        Assert.Equal([1, 2.5, 3.5], matrix.Select(cell => double.Parse(cell.TextContent, provider: null)));
        var figure = Markup.Parse(cells[2].Outputs.Single().Html!).QuerySelector(".os-chart script")!;
        Assert.Contains("[1,4,9]", figure.TextContent);
        Assert.NotNull(System.Text.Json.Nodes.JsonNode.Parse(figure.TextContent));
        Assert.Equal("<b>bold</b>", cells[3].Outputs.Single().Html);
        Assert.Equal("42", cells[4].Outputs.Single().Text);
        Assert.Contains("with the rest split evenly", cells[5].Outputs.Single().Text);
        Assert.Contains("'#!html' works only under Jupyter", run.Error);
    }
}
