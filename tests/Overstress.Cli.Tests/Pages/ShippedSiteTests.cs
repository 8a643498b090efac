using Overstress.Cli.Documents;
using Overstress.Cli.Pages;
using Overstress.Cli.Running;
using Overstress.Cli.Tests.Harness;
using Overstress.Cli.Workspaces;
using PuppeteerSharp;

namespace Overstress.Cli.Tests.Pages;

/// <summary>What holds for the site that is made from the checkout's stored outputs.</summary>
public sealed class ShippedSiteTests(ShippedSiteTests.Written site) : IClassFixture<ShippedSiteTests.Written>
{
    private const int TallestFirstNotebook = 20_000;
    private const int TallestPage = 25_000;

    private static readonly string[] CardTags = ["question", "teaches", "cover", "finding"];

    public static TheoryData<string> Notebooks => [.. Paths.Select(path => Path.GetFileNameWithoutExtension(path))];

    private static IReadOnlyList<string> Paths => new Workspace(Checkout.Root).Notebooks;

    [Fact]
    public void No_link_or_anchor_is_dead() => AssertNone(DeadLinks.In(site.Folder));

    [Fact]
    public void The_introduction_keeps_all_its_links()
    {
        var written = Markup.Parse(Prose.Html(File.ReadAllText(Checkout.File("notebooks", "README.md"))));
        var index = Markup.Parse(File.ReadAllText(Path.Combine(site.Folder, "index.html")));

        Assert.Equal(
            written.QuerySelectorAll("a").Select(Markup.Words),
            index.QuerySelectorAll(".introduction a[href*='.html']:not(.term)").Select(Markup.Words)
        );
    }

    [Theory, MemberData(nameof(Notebooks))]
    public void A_notebook_tags_one_cell_for_each_part_of_its_card(string name)
    {
        var tags = Notebook.Read(Checkout.File("notebooks", name + ".ipynb")).Cells.SelectMany(cell => cell.Tags);

        Assert.Equal(CardTags.Order(), tags.Where(CardTags.Contains).Order());
    }

    [Theory, MemberData(nameof(Notebooks))]
    public async Task A_notebook_keeps_to_its_height_and_fits_a_laptop_a_phone_and_A4(string name) =>
        AssertNone(await Faults(name + ".html"));

    [Fact]
    public async Task So_do_the_index_and_the_manual()
    {
        var manual = Directory.GetFiles(Path.Combine(site.Folder, "manual"));
        var faults = new List<string>();
        foreach (var file in manual.Select(path => Path.GetRelativePath(site.Folder, path)).Append("index.html"))
        {
            faults.AddRange(await Faults(file));
        }

        Assert.NotEmpty(manual);
        AssertNone(faults);
    }

    private static void AssertNone(List<string> faults) => Assert.True(faults is [], string.Join('\n', faults));

    private async Task<List<string>> Faults(string file)
    {
        OptionalTools.Katex();
        await using var page = await Layout.Open(await site.Browser, Path.Combine(site.Folder, file));
        var faults = new List<string>();
        var height = await page.EvaluateExpressionAsync<int>("document.documentElement.scrollHeight");
        var tallest = file.StartsWith("1-", StringComparison.Ordinal) ? TallestFirstNotebook : TallestPage;
        if (height >= tallest)
        {
            faults.Add($"{file} is {height} px tall as it opens, and must be under {tallest}");
        }

        await Layout.OpenEveryFold(page);
        Add("a laptop", await Layout.CutOffOnLaptop(page));
        Add("a phone", await Layout.CutOffOnPhone(page));
        Add("A4", await Layout.CutOffOnPaper(page));
        return faults;

        void Add(string medium, string[] found) =>
            faults.AddRange(found.Select(fault => $"{file} on {medium}: {fault}"));
    }

    /// <summary>The site, written once, and one browser for all its pages.</summary>
    public sealed class Written : IAsyncDisposable
    {
        private readonly Sandbox scratch = new();
        private readonly Lazy<Task<IBrowser>> browser = new(Harness.Browser.Launch);

        public Written()
        {
            var katex = OptionalTools.KatexArguments.LastOrDefault();
            var site = Site.Create(Folder, Paths, katex, SiteArguments.SourcesAround(Paths));
            foreach (var path in Paths)
            {
                site.Add(Notebook.Read(path));
            }

            site.Publish();
        }

        public string Folder => scratch.PathOf("out");

        public Task<IBrowser> Browser => browser.Value;

        public async ValueTask DisposeAsync()
        {
            if (browser.IsValueCreated && browser.Value.IsCompletedSuccessfully)
            {
                await (await browser.Value).DisposeAsync();
            }

            scratch.Dispose();
        }
    }
}
