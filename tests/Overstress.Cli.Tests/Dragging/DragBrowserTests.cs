using System.Text.Json.Nodes;
using Overstress.Cli.Tests.Harness;
using Overstress.Notebooks;

namespace Overstress.Cli.Tests.Dragging;

/// <summary>A prior is dragged in a browser, and what the page says is compared with the library.</summary>
public sealed class DragBrowserTests : IDisposable
{
    private const string Remarks = ".os-drag-remarks";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public async Task Typing_keys_and_the_mouse_give_the_samplers_answer()
    {
        var posterior = DragExamples.Posterior(DragExamples.Weibull);
        await using var page = await Open(posterior);
        var original = await page.Text(".os-drag-result tbody tr");

        await page.Type("B10", "2e3", "200000");
        var prior = posterior.Prior.With("B10", Belief.Between(2e3, 2e5));
        AssertNear(posterior, prior, await page.Answer());

        await (await page.Input("range", "shape", "high")).FocusAsync();
        await page.Page.Keyboard.PressAsync("PageDown");
        var shape = await page.Range("shape");
        Assert.Equal(0.5, shape.Lower);
        Assert.InRange(shape.Upper, 1, 2.5);
        prior = prior.With("shape", Belief.Between(shape.Lower, shape.Upper));
        AssertNear(posterior, prior, await page.Answer());

        var band = await (await page.Page.QuerySelectorAsync(".os-drag-band")).BoundingBoxAsync();
        await page.Page.Mouse.MoveAsync(band.X + band.Width / 2, band.Y + band.Height / 2);
        await page.Page.Mouse.DownAsync();
        await page.Page.Mouse.MoveAsync(band.X + band.Width / 2 + 100, band.Y, new() { Steps = 4 });
        await page.Page.Mouse.UpAsync();
        var life = await page.Range("B10");
        Assert.True(life.Lower > 2e4);
        Assert.InRange(life.Upper / life.Lower, 80, 125);
        AssertNear(posterior, prior.With("B10", Belief.Between(life.Lower, life.Upper)), await page.Answer());
        Assert.Equal(original, await page.Text(".os-drag-result tbody tr"));

        await page.Click("Back to the original prior");
        Assert.Equal(
            original.Replace("Original", "Yours", StringComparison.Ordinal),
            await page.Text(".os-drag-yours")
        );
    }

    [Fact]
    public async Task A_likelihood_with_no_maximum_gets_numbers_but_not_far_along_its_ridge()
    {
        var posterior = DragExamples.Posterior(DragExamples.NoMaximum);
        Assert.NotEqual(FitStatus.Estimated, posterior.Model.Fit(posterior.Test).Status);
        await using var page = await Open(posterior);

        await page.Type("power", "1", "30");
        AssertNear(posterior, posterior.Prior.With("power", Belief.Between(1, 30)), await page.Answer());

        await page.Type("power", "1e-40", "1e40");
        Assert.Empty(await page.Answer());
        Assert.Contains("No number.", await page.Text(Remarks));
    }

    [Fact]
    public async Task A_conflict_is_named_and_a_mistake_changes_nothing()
    {
        var posterior = DragExamples.Posterior(DragExamples.Weibull);
        await using var page = await Open(posterior);
        foreach (var (low, high, conflicts) in new[] { (1.0, 2.0, true), (1e5, 1e7, false), (100, 1e4, true) })
        {
            await page.Type("B10", $"{low}", $"{high}");
            var sampled = Sample(posterior, posterior.Prior.With("B10", Belief.Between(low, high)));
            var remarks = await page.Text(Remarks);
            Assert.Equal(conflicts, sampled.Conflict is not null);
            Assert.Equal(conflicts, remarks.Contains("conflict", StringComparison.Ordinal));
            Assert.Equal(conflicts, remarks.Contains("B10 is lower", StringComparison.Ordinal));
        }

        await page.Type("B10", "1", "2");
        Assert.Empty(await page.Answer());
        var code = await page.Text(".os-drag-csharp");
        (string Low, string Objection)[] mistakes = [("-1", "above 0"), ("x", "Type a number"), ("7", "must be below")];
        foreach (var (low, objection) in mistakes)
        {
            await page.Type("B10", low, "2");
            Assert.Contains(objection, await page.Text(".os-drag-objection"));
            Assert.Equal(code, await page.Text(".os-drag-csharp"));
        }
    }

    [Fact]
    public async Task The_flag_that_a_report_prints_repeats_its_setting()
    {
        string[] fit = ["fit", DragExamples.TransformersFile, "--dist", "weibull", "--link", "power", "--use", "14.4"];
        (await Finished.Overstress(box.Root, [.. fit, "--prior", "slope=-16..-6", "--report", "report.html"])).Expect(
            0
        );
        await using var page = await DragPage.Open(box.PathOf("report.html"), width: 390);
        Assert.Equal("--prior \"slope=-16..-6\"", await page.Text(".os-drag-flag"));
        Assert.Equal(390, await page.Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));

