using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Running;

public sealed class PagesCommandTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public async Task A_new_workspace_for_students_gets_every_page_at_full_size()
    {
        Command("new", sandbox.PathOf("course"), "--student").Expect(0);

        var pages = (await Finished.Overstress(sandbox.PathOf("course"), ["pages"])).Expect(0);

        Assert.Equal("", pages.Error);
        var names = Directory.GetFiles(Checkout.File("notebooks"), "*.ipynb").Select(Path.GetFileNameWithoutExtension);
        Assert.All(names, name =>
        {
            Assert.Contains("<b>Paper profile.</b>", sandbox.Read($"course/out/{name}.html"));
            Assert.Contains($"href=\"{name}.html\"", sandbox.Read("course/out/index.html"));
        });
    }

    [Fact]
    public void The_page_shows_what_is_stored_and_not_what_the_code_would_give()
    {
        var notebook = SavedNotebook.ByRunner(sandbox, "sums");
        notebook.Cells[2].SetOutputs(3, [Output.Display([("text/plain", "three")])]);
        notebook.Cells[4].Source = "# Edited prose";
        var stored = SavedNotebook.Save(notebook).ToJson();

        Pages().Expect(0);

        Assert.Contains("<pre>three</pre>", sandbox.Read("out/sums.html"));
        Assert.Contains("Edited prose", sandbox.Read("out/index.html"));
        Assert.Equal(stored, sandbox.Read("notebooks/sums.ipynb"));
    }

    [Theory]
    [InlineData("cleared", "has no stored outputs")]
    [InlineData("edited", "has stale outputs: cell 3 (1 + 2) was edited")]
    [InlineData("deleted", "has stale outputs: code cells were deleted")]
    [InlineData("added", "was saved before cell 4 (2 + 2) had run")]
    [InlineData("failed", "was saved with an error in cell 3")]
    [InlineData("out of order", "has stale outputs: cell 3 (1 + 1) was not run again")]
    public void A_notebook_without_sound_outputs_is_named_and_the_others_are_written(string fault, string message)
    {
        SavedNotebook.ByRunner(sandbox, "sound");
        SavedNotebook.Save(WithFault(fault));

        var pages = Pages().Expect(2);

        Assert.Contains($"error: faulty {message}", pages.Error);
        Assert.Contains("faulty.ipynb\" --profile paper --update", pages.Error);
        Assert.False(File.Exists(sandbox.PathOf("out/faulty.html")));
        Assert.Contains("sound.html", sandbox.Read("out/index.html"));
    }

    [Theory]
    [InlineData("out/index.html")]
    [InlineData("out/sums.html")]
    [InlineData("out/sums.ipynb")]
    public void A_file_of_the_user_is_not_overwritten(string file)
    {
        SavedNotebook.ByRunner(sandbox, "sums");
        sandbox.Write(file, "mine");

        Assert.Contains("would overwrite", Pages().Expect(2).Error);

        Assert.Equal("mine", sandbox.Read(file));
        Assert.Single(Directory.GetFileSystemEntries(sandbox.PathOf("out")));
    }

    [Fact]
    public void A_quick_run_saved_in_Jupyter_does_not_pass_for_the_papers()
    {
        var saved = SavedNotebook.ByJupyter(sandbox, "sums", "quick");

        var pages = Pages().Expect(0);
        var copied = Command("new", sandbox.PathOf("copy"), "--from", sandbox.Root).Expect(0);
        var check = StoredOutputs.Check(saved, Executed(saved, "paper"), new Tolerances(0, 0));

        Assert.Contains("\"profile\": \"paper\"", saved.ToJson());
        Assert.Contains("warning: sums was last saved from a quick run", pages.Error);
        Assert.Contains("warning: sums was last saved from a quick run", copied.Error);
        Assert.Contains("last saved from a quick run", Assert.Single(check.Differences));
        Assert.Contains("<b>Quick profile.</b>", sandbox.Read("out/sums.html"));
        Assert.Contains("No paper-profile outputs are stored", sandbox.Read("out/index.html"));
    }

    [Fact]
    public void It_does_not_fail_a_quick_check_for_its_verdicts_in_brief()
    {
        var saved = SavedNotebook.ByJupyter(sandbox, "sums", "quick");
        saved.Cells[4].Source = "<!-- verdicts -->\n| Table 1 | reproduced |\n<!-- /verdicts -->";
        var executed = Executed(saved, "quick");
        StoredOutputs.Update(saved, executed);

        Assert.Empty(StoredOutputs.Check(saved, executed, new Tolerances(0, 0)).Differences);
    }

    [Fact]
    public void A_full_run_saved_in_Jupyter_is_the_papers_without_its_scripts()
    {
        var saved = SavedNotebook.ByJupyter(sandbox, "sums", "paper");

        Assert.Equal("", Pages().Expect(0).Error);

        Assert.Contains("<b>Paper profile.</b>", sandbox.Read("out/sums.html"));
        Assert.DoesNotContain("window.Plotly", sandbox.Read("out/sums.html"));
        Assert.Empty(StoredOutputs.Check(saved, Executed(saved, "paper"), new Tolerances(0, 0)).Differences);
    }

    [Fact]
    public void Outputs_that_name_no_profile_are_the_runners_record_unless_Jupyter_made_them()
    {
        var byRunner = SavedNotebook.ByRunner(sandbox, "runner");
        var byJupyter = SavedNotebook.ByJupyter(sandbox, "jupyter", "paper");
        byRunner.Cells[1].SetOutputs(2, []);
        byJupyter.Cells[1].SetOutputs(2, []);

        Assert.Equal("paper", byRunner.Profile);
        Assert.Equal("quick", byJupyter.Profile);
        Assert.Null(WithFault("cleared").Profile);
    }

    private static Notebook Executed(Notebook saved, string profile)
    {
        var executed = saved.Copy();
        executed.Profile = profile;
        executed.Cells[0].SetOutputs(1, []);
        return executed;
    }

    private static Finished Command(params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var exitCode = CommandLine.Run(arguments, output, error);
        return new Finished(exitCode, output.ToString(), error.ToString());
    }

    private Finished Pages() => Command("pages", sandbox.PathOf("notebooks"), "--out", sandbox.PathOf("out"));

    private Notebook WithFault(string fault)
    {
        var notebook = SavedNotebook.ByRunner(sandbox, "faulty");
        switch (fault)
        {
            case "cleared":
                notebook.CodeCells.ToList().ForEach(cell => cell.SetOutputs(null, []));
                break;
            case "edited":
                notebook.Cells[2].Source = "1 + 2";
                break;
            case "deleted":
                notebook.Cells[2].Source = "";
                break;
            case "added":
                notebook.Cells[3].Source = "2 + 2";
                break;
            case "failed":
                notebook.Cells[2].SetOutputs(3, [Output.Error("threw")]);
                break;
            default:
                notebook = SavedNotebook.ByJupyter(sandbox, "faulty", "paper");
                notebook.Cells[1].Json["execution_count"] = 4;
                break;
        }

        return notebook;
    }
}
