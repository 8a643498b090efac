using System.Text.Json.Nodes;
using Overstress.Cli.Documents;
using Overstress.Cli.Execution;
using Overstress.Cli.Pages;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Teaching;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Documents;

/// <summary>What nbformat and nbclient allow in a notebook, though ours do not use it.</summary>
public sealed class NotebookConventionTests : IDisposable
{
    private readonly Sandbox files = new();

    [Theory]
    [InlineData("application/json", """{"a":[1,"<b>"]}""", """{"a":[1,"<b>"]}""")]
    [InlineData("application/geo+json", "[1.5]", "[1.5]")]
    [InlineData("application/json", "null", "null")]
    [InlineData("application/json", "{broken", "\"{broken\"")]
    public void A_JSON_output_is_stored_as_JSON_shown_as_text_and_checked(string type, string content, string stored)
    {
        var output = Output.Display([(type, content)]);
        var cell = files.Add("json", "1").Cells[0];
        cell.SetOutputs(1, [output]);

        Assert.Equal(stored, JupyterJson.Write(output.Json["data"]![type], depth: 0));
        var shown = Markup.Parse(CellSections.OutputHtml(output)).TextContent;
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(stored), JsonNode.Parse(shown)));
        Assert.NotEmpty(OutputDigest.Of(cell));
    }

    [Theory]
    [InlineData("""{ "note": "\ud83d" }""")]
    [InlineData("""{ "note": "\uDE00 and more" }""")]
    [InlineData("""{ "\ud83d": 1 }""")]
    public void Half_of_a_character_is_refused_with_its_file_and_line(string metadata)
    {
        var problem = Assert.Throws<InvalidInputException>(() => ReadWith(metadata));

        Assert.Contains("given.ipynb cannot be read: line 2 has half of a character", problem.Message);
    }

    [Theory]
    [InlineData("""{ "note": "\ud83d\ude00 and \\ud83d" }""")]
    [InlineData("""{ "language_info": { "name": "C#" } }""")]
    [InlineData("""{ "language_info": { "name": "polyglot-notebook" } }""")]
    [InlineData("""{ "kernelspec": { "name": ".net-csharp" }, "language_info": { "name": "python" } }""")]
    public void Whole_characters_and_other_ways_to_say_C_sharp_are_read(string metadata) =>
        Assert.Empty(ReadWith(metadata).Cells);

    [Fact]
    public void Another_language_is_known_by_the_kernel_that_ran_last()
    {
        const string Python = """{ "kernelspec": { "name": "python3" }, "language_info": { "name": "python" } }""";

        Assert.Contains("python, not C#", Assert.Throws<InvalidInputException>(() => ReadWith(Python)).Message);
    }

    [Fact]
    public void Tags_skip_a_cell_and_excuse_an_exception_but_not_a_lost_kernel()
    {
        var notebook = files.Add("tags", "Environment.Exit(1);", "throw new Exception(\"meant\");", "6 * 7");
        Tag(notebook.Cells[0], "skip-execution");
        Tag(notebook.Cells[1], "raises-exception");
        using var kernel = new KernelProcess();
        var limit = TimeSpan.FromMinutes(5);

        var executed = kernel.Execute(notebook, "quick", limit, _ => { });

        Assert.Equal([null, 1, 2], executed.Cells.Select(cell => cell.ExecutionCount));
        Assert.Contains("meant", executed.Cells[1].Outputs.Single().Text);
        Assert.Null(Staleness.Of(executed));
        Assert.Empty(FailedCells.In(executed));

        Tag(notebook.Cells[0], "raises-exception");
        var crashed = kernel.Execute(notebook, "quick", limit, _ => { });

        Assert.Equal(1, crashed.FailedCell?.Number);
        Assert.False(crashed.Cells[1].HasRun);
    }

    public void Dispose() => files.Dispose();

    private static void Tag(Cell cell, string tag) => cell.Json["metadata"]!["tags"] = new JsonArray(tag);

    private Notebook ReadWith(string metadata)
    {
        files.Write("given.ipynb", "{ \"nbformat\": 4, \"cells\": [],\n\"metadata\": " + metadata + " }");
        return Notebook.Read(files.PathOf("given.ipynb"));
    }
}
