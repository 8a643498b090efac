using Overstress.Cli.Documents;

namespace Overstress.Cli.Teaching;

/// <summary>What a student wrote: the cells of a submission that no notebook of the teacher's holds.</summary>
internal sealed class SubmittedWork(Notebook submitted, IEnumerable<Notebook> handedOut)
{
    private readonly HashSet<string> given = handedOut
        .SelectMany(notebook => notebook.Cells)
        .Where(cell => !ExerciseCells.IsSolution(cell))
        .Select(cell => cell.Fingerprint)
        .ToHashSet();

    /// <summary>The cells that were added or changed.</summary>
    public IEnumerable<Cell> Cells => submitted.Cells.Where(IsWork);

    /// <summary>Each exercise runs from its own cell to the next exercise, or the next heading of ours.</summary>
    public IEnumerable<WorkedExercise> Exercises()
    {
        foreach (var task in submitted.Cells.Where(ExerciseCells.IsExercise))
        {
            var below = submitted.Cells.Skip(task.Number).TakeWhile(cell => !EndsExercise(cell));
            var title = FailedCells.HeadingsOf(task).FirstOrDefault() ?? "An exercise with no heading";
            yield return new WorkedExercise(title, task.Number, HasWork: below.Prepend(task).Any(IsWork));
        }
    }

    private bool IsWork(Cell cell) => !string.IsNullOrWhiteSpace(cell.Source) && !given.Contains(cell.Fingerprint);

    private bool EndsExercise(Cell cell)
    {
        var isOurHeading = !IsWork(cell) && FailedCells.HeadingsOf(cell).Any();
        return isOurHeading || ExerciseCells.IsExercise(cell);
    }

    /// <param name="Title">Its heading, such as "Exercise 7.2: another link".</param>
    /// <param name="Cell">The number of the cell that sets it.</param>
    /// <param name="HasWork">Whether any of its cells was added or changed.</param>
    internal sealed record WorkedExercise(string Title, int Cell, bool HasWork);
}
