using System.Text.RegularExpressions;
using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Manual;

/// <summary>The README and the manual say what the product does. The installation page has a test of its own.</summary>
public sealed class ManualTests : IDisposable
{
    private static readonly string[] Pages =
    [
        Checkout.File("README.md"),
        .. Directory.GetFiles(Checkout.File("docs"), "*.md").Where(page => Path.GetFileName(page) != "installing.md"),
    ];
    private readonly Sandbox box = new();

    public ManualTests()
    {
        foreach (var file in Directory.GetFiles(Checkout.File("data"), "*", SearchOption.AllDirectories))
        {
            box.Write(Path.GetRelativePath(Checkout.Root, file), File.ReadAllText(file));
        }
    }

    public void Dispose() => box.Dispose();

    [Fact]
    public async Task The_code_of_each_page_runs_as_a_notebook()
    {
        var pages = Array.FindAll(Pages, page => Blocks(page, "csharp").Length > 0);
        Assert.NotEmpty(pages);
        Array.ForEach(pages, page =>
            box.Add(Path.GetFileNameWithoutExtension(page), [Sandbox.Setup, .. Blocks(page, "csharp")])
        );
        (await box.Run()).Expect(0);
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/fitting.md")]
    [InlineData("docs/simulating.md")]
    [InlineData("docs/planning.md")]
    [InlineData("docs/running.md")]
    public async Task The_commands_run(string page)
    {
        if (page.EndsWith("running.md", StringComparison.Ordinal))
        {
            box.Add("5-small", Sandbox.Setup, "1 + 1");
            (await box.Run("--update")).Expect(0);
        }

        var commands = Blocks(Checkout.File(page), "sh")
            .SelectMany(block => block.Split('\n'))
            .Where(line => line.StartsWith("overstress ", StringComparison.Ordinal))
            .ToArray();
        Assert.NotEmpty(commands);
        foreach (var command in commands)
        {
            (
                await Finished.Overstress(
                    box.Root,
                    command.Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries)[1..]
                )
            ).Expect(0);
        }
    }

    [Fact]
    public void The_sample_study_is_read()
    {
        box.Write("study.json", Assert.Single(Blocks(Checkout.File("docs", "simulating.md"), "json")));
        Assert.Equal(
            6,
            StudyFile.Read(box.PathOf("study.json")).Study.Run(null, TestContext.Current.CancellationToken).Rows.Count
        );
    }

    [Theory]
    [InlineData(0, FileLayout.Units, 5, 2)]
    [InlineData(1, FileLayout.Readout, 40, 5)]
    [InlineData(2, FileLayout.InspectedOnce, 85, 23)]
    [InlineData(3, FileLayout.Wide, 5, 4)]
    public void The_sample_of_each_layout_is_recognised(int block, FileLayout layout, double units, double failures)
    {
        box.Write("test.csv", Blocks(Checkout.File("docs", "file-format.md"), "csv")[block]);
        var file = LifeFile.Read(box.PathOf("test.csv"));
        var withLayout = LifeTest.Read(box.PathOf("test.csv"), new ReadOptions { Layout = layout });

        Assert.Equal((units, failures), (file.Test.Units, file.Test.Failures));
        Assert.Equal(withLayout.Observations, file.Test.Observations);
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void Links_lead_somewhere() =>
        Assert.All(
            from page in Pages
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]+)")
            select Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value),
            target => Assert.True(Path.Exists(target), target)
        );

    [Fact]
    public void The_table_of_verdicts_counts_those_of_each_paper()
    {
        var ofPapers = Directory.GetFiles(Checkout.File("notebooks"), "*.ipynb").Order().Select(Row).OfType<string>();
        var rows = Regex.Matches(
            File.ReadAllText(Checkout.File("README.md")),
            @"\(notebooks/(\S+)\) \| [^|]+ \| (.+) \|"
        );
        Assert.Equal(ofPapers, rows.Select(row => $"{row.Groups[1]} {row.Groups[2]}"));

        static string? Row(string path)
        {
            string[] columns =
            [
                "reproduced",
                "corrected",
                "not-reproduced",
                "our-copy",
                "holds",
                "holds-in-part",
                "does-not-hold",
                "undecided",
            ];
            var counted = StatedVerdict.In(Notebook.Read(path)).Where(verdict => verdict.IsCounted).ToArray();
            var counts = columns.Select(column => counted.Count(verdict => (verdict.Mark ?? verdict.Kind) == column));
            Assert.Equal(counted.Length, counts.Sum());
            return counted.Length == 0 ? null : $"{Path.GetFileName(path)} {string.Join(" | ", counts)}";
        }
    }

    private static string[] Blocks(string page, string language) =>
        [
            .. Regex
                .Matches(
                    File.ReadAllText(page).ReplaceLineEndings("\n"),
                    $"^```{language}\n(.*?)^```",
                    RegexOptions.Multiline | RegexOptions.Singleline
                )
                .Select(block => block.Groups[1].Value),
        ];
}
