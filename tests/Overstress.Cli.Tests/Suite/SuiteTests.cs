using System.Text.RegularExpressions;
using Overstress.Cli.Documents;
using Overstress.Cli.Pages;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Tests.Harness;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Tests.Suite;

/// <summary>What holds for every notebook in <c>notebooks/</c>. A new one joins by being there.</summary>
public sealed class SuiteTests(SuiteRuns runs) : IClassFixture<SuiteRuns>
{
    public static TheoryData<string> Names =>
        [.. new Workspace(Checkout.Root).Notebooks.Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory, MemberData(nameof(Names))]
    public async Task A_quick_run_agrees_with_the_snapshot(string name) => AssertAgrees(name, await runs.Here);

    [Theory, MemberData(nameof(Names))]
    public async Task It_also_agrees_without_AVX2_on_one_core_in_German(string name) =>
        AssertAgrees(name, await runs.Elsewhere);

    [Theory, MemberData(nameof(Names))]
    public async Task It_also_agrees_unedited_under_Jupyter(string name) => await Jupyter.Reproduce(Stored(name));

    [Theory, MemberData(nameof(Names))]
    public async Task The_stored_file_is_valid_and_as_Jupyter_would_save_it(string name) =>
        await Jupyter.AssertSavesUnchanged(Stored(name));

    [Theory, MemberData(nameof(Names))]
    public void The_stored_outputs_are_a_whole_paper_run_and_small(string name)
    {
        var notebook = Notebook.Read(Stored(name));

        Assert.Equal("paper", notebook.Profile);
        Assert.StartsWith(Sandbox.Setup, notebook.CodeCells[0].Source);
        Assert.Equal(
            Enumerable.Range(1, notebook.CodeCells.Count).Cast<int?>(),
            notebook.CodeCells.Select(cell => (int?)cell.Json["execution_count"])
        );
        Assert.Null(notebook.FailedCell);
        Assert.InRange(new FileInfo(Stored(name)).Length, 1, 1_100_000);
        Assert.DoesNotContain(Checkout.Root, notebook.ToJson());
    }

    [Theory, MemberData(nameof(Names))]
    public void The_stored_outputs_are_of_the_code_as_it_stands_and_have_plain_text_and_costs(string name)
    {
        var notebook = Notebook.Read(Stored(name));
        var withHtml = notebook.Cells.SelectMany(cell => cell.Outputs).Where(output => output.Html is not null);

        Assert.StartsWith("Profile.Use(\"paper\")", notebook.CodeCells[1].Source);
        Assert.Equal("paper", OutputProfile.Of(notebook, recordedByRunner: null));
        Assert.NotNull(notebook.RecordedCode);
        Assert.Null(Staleness.Of(notebook));
        Assert.NotNull(CellCosts.Read(notebook));
        Assert.All(withHtml, output => Assert.NotEmpty(output.Data("text/plain") ?? ""));
    }

    [Theory, MemberData(nameof(Names))]
    public async Task Every_result_that_the_quick_profile_changes_says_that_it_is_shortened(string name)
    {
        var quick = Notebook.Read(await runs.Exported(name + ".ipynb"));
        var full = Notebook.Read(Stored(name));

        // The cell that names the profile differs by right.
        var marked = quick.CodeCells.Where(cell => cell.Outputs.Any(OutputProfile.IsShortenedNote));
        var excused = marked.Append(quick.CodeCells[1]).Select(cell => cell.Number).ToHashSet();
        bool IsExcused(Cell cell) => excused.Contains(cell.Number);

        var comparison = new SnapshotComparison(new Workspace(Checkout.Root).Tolerances);
        Assert.Empty(comparison.Differences(Snapshot.Of(full.Without(IsExcused)), quick.Without(IsExcused)));
    }

    [Theory, MemberData(nameof(Names))]
    public void Every_stored_chart_has_a_small_picture(string name)
    {
        var notebook = Notebook.Read(Stored(name));
        var charts = Cli.Pictures.StoredChart.In(notebook).ToList();

        Assert.Equal(ChartsIn(notebook), charts.Count);
        Assert.All(charts, chart => Assert.InRange(chart.Picture?.Length ?? 0, 1000, 40_000));
    }

    [Theory, MemberData(nameof(Names))]
    public async Task The_page_draws_every_chart_and_typesets_every_formula(string name)
    {
        OptionalTools.Katex();
        var executed = Notebook.Read(await runs.Exported(name + ".ipynb"));
        var (charts, _, faults) = await Browser.Inspect(await runs.Exported(name + ".html"));

        Assert.True(faults is [], string.Join('\n', faults));
        Assert.Equal(ChartsIn(executed), charts);
    }

    [Theory, MemberData(nameof(Names))]
    public async Task The_index_links_the_page_and_gives_the_stored_verdicts(string name)
    {
        var index = Markup.Parse(await File.ReadAllTextAsync(await runs.Exported("index.html")));
        var entry = Assert.Single(index.QuerySelectorAll("article"), article =>
            article.QuerySelector($"h2 a[href='{name}.html']") is not null
        );

        Assert.Equal(
            StatedVerdict.In(Notebook.Read(Stored(name))).Select(verdict => $"{verdict.Item} {verdict.Remarks}".Trim()),
            entry.QuerySelectorAll(".item").Select(item => item.TextContent)
        );
    }

    [Theory, MemberData(nameof(Names))]
    public void No_formula_is_left_as_raw_TeX_in_the_prose(string name)
    {
        foreach (var cell in Notebook.Read(Stored(name)).Cells.Where(cell => cell.IsMarkdown))
        {
            var prose = Markup.Parse(Prose.Html(cell.Source));
            prose.QuerySelectorAll(".math, code").ToList().ForEach(element => element.Remove());
            Assert.DoesNotMatch(@"\\[a-zA-Z]+|\$(?!\d)", prose.TextContent);
        }
    }

    [Fact]
    public async Task One_changed_failure_time_in_the_transformer_data_is_caught()
    {
        using var copy = new Sandbox();
        foreach (
            var file in new[] { "data", "notebooks" }.SelectMany(folder =>
                Directory.EnumerateFiles(Checkout.File(folder), "*", SearchOption.AllDirectories)
            )
        )
        {
            copy.Write(Path.GetRelativePath(Checkout.Root, file), await File.ReadAllTextAsync(file));
        }

        copy.Replace("data/power-generalized-weibull/transformers-as-listed.csv", "59.4,", "59.5,");

        Assert.Matches(
            @"5-power-generalized-weibull, cell \d+ .*stored .*computed ",
            (await copy.Run("5-power", "--check")).Expect(1).Error
        );
    }

    private static string Stored(string name) => Checkout.File("notebooks", name + ".ipynb");

    private static int ChartsIn(Notebook notebook) =>
        notebook
            .Cells.SelectMany(cell => cell.Outputs)
            .Sum(output => Regex.Count(output.Html ?? "", "<figure class=\"os-chart"));

    private static void AssertAgrees(string name, Finished run) =>
        Assert.True(
            Regex.IsMatch(run.Output, $"(?m)^{Regex.Escape(name)}: .*agrees with the stored outputs"),
            $"{run.Output}\n{run.Error}"
        );
}
