using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using PuppeteerSharp;

namespace Overstress.Cli.Tests.Harness;

/// <summary>Jupyter Notebook or JupyterLab on loopback, with a token, and one notebook open in Chromium.</summary>
internal sealed class JupyterServer : IAsyncDisposable
{
    private const int Patience = 300_000;
    private readonly JupyterHome home = new();
    private Process? server;
    private IBrowser? browser;

    public IPage Page { get; private set; } = null!;

    /// <summary>What the page asked of any other machine. Each such request is refused.</summary>
    public ConcurrentQueue<string> Fetched { get; } = new();

    /// <summary>Opens a notebook in the classic Notebook.</summary>
    public async Task Open(Sandbox workspace, string notebook)
    {
        await Visit([OptionalTools.JupyterNotebook()], workspace, $"notebooks/{notebook}");
        await Until("window.Jupyter?.notebook?._fully_loaded && Jupyter.notebook.kernel?.info_reply?.language_info");
        await Page.EvaluateExpressionAsync(
            "window.code = Jupyter.notebook.get_cells().filter(cell => cell.cell_type == 'code'); "
                + "Jupyter.notebook.set_autosave_interval(0)"
        );
    }

    /// <summary>Starts a server in the workspace, and goes to one of its pages.</summary>
    public async Task Visit(string[] program, Sandbox workspace, string path)
    {
        var token = Guid.NewGuid().ToString("N");
        var port = FreePort();
        browser = await Browser.Launch();
        await home.PrepareKernel();
        await Start(program, workspace.Root, token, port);
        Page = await browser.NewPageAsync();
        await Page.SetViewportAsync(new() { Width = 1200, Height = 900 });
        await Page.SetRequestInterceptionAsync(true);
        Page.AddRequestInterceptor(request =>
        {
            if (!request.Url.StartsWith("http", StringComparison.Ordinal) || new Uri(request.Url).IsLoopback)
            {
                return request.ContinueAsync();
            }

            Fetched.Enqueue(request.Url);
            return request.AbortAsync();
        });
        await Page.GoToAsync($"http://127.0.0.1:{port}/{path}?token={token}", Patience);
    }

    /// <summary>Waits for a JavaScript condition, in which <c>code</c> is the list of code cells.</summary>
    public Task Until(string condition) =>
        Page.WaitForExpressionAsync($"!!({condition})", new() { Timeout = Patience, PollingInterval = 100 });

    /// <summary>Runs code cells, counted from 0, and waits for the last.</summary>
    public async Task Run(int first, int last)
    {
        await Page.EvaluateExpressionAsync($"code.slice({first}, {last + 1}).forEach(cell => cell.execute())");
        await Finish(last);
    }

    public Task Finish(int cell) => Until($"code[{cell}].input_prompt_number != '*' && !Jupyter.notebook.kernel_busy");

    public Task<string> Output(int cell) =>
        Page.EvaluateExpressionAsync<string>($"code[{cell}].output_area.element[0].innerText");

    public async ValueTask DisposeAsync()
    {
        server?.Kill(entireProcessTree: true);
        await (server?.WaitForExitAsync() ?? Task.CompletedTask);
        server?.Dispose();
        home.Dispose();
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private async Task Start(string[] program, string folder, string token, int port)
    {
        // A script's background job ignores the interrupt signal, and so would the kernel.
        // A reader's terminal does not.
        string[] launcher = OperatingSystem.IsLinux() ? ["env", "--default-signal=INT"] : [];
        string[] command =
        [
            .. launcher,
            .. program,
            "--no-browser",
            "--allow-root",
            "--ip=127.0.0.1",
            $"--port={port}",
            "--port-retries=0",
        ];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["JUPYTER_TOKEN"] = token },
        };
        foreach (var (name, value) in home.Variables)
        {
            start.Environment[name] = value;
        }

        server = Process.Start(start)!;
        server.BeginOutputReadLine();
        for (var log = ""; !log.Contains($"http://127.0.0.1:{port}", StringComparison.Ordinal); )
        {
            log += await server.StandardError.ReadLineAsync().WaitAsync(TimeSpan.FromMilliseconds(Patience))
                ?? throw new InvalidOperationException($"Jupyter did not start. {log}");
        }

        _ = server.StandardError.ReadToEndAsync();
    }
}
