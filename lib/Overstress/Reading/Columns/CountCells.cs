namespace Overstress;

/// <summary>Reads a column of numbers of units: the count, or the units removed.</summary>
internal sealed class CountCells(ColumnMap map, Role role, NumberColumn numbers)
{
    private static readonly WordList Pieces = new("pc|pcs|pieces|unit|units|ea|x");

    public NumberColumn Numbers => numbers;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(DataRows rows)
    {
        var column = numbers.Column;
        rows.RequireValue(column);
        if (rows.IsMergedDown(column))
        {
            throw map.Header.CellError(
                rows.Number,
                column,
                "the cell is merged with the one above, so its number could be that of each row or of all of them. "
                    + "Unmerge them, and give each row its own number."
            );
        }

        var text = rows.Text(column);
        if (!numbers.TryAdd(text, rows.StoredNumber(column), rows.Number) && !TryAddPieces(text, rows.Number))
        {
            var problem = text.IsEmpty ? "the value is missing." : $"{UserText.Quote(text)} is not a finite number.";
            var what = role == Role.Removed ? "withdrawn as a plain number, 0 if none" : "in the row as a plain number";
            throw map.Header.CellError(
                rows.Number,
                column,
                $"{problem} Write the number of units {what}. "
                    + $"If the column holds something else, give --{role.Word()} none."
            );
        }
    }

    private bool TryAddPieces(ReadOnlySpan<char> text, int row) =>
        NumberWithUnit.TrySplit(text, out var number, out var unit)
        && Pieces.Contains(unit)
        && numbers.TryAdd(number, storedNumber: null, row);
}
