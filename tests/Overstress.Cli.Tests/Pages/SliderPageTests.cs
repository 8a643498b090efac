using Overstress.Cli.Documents;
using Overstress.Cli.Pages;
using Overstress.Cli.Pictures;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Tests.Harness;
using Overstress.Notebooks;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace Overstress.Cli.Tests.Pages;

public sealed class SliderPageTests
{
    private const string MarkedUp = "</script><img src=x>$&";

    private const string Heights = "document.querySelector('.os-plot').data[0].y.join()";
    private const string Axes =
        "['xaxis', 'yaxis'].map(a => document.querySelector('.os-plot').layout[a].range).join()";

    [Fact]
    public async Task On_a_phone_sized_page_from_disk_a_tap_and_the_arrow_keys_move_the_frame()
    {
        OptionalTools.Chromium();
        using var sandbox = new Sandbox();
        var site = Site.Create(sandbox.PathOf("out"), [sandbox.PathOf("notebooks/one.ipynb")], katexFolder: null);
        site.Add(Showing(sandbox, Lines()));
        site.Finish();

        await using var browser = await Harness.Browser.Launch();
        await using var page = await browser.NewPageAsync();
        var thrown = new List<string>();
        page.PageError += (_, error) => thrown.Add(error.Message);
        await page.SetOfflineModeAsync(true);
        await page.SetViewportAsync(
            new()
            {
                Width = 375,
                Height = 800,
                HasTouch = true,
            }
        );
        await page.GoToAsync(new Uri(sandbox.PathOf("out/one.html")).AbsoluteUri, timeout: 120_000);
        await page.WaitForSelectorAsync("figure[data-drawn]");
        Assert.Equal("0,2,4", await page.EvaluateExpressionAsync<string>(Heights));
        var axes = await page.EvaluateExpressionAsync<string>(Axes);

        await page.FocusAsync("input[type=range]");
        await page.Keyboard.PressAsync("ArrowRight");
        await page.WaitForExpressionAsync($"{Heights} === '0,3,6'");
        await page.TapAsync(".os-choice:last-child");
        await page.WaitForExpressionAsync($"{Heights} === '0,-3,-6'");

        Assert.Equal(axes, await page.EvaluateExpressionAsync<string>(Axes));
        Assert.Equal($"Going {MarkedUp}", await VisibleText(page, "figcaption"));
        Assert.Equal($"Going {MarkedUp}, it ends at −6.", await VisibleText(page, ".os-text"));
        Assert.Equal("3", await VisibleText(page, "output"));
        Assert.Null(await page.QuerySelectorAsync(".os-slider img"));
        Assert.True(await page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));

        Assert.Equal("", await VisibleText(page, ".os-place"));
        await page.EmulateMediaTypeAsync(MediaType.Print);
        Assert.Equal("", await VisibleText(page, ".os-controls"));
        Assert.Equal($"Shown for: Way = {MarkedUp}, Slope = 3", await VisibleText(page, ".os-place"));
        Assert.Empty(thrown);
    }

    [Fact]
    public void Only_the_starting_frame_is_stored_as_a_chart_that_gets_a_picture()
    {
        using var sandbox = new Sandbox();
        var chart = Assert.Single(StoredChart.In(Showing(sandbox, Lines())));
        Assert.Equal("Going up", chart.Caption);
    }

    [Theory]
    [InlineData(1e-7, 0)]
    [InlineData(1e-3, 2)]
    public void The_check_allows_noise_and_names_a_hidden_frame_that_changed(double change, int differences)
    {
        using var sandbox = new Sandbox();
        sandbox.Write("snapshot.json", Snapshot.Of(Showing(sandbox, Lines())).ToJson());

        var found = new SnapshotComparison(new Tolerances(Relative: 1e-6, Absolute: 1e-10))
            .Differences(Snapshot.Read(sandbox.PathOf("snapshot.json")), Showing(sandbox, Lines(change)))
            .ToList();

        Assert.Equal(differences, found.Count);
        Assert.All(found, message => Assert.Contains("slider at up, 1: ", message, StringComparison.Ordinal));
    }

    /// <summary>Lines up and down. The change is to the end of the first, which is not the starting frame.</summary>
    private static Slider Lines(double change = 0)
    {
        IDisplay Frame(string way, double slope)
        {
            var rise = way == "up" ? slope : -slope;
            var end = (2 * rise) + (rise == 1 ? change : 0);
            var chart = Chart.Of($"Going {way}", "x", "y").Line("", [0, 1, 2], [0, rise, end]);
            return Display.All(chart, Sentence.Of($"Going {way}, it ends at {end}."));
        }

        return Slider.Of("Way", ["up", MarkedUp], "Slope", [1, 2, 3], Frame).StartAt("up", 2);
    }

    private static Notebook Showing(Sandbox sandbox, Slider slider)
    {
        var notebook = sandbox.Add("one", "slider");
        notebook.Cells[0].SetOutputs(1, [Output.Display([("text/html", slider.ToHtml())])]);
        return notebook;
    }

    private static Task<string> VisibleText(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string>(
            """
            selector => {
              const element = document.querySelector('.os-slider ' + selector);
              return element.checkVisibility() ? element.textContent : '';
            }
            """,
            selector
        );
}