        await page.Type("slope", "-11", "-7");
        await page.Type("scale amid the tested stresses", "10", "1000");
        var flag = await page.Text(".os-drag-flag");
        var again = (await Finished.Overstress(box.Root, [.. fit, "--json", "--prior", flag.Split('"')[1]])).Expect(0);
        var limits = JsonNode.Parse(again.Output)!["lives"]![0]!["intervals"]!["bayes"]!;
        AssertNear(new Interval((double)limits[0]!, (double)limits[1]!), await page.Answer());
    }

    [Fact]
    public async Task The_code_that_a_page_prints_runs_in_its_notebook()
    {
        OptionalTools.LongTests();
        var sampling = $"""
            var rate = Quantity.Parameter("scale").Reciprocal().Named("a \"rate\" <b>");
            var b10 = Quantity.Life(10);
            var mine = Family.Weibull.With(Acceleration.InversePower(use: 14.4)).Posterior(
                LifeTest.Read(@"{DragExamples.TransformersFile}"),
                new Prior((rate, Belief.Lognormal(-15, 4)), ("shape", Belief.Gamma(4, 3))), seed: 1);
            """;
        box.Add("drag", Sandbox.Setup, sampling, "DraggablePrior.Of(mine, seed: 1, b10)");
        (await box.Run("--update")).Expect(0);
        await using var page = await DragPage.Open(box.PathOf("out/drag.html"));
        await page.Type("a \"rate\" <b>", "1e-7", "1e-5");
        var answer = await page.Answer();
        var withGamma = await page.Text(".os-drag-csharp");
        await page.Type("shape", "0.8", "2.5");
        var withRanges = await page.Text(".os-drag-csharp");
        (await Finished.Overstress(box.Root, ["run", "--check"], Finished.OtherMachine)).Expect(0);

        const string Save = """
            var limits = movedPosterior[b10].EqualTailedInterval().Limits;
            System.IO.File.AppendAllText("../limits.txt", $"{limits.Lower}\n{limits.Upper}\n");
            """;
        box.Add("drag", Sandbox.Setup, sampling, withGamma, Save, withRanges, Save);
        (await box.Run()).Expect(0);
        var limits = Array.ConvertAll(File.ReadAllLines(box.PathOf("limits.txt")), line =>
            (double)JsonNode.Parse(line)!
        );
        AssertNear(new Interval(limits[0], limits[1]), answer);
        AssertNear(new Interval(limits[2], limits[3]), await page.Answer());
    }

    [Fact]
    public async Task Two_on_a_page_are_apart_and_each_has_a_picture_without_scripts()
    {
        const string Name = "</script><img src=x onerror=alert(1)> $a$ & \u0001";
        var posterior = DragExamples.Posterior(DragExamples.CutGamma);
        var display = DraggablePrior.Of(posterior, seed: 1, Quantity.Life(10).Named(Name));
        box.Write("page.html", DragPage.Html(display, display));
        await using (var still = await DragPage.Open(box.PathOf("page.html"), runsScripts: false))
        {
            const string Drawn = "[...document.images].map(image => image.naturalWidth > 0)";
            var drawn = await still.Page.EvaluateExpressionAsync<bool[]>(Drawn);
            Assert.Equal([true, true], drawn);
        }

        await using var page = await DragPage.Open(box.PathOf("page.html"));
        var second = await page.Text(".os-drag + .os-drag .os-drag-result");
        await page.Type("shape", "1", "3");
        AssertNear(posterior, posterior.Prior.With("shape", Belief.Between(1, 3)), await page.Answer());
        Assert.Equal(second, await page.Text(".os-drag + .os-drag .os-drag-result"));
        Assert.EndsWith(Name, await page.Text("figcaption"));
        Assert.Empty(await page.Page.QuerySelectorAllAsync("img"));
    }

    private static Posterior Sample(Posterior original, Prior prior) =>
        original.Model.Posterior(original.Test, prior, seed: 2, cancellation: TestContext.Current.CancellationToken);

    private static void AssertNear(Posterior original, Prior prior, double[] answer) =>
        AssertNear(Sample(original, prior).Life(10).EqualTailedInterval().Limits, answer);

    // With 400 effective draws a limit's error is a thirtieth of the interval, on the log scale. Three are allowed.
    private static void AssertNear(Interval sampled, double[] answer)
    {
        Assert.Equal(3, answer.Length);
        var allowed = Math.Log(sampled.Upper / sampled.Lower) / 10;
        Assert.Equal(Math.Log(sampled.Lower), Math.Log(answer[0]), allowed);
        Assert.Equal(Math.Log(sampled.Upper), Math.Log(answer[2]), allowed);
    }

    private Task<DragPage> Open(Posterior posterior)
    {
        box.Write("page.html", DragPage.Html(DraggablePrior.Of(posterior, seed: 1)));
        return DragPage.Open(box.PathOf("page.html"));
    }
}
