namespace Overstress;

/// <summary>A row that could be the header, since it names a time or both ends of an interval.</summary>
/// <param name="top">The first rows of its table.</param>
/// <param name="index">Its position among them.</param>
/// <param name="cells">Its cells, without any comment sign in front.</param>
/// <param name="knownColumns">The columns whose names have a role.</param>
/// <param name="timeColumn">The column of the time, or else of the upper end.</param>
internal sealed class HeaderCandidate(TableTop top, int index, string[] cells, int[] knownColumns, int timeColumn)
{
    // Each sign outweighs all those after it, which therefore only break ties.
    private const int PointsForValuesBelow = 1 << 24;
    private const int PointsPerKnownColumn = 2;
    private const int PointsForSeveralCells = 1;

    public ITable Table => top.Table;

    /// <summary>Whether it scores more than any row of one cell could.</summary>
    public bool BeatsOneColumn => cells.Length > 1 && HasValuesBelow();

    /// <summary>One of a table's first rows as a header; null if it cannot be one.</summary>
    public static HeaderCandidate? At(TableTop top, int index, ReadOptions options)
    {
        var cells = Array.ConvertAll(top.Rows[index].Cells, cell => cell.TrimStart('#', ' '));
        var roles = Array.ConvertAll(cells, cell => RoleOf(cell, options));
        var timeColumn = TimeColumnSearch.Find(top, index, cells, roles, options);
        if (timeColumn < 0)
        {
            return null;
        }

        var knownColumns = Enumerable
            .Range(0, cells.Length)
            .Where(column => roles[column] is not null || column == timeColumn)
            .ToArray();
        return new HeaderCandidate(top, index, cells, knownColumns, timeColumn);
    }

    /// <summary>How much the row looks like a header. The highest score wins.</summary>
    public int Score()
    {
        var score = PointsPerKnownColumn * knownColumns.Length;
        if (HasValuesBelow())
        {
            score += PointsForValuesBelow;
        }

        if (cells.Length > 1)
        {
            score += PointsForSeveralCells;
        }

        return score;
    }

    public Header ToHeader(string source)
    {
        var hasUnitsRow = HasUnitsRow();
        return new Header
        {
            Source = source,
            Table = top.Table,
            Cells = hasUnitsRow ? cells.Select(WithUnitFromBelow).ToArray() : cells,
            Row = top.Rows[index].Number,
            UnitsRow = hasUnitsRow ? top.Rows[index + 1].Number : null,
            LinesAbove = index,
        };
    }

    private static Role? RoleOf(string cell, ReadOptions options)
    {
        if (cell.Length == 0 || NumberText.LooksLikeOne(cell))
        {
            return null;
        }

        foreach (var role in Roles.All)
        {
            var named = options.HeaderFor(role);
            if (named is not null && HeaderWords.Matches(cell, named))
            {
                return role;
            }
        }

        // Where the user has named the column of times, no other name of a time marks the header.
        var name = HeaderWords.Recognise(cell);
        var suggested = name.Strength > NameStrength.Guess ? name.Role : null;
        return suggested == Role.Time && options.Time is not null ? null : suggested;
    }

    /// <summary>
    /// A sentence about time, temperature and voltage has as many known names as a header, but no values.
    /// </summary>
    private bool HasValuesBelow()
    {
        var below = top.Rows.Skip(HasUnitsRow() ? index + 2 : index + 1).FirstOrDefault(row => !row.IsComment);
        var values = knownColumns.Select(column => below?.Cells.ElementAtOrDefault(column) ?? "");

        // In a file that is not split, any line could start as a number does.
        return values.Any(value =>
            (cells.Length > 1 && LineKinds.StartsLikeNumber(value)) || TimeWords.LooksLikeTime(value)
        );
    }

    private string Below(int column) => top.Cell(index + 1, column);

    private bool HasUnitsRow()
    {
        if (knownColumns.Any(column => NumberText.LooksLikeOne(Below(column))))
        {
            return false;
        }

        return UnitWords.LooksLikeTimeUnit(Below(timeColumn))
            || knownColumns.All(column => Below(column) == "-")
            || knownColumns.Any(HasDegreesBelow);
    }

    /// <summary>Whether the cell below gives a scale of temperature that the header itself does not.</summary>
    private bool HasDegreesBelow(int column)
    {
        if (Below(column).Any(char.IsDigit))
        {
            return false;
        }

        var together = HeaderWords.Recognise($"{cells[column]} ({Below(column)})");
        return together.Degrees is not null && HeaderWords.Recognise(cells[column]).Degrees is null;
    }

    private string WithUnitFromBelow(string cell, int column)
    {
        var unit = Below(column).Trim('(', ')', '[', ']', '-', ' ');

        // A name that is merged over both rows shows in both.
        return unit.Length > 0 && Below(column) != cell ? $"{cell} ({unit})" : cell;
    }
}
