using System.Text.Json.Nodes;
using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Compatibility;

/// <summary>A copy that the release made for students, which has keys and no solutions.</summary>
public sealed class StudentCopyTests : IDisposable
{
    private const string Name = "7-your-own-data.ipynb";

    private readonly ReleasedFiles files = new("student/");

    public void Dispose() => files.Dispose();

    [Fact]
    public async Task It_runs_and_its_checks_wait_for_answers()
    {
        (await Finished.Overstress(files.PathOf("student"), ["run"])).Expect(0);

        var executed = Notebook.Read(files.PathOf($"student/out/{Name}"));
        Assert.Equal([("7.2", "unanswered"), ("7.3", "unanswered")], ExerciseCells.Results(executed));
    }

    [Fact]
    public async Task Its_keys_grade_a_right_and_a_wrong_answer()
    {
        // The release's solutions give 6083.8 and 1271.4 hours.
        var blank = await File.ReadAllTextAsync(files.PathOf($"student/notebooks/{Name}"));
        var answered = blank.Replace("answer2 = null", "answer2 = 6084").Replace("answer3 = null", "answer3 = 1400");
        await File.WriteAllTextAsync(files.PathOf("answered.ipynb"), answered);

        var run = await Finished.Overstress(files.PathOf("student"), ["run", "../answered.ipynb", "--grade"]);

        Assert.Contains("1 of 2 right (right: 7.2; wrong: 7.3)", run.Expect(0).Output);
    }

    [Fact]
    public void A_copy_of_it_keeps_every_key()
    {
        ReleasedFiles.Run("new", files.PathOf("again"), "--student", "--from", files.PathOf("student")).Expect(0);

        var released = ReadKeys("student");
        Assert.NotEmpty(released);
        Assert.Equal(released, ReadKeys("again"));
    }

    private List<string> ReadKeys(string workspace)
    {
        var file = JsonNode.Parse(File.ReadAllText(files.PathOf($"{workspace}/exercise-keys.json")))!;
        return [.. file["keys"]!.AsObject().Select(key => key.Key)];
    }
}
