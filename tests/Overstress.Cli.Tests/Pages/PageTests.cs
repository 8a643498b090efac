using CsCheck;
using Overstress.Cli.Documents;
using Overstress.Cli.Pages;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Pages;

public sealed class PageTests
{
    [Theory]
    [InlineData("the $i$th of $a_1 * b_2 * c$", "i", "a_1 * b_2 * c")]
    [InlineData("| a |\n|--|\n| $|x| < 1$ |", "|x| < 1")]
    [InlineData("so\n$$\na \\\\\n- b\n$$\nand", "a \\\\\n- b")]
    [InlineData("> $$a\n> + b$$", "a\n + b")]
    [InlineData("\\begin{align*}a&=b\\end{align*}", "\\begin{align*}a&=b\\end{align*}")]
    [InlineData("costs \\$5 or \\$6")]
    [InlineData("`$\"{a}\" + $\"{b}\"`")]
    [InlineData("```csharp\n$\"a\"\n\n$\"b\" $\"c\"\n```")]
    public void Formulas_are_found_where_Jupyter_finds_them(string markdown, params string[] formulas) =>
        Assert.Equal(
            formulas,
            Markup.Parse(Prose.Html(markdown)).QuerySelectorAll(".math").Select(formula => formula.TextContent)
        );

    [Fact]
    public void Highlighting_keeps_every_character_even_of_broken_code() =>
        Gen.OneOf("var ", "x", "<b>", "&", "\"", "$\"{", "}", "//", "/*", "\n", "#!import ", "#if ", "1.5", "(", "γ")
            .Array[0, 20]
            .Select(parts => string.Concat(parts))
            .Sample(
                code => Markup.Parse($"<div>{CodeHighlighter.Html(code)}</div>").TextContent == code,
                seed: "0000000000001",
                iter: 500,
                threads: 1
            );

    [Fact]
    public void Highlighting_tells_the_kinds_of_token_apart() =>
        Assert.Equal(
            ["keyword var", "call Pow", "number 2", "string \"if\"", "comment // new"],
            Markup
                .Parse(CodeHighlighter.Html("var x = Math.Pow(2, \"if\".Length); // new"))
                .Children.Select(span => $"{span.ClassName} {span.TextContent}")
        );

    [Fact]
    public void Links_and_contents_lead_to_the_right_place_from_the_output_folder()
    {
        using var sandbox = new Sandbox();
        var notebook = sandbox.Add(
            "a",
            Sandbox.Markdown
                + "## Data\n[b](b.ipynb#Model) [csv](../data/x%20y.csv) [web](https://example.org/) <div hidden>",
            Sandbox.Markdown + "## Data"
        );

        Site.Create(sandbox.PathOf("deep/out"), [notebook.FilePath, sandbox.Add("b").FilePath], null).Add(notebook);

        var page = Markup.Parse(sandbox.Read("deep/out/a.html"));
        Assert.Equal(
            ["b.html#Model", "../../data/x%20y.csv", "https://example.org/"],
            page.QuerySelectorAll(".prose a").Select(link => link.GetAttribute("href"))
        );
        Assert.Equal(
            ["#Data", "#Data-2"],
            page.QuerySelectorAll(".contents a").Select(link => link.GetAttribute("href"))
        );
        Assert.Equal(["Data", "Data-2"], page.QuerySelectorAll("main > section > h2").Select(heading => heading.Id));
    }
}
