using Overstress.Notebooks;
using PuppeteerSharp;
using static Overstress.Cli.Tests.Pages.SmallSite;
using Browser = Overstress.Cli.Tests.Harness.Browser;

namespace Overstress.Cli.Tests.Pages;

/// <summary>What a reader does with the site in a browser, from disk and with no network.</summary>
public sealed class ReaderTests : IDisposable
{
    private const string ShownCode =
        "[...document.querySelectorAll('.source')].filter(c => c.checkVisibility()).length";

    private readonly SmallSite site = new();

    public ReaderTests()
    {
        string[] headers = [.. Enumerable.Range(1, 16).Select(column => $"Column{column}")];
        var wideTable = Table.Of(
            "Wide",
            headers,
            [
                [.. headers.Cast<object>()],
            ]
        );
        var wideProse = $"|{string.Join('|', headers)}|\n{string.Concat(headers.Select(_ => "|-"))}|";
        site.Sandbox.Write("docs/guide.md", "# Guide\n## Ovens\nAn oven is hot. Type `<b>` for the rate $\\lambda$.");
        site.Publish(
            site.Add(
                "1-a",
                Text("# A\n[Down](#cell-5) to where ovens are mentioned."),
                Code("Draw()", Chart.Of("Lives", "x", "y").Line("line", [1, 2], [3, 4])),
                Text(string.Concat(Enumerable.Repeat("Filler.\n\n", 100))),
                Code("Tabulate()", wideTable, "fold"),
                Text($"The transformer burned.\n\n{wideProse}", "fold"),
                Text("A secret transformer.", "solution")
            ),
            site.Add("2-b", Text("# B"), Code("Compute()", Sentence.Of($"Result")))
        );
    }

    public void Dispose() => site.Dispose();

    [Fact]
    public async Task A_link_opens_the_fold_that_holds_its_target()
    {
        await using var browser = await Browser.Launch();
        var page = await Layout.Open(browser, Out("1-a.html"));
        Assert.False(await IsInSight(page, "#cell-5"));

        await page.ClickAsync("#cell-1 a");
        Assert.True(await IsInSight(page, "#cell-5"));

        await page.EvaluateExpressionAsync("document.querySelector('.fold').open = false");
        await page.ClickAsync("#cell-1 a");
        Assert.True(await IsInSight(page, "#cell-5"));
    }

    [Fact]
    public async Task The_switch_hides_code_and_keeps_outputs_on_every_page()
    {
        await using var browser = await Browser.Launch();
        var page = await Layout.Open(browser, Out("1-a.html"));
        Assert.Equal(1, await page.EvaluateExpressionAsync<int>(ShownCode));

        await page.ClickAsync(".code-switch");
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>(ShownCode));

        await Task.WhenAll(page.WaitForNavigationAsync(), page.ClickAsync("a[rel=next]"));
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>(ShownCode));
        Assert.True(await IsInSight(page, ".output"));
    }

    [Fact]
    public async Task Search_works_by_keyboard_and_leads_into_a_fold()
    {
        await using var browser = await Browser.Launch();
        var page = await Layout.Open(browser, Out("manual/guide.html"));

        await page.Keyboard.PressAsync("/");
        Assert.Equal(["Ovens", "A"], await Search(page, "ovens", ".search li b"));
        Assert.Equal(["An oven is hot. Type <b> for the rate λ."], await Search(page, "lambda hot", ".search li span"));
        Assert.Equal(["Compute()"], await Search(page, "compute(", ".search li code"));
        Assert.Empty(await Search(page, "secret", ".search li"));
        Assert.Equal(["1. A"], await Search(page, "TRANSFORM", ".search li small"));

        await page.Keyboard.PressAsync("ArrowDown");
        await Task.WhenAll(page.WaitForNavigationAsync(), page.Keyboard.PressAsync("Enter"));
        Assert.True(await IsInSight(page, "#cell-5"));
    }

    [Fact]
    public async Task Search_fits_a_phone()
    {
        await using var browser = await Browser.Launch();
        var page = await Layout.Open(browser, Out("index.html"), Layout.Phone);

        await page.ClickAsync(".search-button");

        Assert.Equal(["Ovens"], await Search(page, "hot", ".search li b"));
        Assert.True(await IsInSight(page, ".search li"));
        Assert.True(await IsInSight(page, ".search button"));
    }

    [Fact]
    public async Task Printing_opens_details_fits_them_to_A4_and_leaves_the_page_as_it_was()
    {
        const string OpenFolds = "[...document.querySelectorAll('.fold')].map(fold => fold.open)";
        await using var browser = await Browser.Launch();
        var page = await Layout.Open(browser, Out("1-a.html"));
        await page.EvaluateExpressionAsync($"addEventListener('beforeprint', () => window.onPaper = {OpenFolds})");

        await page.PdfDataAsync(new() { Format = PuppeteerSharp.Media.PaperFormat.A4 });

        Assert.Equal("true,false", await page.EvaluateExpressionAsync<string>("onPaper.join()"));
        Assert.Equal("false,false", await page.EvaluateExpressionAsync<string>($"{OpenFolds}.join()"));

        // The table in the prose is too wide even for a laptop, so the measure can fail.
        await Layout.OpenEveryFold(page);
        Assert.Contains(await Layout.CutOffOnLaptop(page), fault =>
            fault.StartsWith("clipped in cell-5", StringComparison.Ordinal)
        );
        Assert.Empty(await Layout.CutOffOnPaper(page));
    }

    private static async Task<string[]> Search(IPage page, string words, string part)
    {
        await page.EvaluateExpressionAsync("document.activeElement.select()");
        await page.Keyboard.TypeAsync(words);
        await page.WaitForExpressionAsync("window.overstressPages !== undefined");
        await Layout.Settle(page);
        return await page.EvaluateFunctionAsync<string[]>(
            "part => [...document.querySelectorAll(part)].map(found => found.textContent)",
            part
        );
    }

    private static async Task<bool> IsInSight(IPage page, string selector)
    {
        await Layout.Settle(page);
        return await page.EvaluateFunctionAsync<bool>(
            """
            selector => {
              const element = document.querySelector(selector);
              const box = element.getBoundingClientRect();
              return element.checkVisibility() && box.top >= 0 && box.top < innerHeight && box.right <= innerWidth;
            }
            """,
            selector
        );
    }

    private string Out(string file) => site.Sandbox.PathOf($"out/{file}");
}
