namespace Overstress;

/// <summary>
/// Notices a cause of failure that is more likely the end of the test, in a table that has no status.
/// </summary>
internal sealed class CauseDoubts
{
    private readonly LifeColumns columns;
    private readonly WordColumn causes;
    private readonly StatusColumn status;

    private CauseDoubts(LifeColumns columns, WordColumn causes, StatusColumn status)
    {
        this.columns = columns;
        this.causes = causes;
        this.status = status;
    }

    /// <summary>Asks about such a cause, unless an option has said which causes are failures.</summary>
    public static void Refuse(LifeColumns columns)
    {
        if (columns.Statuses is [{ Role: Role.Mode, IsListed: false } status] && !columns.Map.IsNamed(Role.Status))
        {
            new CauseDoubts(columns, columns.Causes!, status).Refuse();
        }
    }

    private void Refuse()
    {
        var codes = Enumerable.Range(0, causes.Levels.Count).ToList();
        var failing = codes.FindAll(code => status.FateOfLevel(code) == Fate.Failed);
        var byName = failing.FindAll(code => SurvivorWords.MaySayRunning(Phrase.Words(causes.Levels[code].Text)));
        if (byName.Count > 0)
        {
            throw Question(byName[0], "may not be a failure", failing.Except(byName));
        }

        var hasSurvivors = status.Has(Fate.Running) || columns.HasMarkedSurvivors || columns.Map.Has(Role.Removed);
        if (!hasSurvivors && failing.Count > 1 && !columns.Map.Has(Role.Lower) && EndOfTest() is int last)
        {
            throw Question(last, "is given only at the last time, like the end of the test", failing.Except([last]));
        }

        if (LetterCauses.InDoubt(columns) is int letter)
        {
            throw Question(letter, "could be a cause or mean censored", failing);
        }
    }

    /// <summary>The cause whose units all left at the last time, several at once; null if none did.</summary>
    private int? EndOfTest()
    {
        var times = new CauseTimes(columns);
        var stated = Enumerable.Range(0, causes.Levels.Count).Where(code => status.FateOfLevel(code) != Fate.Unstated);
        return stated.Where(times.IsOnlyAtEnd).Cast<int?>().FirstOrDefault();
    }

    private InvalidInputException Question(int code, string doubt, IEnumerable<int> surelyFailing)
    {
        var level = causes.Levels[code];
        var names = surelyFailing.Take(ColumnMap.MostListed + 1).Select(each => causes.Levels[each].Text).ToList();
        var isListable = names.Count is > 0 and <= ColumnMap.MostListed;
        var byOption = isListable
            ? $", or list the causes that are failures: --failed \"{string.Join(',', names)}\""
            : "";
        var ifFailure =
            status.FateOfLevel(code) == Fate.Running
                ? "If it is a failure, list it there too."
                : "If it is a failure, give --status none.";
        return columns.Header.CellError(
            level.FirstRow,
            causes.Column,
            $"{UserText.Quote(level.Text)} {doubt}, and there is no status to say. "
                + $"If these units were still running, write 'none' as their cause{byOption}. {ifFailure}"
        );
    }
}
