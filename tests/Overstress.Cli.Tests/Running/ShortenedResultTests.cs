using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Running;

/// <summary>Under the quick profile, exactly the cells that rest on a capped size carry a note.</summary>
public sealed class ShortenedResultTests : IDisposable
{
    private const string Replications = "20 replications";
    private const string Resamples = "50 resamples";

    /// <summary>Each cell, and the sizes that its note gives, or null for no note.</summary>
    private static readonly (string Code, string? Sizes)[] Cells =
    [
        (Sandbox.Setup, null),
        ("""Profile.Use("quick")""", null),
        ("var (count, seed) = (Profile.Current.Replications(1000), Profile.Current.Seed);", null),
        ("seed", null),
        ("var squares = Enumerable.Range(1, count).Select(i => i * i).ToArray(); var other = 3;", null),
        ("""Sentence.Of($"The mean is {squares.Average()}.")""", Replications),
        ("var more = squares.Length; other", null),
        ("new[] { 1, 2 }.Select(count => new { squares = count }).Last().squares", null),
        ("for (var squares = 0; squares < 2; squares++) Console.Write(squares);", null),
        ("int Twice() => 2 * Draws(); int Draws() => Profile.Current.Resamples(500);", null),
        ("Console.Write(Twice());", Resamples),
        ("Twice() + more", $"{Replications}, {Resamples}"),
        ("var kept = new List<int>(); var byName = new Dictionary<string, int>(); var total = 0;", null),
        ("""kept.Add(count); byName["a"] = more; foreach (var square in squares) total += square;""", Replications),
        ("kept[0]", Replications),
        ("""byName["a"]""", Replications),
        ("total", Replications),
        ("class Sizes { public static int Steps => Profile.Current.Steps(9000); }", null),
        ("Sizes.Steps", "2200 steps of a chain"),
        ("var count = 1000; count", null),
        ("count", null),
        ("squares.Length", Replications),
    ];

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public async Task The_note_follows_a_size_through_variables_and_functions_under_quick_alone()
    {
        sandbox.Add("sizes", [.. Cells.Select(cell => cell.Code)]);

        (await sandbox.Run()).Expect(0);
        (await sandbox.Run("--profile", "paper", "--out", "full")).Expect(0);

        Assert.Equal(Cells, Notebook.Read(sandbox.PathOf("out/sizes.ipynb")).Cells.Select(CodeAndSizes));
        Assert.Contains("The text describes the full size", sandbox.Read("out/sizes.html"));
        Assert.DoesNotContain("os-shortened", sandbox.Read("full/sizes.ipynb"));
    }

    [Fact]
    public async Task Under_Jupyter_it_stays_until_the_simulation_is_run_again_at_full_size()
    {
        (string Code, string? Sizes)[] cells =
        [
            .. Cells,
            ("""Profile.Use("paper")""", null),
            ("squares.Length", Replications),
            ("var squares = new int[Profile.Current.Replications(1000)];", null),
            ("squares.Length", null),
            (Sandbox.Setup, null),
            ("total", Replications),
        ];
        var notebook = sandbox.Add("sizes", [.. cells.Select(cell => cell.Code)]);

        var saved = await Jupyter.Execute(notebook.FilePath);

        Assert.Equal(cells, saved.Cells.Select(CodeAndSizes));
        Assert.Equal("quick", saved.Profile);
        Assert.True(JupyterSetup.HasRunIn(saved));
        Assert.Empty(JupyterSetup.Removed(saved).Cells[0].Outputs);
        Assert.Equal("The mean is 143.5.", saved.Cells[5].Outputs.Last().Data("text/plain"));
    }

    [Fact]
    public async Task A_quick_run_judges_only_the_simulations_that_it_knows_to_be_at_full_size()
    {
        static string Judge(string count) => $"""Verdict.Of("{count}", {count} > 0, $"It ran.").FromSimulation()""";
        sandbox.Add(
            "judged",
            Sandbox.Setup,
            "var (study, example) = (Profile.Current.Replications(1000), 500);",
            Judge("study"),
            Judge("example"),
            "var own = Profile.Current.IsPaper ? 1000 : 5;",
            Judge("own")
        );

        (await sandbox.Run()).Expect(0);

        var verdicts = StatedVerdict.In(Notebook.Read(sandbox.PathOf("out/judged.ipynb")));
        var withheld = verdicts.Where(verdict => verdict.Kind == "not-judged").Select(verdict => verdict.Item);
        Assert.Equal(3, verdicts.Count);
        Assert.Equal(["study", "own"], withheld);
    }

    private static (string Code, string? Sizes) CodeAndSizes(Cell cell)
    {
        var note = cell.Outputs.SingleOrDefault(OutputProfile.IsShortenedNote);
        if (note is null)
        {
            return (cell.Source, null);
        }

        Assert.Equal(cell.Outputs.First(), note);
        return (cell.Source, note.Text.Split("(at most ")[1].Split(')')[0]);
    }
}
