using System.Net;
using System.Net.NetworkInformation;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Kernels;

/// <summary>What a student does, in a real browser, on a real server and kernel.</summary>
public sealed class ClassroomTests
{
    private const string Answer = "Under your prior the B10 life in use is";

    [Fact]
    public async Task Editing_the_prior_changes_the_table_the_paragraph_and_the_chart()
    {
        using var workspace = new Sandbox();
        foreach (
            var file in Directory
                .EnumerateFiles(Checkout.File("data"), "*", SearchOption.AllDirectories)
                .Append(Checkout.File("notebooks", "6-new-priors.ipynb"))
        )
        {
            workspace.Write(
                Path.GetRelativePath(Checkout.Root, file),
                await File.ReadAllTextAsync(file, TestContext.Current.CancellationToken)
            );
        }

        await using var jupyter = new JupyterServer();
        await jupyter.Open(workspace, "notebooks/6-new-priors.ipynb");
        var last = await jupyter.Page.EvaluateExpressionAsync<int>(
            $"code.findIndex(cell => cell.output_area.element[0].textContent.includes('{Answer}'))"
        );
        Assert.True(last > 2, "The notebook no longer states its answer in these words.");

        async Task<string[]> RunFrom(int first)
        {
            await jupyter.Run(first, last);
            var outputs = $"code.slice(0, {last + 1}).map(cell => cell.output_area.element[0])";
            Assert.Equal(
                "",
                await jupyter.Page.EvaluateExpressionAsync<string>(
                    $"{outputs}.map(area => area.querySelector('.output_error')?.innerText ?? '').join('')"
                )
            );
            await jupyter.Until($"{outputs}.every(area => !area.querySelector('.os-chart:not([data-drawn])'))");
            return await jupyter.Page.EvaluateExpressionAsync<string[]>(
                $$"""
                (all => [
                  all('table').find(table => table.innerText.includes('R-hat')).innerText,
                  all('p').find(paragraph => paragraph.innerText.includes('{{Answer}}')).innerText,
                  [...all('.os-chart').at(-1).querySelectorAll('.main-svg .trace path')]
                    .map(path => path.getAttribute('d')).join(),
                ])(selector => {{outputs}}.flatMap(area => [...area.querySelectorAll(selector)]))
                """
            );
        }

        var before = await RunFrom(0);
        Assert.True(
            await jupyter.Page.EvaluateExpressionAsync<bool>("code[2].get_text().includes('Between(1e4, 1e8)')")
        );
        await jupyter.Page.EvaluateExpressionAsync(
            "code[2].set_text(code[2].get_text().replace('Between(1e4, 1e8)', 'Between(1e4, 1e5)'))"
        );
        var after = await RunFrom(2);

        Assert.All(before.Zip(after), seen => Assert.NotEqual(seen.First, seen.Second));
        Assert.Empty(jupyter.Fetched);
    }

    [Fact]
    public async Task A_long_study_shows_progress_and_stops_at_the_interrupt_button_while_the_kernel_lives_on()
    {
        using var workspace = new Sandbox();
        workspace.Add(
            "long",
            Sandbox.Setup,
            """
            var truth = Family.Weibull.With(Acceleration.None).At(("scale", 100), ("shape", 2));
            var cell = new StudyCell(truth, Scheme.Progressive(30, 10, RemovalPattern.Last), ("n", 30));
            Study Of(int replications, StudyMethod method) =>
                new([cell], [Quantity.Life(10)], [method], replications, 1);
            Of(20, StudyMethod.Wald()).Run()
            """,
            "Of(1_000_000, StudyMethod.Percentile(5000)).Run()",
            "Display.All(cell.Plan, Of(20, StudyMethod.Wald()).Run())",
            "Console.Write(Environment.GetEnvironmentVariable(\"DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT\"));"
        );
        await using var jupyter = new JupyterServer();
        await jupyter.Open(workspace, "notebooks/long.ipynb");
        await jupyter.Run(0, 1);
        Assert.Contains("Coverage", await jupyter.Output(1));

        // The kernel's first output tells the page where its HTTP port is.
        var bootstrap = await jupyter.Page.EvaluateExpressionAsync<string>(
            "JSON.stringify(code[0].output_area.outputs[0])"
        );
        var port = new Uri(System.Text.RegularExpressions.Regex.Match(bootstrap, @"http://[\d.]+:\d+").Value).Port;
        var listeners = IPGlobalProperties
            .GetIPGlobalProperties()
            .GetActiveTcpListeners()
            .Where(listener => listener.Port == port)
            .ToList();
        Assert.NotEmpty(listeners);
        Assert.All(listeners, listener => Assert.True(IPAddress.IsLoopback(listener.Address)));

        await jupyter.Page.EvaluateExpressionAsync("code[2].execute()");
        await jupyter.Until("document.querySelector('.os-progress progress')?.value >= 0");
        Assert.Contains("Simulation study", await jupyter.Output(2));
        await jupyter.Page.ClickAsync("[data-jupyter-action='jupyter-notebook:interrupt-kernel']");
        await jupyter.Finish(2);
        Assert.Contains("Stopped by the interrupt button", await jupyter.Output(2));
        Assert.False(
            await jupyter.Page.EvaluateExpressionAsync<bool>(
                "[...document.querySelectorAll('.os-progress')].some(bar => bar.offsetHeight > 0)"
            )
        );

        await Task.Delay(JupyterLab.ReadersPause, TestContext.Current.CancellationToken);
        await jupyter.Run(3, 4);
        Assert.Contains("R = (0×9, 20)", await jupyter.Output(3));
        Assert.Contains(
            await jupyter.Page.EvaluateExpressionAsync<string>(
                "code[1].output_area.element[0].querySelector('table').innerText"
            ),
            await jupyter.Output(3)
        );
        Assert.Equal("1", (await jupyter.Output(4)).Trim());
    }

    [Fact]
    public async Task Progress_leaves_no_trace_under_nbconvert()
    {
        using var workspace = new Sandbox();
        var notebook = workspace.Add(
            "slow",
            Sandbox.Setup,
            """
            var truth = Family.Weibull.With(Acceleration.None).At(("scale", 100), ("shape", 2));
            var cell = new StudyCell(truth, Scheme.Complete(5));
            var slow = StudyMethod.Statistic("slow", (_, _) => { System.Threading.Thread.Sleep(3000); return 1; });
            new Study([cell], [Quantity.Life(10)], [slow], 1, 1).Run();
            """
        );

        Assert.Empty((await Jupyter.Execute(notebook.FilePath)).CodeCells[1].Outputs);
    }
}
