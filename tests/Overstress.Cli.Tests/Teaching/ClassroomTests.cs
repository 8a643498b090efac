using Overstress.Cli.Documents;
using Overstress.Cli.Teaching;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Teaching;

public sealed class ClassroomTests(Course course) : IClassFixture<Course>
{
    [Fact]
    public async Task The_student_copy_has_no_trace_of_a_solution_and_passes_its_own_check()
    {
        using var elsewhere = new Sandbox();
        var copy = elsewhere.PathOf("week 1");
        New(copy, "--student", "--from", course.Sandbox.Root).Expect(0);

        Assert.All(Directory.GetFiles(copy, "*", SearchOption.AllDirectories), file =>
            Assert.DoesNotMatch("Secret|The answer to|That is the mean", File.ReadAllText(file))
        );
        (await Finished.Overstress(copy, ["run", "--check"])).Expect(0);
        Assert.Equal(
            [("9.1", "unanswered"), ("9.2", "unanswered")],
            ExerciseCells.Results(Notebook.Read(Path.Combine(copy, "out", "9-means.ipynb")))
        );
    }

    [Fact]
    public void A_check_without_a_key_is_refused_before_students_meet_it()
    {
        using var sandbox = new Sandbox();
        sandbox.Add("a", """Exercise.Check("8.1", null)""");

        Assert.Contains(
            "exercise 8.1",
            New(sandbox.PathOf("copy"), "--student", "--from", sandbox.Root).Expect(2).Error
        );
        Assert.False(Path.Exists(sandbox.PathOf("copy")));
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("data")]
    [InlineData("notebooks/setup.csx")]
    public void One_file_in_the_way_means_that_nothing_is_written(string name)
    {
        using var sandbox = new Sandbox();
        sandbox.Write($"mine/{name}", "my work");

        Assert.Contains("already exists", New(sandbox.PathOf("mine")).Expect(2).Error);
        Assert.Equal(
            "my work",
            File.ReadAllText(
                Assert.Single(Directory.GetFiles(sandbox.PathOf("mine"), "*", SearchOption.AllDirectories))
            )
        );
    }

    [Fact]
    public void The_shipped_workspace_is_the_checkouts_and_fits_beside_other_files()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("mine/notes.txt", "my work");
        New(sandbox.PathOf("mine")).Expect(0);

