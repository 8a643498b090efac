using System.Text.Json.Nodes;
using Overstress.Cli.Documents;
using Overstress.Cli.Pages;
using Overstress.Notebooks;
using static Overstress.Cli.Tests.Pages.SmallSite;

namespace Overstress.Cli.Tests.Pages;

/// <summary>What becomes of each kind of cell on a notebook's page.</summary>
public sealed class CellTests : IDisposable
{
    private readonly SmallSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Neighbours_share_a_fold_until_one_names_its_own()
    {
        Publish(
            Summarised("Tables <1> and 3", Code("a", null, "fold")),
            Text("b", "fold"),
            Summarised("Table 2", Text("c", "fold")),
            Text("d"),
            Text("e", "fold")
        );

        Assert.Equal(["Tables <1> and 3 a b", "Table 2 c", "Details e"], site.Words("a.html", ".fold:not([open])"));
    }

    [Fact]
    public void Folded_code_leaves_its_output_in_the_open_and_unfolds_if_it_failed()
    {
        var failing = Code("Fail()", null, "fold-code");
        new Cell(2, failing).SetOutputs(2, [Output.Error("threw")]);

        Publish(Code("Plumbing()", Sentence.Of($"Result"), "fold-code"), failing);

        Assert.Equal(["Code Plumbing()"], site.Words("a.html", ".code-fold"));
        Assert.Equal(["Result"], site.Words("a.html", "#cell-1 > .output"));
        Assert.Equal(["Fail()"], site.Words("a.html", "#cell-2 > .source"));
    }

    [Fact]
    public void The_contents_list_parts_and_leave_out_the_title_and_what_is_folded()
    {
        Publish(
            Text("# Title\n[on](a.ipynb#Part-2:-The-paper's-numbers) [in](#Hidden)"),
            Text("# Part 1: The method\n## [Model](https://example.org)"),
            Text("## Hidden", "fold"),
            Text("# Part 2: The paper's numbers")
        );

        Assert.Equal(
            ["Part 1: The method", "Model", "Part 2: The paper's numbers"],
            site.Words("a.html", ".contents a")
        );
        Assert.StartsWith("a.html#Part-2", site.Links("a.html", "#cell-1 a")[0]);
        Assert.Empty(DeadLinks.In(site.Sandbox.PathOf("out")));
    }

    [Fact]
    public void Each_verdict_in_brief_links_its_own_cell_even_if_two_have_one_name()
    {
        Publish(
            Text("<!-- verdicts -->"),
            Code("a", Verdict.Of("Table 1: a | <b> $x$", reproduced: true, $"Yes.")),
            Code("b", Verdict.Of("Table 2", reproduced: true, $"Yes."), "fold"),
            Code("c", Verdict.Of("Table 2", reproduced: false, $"No."))
        );

        Assert.Equal(["#cell-2", "#cell-3", "#cell-4"], site.Links("a.html", ".verdicts a"));
        Assert.Equal(["a.html#cell-2", "a.html#cell-3", "a.html#cell-4"], site.Links("index.html", ".findings li a"));
        Assert.Equal("Table 1: a | <b> $x$", site.Words("index.html", ".findings:not([open]) li a")[0]);
    }

    [Fact]
    public void A_pasted_image_is_in_the_page()
    {
        var cell = Text("![oven](attachment:my%20oven.png)");
        cell["attachments"] = JsonNode.Parse("""{ "my oven.png": { "image/png": ["iVBO\n", "Rw=="] } }""");

        Publish(cell);

        Assert.Equal("data:image/png;base64,iVBORw==", site.Page("a.html").QuerySelector("img")!.GetAttribute("src"));
    }

    [Theory]
    [InlineData("text/html", "raw")]
    [InlineData(null, "<b>raw</b>")]
    [InlineData("text/latex")]
    public void A_raw_cell_shows_as_its_format_says(string? format, params string[] shown)
    {
        var cell = NewCell("raw", "<b>raw</b>");
        cell["metadata"]!["raw_mimetype"] = format;

        Publish(cell);

        Assert.Equal(shown, site.Words("a.html", "#cell-1"));
    }

    [Fact]
    public void A_short_formula_keeps_its_punctuation_on_its_line()
    {
        Publish(Text("With $a$, $b$ and ($c$). So"));

        Assert.Equal(["a,", "c)."], site.Words("a.html", ".unbroken"));
        Assert.Equal(["With a, b and (c). So"], site.Words("a.html", "#cell-1"));
    }

    [Fact]
    public void Text_can_be_struck_through() => Assert.Equal("<p><del>no</del> ~1~</p>\n", Prose.Html("~~no~~ ~1~"));

    [Fact]
    public void Dollar_signs_do_not_pair_across_paragraphs_with_Windows_line_ends() =>
        Assert.Equal("<p>$5</p>\n<p>$6</p>\n", Prose.Html("$5\r\n\r\n$6"));

    [Fact]
    public void A_page_that_stands_alone_has_its_heading_and_no_link_to_an_index()
    {
        var notebook = site.Add("a", Text("# Work"), Code("1", null));
        notebook.Profile = "quick";

        Site.Create(site.Sandbox.PathOf("out"), [notebook.FilePath], katexFolder: null)
            .Add(notebook, new PageHeading("<Ann>", "<p>3 of 4</p>"));

        Assert.Equal(["<Ann>", "3 of 4"], site.Words("a.html", ".brand, .page-heading"));
        Assert.Empty(DeadLinks.In(site.Sandbox.PathOf("out")));
    }

    [Fact]
    public async Task Storing_outputs_collapses_folded_code_for_Jupyter()
    {
        var notebook = site.Add("a", Code("1", null, "fold-code"), Code("2", null, "fold"), Code("3", null));

        (await site.Sandbox.Run("--profile", "paper", "--update")).Expect(0);

        var stored = Notebook.Read(notebook.FilePath).Cells;
        Assert.Equal(
            [true, true, null],
            stored.Select(cell => (bool?)cell.Json["metadata"]!["jupyter"]?["source_hidden"])
        );
    }

    private void Publish(params JsonObject[] cells) => site.Publish(site.Add("a", cells));
}
