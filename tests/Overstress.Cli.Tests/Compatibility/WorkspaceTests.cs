using System.Text.Json.Nodes;
using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Tests.Compatibility;

/// <summary>The release's notebooks, with its own set-up script, settings, data and snapshots.</summary>
public sealed class WorkspaceTests(ReleasedRun run) : IClassFixture<ReleasedRun>
{
    public static TheoryData<string> Names => ReleasedFiles.NamesIn("workspace/notebooks", ".ipynb");

    [Theory, MemberData(nameof(Names))]
    public async Task A_notebook_runs_to_its_end_and_any_difference_is_put_down_to_the_version(string name)
    {
        var check = await run.Check;

        var lines = check.Output.ReplaceLineEndings("\n").Split('\n');
        var outcome = Array.Find(lines, line => line.StartsWith($"{name}: ran in", StringComparison.Ordinal));
        Assert.True(outcome is not null, check.Output + check.Error);

        // Displays may improve and wrong results be corrected, so the outputs need not agree.
        if (!outcome.EndsWith("agrees with the stored outputs", StringComparison.Ordinal))
        {
            Assert.Matches($"error: {name}, .*\n.*stored by version 0.1.0", check.Error);
        }
    }

    [Theory, MemberData(nameof(Names))]
    public async Task Its_solutions_still_give_answers_that_the_released_keys_accept(string name)
    {
        await run.Check;
        var released = Keys(Read($"notebooks/{name}.ipynb"));
        var today = Keys(Read($"out/{name}.ipynb"));

        Assert.NotEmpty(released);
        foreach (var (exercise, key) in released)
        {
            Near.Relative(
                key["Answer"].Number(),
                today[exercise]["Answer"].Number(),
                key["Tolerance"].Number(),
                exercise
            );
        }
    }

    [Theory, MemberData(nameof(Names))]
    public void A_notebook_and_its_snapshot_open_whole(string name)
    {
        var notebook = Read($"notebooks/{name}.ipynb");
        var snapshotPath = Snapshot.PathFor(notebook, "quick");
        var snapshot = Snapshot.Read(snapshotPath);

        Assert.Equal(File.ReadAllText(notebook.FilePath), notebook.ToJson());
        Assert.Equal(File.ReadAllText(snapshotPath), snapshot.ToJson());
        Assert.Equal(notebook.CodeCells.Count, snapshot.Cells.Count);
        Assert.Equal("paper", notebook.Profile);
        Assert.Equal("0.1.0", notebook.StoredBy);
        Assert.Equal("0.1.0", snapshot.StoredBy);
    }

    [Fact]
    public async Task Its_settings_are_still_obeyed()
    {
        var workspace = new Workspace(run.Files.PathOf("workspace"));
        await run.Check;
        var outputs = Read("out/1-half-logistic.ipynb").Cells.SelectMany(cell => cell.Outputs);

        Assert.Equal(new Tolerances(Relative: 2e-5, Absolute: 1e-8), workspace.Tolerances);
        Assert.Equal(TimeSpan.FromSeconds(120), workspace.CellTimeLimit("quick"));
        Assert.Equal(TimeSpan.FromSeconds(1800), workspace.CellTimeLimit("paper"));
        Assert.Contains(outputs, output => output.Html?.Contains("20180101", StringComparison.Ordinal) == true);
    }

    private static Dictionary<string, JsonNode> Keys(Notebook notebook) =>
        ExerciseCells
            .Keys(notebook)
            .ToDictionary(key => key.Exercise, key => JsonNode.Parse(Convert.FromBase64String(key.Value))!);

    private Notebook Read(string name) => Notebook.Read(run.Files.PathOf($"workspace/{name}"));
}
