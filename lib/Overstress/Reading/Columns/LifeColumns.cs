namespace Overstress;

/// <summary>
/// The data of a table, by role. An "index" counts the rows of data from 0; a "row" is the number that the user sees.
/// </summary>
internal sealed class LifeColumns
{
    public required ColumnMap Map { get; init; }

    /// <summary>The row of the file at each index.</summary>
    public required List<int> RowNumbers { get; init; }

    /// <summary>What a +, &gt; or &lt; on the time says, at each index.</summary>
    public required List<Fate> CensoringMarks { get; init; }

    public required NumberColumn[] NumberColumns { get; init; }

    public required WordColumn? Causes { get; init; }

    /// <summary>The columns that say whether each unit failed.</summary>
    public required StatusColumn[] Statuses { get; init; }

    public required UnusedColumn[] Unused { get; init; }

    public required int EmptyRows { get; init; }

    public required int Comments { get; init; }

    public required int RuledLines { get; init; }

    /// <summary>What reading the cells leaves to tell the user.</summary>
    public required Remarks Remarks { get; init; }

    public required MeasurementUnits Units { get; init; }

    /// <summary>Whether some time was taken from the map's column of the times of survivors.</summary>
    public required bool UsesSurvivorTimes { get; init; }

    /// <summary>Which of +, &gt; and &lt; were found on the times.</summary>
    public required string SignsOnTimes { get; init; }

    public Header Header => Map.Header;

    public int RowCount => RowNumbers.Count;

    /// <summary>Fewer than <see cref="RowCount"/> where a row holds both a failure and a survivor.</summary>
    public int RowsOfFile => UsesSurvivorTimes ? RowNumbers.Distinct().Count() : RowCount;

    /// <summary>Whether some time is marked as that of a unit still running.</summary>
    public bool HasMarkedSurvivors => CensoringMarks.Contains(Fate.Running);

    /// <summary>Whether neither a status, an interval nor an option says which units failed.</summary>
    public bool LacksStatus => Statuses.Length == 0 && !Map.Has(Role.Lower) && !Map.IsNamed(Role.Status);

    /// <summary>The numbers in a role's column; null if it has none.</summary>
    public NumberColumn? Numbers(Role role) => Array.Find(NumberColumns, numbers => numbers.Column == Map[role]);

    public InvalidInputException CellError(int index, Role role, string problem)
    {
        var isSurvivorsTime = role == Role.Time && UsesSurvivorTimes && CensoringMarks[index] == Fate.Running;
        return Header.CellError(RowNumbers[index], isSurvivorsTime ? Map.SurvivorTimes!.Column : Map[role], problem);
    }
}
