using Overstress.Cli.Documents;
using Overstress.Cli.Pictures;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Pictures;

public sealed class PictureTests
{
    private const string Stored = "notebooks/charts.ipynb";

    // The share of each picture's pixels that are not white, or 0 for one that is hidden or broken.
    private const string Ink = """
        () => [...document.querySelectorAll('.os-picture')].map(image => {
          if (!image.offsetHeight || !image.naturalWidth) return 0;
          const pen = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d');
          pen.drawImage(image, 0, 0);
          const pixels = pen.getImageData(0, 0, image.naturalWidth, image.naturalHeight).data;
          return pixels.filter((value, i) => i % 4 == 0 && value < 128).length / (pixels.length / 4);
        })
        """;

    [Fact]
    public async Task Pictures_show_without_scripts_give_way_to_the_chart_and_outlive_an_update_without_Chromium()
    {
        OptionalTools.Chromium();
        using var workspace = new Sandbox();
        workspace.Add(
            "charts",
            Sandbox.Setup,
            """Chart.Of("Lives \"<b>\" $1", "Rank", "Life (h)")"""
                + """.Line("Observed", [1, 2, 3], [2, 3, 7]).Curve("Fitted", Exp, 1, 2)""",
            """Chart.Panels("Shapes", from k in new[] { 2, 3 } """
                + """select Chart.Of($"Shape {k}", "Time", "Hazard").Curve("", t => Pow(t, k), 0, 1))"""
        );
        Assert.DoesNotContain("warning", (await workspace.Run("--update", "--profile", "paper")).Expect(0).Error);
        var notebook = Notebook.Read(workspace.PathOf(Stored));
        var before = StoredChart.In(notebook).Select(chart => chart.Picture).ToArray();
        Assert.Equal(3, before.Distinct().Count());
        Assert.All(before, picture => Assert.InRange(picture!.Length, 1000, 30_000));

        var outputs = string.Concat(notebook.Cells.SelectMany(cell => cell.Outputs).Select(output => output.Html));
        Assert.Equal(
            "Chart: Lives \"<b>\" $1. Life (h) against Rank. Shows Observed; Fitted.",
            Markup.Parse(outputs).QuerySelector("img")!.GetAttribute("alt")
        );
        workspace.Write(
            "out/viewer.html",
            $"""
            <!doctype html><meta charset="utf-8">{outputs}
            <script src="overstress-assets/plotly.min.js"></script><script src="overstress-assets/charts.js"></script>
            """
        );
        await using (var browser = await Browser.Launch())
        {
            await using var page = await browser.NewPageAsync();
            await page.SetJavaScriptEnabledAsync(false);
            await page.GoToAsync(new Uri(workspace.PathOf("out/viewer.html")).AbsoluteUri, timeout: 120_000);
            var ink = await page.EvaluateFunctionAsync<double[]>(Ink);
            Assert.Equal(3, ink.Length);
            Assert.All(ink, share => Assert.InRange(share, 0.003, 0.2));
            Assert.Empty(await page.QuerySelectorAllAsync(".main-svg"));

            await page.SetJavaScriptEnabledAsync(true);
            await page.ReloadAsync(120_000);
            await page.WaitForFunctionAsync("() => document.querySelectorAll('[data-drawn]').length == 3");
            Assert.Empty(await page.QuerySelectorAllAsync(".os-picture"));
        }

        (await workspace.Run("--check", "--profile", "paper")).Expect(0);

        workspace.Replace(Stored, "[2, 3, 7]", "[2, 3, 8]");
        var without = await Finished.Overstress(
            workspace.Root,
            ["run", "--update", "--profile", "paper"],
            new Dictionary<string, string> { [Notebooks.HeadlessBrowser.Variable] = workspace.PathOf("absent") }
        );
        Assert.Matches("no picture for 1 of 3 charts.*Chromium was not found", without.Expect(0).Error);
        Assert.Equal(
            [null, before[1], before[2]],
            StoredChart.In(Notebook.Read(workspace.PathOf(Stored))).Select(chart => chart.Picture)
        );
    }
}
