namespace Overstress;

/// <summary>Finds the cell that makes a row the header of a table of lives.</summary>
internal static class TimeColumnSearch
{
    /// <summary>The column of the time, or of the later of two ends or dates; negative if the row names none.</summary>
    /// <param name="top">The first rows of the table.</param>
    /// <param name="index">The row's position among them.</param>
    /// <param name="cells">Its cells.</param>
    /// <param name="roles">The roles that options or well-known names give them.</param>
    /// <param name="options">The options.</param>
    public static int Find(TableTop top, int index, string[] cells, Role?[] roles, ReadOptions options)
    {
        var column = Array.IndexOf(roles, Role.Time);
        if (column < 0 && roles.Contains(Role.Lower))
        {
            column = Array.IndexOf(roles, Role.Upper);
        }

        var isTimeNamed = options.Time is not (null or "none");
        if (column >= 0 || isTimeNamed || Array.Exists(cells, cell => NumberText.LooksLikeOne(cell)))
        {
            return column;
        }

        // A lesser name could as well be in a title, so it needs a time under it.
        column = LesserNames(cells, roles).FirstOrDefault(each => HasTimeBelow(top, index, each), -1);
        return column >= 0 && HasPlainerHeaderBelow(top, index) ? -1 : column;
    }

    /// <summary>Whether the row only describes the test, above a table with a well-known name of time.</summary>
    private static bool HasPlainerHeaderBelow(TableTop top, int index)
    {
        // The row just below may give the units.
        var rows = top.Rows.Skip(index + 2).Select(row => row.Cells);
        return rows.Any(cells => !cells.Any(cell => TimeWords.LooksLikeTime(cell)) && cells.Any(IsWellKnownTime));
    }

    private static bool IsWellKnownTime(string cell) =>
        HeaderWords.Recognise(cell) is { Role: Role.Time, Strength: > NameStrength.Weak };

    private static IEnumerable<int> LesserNames(string[] cells, Role?[] roles)
    {
        var names = Array.ConvertAll(cells, HeaderWords.Recognise);
        var plain = Array.ConvertAll(cells, cell => Phrase.Plain(Phrase.BeforeBracket(cell)));
        var hasBeginning =
            roles.Contains(Role.Lower)
            || names.Any(name => name.Hint is TimeHint.Lower or TimeHint.Start or TimeHint.Made);
        var hasSurvivors =
            plain.Any(DoubtfulNames.SurvivorLists.Contains) || names.Any(name => name.Hint == TimeHint.Survivor);
        for (var column = 0; column < cells.Length; column++)
        {
            var isEnd =
                roles[column] == Role.Upper || names[column].Hint is TimeHint.Upper or TimeHint.End or TimeHint.Failure;
            var isList = (hasSurvivors || hasBeginning) && DoubtfulNames.FailureLists.Contains(plain[column]);
            var isDateOfFailure = names[column].Hint == TimeHint.Failure;
            if (names[column].Role == Role.Time || (hasBeginning && isEnd) || isList || isDateOfFailure)
            {
                yield return column;
            }
        }
    }

    private static bool HasTimeBelow(TableTop top, int index, int column) =>
        Enumerable
            .Range(index + 1, top.Rows.Count - index - 1)
            .Any(row => TimeWords.LooksLikeTime(top.Cell(row, column)));
}
