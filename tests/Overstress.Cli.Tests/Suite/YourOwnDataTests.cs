using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Fitting;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Suite;

/// <summary>
/// A reader points the one cell of <c>7-your-own-data</c> at another file, and everything below follows.
/// </summary>
public sealed class YourOwnDataTests
{
    private const string Example = "../data/your-own-data/insulation.csv",
        Thermal = "Acceleration.Arrhenius(use: 50)";

    private static readonly (string Old, string New) NoEdit = (Example, Example);

    [Fact]
    public async Task It_runs_through_on_other_kinds_of_file()
    {
        (string Name, string Acceleration, (string Old, string New) Edit, string Says)[] cases =
        [
            ("interval_from_zero", Thermal, NoEdit, "are estimated to fail by"),
            (
                "step_two_maxima",
                "Acceleration.InversePower(use: 5).InSteps([100], [10, 20])",
                NoEdit,
                "Units by the step"
            ),
            ("cause_at_top_level_only", Thermal, ("cause = null", "cause = \"b\""), "There is no estimate"),
            ("system_life_a", Thermal, ("byCause = false", "byCause = true"), "Answers for the system"),
            (
                "no_failures_a",
                Thermal,
                ("=> model;", "=> model.Fix(model.Family.ShapeNames[0], 2).FixActivationEnergy(0.7);"),
                "% exact interval"
            ),
            ("no_failures", "Acceleration.None", NoEdit, "no unit failed"),
        ];
        using var sandbox = new Sandbox();

        // The exercises read the capacitors, whichever file the reader chose.
        sandbox.Write(
            "data/your-own-data/capacitors.csv",
            await File.ReadAllTextAsync(
                Checkout.File("data", "your-own-data", "capacitors.csv"),
                TestContext.Current.CancellationToken
            )
        );

        // The solutions do not depend on the reader's file, and one of them simulates 1000 tests.
        var notebook = Notebook.Read(Checkout.File("notebooks", "7-your-own-data.ipynb"));
        var code = notebook.Without(ExerciseCells.IsSolution).CodeCells.Select(cell => cell.Source).ToList();
        var cellToEdit = Assert.Single(code, source =>
            source.Contains(Example, StringComparison.Ordinal) && source.Contains(Thermal, StringComparison.Ordinal)
        );
        foreach (var (name, acceleration, edit, _) in cases)
        {
            var withFile = cellToEdit.Replace(Example, name + ".csv").Replace(Thermal, acceleration);
            var edited = withFile.Replace(edit.Old, edit.New);
            sandbox.Write(
                $"notebooks/{name}.csv",
                await File.ReadAllTextAsync(FileOf(name), TestContext.Current.CancellationToken)
            );
            sandbox.Add(name, [.. code.Select(source => source == cellToEdit ? edited : source)]);
        }

        (await sandbox.Run()).Expect(0);

        Assert.All(cases, each =>
            Assert.Contains(
                each.Says,
                string.Concat(
                    Notebook
                        .Read(sandbox.PathOf($"out/{each.Name}.ipynb"))
                        .Cells.SelectMany(cell => cell.Outputs)
                        .Select(output => output.Html)
                )
            )
        );
    }

    private static string FileOf(string name) =>
        File.Exists(FitRun.Hard(name)) ? FitRun.Hard(name) : FitRun.AnswerCase(name);
}
