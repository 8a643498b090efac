using System.Text.Json.Nodes;
using AngleSharp.Dom;
using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Teaching;

/// <summary>A submission with a written answer and two faulty cells, graded after an unreadable file.</summary>
public sealed class SubmissionPageTests(SubmissionPageTests.Graded graded) : IClassFixture<SubmissionPageTests.Graded>
{
    private const string Pages = "out/submissions";

    private IElement Page => Markup.Parse(graded.Teacher.Read($"{Pages}/b & c.html"));

    [Fact]
    public void The_page_opens_with_the_name_and_the_score()
    {
        var header = Page.QuerySelector("main > :first-child")!;

        Assert.Equal("b & c.ipynb", header.QuerySelector("h1")!.TextContent);
        Assert.Contains("1 of 1 right", header.TextContent);
    }

    [Fact]
    public void It_leads_to_each_exercise_and_says_where_there_is_work()
    {
        var page = Page;
        var rows = page.QuerySelectorAll(".submission tbody tr");

        Assert.Equal(
            [
                "Exercise 9.1: a proof none: mark it yourself written",
                "Exercise 9.2: a sum right written",
                "Exercise 9.3: an essay none: mark it yourself nothing written",
            ],
            rows.Select(Markup.Words)
        );
        Assert.All(page.QuerySelectorAll(".submission td a"), link =>
            Assert.Contains(link.TextContent, page.QuerySelector(link.GetAttribute("href")!)!.TextContent)
        );
    }

    [Fact]
    public void Only_the_students_cells_are_marked_as_theirs() =>
        Assert.Equal(
            ["cell-2", "cell-4", "cell-6", "cell-11"],
            Page.QuerySelectorAll(".submitted").Select(section => section.Id)
        );

    [Theory]
    [InlineData("b & c.html")]
    [InlineData("index.html")]
    public void No_link_is_dead(string name)
    {
        var page = Markup.Parse(graded.Teacher.Read($"{Pages}/{name}"));
        var links = page.QuerySelectorAll("a[href]").Select(link => link.GetAttribute("href")!).ToList();

        Assert.NotEmpty(links);
        Assert.All(links, link =>
        {
            var file = Uri.UnescapeDataString(link.Split('#')[0]);
            Assert.True(Path.Exists(graded.Teacher.PathOf($"{Pages}/{file}")), link);
        });
    }

    [Fact]
    public void Every_failed_cell_is_reported_by_its_heading_and_first_line()
    {
        string[] reports = [graded.Output, graded.Teacher.Read("out/grades.csv"), Page.TextContent];

        Assert.All(reports, report =>
        {
            Assert.Contains("the cell that starts 'var first = oops;' does not compile", report);
            Assert.Contains("under 'Afterwards', the cell that starts 'var last = oops;' does not compile", report);
        });
    }

    [Fact]
    public void A_file_with_half_a_character_ends_only_itself() =>
        Assert.Matches(@"(?m)^a\.ipynb,0,0,,""?not r", graded.Teacher.Read("out/grades.csv"));

    public sealed class Graded : IAsyncLifetime
    {
        internal Sandbox Teacher { get; } = new();

        public string Output { get; private set; } = "";

        public async ValueTask InitializeAsync()
        {
            var handedOut = HandOut();
            var submitted = handedOut
                .Replace("= 0;", "= oops;")
                .Replace("*Your proof.*", "By induction: see [my notes](notes.pdf).")
                .Replace("answer2 = null", "answer2 = 12");
            Teacher.Write("inbox/a.ipynb", handedOut.Replace("var first", @"\ud83d"));
            Teacher.Write("inbox/b & c.ipynb", submitted);
            Output = (await Teacher.Run("inbox", "--grade")).Expect(1).Output;
        }

        public ValueTask DisposeAsync()
        {
            Teacher.Dispose();
            return ValueTask.CompletedTask;
        }

        private string HandOut()
        {
            var notebook = Teacher.Add(
                "9-sums",
                Sandbox.Setup,
                "var first = 0;",
                "md:### Exercise 9.1: a proof",
                "md:*Your proof.*",
                "md:### Exercise 9.2: a sum",
                "double? answer2 = null;",
                """Exercise.Check("9.2", answer2)""",
                "md:### Exercise 9.3: an essay",
                "md:*Your answer.*",
                "md:# Afterwards",
                "var last = 0;"
            );
            foreach (var cell in notebook.Cells.Where(cell => cell.Source.StartsWith("###", StringComparison.Ordinal)))
            {
                cell.Json["metadata"]!["tags"] = new JsonArray("exercise");
            }

            var key = Convert.ToBase64String("""{"Answer":12,"Tolerance":0.01,"Mistakes":[]}"""u8);
            Teacher.Write("exercise-keys.json", $$"""{ "version": 1, "keys": { "9.2": "{{key}}" } }""");
            Teacher.Write("notebooks/9-sums.ipynb", notebook.ToJson());
            return notebook.ToJson();
        }
    }
}
