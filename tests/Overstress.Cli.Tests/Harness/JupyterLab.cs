using PuppeteerSharp;

namespace Overstress.Cli.Tests.Harness;

/// <summary>One notebook in JupyterLab 4. In scripts, <c>code</c> is the list of its code cells.</summary>
internal sealed class JupyterLab : IAsyncDisposable
{
    /// <summary>Long enough after an error that the next cell does not count as queued behind it.</summary>
    public static readonly TimeSpan ReadersPause = TimeSpan.FromSeconds(1.5);

    // With these the server asks nothing of other machines.
    private static readonly string[] Options =
    [
        "--expose-app-in-browser",
        "--LabApp.extension_manager=readonly",
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ];

    private readonly JupyterServer server = new();

    public IPage Page => server.Page;

    public IEnumerable<string> Fetched => server.Fetched;

    public async Task Open(Sandbox workspace, string notebook)
    {
        await server.Visit([OptionalTools.JupyterLab(), .. Options], workspace, $"lab/tree/{notebook}");
        await Until(
            "(window.panel = window.jupyterapp?.shell.currentWidget)?.sessionContext?.session?.kernel?.status == 'idle'"
        );
        await Page.EvaluateExpressionAsync(
            "window.code = panel.content.widgets.filter(cell => cell.model.type == 'code'); null"
        );
    }

    public Task Until(string condition) => server.Until(condition);

    /// <summary>Selects a code cell, counted from 0, and gives a command such as "run-all-below".</summary>
    public async Task Command(int cell, string command)
    {
        await Task.Delay(ReadersPause);
        await Page.EvaluateExpressionAsync(
            $$"""
            panel.content.deselectAll();
            panel.content.activeCellIndex = panel.content.widgets.indexOf(code[{{cell}}]);
            window.done = false;
            jupyterapp.commands.execute('notebook:{{command}}').finally(() => window.done = true);
            null
            """
        );
        await Until("done && code.every(cell => cell.model.executionState != 'running')");
    }

    public Task Edit(int cell, string source) =>
        Page.EvaluateFunctionAsync("(cell, source) => code[cell].model.sharedModel.setSource(source)", cell, source);

    /// <summary>Scrolls to a cell, since JupyterLab lays out only what is in view, and gives its output's text.</summary>
    public async Task<string> Output(int cell)
    {
        await Page.EvaluateExpressionAsync($"panel.content.scrollToCell(code[{cell}]).then(() => null)");
        var outputs = $"[...code[{cell}].node.querySelectorAll('.jp-OutputArea-output')]";
        var text = $"{outputs}.map(output => output.innerText).join('').trim()";
        await Until($"{text} || code[{cell}].model.outputs.length == 0");
        return await Page.EvaluateExpressionAsync<string>(text);
    }

    /// <summary>What the Tab key would make of the text, for each match.</summary>
    public Task<string[]> Complete(string typed) =>
        Page.EvaluateFunctionAsync<string[]>(
            """
            async typed => {
              const kernel = panel.sessionContext.session.kernel;
              const { content } = await kernel.requestComplete({ code: typed, cursor_pos: typed.length });
              return content.matches.map(match => typed.slice(0, content.cursor_start) + match);
            }
            """,
            typed
        );

    public ValueTask DisposeAsync() => server.DisposeAsync();
}
