using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Kernels;

/// <summary>An analyst's sitting in JupyterLab 4, mistakes and all.</summary>
public sealed class JupyterLabTests
{
    private const int ToEdit = 1;
    private const int Fitting = 2;
    private const int Answer = 3;
    private const int Plot = 4;
    private const int Dragging = 5;
    private const int Scratch = 6;

    private const string Settings = "var path = \"lives.csv\";\nvar percent = 10;";

    [Fact]
    public async Task Charts_the_dragged_prior_mistakes_and_help_all_work()
    {
        OptionalTools.LongTests();
        using var workspace = new Sandbox();
        workspace.Write("notebooks/lives.csv", "time\n31\n47\n58\n66\n79\n85\n97\n112\n130\n171\n");
        workspace.Add(
            "sitting",
            Sandbox.Setup,
            Settings,
            "var test = LifeTest.Read(path);\nvar model = Family.Weibull.With(Acceleration.None);",
            "Sentence.Of($\"B{percent} is {model.Fit(test).Life(percent).Value:S2}.\")",
            "Chart.Of(\"Roots\", \"x\", \"y\").Curve(\"root\", Sqrt, 0, 4)",
            """
            var prior = new Prior((Quantity.Life(10), Belief.Between(10, 100)), ("shape", Belief.Between(1, 4)));
            DraggablePrior.Of(model.Posterior(test, prior, 1), 1)
            """,
            "1 + 1"
        );
        await using var lab = new JupyterLab();
        await lab.Open(workspace, "notebooks/sitting.ipynb");

        await lab.Command(0, "run-all-cells");
        Assert.StartsWith("B10 is", await lab.Output(Answer));
        await ChartIsDrawn(lab);
        await ShorterBeliefShortensTheLife(lab);
        await MissingSemicolonLeavesNoStaleAnswer(lab);
        await WrongPathGivesOneMessage(lab);
        await HelpAndCompletionFitWhatWasTyped(lab);

        // The kernel's own first output asks for require.js. That is refused here, and nothing of ours needs it.
        Assert.All(lab.Fetched, address => Assert.Contains("/require.js/", address));
    }

    private static async Task ChartIsDrawn(JupyterLab lab)
    {
        await lab.Output(Plot);
        await lab.Until($"code[{Plot}].node.querySelector('.os-chart .main-svg .trace')");
        Assert.True(await lab.Page.EvaluateExpressionAsync<bool>($"!code[{Plot}].node.querySelector('.os-picture')"));
    }

    private static async Task ShorterBeliefShortensTheLife(JupyterLab lab)
    {
        const string Median = "Number(document.querySelector('tr.os-drag-yours').dataset.median)";
        await lab.Output(Dragging);
        await lab.Until("document.querySelector('figure.os-drag[data-live]')");
        var before = await lab.Page.EvaluateExpressionAsync<double>(Median);

        var high = (await lab.Page.QuerySelectorAllAsync(".os-drag-ends input"))[1];
        await high.EvaluateFunctionAsync("input => { input.focus(); input.select(); }");
        await lab.Page.Keyboard.TypeAsync("30");
        await lab.Page.Keyboard.PressAsync("Enter");
        await lab.Until($"{Median} != {before}");
        Assert.InRange(await lab.Page.EvaluateExpressionAsync<double>(Median), 10, 0.9 * before);
    }

    private static async Task MissingSemicolonLeavesNoStaleAnswer(JupyterLab lab)
    {
        await lab.Edit(ToEdit, "var path = \"lives.csv\"\nvar percent = 50;");
        await lab.Command(ToEdit, "run-all-below");
        Assert.Contains("CS1002", await lab.Output(ToEdit));
        Assert.StartsWith("Not run, because an earlier cell failed", await lab.Output(Answer));

        await lab.Command(Answer, "run-cell");
        Assert.Contains("is out of date", await lab.Output(Answer));
        await lab.Command(Scratch, "run-cell");
        Assert.EndsWith("2", await lab.Output(Scratch));

        await lab.Edit(ToEdit, Settings.Replace("10", "50", StringComparison.Ordinal));
        await lab.Command(ToEdit, "run-all-below");
        Assert.StartsWith("B50 is", await lab.Output(Answer));
    }

    private static async Task WrongPathGivesOneMessage(JupyterLab lab)
    {
        await lab.Edit(ToEdit, Settings.Replace("lives", "livs", StringComparison.Ordinal));
        await lab.Command(ToEdit, "run-all-below");

        var message = await lab.Output(Fitting);
        Assert.Contains("no such file", message);
        Assert.DoesNotContain("\n", message);
        Assert.DoesNotContain("Exception", message);
        Assert.StartsWith("Not run", await lab.Output(Answer));
    }

    private static async Task HelpAndCompletionFitWhatWasTyped(JupyterLab lab)
    {
        Assert.Equal(["Belief.Between"], await lab.Complete("Belief.Bet"));
        Assert.Equal(["var β"], await lab.Complete(@"var \beta"));

        await lab.Edit(Scratch, "Belief.Between?");
        await lab.Command(Scratch, "run-cell");
        Assert.Contains("Belief.Between(double", await lab.Output(Scratch));
        Assert.Contains("sure", await lab.Output(Scratch));
    }
}
