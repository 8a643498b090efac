using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Kernels;

public sealed class SetupTests
{
    [Fact]
    public async Task A_library_that_is_older_than_the_script_is_named_with_a_remedy()
    {
        // The runner always finds its own library, so the script is made to look in another folder first.
        using var workspace = new Sandbox();
        workspace.Write("earlier/Overstress.Notebooks.dll", "");
        workspace.Replace("notebooks/setup.csx", "AppContext.BaseDirectory", "\"../earlier\"");
        workspace.Add("first", Sandbox.Setup);

        var error = (await workspace.Run()).Expect(1).Error;

        Assert.Contains("library in ../earlier is older than this notebook's setup.csx. Update overstress", error);
    }

    [Fact]
    public async Task Under_Jupyter_the_first_cell_can_be_run_again()
    {
        using var workspace = new Sandbox();
        const string TableCell = """Table.Of("Lives", new[] { new { Life = 1.5 } })""";
        var notebook = workspace.Add("twice", Sandbox.Setup, TableCell, Sandbox.Setup, TableCell);

        var cells = (await Jupyter.Execute(notebook.FilePath)).CodeCells;

        var before = Assert.Single(cells[1].Outputs).Html;
        Assert.Contains("<table", before);
        Assert.Equal(before, Assert.Single(cells[3].Outputs).Html);
    }
}
