using Overstress.Notebooks;

namespace Overstress.Cli.Simulating;

/// <summary>The table of a study's results that <c>--table</c> asks for.</summary>
internal sealed record TableFile(string FilePath, string Caption, string[] Measures)
{
    public void Check()
    {
        var ending = Path.GetExtension(FilePath).ToLowerInvariant();
        if (ending is not (".tex" or ".csv") || Directory.Exists(FilePath))
        {
            throw new InvalidInputException($"--table: '{FilePath}' is not a .tex or a .csv file. Give such a name.");
        }

        MeasureNames.Check(Measures);
        RefuseUsersWork();
    }

    public void Write(StudyResult result)
    {
        // A study can take hours, in which the file may have been edited.
        RefuseUsersWork();
        result.ToTable(Caption, Measures).Save(FilePath);
    }

    private void RefuseUsersWork()
    {
        if (SavedFile.IsUsersWork(FilePath))
        {
            throw new InvalidInputException(
                $"--table: {FilePath} is not a table as Overstress saved it, so it may hold your work. "
                    + "Choose another name, or move it away."
            );
        }
    }
}
