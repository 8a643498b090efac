using Overstress.Cli.Documents;
using Overstress.Cli.Teaching;
using Overstress.Cli.Tests.Harness;
using Overstress.Cli.Tests.Teaching;

namespace Overstress.Cli.Tests.Suite;

/// <summary>
/// What holds for the exercises of every notebook. Their solutions run with the rest of it, in
/// <see cref="SuiteTests"/>.
/// </summary>
public sealed class ExerciseTests
{
    [Theory, MemberData(nameof(SuiteTests.Names), MemberType = typeof(SuiteTests))]
    public void There_are_three_to_six_with_an_answer_cell_and_a_solution_each_and_a_key_to_every_check(string name)
    {
        var notebook = Notebook.Read(Checkout.File("notebooks", name + ".ipynb"));
        var exercises = notebook.Cells.Where(ExerciseCells.IsExercise).ToList();

        Assert.InRange(exercises.Count, 3, 6);
        foreach (var (index, exercise) in exercises.Index())
        {
            Assert.Contains($"### Exercise {name.Split('-')[0]}.{index + 1}:", exercise.Source);
            var below = notebook.Cells.Skip(exercise.Number).TakeWhile(cell => !ExerciseCells.IsExercise(cell));
            var tags = below.SelectMany(cell => cell.Tags).ToList();
            Assert.Contains("answer", tags);
            Assert.Contains("solution", tags);
        }

        Assert.NotEmpty(ExerciseCells.Checked(notebook));
        Assert.Equal(
            ExerciseCells.Checked(notebook).Order(),
            ExerciseCells.Keys(notebook).Select(key => key.Exercise).Order()
        );
    }

    [Fact]
    public void The_student_copy_holds_every_cell_but_the_solutions()
    {
        using var sandbox = new Sandbox();
        var copy = sandbox.PathOf("students");
        ClassroomTests.New(copy, "--student").Expect(0);

        Assert.All(Directory.GetFiles(Path.Combine(copy, "notebooks"), "*", SearchOption.AllDirectories), file =>
            Assert.DoesNotMatch(@"os-key|Exercise\.Key|The check accepts|\*\*Solution", File.ReadAllText(file))
        );
        Assert.All(WorkspaceCopy.Shipped.Notebooks.Select(Notebook.Read), whole =>
            Assert.Equal(
                whole.Cells.Where(cell => !ExerciseCells.IsSolution(cell)).Select(cell => cell.Source),
                Notebook.Read(Path.Combine(copy, "notebooks", whole.Name + ".ipynb")).Cells.Select(cell => cell.Source)
            )
        );
    }

    [Fact]
    public async Task The_student_copy_runs_with_every_check_unanswered()
    {
        OptionalTools.LongTests();
        using var sandbox = new Sandbox();
        var copy = sandbox.PathOf("students");
        ClassroomTests.New(copy, "--student").Expect(0);

        (await Finished.Overstress(copy, ["run", "--check"])).Expect(0);

        Assert.All(WorkspaceCopy.Shipped.Notebooks.Select(Notebook.Read), whole =>
            Assert.Equal(
                ExerciseCells.Checked(whole).Select(exercise => (exercise, "unanswered")),
                ExerciseCells.Results(Notebook.Read(Path.Combine(copy, "out", whole.Name + ".ipynb")))
            )
        );
    }
}
