using System.Text;
using AngleSharp.Dom;
using Overstress.Cli.Documents;
using Overstress.Cli.Pages;
using Overstress.Cli.Tests.Harness;
using Overstress.Cli.Tests.Pages;
using Overstress.Notebooks;
using PuppeteerSharp.Media;
using Markup = Overstress.Cli.Documents.Markup;

namespace Overstress.Cli.Tests.Exporting;

public sealed class TableButtonTests : IDisposable
{
    private static readonly Table Mixed = Table
        .Of(
            "Fits of <β> & more",
            ["Name", "Wald|Bias", "Wald|Interval", "Bayes|Interval", "Table 2"],
            [
                [
                    "=a",
                    new Simulated(-0.5, 0.004),
                    new Interval(1.5, double.PositiveInfinity),
                    new SimulatedInterval(new(1, 0.1), new(2, 0.2)),
                    Printed.Parse("2.13").Against(5),
                ],
                ["b ± c", null, new Interval(2e-9, 3e-9), null, Printed.Parse("1.0").Against(1)],
            ]
        )
        .WithErrors()
        .Note($"From **{200}** tests.");

    private readonly SmallSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void The_buttons_hold_what_the_table_itself_writes() => AssertButtonsMatch(Mixed);

    [Fact]
    public void A_table_that_the_page_splits_is_saved_whole()
    {
        var numbers = Enumerable.Range(0, 30).ToArray();
        string[] headers = ["Scheme", "n", .. numbers.Select(column => $"Method {column / 2}|Measure {column % 2}")];
        object[] row = ["I", 20, .. numbers.Select(column => (object)(column + 0.125))];
        var wide = Table.Of("Wide", headers, [row, row]);

        Assert.Contains("(continued)", wide.ToHtml());
        AssertButtonsMatch(wide);
    }

    [Fact]
    public void A_table_from_a_shortened_simulation_says_so()
    {
        var cell = WithButtons($"<section class='code'><p class='os-shortened'></p>{Mixed.ToHtml()}</section>");
        Assert.Contains(@"more (shortened)}\label", Assert.Single(Files(cell, ".tex")));
    }

    [Fact]
    public async Task Every_table_of_the_stored_notebooks_compiles()
    {
        var notebooks = Directory.GetFiles(Checkout.File("notebooks"), "*.ipynb").Select(Notebook.Read);
        var outputs = notebooks.SelectMany(notebook => notebook.Cells).SelectMany(cell => cell.Outputs);
        var withTables = outputs.Select(output => output.Html ?? "").Where(html => html.Contains("os-table"));
        var tables = withTables.SelectMany(html => Files(WithButtons(html), ".tex")).ToList();

        var printed = await Manuscript.Compile(site.Sandbox, string.Join("\\clearpage\n", tables));

        Assert.InRange(tables.Count, 50, int.MaxValue);
        Assert.Contains($"Table {tables.Count}:", printed);
        Assert.DoesNotContain("[U+", printed);
    }

    [Fact]
    public async Task From_disk_the_keyboard_saves_a_table_and_the_buttons_take_no_room_and_do_not_print()
    {
        const string Height = "document.querySelector('.output').offsetHeight";
        const string AreVisible = "document.querySelector('.table-buttons a').checkVisibility()";
        site.Publish(site.Add("one", SmallSite.Code("table", Mixed)));
        await using var browser = await Browser.Launch();
        await using var page = await Layout.Open(browser, site.Sandbox.PathOf("out/one.html"));
        var downloads = new { behavior = "allow", downloadPath = site.Sandbox.Root };
        await page.Client.SendAsync("Browser.setDownloadBehavior", downloads);

        await page.FocusAsync("pre.source");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Enter");
        Assert.Equal(Mixed.ToLatex(), await Downloaded("fits-of-β-more.tex"));

        await page.EmulateMediaTypeAsync(MediaType.Print);
        Assert.False(await page.EvaluateExpressionAsync<bool>(AreVisible));
        await page.EmulateMediaTypeAsync(MediaType.Screen);

        var withButtons = await page.EvaluateExpressionAsync<int>(Height);
        await page.EvaluateExpressionAsync("document.querySelector('.table-buttons').remove()");
        Assert.Equal(await page.EvaluateExpressionAsync<int>(Height), withButtons);
    }

    private static void AssertButtonsMatch(Table table)
    {
        var content = WithButtons(table.ToHtml());
        Assert.Equal(table.ToLatex(), Assert.Single(Files(content, ".tex")));
        Assert.Equal("\ufeff" + table.ToCsv(), Assert.Single(Files(content, ".csv")));
    }

    private static IElement WithButtons(string html)
    {
        var content = Markup.Parse(html);
        TableButtons.AddTo(content);
        return content;
    }

    private static IEnumerable<string> Files(IElement content, string ending) =>
        from link in content.QuerySelectorAll($"a[download$='{ending}']")
        let encoded = link.GetAttribute("href")!.Split(',')[1]
        select Encoding.UTF8.GetString(Convert.FromBase64String(encoded));

    private async Task<string> Downloaded(string name)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var file = new FileInfo(site.Sandbox.PathOf(name));
        while (!file.Exists || file.Length == 0)
        {
            await Task.Delay(50, patience.Token);
            file.Refresh();
        }

        return site.Sandbox.Read(name);
    }
}
