using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Workspaces;

namespace Overstress.Cli.Tests.Harness;

/// <summary>Stock Jupyter with the kernel that <c>kernel install</c> registers, in a temporary folder only.</summary>
internal static class Jupyter
{
    /// <summary>The notebook as nbconvert executes it, under its own profile unless one is given.</summary>
    public static async Task<Notebook> Execute(string path, string profile = "")
    {
        var nbconvert = OptionalTools.Nbconvert();
        using var home = new JupyterHome();
        await home.PrepareKernel();
        var variables = home.Variables;
        variables[Notebooks.Profile.Variable] = profile;
        var executed = home.Files.PathOf("executed.ipynb");
        (
            await Finished.Run(
                new(nbconvert, ["--to", "notebook", "--execute", path, "--output", executed]),
                home.Files.Root,
                variables
            )
        ).Expect(0);
        return Notebook.Read(executed);
    }

    /// <summary>Executes the unedited notebook under the quick profile, and requires its snapshot's outputs.</summary>
    public static async Task<Notebook> Reproduce(string path)
    {
        // Only under Jupyter does the set-up cell have outputs: the kernel's bootstrap, the styles and plotly.js.
        var (stored, executed) = (Notebook.Read(path), await Execute(path, "quick"));
        var compared = executed.Copy();
        Assert.DoesNotContain(compared.CodeCells[0].Outputs, output =>
            output.Text.Contains("warning", StringComparison.Ordinal)
        );
        compared.CodeCells[0].SetOutputs(1, []);
        var differences = new SnapshotComparison(Workspace.Containing(stored.Folder).Tolerances)
            .Differences(Snapshot.Read(Snapshot.PathFor(stored, "quick")), compared)
            .ToList();
        Assert.True(differences is [], string.Join('\n', differences));
        return executed;
    }

    /// <summary>Requires that Jupyter finds the notebook valid, and would save it byte for byte as it is.</summary>
    public static async Task AssertSavesUnchanged(string path)
    {
        var saved = (
            await Finished.Run(
                new(OptionalTools.Nbconvert(), ["--to", "notebook", "--stdout", "--log-level", "WARN", path]),
                Path.GetTempPath()
            )
        ).Expect(0);
        Assert.Equal("", saved.Error);
        Assert.Equal(await File.ReadAllTextAsync(path), saved.Output);
    }
}
