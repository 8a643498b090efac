using System.Diagnostics;
using Overstress.Cli.Documents;
using Overstress.Cli.Execution;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Running;

public sealed class FailureTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    [Fact]
    public async Task A_failing_cell_stops_its_notebook_only_and_stores_nothing()
    {
        Notebook[] failing =
        [
            sandbox.Add(
                "1-throws",
                Sandbox.Setup,
                "var secret = 7;",
                "throw new ArgumentException(\"no <such> life\");",
                "\"not reached\""
            ),
            sandbox.Add("2-has-a-fresh-kernel", Sandbox.Markdown + "# Title", "secret + 1"),
            sandbox.Add(
                "3-cannot-be-shown",
                Sandbox.Setup,
                "class Bad : IDisplay { public string ToHtml() => throw new FormatException(\"no form\"); }",
                "new Bad()"
            ),
            sandbox.Add("4-overflows", "int Deep(int n) => Deep(n + 1) + 1;", "Deep(0)"),
            sandbox.Add("5-exits", "Environment.Exit(0);"),
            sandbox.Add("6-imports-nothing", "#!import absent.csx"),
        ];
        sandbox.Add("7-works", Sandbox.Setup, "Console.ReadLine() ?? Profile.Current.Name");

        var run = (await sandbox.Run("--update", "--profile", "paper")).Expect(1);

        Assert.Matches("1-throws, cell 3 .* threw ArgumentException: no <such> life", run.Error);
        Assert.Matches("2-has-a-fresh-kernel, cell 2 .* does not compile: .*CS0103.*secret", run.Error);
        Assert.Matches("3-cannot-be-shown, cell 3 .* threw FormatException: no form", run.Error);
        Assert.Matches("4-overflows, cell 2 .* ended the kernel's process. Stack overflow", run.Error);
        Assert.Matches("5-exits, cell 1 .* ended the kernel's process", run.Error);
        Assert.Matches("6-imports-nothing, cell 1 .*absent.csx", run.Error);
        Assert.All(failing, notebook => Assert.Equal(notebook.ToJson(), File.ReadAllText(notebook.FilePath)));
        Assert.Equal(
            "paper",
            Assert.Single(Notebook.Read(sandbox.PathOf("notebooks/7-works.ipynb")).Cells[1].Outputs).Text
        );
        Assert.Empty(Notebook.Read(sandbox.PathOf("out/1-throws.ipynb")).Cells[3].Outputs);
        Assert.Contains("no &lt;such&gt; life", sandbox.Read("out/1-throws.html"));
        Assert.Contains("1-throws.html#cell-3", sandbox.Read("out/index.html"));
    }

    [Fact]
    public async Task An_endless_cell_and_a_broken_file_do_not_stop_the_others()
    {
        sandbox.Add("hasty/endless", "while (true) { }");
        sandbox.Write(
            "notebooks/hasty/environment.json",
            """
            {
              "profiles": { "quick": { "cellTimeLimitSeconds": 1 } },
              "tolerances": { "relative": 0, "absolute": 0 }
            }
            """
        );
        sandbox.Write("notebooks/broken.ipynb", "{\n \"cells\": [");
        sandbox.Add("works", "\"done\"");

        var run = (await sandbox.Run("notebooks/hasty", "broken", "works")).Expect(2);

        Assert.Matches("endless, cell 1 .* passed its time limit of 1 s", run.Error);
        Assert.Contains("broken.ipynb is not a notebook that can be run: its JSON is invalid at line 2", run.Error);
        Assert.Equal("done", Assert.Single(Notebook.Read(sandbox.PathOf("out/works.ipynb")).Cells[0].Outputs).Text);
    }

    [Fact]
    public async Task A_killed_run_leaves_the_notebook_whole_and_no_kernel_running()
    {
        var notebook = sandbox.Add(
            "slow",
            """
            System.IO.File.WriteAllText("partial", $"{Environment.ProcessId}");
            System.IO.File.Move("partial", "kernel");
            System.Threading.Thread.Sleep(600_000);
            """
        );
        using var runner = Process.Start(
            KernelProcess.ThisProgram(
                "run",
                notebook.FilePath,
                "--update",
                "--profile",
                "paper",
                "--out",
                sandbox.PathOf("out")
            )
        )!;
        while (!File.Exists(sandbox.PathOf("notebooks/kernel")) && !runner.HasExited)
        {
            await Task.Delay(100);
        }

        using var kernel = Process.GetProcessById(
            int.Parse(sandbox.Read("notebooks/kernel"), System.Globalization.CultureInfo.InvariantCulture)
        );
        runner.Kill();

        await kernel.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
        Assert.Equal(notebook.ToJson(), File.ReadAllText(notebook.FilePath));
    }

    public void Dispose() => sandbox.Dispose();
}
