using System.Globalization;
using Overstress.Notebooks;
using PuppeteerSharp;

namespace Overstress.Cli.Tests.Dragging;

/// <summary>A page with priors to drag, open in Chromium with the network off, and used as a reader would.</summary>
internal sealed class DragPage : IAsyncDisposable
{
    private readonly IBrowser browser;
    private readonly List<string> errors = [];

    private DragPage(IBrowser browser, IPage page)
    {
        this.browser = browser;
        Page = page;
        page.PageError += (_, thrown) => errors.Add(thrown.Message);
    }

    public IPage Page { get; }

    /// <summary>The scripts come last, as in a report.</summary>
    public static string Html(params IEnumerable<IDisplay> displays) =>
        $"""
            <!doctype html><meta charset="utf-8"><style>{Display.Css}</style>
            {string.Concat(displays.Select(display => display.ToHtml()))}<script>{Display.ChartScript}</script>
            """;

    public static async Task<DragPage> Open(string path, int width = 1280, bool runsScripts = true)
    {
        var browser = await Harness.Browser.Launch();
        var opened = new DragPage(browser, await browser.NewPageAsync());
        await opened.Page.SetOfflineModeAsync(true);
        await opened.Page.SetJavaScriptEnabledAsync(runsScripts);
        await opened.Page.SetViewportAsync(new() { Width = width, Height = 900 });
        await opened.Page.GoToAsync(new Uri(path).AbsoluteUri, timeout: 120_000);
        return opened;
    }

    public async Task Type(string belief, string low, string high)
    {
        foreach (var (end, text) in new[] { ("low", low), ("high", high) })
        {
            var box = await Input("text", belief, end);
            await box.EvaluateFunctionAsync("box => box.select()");
            await box.TypeAsync(text);
        }

        await Page.Keyboard.PressAsync("Enter");
    }

    /// <summary>The first box or handle of that name on the page.</summary>
    public async Task<IElementHandle> Input(string type, string belief, string end)
    {
        const string Find = """
            (type, label) => [...document.querySelectorAll('input')].find(i => i.type === type && i.ariaLabel === label)
            """;
        return (IElementHandle)await Page.EvaluateFunctionHandleAsync(Find, type, $"{belief}, {end} end");
    }

    /// <summary>The numbers in the two boxes of a belief.</summary>
    public async Task<Interval> Range(string belief)
    {
        return new Interval(await End("low"), await End("high"));

        async Task<double> End(string end)
        {
            var box = await Input("text", belief, end);
            return double.Parse(
                await box.EvaluateFunctionAsync<string>("box => box.value"),
                CultureInfo.InvariantCulture
            );
        }
    }

    /// <summary>The lower limit, median and upper limit under the reader's prior, if there is a number.</summary>
    public Task<double[]> Answer() =>
        Page.EvaluateExpressionAsync<double[]>(
            "['lower', 'median', 'upper'].map(name => Number(document.querySelector('.os-drag-yours').dataset[name]))"
                + ".filter(Boolean)"
        );

    public Task<string> Text(string selector) =>
        Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    public Task Click(string button) =>
        Page.EvaluateFunctionAsync(
            "text => [...document.querySelectorAll('button')].find(button => button.textContent === text).click()",
            button
        );

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        Assert.Empty(errors);
    }
}
