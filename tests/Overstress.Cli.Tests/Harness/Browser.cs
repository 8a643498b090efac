using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Overstress.Cli.Tests.Harness;

/// <summary>Opens a page from disk in Chromium, with the network off.</summary>
internal static class Browser
{
    private const string Faults = """
        () => [
          ...[...document.querySelectorAll('.os-chart')]
            .filter(chart => !chart.querySelector('.main-svg .trace'))
            .map(chart => 'chart not drawn: ' + chart.innerText),
          ...[...document.querySelectorAll('.math')]
            .filter(formula => !formula.querySelector('.katex'))
            .map(formula => 'formula not typeset: ' + formula.textContent),
          ...[...document.querySelectorAll('a[href^="#"]')]
            .filter(link => !document.getElementById(decodeURIComponent(link.hash.slice(1))))
            .map(link => 'dead link: ' + link.hash),
          ...(document.documentElement.scrollWidth > innerWidth
            ? [`the page is wider than a screen of ${innerWidth}`]
            : []),
        ]
        """;

    public static Task<IBrowser> Launch() =>
        Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = OptionalTools.Chromium(),
                Timeout = 120_000,
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-component-update",
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                ],
            }
        );

    /// <summary>The charts and formulas on the page, and all that is wrong with it at laptop or phone width.</summary>
    public static async Task<(int Charts, int Formulas, string[] Faults)> Inspect(
        string path,
        string moreFaults = "() => []"
    )
    {
        await using var browser = await Launch();
        var (faults, charts, formulas) = (new ConcurrentQueue<string>(), 0, 0);
        foreach (var width in new[] { 1366, 375 })
        {
            await using var page = await browser.NewPageAsync();
            page.PageError += (_, thrown) => faults.Enqueue($"script error: {thrown.Message}");
            page.RequestFailed += (_, failed) => faults.Enqueue($"not loaded: {failed.Request.Url}");
            page.Console += (_, logged) =>
            {
                if (logged.Message.Type == ConsoleType.Error)
                {
                    faults.Enqueue($"console error: {logged.Message.Text}");
                }
            };
            await page.SetOfflineModeAsync(true);
            await page.SetViewportAsync(new() { Width = width, Height = 800 });
            await page.GoToAsync(new Uri(path).AbsoluteUri, timeout: 120_000);
            await page.EvaluateExpressionAsync(
                "document.fonts.ready.then(() => "
                    + "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done))))"
            );
            Array.ForEach(await page.EvaluateFunctionAsync<string[]>(Faults), faults.Enqueue);
            Array.ForEach(await page.EvaluateFunctionAsync<string[]>(moreFaults), faults.Enqueue);
            (charts, formulas) = (
                (await page.QuerySelectorAllAsync(".os-chart")).Length,
                (await page.QuerySelectorAllAsync(".math")).Length
            );
        }

        return (charts, formulas, [.. faults.Distinct()]);
    }
}