        Assert.All(
            VisibleFiles
                .Under(Checkout.File("notebooks"))
                .Concat(VisibleFiles.Under(Checkout.File("data")))
                .Append(Checkout.File("environment.json")),
            file =>
                Assert.Equal(
                    File.ReadAllText(file),
                    sandbox.Read(Path.Combine("mine", Path.GetRelativePath(Checkout.Root, file)))
                )
        );
        Assert.Equal("my work", sandbox.Read("mine/notes.txt"));
        Assert.Equal(
            [sandbox.PathOf("mine/.gitattributes")],
            Directory.GetFileSystemEntries(sandbox.PathOf("mine"), ".*")
        );
        Assert.Contains("*.sh text eol=lf", sandbox.Read("mine/.gitattributes"));
    }

    [Fact]
    public void A_repository_keeps_its_own_rules_for_line_ends()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("mine/.gitattributes", "* -text");

        New(sandbox.PathOf("mine"), "--from", course.Sandbox.Root).Expect(0);

        Assert.Equal("* -text", sandbox.Read("mine/.gitattributes"));
    }

    [Fact]
    public void The_students_manual_does_not_say_where_the_solutions_are()
    {
        using var sandbox = new Sandbox();
        New(sandbox.PathOf("handout"), "--student").Expect(0);

        Assert.StartsWith("# Working the exercises", sandbox.Read("handout/docs/teaching.md"));
        Assert.All(Directory.GetFiles(sandbox.PathOf("handout"), "*.md", SearchOption.AllDirectories), page =>
            Assert.DoesNotMatch(
                "--student|(overstress |`)new.*solution|solution.*(overstress |`)new",
                File.ReadAllText(page)
            )
        );
    }

    [Fact]
    public void The_page_folds_each_solution_and_renders_hints()
    {
        var page = Markup.Parse(course.Sandbox.Read("out/9-means.html"));

        Assert.Equal(
            ["Solution: cell-6 cell-7", "Solution: cell-11", "Details: cell-12"],
            page.QuerySelectorAll("details.fold:not([open])")
                .Select(fold =>
                    $"{fold.Children[0].TextContent}: {string.Join(' ', fold.Children.Skip(1).Select(cell => cell.Id))}"
                )
        );
        Assert.Equal(
            ["Sort", "t_1 < t_2"],
            page.QuerySelectorAll(".prose details strong, .prose details .math").Select(part => part.TextContent)
        );
        Assert.Equal("Sort them.", page.QuerySelector("#cell-6 p")!.TextContent.Trim());
        Assert.DoesNotContain("Secret", page.QuerySelector(".contents")!.TextContent);
    }

    [Fact]
    public async Task Grading_goes_on_past_a_mistake_a_hang_and_a_broken_file()
    {
        using var teacher = new Sandbox();
        var (workspace, inbox) = (
            teacher.PathOf("course"),
            Directory.CreateTempSubdirectory("submitted work ").FullName
        );
        New(workspace, "--student", "--from", course.Sandbox.Root).Expect(0);
        teacher.Replace("course/environment.json", "\"cellTimeLimitSeconds\": 120", "\"cellTimeLimitSeconds\": 20");
        var blank = teacher.Read("course/" + Course.Name);
        void Submit(string name, string first, string second) =>
            teacher.Write(
                Path.Combine(inbox, name),
                blank.Replace("answer1 = null", $"answer1 = {first}").Replace("answer2 = null", $"answer2 = {second}")
            );
        Submit("=1+1, é.ipynb", "2", "11");
        Submit("a/work.ipynb", "2; File.Delete(\\\"../data/lives.csv\\\")", "0; System.Threading.Thread.Sleep(-1)");
        Submit("b/work.ipynb", "oops", "lives.Sum()");
        Submit("b/.ipynb_checkpoints/work-checkpoint.ipynb", "2", "12");
        teacher.Write(Path.Combine(inbox, "c.ipynb"), "{");
        teacher.Write("course/out/grades.csv", "my marks");

        var run = await Finished.Overstress(workspace, ["run", inbox, "--grade"]);
        Directory.Delete(inbox, recursive: true);

        Assert.Contains("=1+1, é.ipynb: 1 of 2 right (right: 9.1; wrong: 9.2)", run.Expect(1).Output);
        Assert.Collection(
            File.ReadAllLines(teacher.PathOf("course/out/grades-2.csv")),
            row => Assert.Equal("Submission,Right,Checks,Exercise 9.1,Exercise 9.2,Problem", row),
            row => Assert.Equal("\"./=1+1, é.ipynb\",1,2,right,wrong,", row),
            row => Assert.Matches("^a/work.ipynb,1,2,right,not run,.under 'Exercise 9.2.* passed its time limit", row),
            row => Assert.Matches("^b/work.ipynb,1,2,not run,right,.* = oops;' does not compile", row),
            row => Assert.Matches("^c.ipynb,0,0,,,\"?not read", row)
        );
        Assert.Equal("my marks", teacher.Read("course/out/grades.csv"));
        Assert.Contains("oops", teacher.Read("course/out/submissions/b - work.html"));
    }

    [Fact]
    public void A_deleted_check_still_counts()
    {
        var submitted = Notebook
            .Read(course.Sandbox.PathOf(Course.Name))
            .Without(cell => cell.Source.Contains("9.2", StringComparison.Ordinal));

        Assert.Equal(
            "x: 0 of 2 right (unanswered: 9.1; missing: 9.2)",
            Grade.Of("x", submitted, ["8.1", "9.1", "9.2"]).ToString()
        );
    }

    internal static Finished New(params string[] args)
    {
        using StringWriter output = new(),
            error = new();
        return new(CommandLine.Run(["new", .. args], output, error), output.ToString(), error.ToString());
    }
}
