using Overstress.Notebooks;
using static Overstress.Cli.Tests.Pages.SmallSite;

namespace Overstress.Cli.Tests.Pages;

/// <summary>The index, the manual, the glossary, and the links between pages.</summary>
public sealed class SiteTests : IDisposable
{
    private readonly SmallSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_card_is_made_of_the_tagged_cells()
    {
        site.Sandbox.Write("notebooks/README.md", "# My course\nStart with [this](3-ovens.ipynb), [not](gone.ipynb).");
        var notebook = site.Add(
            "3-ovens",
            Text("# Ovens\nA citation."),
            Text("How long?", "question"),
            Text("**You will learn** [this](#Ovens).", "teaches"),
            Code("a", ChartOf("First")),
            Code("b", Chart.Panels("Chosen", ChartOf("Left"), ChartOf("Right")), "cover"),
            Code("c", Display.All(Sentence.Of($"It lasts {12} h."), ChartOf("Third")), "finding")
        );

        site.Publish(notebook);

        Assert.Equal(["My course"], site.Words("index.html", "h1"));
        Assert.Equal(["3-ovens.html"], site.Links("index.html", ".introduction a"));
        Assert.Equal(
            ["3 Ovens How long? You will learn this. What was found It lasts 12 h. Chosen (Left)"],
            site.Words("index.html", "article")
        );
        Assert.Equal(["3-ovens.html#Ovens"], site.Links("index.html", ".card .prose a"));
    }

    [Fact]
    public void A_notebook_without_tags_gets_its_opening_question_and_first_chart()
    {
        var longAnswer = string.Concat(Enumerable.Repeat("It takes a while to say. ", 30));
        var asking = site.Add(
            "a",
            Text($"# A\nA citation.\n\n**How long?** {longAnswer}"),
            Code("a", ChartOf("First"))
        );
        var plain = site.Add("b", Text("# B"), Text("My notes."));

        site.Publish(asking, plain, site.Add("c", Code("1", null)));

        var cards = site.Words("index.html", "article");
        Assert.Matches(@"^A How long\? (It takes a while to say\. ){5,15}First$", cards[0]);
        Assert.Equal(["B My notes.", "c"], cards[1..]);
    }

    [Fact]
    public void Pages_of_earlier_runs_come_to_link_those_of_later_ones()
    {
        site.Sandbox.Write("docs/guide.md", "# Guide\n[two](../notebooks/2-b.ipynb)");
        var first = site.Add("1-a", Text("# A\nEarly words. [two](2-b.ipynb)"));
        var second = site.Add("2-b", Text("# B"));
        var third = site.Add("3-c", Text("# C"));

        site.Publish(first, third);
        Assert.Equal(["../notebooks/2-b.ipynb", "3-c.html"], site.Links("1-a.html", ".prose a, .neighbours a"));
        Assert.Empty(DeadLinks.In(site.Sandbox.PathOf("out")));

        site.Publish(second);
        Assert.Equal(["2-b.html", "2-b.html"], site.Links("1-a.html", ".prose a, .neighbours a"));
        Assert.Equal(["← Previous 1. A", "Next → 3. C"], site.Words("2-b.html", ".neighbours a"));
        Assert.Equal(["../2-b.html"], site.Links("manual/guide.html", ".prose a"));
        Assert.Contains("Early words", site.Sandbox.Read("out/overstress-assets/search-index.js"));
    }

    [Fact]
    public void A_page_that_never_came_is_not_linked()
    {
        var first = site.Add("1-a", Text("[two](2-b.ipynb)"));
        var run = site.Begin(first, site.Add("2-b", Text("# B")));

        run.Add(first);
        run.Publish();
        run.Finish();

        Assert.Empty(DeadLinks.In(site.Sandbox.PathOf("out")));
    }

    [Fact]
    public void The_manual_follows_the_readme_and_has_its_limits()
    {
        const string Table = "| Page | Topic |\n|-|-|\n| [Z](docs/z.md) | Read first |\n| [Gone](docs/gone.md) | No |";
        site.Sandbox.Write("README.md", $"# Mine\n## Limits\n- [Few](docs/z.md#why-not-fix-1)\n## Manual\n{Table}");
        site.Sandbox.Write("docs/z.md", "# Zed\n## Why not `--fix`?\n## Why not fix\n## Why not fix\n[x](gone.md)");
        site.Sandbox.Write("docs/index.md", "[limits](../README.md#limits) [mine](../README.md#mine)");

        site.Publish(site.Add("a", Text("[z](../docs/z.md#why-not---fix)")));

        Assert.Equal(["Zed Read first", "index", "Few"], site.Words("manual/index.html", "tbody tr, .prose li"));
        Assert.Equal(["index.html#limits", "../../README.md#mine"], site.Links("manual/index-2.html", ".prose a"));
        Assert.Equal(["manual/z.html#why-not---fix"], site.Links("a.html", ".prose a"));
        Assert.Empty(DeadLinks.In(site.Sandbox.PathOf("out")));
    }

    [Theory]
    [InlineData("out/manual/guide.html")]
    [InlineData("out/manual")]
    public void The_manual_overwrites_no_file_of_the_users(string file)
    {
        site.Sandbox.Write("docs/guide.md", "# Guide");
        site.Sandbox.Write(file, "mine");

        var refusal = Assert.Throws<InvalidInputException>(() => site.Publish(site.Add("a", Text("# A"))));

        Assert.Contains("--out", refusal.Message);
        Assert.Equal("mine", site.Sandbox.Read(file));
    }

    [Theory]
    [InlineData("Hazards, then a hazard, then MSE.", "Hazards #hazard", "MSE #mean-squared-error-mse")]
    [InlineData("The cumulative\nhazard and the hazard", "cumulative hazard #cumulative-hazard", "hazard #hazard")]
    [InlineData("<details>\n\nHazard\n\n</details>\n\nhazard", "hazard #hazard")]
    [InlineData("<details>\n\nHazard\n\n</details>", "Hazard #hazard")]
    [InlineData("A cell, and a notebook cell", "notebook cell #cell")]
    [InlineData("## Hazard\n`hazard` $hazard$ [hazard](#Hazard) haphazard log-hazard mse")]
    [InlineData("*On the Hazard of Many Things*")]
    public void The_first_use_of_a_term_links_the_glossary(string prose, params string[] links)
    {
        site.Sandbox.Write(
            "docs/glossary.md",
            """
            # Glossary
            ### Hazard
            The rate of failure. It may rise.
            ### Cumulative hazard
            ### Mean squared error (MSE)
            ### Cell
            <!-- not linked -->
            <!-- also: notebook cell -->
            """
        );

        site.Publish(site.Add("a", Text(prose)));

        var anchors = site.Links("a.html", ".term").Select(link => link["manual/glossary.html".Length..]);
        Assert.Equal(links, site.Words("a.html", ".term").Zip(anchors, (words, anchor) => $"{words} {anchor}"));
        Assert.All(site.Page("a.html").QuerySelectorAll(".term[href$='#hazard']"), link =>
            Assert.Equal("The rate of failure.", link.GetAttribute("title"))
        );
        Assert.Empty(site.Links("manual/glossary.html", ".term"));
    }

    private static Chart ChartOf(string caption) => Chart.Of(caption, "x", "y").Line("line", [1, 2], [3, 4]);
}
