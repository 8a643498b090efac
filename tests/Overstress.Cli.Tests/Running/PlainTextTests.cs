using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Running;

/// <summary>Each output has plain text beside its HTML, for viewers that show no HTML.</summary>
public sealed class PlainTextTests(StoredSample sample) : IClassFixture<StoredSample>
{
    private string Stored => sample.Workspace.PathOf("notebooks/sample.ipynb");

    [Fact]
    public void A_table_a_chart_and_a_verdict_are_stored_as_text_too()
    {
        var outputs = Notebook.Read(Stored).Cells.SelectMany(cell => cell.Outputs);
        var texts = outputs.Where(output => output.Html is not null).Select(output => output.Data("text/plain"));

        Assert.Collection(
            texts,
            table => Assert.Matches(@"^Lives\nLife +Logarithm .*\n1\.25", table),
            chart => Assert.Contains("Lives: Life (h) against Rank", chart),
            verdict => Assert.Contains("The shortest life is 1.25", verdict)
        );
    }

    [Fact]
    public async Task A_value_inside_a_tuple_or_a_list_shows_its_text()
    {
        using var sandbox = new Sandbox();
        sandbox.Add("inner", Sandbox.Setup, """(Sentence.Of($"First."), new[] { Sentence.Of($"Second.") })""");

        (await sandbox.Run()).Expect(0);

        var output = Assert.Single(Notebook.Read(sandbox.PathOf("out/inner.ipynb")).Cells[1].Outputs);
        Assert.Matches(@"(?s)First\..*Second\.", output.Text);
    }

    [Fact]
    public void Outputs_stored_without_it_still_agree()
    {
        var executed = Notebook.Read(Stored);
        var released = executed.Copy();
        foreach (var output in released.Cells.SelectMany(cell => cell.Outputs).Where(each => each.Html is not null))
        {
            Assert.True(output.Json["data"]!.AsObject().Remove("text/plain"));
        }

        Assert.Empty(StoredOutputs.Check(released, executed, new Tolerances(0, 0)).Differences);
    }
}
