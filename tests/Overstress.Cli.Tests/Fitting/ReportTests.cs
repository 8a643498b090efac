using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Fitting;

public sealed class ReportTests : IDisposable
{
    private const string Thermal = "--dist weibull --link arrhenius --use 50 --intervals wald,profile";
    private readonly Sandbox sandbox = new();

    private string Page => sandbox.PathOf("report.html");

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("baseline", Thermal, 0, 3, "Profile (recommended)")]
    [InlineData("baseline", "--dist all --intervals wald", 0, 2, "fitted as one sample")]
    [InlineData("baseline", "--dist lognormal --link levels --intervals wald", 0, 3, "B10 life at each level")]
    [InlineData("interval_from_zero", Thermal, 0, 3, "Turnbull")]
    [InlineData(
        "step_two_maxima",
        "--dist weibull --link power --use 5 --step 100:10,20 --intervals wald",
        0,
        3,
        "Units by the step"
    )]
    [InlineData("cause_at_top_level_only", Thermal + " --by-cause", 0, 5, "Cause b alone")]
    [InlineData("failures_top_level_only", Thermal, 3, 1, "What the data still bound")]
    [InlineData("no_failures", Thermal, 3, 0, "no unit failed")]
    public void Each_kind_of_test_has_a_report(string name, string options, int exitCode, int charts, string text)
    {
        Report(FitRun.Hard(name), options, Page).Expect(exitCode);

        var page = Markup.Parse(sandbox.Read(Page)).QuerySelector("main")!;
        Assert.Equal(charts, page.QuerySelectorAll(".os-chart").Length);
        Assert.Contains(text, page.TextContent);

        // The exit code is that of the pooled fit, but the report leads with the system, which lacks cause b.
        var leadsWithNoEstimate = exitCode == 3 || name == "cause_at_top_level_only";
        Assert.Equal(
            leadsWithNoEstimate,
            page.QuerySelector("section")!.TextContent.Contains("There is no estimate", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_sentence_gives_the_figures_of_the_JSON()
    {
        var life = Report(FitRun.Hard("baseline"), Thermal + " --json", Page).Expect(0).Json["lives"]![0]!;

        Assert.Equal(
            [
                10,
                (double)life["estimate"]!,
                95,
                (double)life["intervals"]!["profile"]![0]!,
                (double)life["intervals"]!["profile"]![1]!,
            ],
            Markup
                .Parse(sandbox.Read(Page))
                .QuerySelector(".os-text")!
                .QuerySelectorAll("[data-value]")
                .Select(number =>
                    double.Parse(number.GetAttribute("data-value")!, System.Globalization.CultureInfo.InvariantCulture)
                ),
            (expected, shown) => Math.Abs((shown / expected) - 1) < 1e-6
        );
    }

    [Fact]
    public void It_replaces_an_earlier_report_and_nothing_else()
    {
        Report(FitRun.Hard("no_failures"), Thermal, Page).Expect(3);
        Report(FitRun.Hard("baseline"), Thermal, Page).Expect(0);
        Assert.Contains("baseline.csv", sandbox.Read(Page));

        var data = File.ReadAllText(FitRun.Hard("baseline"));
        sandbox.Write("data.html", data);
        sandbox.Write("folder.html/kept", "");
        Assert.Contains(
            "is the file of data",
            Report(sandbox.PathOf("data.html"), Thermal, sandbox.PathOf("data.html")).Expect(2).Error
        );

        // The input is missing, so these refusals came before it was read.
        Assert.All(["data.html", "folder.html", "new.csv"], name =>
            Assert.Contains("a name of its own", Report("missing.csv", Thermal, sandbox.PathOf(name)).Expect(2).Error)
        );
        Report("missing.csv", Thermal, Page).Expect(2);
        Assert.Equal(data, sandbox.Read("data.html"));
        Assert.Contains("baseline.csv", sandbox.Read(Page));
    }

    [Fact]
    public async Task Names_stay_text_every_chart_draws_and_nothing_is_fetched()
    {
        const string Tag = "<img src=x onerror=console.error(1)>",
            Name = "</script><!--<script><b>" + Tag;
        var fileName = (OperatingSystem.IsWindows() ? "&lt;" : Tag) + ".csv";
        var rows = File.ReadLines(FitRun.Hard("cause_at_top_level_only"))
            .Skip(1)
            .Select(row => row.Replace(",a", $",a{Name}", StringComparison.Ordinal));
        sandbox.Write(fileName, string.Join('\n', rows.Prepend($"t{Name},status,count,s{Name},cause")));
        Report(sandbox.PathOf(fileName), Thermal + " --by-cause", Page, "--time", $"t{Name}", "--stress", $"s{Name}")
            .Expect(0);

        var (charts, _, faults) = await Browser.Inspect(
            Page,
            $$"""
            () => [
              ...[...document.querySelectorAll('img, b, [src], link:not([href^="data:"])')]
                .map(element => 'markup: ' + element.outerHTML),
              ...performance.getEntriesByType('resource').map(entry => 'fetched: ' + entry.name),
              ...[['h1', '{{fileName}}'], ['h2', 'a{{Name}}'], ['td', 't{{Name}}'],
                  ['.xtitle', 't{{Name}}'], ['.xtitle', 's{{Name}}'], ['.ytitle', 't{{Name}}']]
                .filter(([place, text]) =>
                  ![...document.querySelectorAll(place)].some(element => element.textContent.includes(text)))
                .map(pair => 'not shown: ' + pair),
            ]
            """
        );

        Assert.True(faults is [], string.Join('\n', faults));
        Assert.Equal(5, charts);
    }

    [Fact]
    public async Task Only_a_report_needs_the_display_assemblies()
    {
        string[] displays = ["Overstress.Notebooks.dll", "Plotly.NET.dll", "FSharp.Core.dll", "AngleSharp.dll"];
        var program = typeof(CommandLine).Assembly.GetName().Name;
        foreach (
            var file in Directory
                .EnumerateFiles(AppContext.BaseDirectory, "*.dll")
                .Where(file =>
                    !displays.Contains(Path.GetFileName(file))
                    && !file.Contains("CodeAnalysis", StringComparison.Ordinal)
                )
                .Append(Path.Combine(AppContext.BaseDirectory, program + ".runtimeconfig.json"))
        )
        {
            File.Copy(file, sandbox.PathOf(Path.GetFileName(file)));
        }

        Task<Finished> Fit(params string[] more) =>
            Finished.Run(
                new("dotnet", [program + ".dll", "fit", FitRun.Hard("baseline"), .. Thermal.Split(' '), .. more]),
                sandbox.Root
            );
        (await Fit()).Expect(0);
        Assert.Contains("Overstress.Notebooks", (await Fit("--report", Page)).Error);
    }

    private static FitRun Report(string file, string options, string page, params string[] more) =>
        FitRun.Of(file, options, ["--report", page, .. more]);
}
