using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Running;

public sealed class StoredOutputTests(StoredSample sample) : IClassFixture<StoredSample>
{
    private const string Stored = "notebooks/sample.ipynb";

    [Fact]
    public void A_quick_update_writes_the_snapshot_and_leaves_the_notebook()
    {
        Assert.Equal(sample.BeforeUpdates, sample.AfterQuickUpdate);
        Assert.Contains(
            """["verdict on Table 1","not-judged"]""",
            sample.Workspace.Read("notebooks/snapshots/sample.quick.json")
        );
    }

    [Fact]
    public void A_paper_update_stores_outputs_and_verdicts_and_keeps_unknown_metadata()
    {
        var notebook = Notebook.Read(sample.Workspace.PathOf(Stored));

        Assert.Contains("| Table 1 | reproduced |", notebook.Cells[0].Source);
        Assert.Contains("More prose", notebook.Cells[0].Source);
        Assert.Empty(notebook.CodeCells[0].Outputs);
        Assert.Equal(
            ["mean 2.833 </pre><script>console.error('injected')</script>\n", "longest", "4.75"],
            notebook.CodeCells[1].Outputs.Select(output => output.Text)
        );
        Assert.Equal("done", Assert.Single(notebook.CodeCells[^1].Outputs).Text);
        Assert.All(notebook.Cells, cell => Assert.Equal(["kept"], cell.Tags));
        Assert.Contains("\"week\": 3", notebook.ToJson());
    }

    [Fact]
    public async Task Updating_again_changes_nothing()
    {
        using var copy = sample.Copy();

        (await copy.Run("--update", "--profile", "paper")).Expect(0);

        Assert.Equal(sample.Workspace.Read(Stored), copy.Read(Stored));
    }

    [Theory]
    [InlineData("quick")]
    [InlineData("paper")]
    public async Task A_changed_data_value_is_caught_in_text_table_and_chart(string profile)
    {
        using var copy = sample.Copy();
        copy.Replace("data/lives.csv", "2.5", "2.51");

        var run = (await copy.Run("--check", "--profile", profile)).Expect(1);

        Assert.Matches("sample, cell 4 .*stored \"mean 2.833 .*computed \"mean 2.837 ", run.Error);
        Assert.Matches(@"sample, cell 5 .*table lives row 3, column 1, value: stored 2\.5, computed 2\.51", run.Error);
        Assert.Matches(@"sample, cell 6 .*chart trace 1, y\[1\]: stored 2\.5, computed 2\.51", run.Error);
        Assert.Equal(sample.Workspace.Read(Stored), copy.Read(Stored));
    }

    [Fact]
    public async Task The_check_passes_on_another_machine_and_the_index_keeps_the_paper_verdicts()
    {
        using var copy = sample.Copy();
        copy.Add(
            "witness",
            "$\"{System.Runtime.Intrinsics.X86.Avx2.IsSupported} {Environment.ProcessorCount} "
                + "{System.Globalization.CultureInfo.InstalledUICulture}\""
        );

        var run = (await Finished.Overstress(copy.Root, ["run", "--check"], Finished.OtherMachine)).Expect(1);

        Assert.Matches("sample: .*agrees", run.Output);
        Assert.Contains("witness, no outputs of the quick profile are stored", run.Error);
        Assert.Contains(OperatingSystem.IsLinux() ? "False 1 de-DE" : "False 1 ", copy.Read("out/witness.ipynb"));
        Assert.Contains("Quick profile", copy.Read("out/sample.html"));
        Assert.Equal(
            "Table 1 reproduced",
            Markup.Words(Markup.Parse(copy.Read("out/index.html")).QuerySelector(".findings li")!)
        );
    }

    [Fact]
    public void Edited_verdicts_in_brief_fail_the_check()
    {
        using var copy = sample.Copy();
        var executed = Notebook.Read(copy.PathOf(Stored));
        copy.Replace(Stored, "| Table 1 | reproduced |", "| Table 1 | not reproduced |");

        Assert.Empty(StoredOutputs.Check(executed, executed, new(0, 0)).Differences);
        Assert.Contains(
            "verdicts in brief",
            Assert.Single(StoredOutputs.Check(Notebook.Read(copy.PathOf(Stored)), executed, new(0, 0)).Differences)
        );
    }

    [Fact]
    public void An_update_never_overwrites_an_edit_made_during_the_run()
    {
        using var copy = sample.Copy();
        var atStart = Notebook.Read(copy.PathOf(Stored));
        copy.Replace(Stored, "More prose", "Newer prose");

        Assert.Throws<InvalidInputException>(() => StoredOutputs.Update(atStart, atStart.Copy()));
        Assert.Contains("Newer prose", copy.Read(Stored));
    }

    [Fact]
    public async Task The_stored_notebook_is_valid_and_as_Jupyter_would_save_it() =>
        await Jupyter.AssertSavesUnchanged(sample.Workspace.PathOf(Stored));

    [Fact]
    public async Task Jupyter_gives_the_same_outputs_and_draws_charts_without_a_network()
    {
        using var copy = sample.Copy();
        var executed = await Jupyter.Reproduce(copy.PathOf(Stored));
        var ours = executed
            .Cells.SelectMany(cell => cell.Outputs)
            .Select(output => output.Html)
            .Where(html => html?.Contains("os-", StringComparison.Ordinal) == true);

        // Jupyter's page has a module loader, to which plotly.js would otherwise hand itself.
        copy.Write(
            "jupyter.html",
            "<!doctype html><meta charset=utf-8><script>define = () => {}; define.amd = {};</script>"
                + string.Concat(ours)
        );
        var (charts, _, faults) = await Browser.Inspect(copy.PathOf("jupyter.html"));

        Assert.Empty(faults);
        Assert.Equal(1, charts);
    }

    [Theory]
    [InlineData("sample.html", 1, 2)]
    [InlineData("index.html", 1, 1)]
    public async Task The_pages_work_from_disk(string page, int charts, int formulas)
    {
        OptionalTools.Katex();
        var found = await Browser.Inspect(sample.Workspace.PathOf($"out/{page}"));

        Assert.Empty(found.Faults);
        Assert.Equal((charts, formulas), (found.Charts, found.Formulas));
    }

    [Fact]
    public async Task The_browser_check_notices_a_broken_page()
    {
        OptionalTools.Katex();
        sample.Workspace.Write(
            "out/broken.html",
            sample
                .Workspace.Read("out/sample.html")
                .Replace(@"\ell", @"\nonsense")
                .Replace("plotly.min.js", "absent.js")
        );

        var faults = string.Join('\n', (await Browser.Inspect(sample.Workspace.PathOf("out/broken.html"))).Faults);

        Assert.All(["chart not drawn", "formula not typeset", "console error", "not loaded"], fault =>
            Assert.Contains(fault, faults)
        );
    }
}
