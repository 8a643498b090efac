using System.Text.Json;
using Overstress.Cli.Documents;
using Overstress.Cli.Kernels;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Compatibility;

/// <summary>The kernel that the release registered with Jupyter.</summary>
public sealed class KernelSpecTests
{
    private const string Spec = "data/kernels/.net-csharp/kernel.json";

    [Fact]
    public void It_is_known_as_ours_so_installing_again_needs_no_replace()
    {
        using var home = new JupyterHome();
        home.Files.Write(Spec, ReleasedFiles.Text("kernel.json"));

        Assert.True(new KernelSpec(home.Files.PathOf("data")).IsOurs);
    }

    [Fact]
    public async Task With_the_released_set_up_script_it_runs_a_released_notebook_on_todays_library()
    {
        var nbconvert = OptionalTools.Nbconvert();
        using var files = new ReleasedFiles("student/");
        using var home = new JupyterHome();
        await home.PrepareKernel();
        var spec = ReleasedFiles
            .Text("kernel.json")
            .Replace("{tool}", InJson(Path.GetDirectoryName(OptionalTools.JupyterKernel())!))
            .Replace("{dotnet}", InJson(Path.GetDirectoryName(InteractiveTool.Host)!))
            .Replace("{library}", InJson(AppContext.BaseDirectory));
        home.Files.Write(Spec, spec);
        var notebook = files.PathOf("student/notebooks/7-your-own-data.ipynb");
        var executed = files.PathOf("executed.ipynb");

        string[] arguments = ["--to", "notebook", "--execute", notebook, "--output", executed];
        (await Finished.Run(new(nbconvert, arguments), files.Root, home.Variables)).Expect(0);

        Assert.Equal([("7.2", "unanswered"), ("7.3", "unanswered")], ExerciseCells.Results(Notebook.Read(executed)));
    }

    private static string InJson(string path) => JsonEncodedText.Encode(path).Value;
}
