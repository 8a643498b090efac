namespace Overstress;

/// <summary>Tells the rows of a sheet that hold no unit, although they may not be empty.</summary>
/// <param name="cursor">The sheet, at the row in question.</param>
/// <param name="header">Its header.</param>
/// <param name="timeColumn">The column of the time, or of the upper end.</param>
/// <param name="numberColumns">The columns in which a row of data has numbers.</param>
internal sealed class SpareRows(IRowCursor cursor, Header header, int timeColumn, int[] numberColumns)
{
    /// <summary>
    /// Whether a row of a sheet shows only merged cells from above, or formulas that were filled down beside the table.
    /// </summary>
    public bool IsSpare()
    {
        for (var column = 0; column < cursor.Width; column++)
        {
            var isLost = cursor.Kind(column) is CellKind.Error or CellKind.UnsavedFormula;
            var isBeside = isLost && column != timeColumn && !numberColumns.Contains(column);
            if (!isBeside && !cursor.IsMergedDown(column) && !Text(column).IsEmpty)
            {
                return false;
            }
        }

        RefuseMergedTime();
        return true;
    }

    /// <summary>
    /// A stress may be merged over spare rows. A time so merged could be one tall row or several units.
    /// </summary>
    private void RefuseMergedTime()
    {
        foreach (var column in numberColumns)
        {
            if (cursor.IsMergedDown(column) && LineKinds.StartsLikeNumber(Text(column)) && HoldsTimes(column))
            {
                throw header.CellError(
                    cursor.Number,
                    column,
                    "the whole row is merged with the one above, so it is not clear whether it is another unit. "
                        + "Unmerge the cells, and fill in each row that is a unit."
                );
            }
        }
    }

    private bool HoldsTimes(int column) =>
        column == timeColumn || HeaderWords.Recognise(header.Cells[column]).Role is Role.Time or Role.Lower;

    private ReadOnlySpan<char> Text(int column) => CellText.Trim(cursor.Text(column));
}
