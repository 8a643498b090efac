using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace Overstress.Cli.Tests.Pages;

/// <summary>Measures a page in Chromium.</summary>
internal static class Layout
{
    public const int Laptop = 1280;
    public const int Phone = 390;

    /// <summary>A4 less the margins of page.css: 180 mm.</summary>
    private const int Paper = 680;

    private const string CutOffScript = """
        boxes => {
          const shown = selector => [...document.querySelectorAll(selector)].filter(part => part.checkVisibility());
          const name = part => `${part.closest('[id]')?.id}: ${part.textContent.trim().slice(0, 50)}`;
          const clipped = shown(boxes).filter(box => box.scrollWidth > box.clientWidth + 1);
          const plots = shown('.js-plotly-plot');
          const tooWide = plots.filter(plot => plot.querySelector('.main-svg').clientWidth > plot.clientWidth + 1);
          const page = document.documentElement;
          return [
            ...clipped.map(box => 'clipped in ' + name(box)),
            ...tooWide.map(plot => 'chart too wide in ' + name(plot)),
            ...(page.scrollWidth > page.clientWidth ? ['the page scrolls sideways'] : []),
          ];
        }
        """;

    public static async Task<IPage> Open(IBrowser browser, string path, int width = Laptop, string anchor = "")
    {
        var page = await browser.NewPageAsync();
        await page.SetOfflineModeAsync(true);
        await page.SetViewportAsync(new() { Width = width, Height = 800 });
        await page.GoToAsync(new Uri(path).AbsoluteUri + anchor, timeout: 120_000);
        await Settle(page);
        return page;
    }

    /// <summary>Waits for the fonts, and for the frames in which charts and tables adapt to a change.</summary>
    public static Task Settle(IPage page) =>
        page.EvaluateFunctionAsync(
            """
            async () => {
              await document.fonts.ready;
              for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
            }
            """
        );

    public static async Task OpenEveryFold(IPage page)
    {
        await page.EvaluateExpressionAsync("document.querySelectorAll('details').forEach(fold => fold.open = true)");
        await Settle(page);
    }

    public static Task<string[]> CutOffOnLaptop(IPage page) =>
        page.EvaluateFunctionAsync<string[]>(CutOffScript, ".os-scroll, .scroll, .output, pre, .math.display");

    /// <summary>On a phone a table may scroll within its box, but the page may not.</summary>
    public static async Task<string[]> CutOffOnPhone(IPage page)
    {
        await page.SetViewportAsync(new() { Width = Phone, Height = 800 });
        await Settle(page);
        return await page.EvaluateFunctionAsync<string[]>(CutOffScript, "main");
    }

    /// <summary>Lays the page out as printing does: first the event, and then the paper's width and styles.</summary>
    public static async Task<string[]> CutOffOnPaper(IPage page)
    {
        // Printing waits for no frame, so the charts must fit as soon as the event has been handled.
        var atOnce = await page.EvaluateExpressionAsync<string[]>(
            $"dispatchEvent(new Event('beforeprint')), ({CutOffScript})('figure')"
        );
        await page.EmulateMediaTypeAsync(MediaType.Print);
        await page.SetViewportAsync(new() { Width = Paper, Height = 800 });

        // At that moment the window was still the screen's, so only the figures can be judged by it.
        var figures = atOnce.Where(fault => fault != "the page scrolls sideways");
        return [.. figures, .. await CutOffOnLaptop(page)];
    }
}
