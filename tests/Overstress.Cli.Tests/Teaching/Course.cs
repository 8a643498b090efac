using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Teaching;

/// <summary>
/// A teacher's workspace with one notebook of two exercises, whose outputs are stored in both profiles.
/// </summary>
public sealed class Course : IAsyncLifetime
{
    public const string Name = "notebooks/9-means.ipynb";

    internal Sandbox Sandbox { get; } = new();

    public async ValueTask InitializeAsync()
    {
        Sandbox.Write("data/lives.csv", "1\n2\n9\n");
        (string Tag, string Source)[] cells =
        [
            ("", Sandbox.Setup),
            ("", """var lives = File.ReadAllLines("../data/lives.csv").Select(double.Parse).ToArray();"""),
            (
                "exercise",
                "md:### Exercise 9.1: the median\n\n"
                    + "<details><summary>Hint</summary>\n\n**Sort** $t_1 < t_2$.\n\n</details>"
            ),
            ("answer", "double? answer1 = null;"),
            ("check", """Exercise.Check("9.1", answer1)"""),
            ("solution", "md:**Solution.** Sort them.\n\n### Secret reasoning"),
            (
                "solution",
                """Console.Write("Secret output"); """
                    + """Exercise.Key("9.1", lives[1], 0.01, (lives.Average(), "That is the mean."))"""
            ),
            ("exercise", "md:### Exercise 9.2: the total"),
            ("answer", "double? answer2 = null;"),
            ("check", """Exercise.Check("9.2", answer2)"""),
            ("solution", """Exercise.Key("9.2", lives.Sum(), 0.01)"""),
            ("fold", "md:An aside."),
        ];
        var notebook = Sandbox.Add("9-means", [.. cells.Select(cell => cell.Source)]);
        foreach (var (cell, (tag, _)) in notebook.Cells.Zip(cells))
        {
            cell.Json["metadata"]!["tags"] = new System.Text.Json.Nodes.JsonArray(tag);
        }

        Sandbox.Write(Name, notebook.ToJson());
        (await Sandbox.Run("--update", "--profile", "paper")).Expect(0);
        var stored = Notebook.Read(Sandbox.PathOf(Name));
        Sandbox.Write("notebooks/snapshots/9-means.quick.json", Snapshot.Of(stored).ToJson());
    }

    public ValueTask DisposeAsync()
    {
        Sandbox.Dispose();
        return ValueTask.CompletedTask;
    }
}
