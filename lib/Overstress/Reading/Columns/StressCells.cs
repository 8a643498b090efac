namespace Overstress;

/// <summary>
/// Reads the cells of a stress: plain numbers, numbers with a unit, and empty cells under a stress that is written once
/// for its block of rows.
/// </summary>
internal sealed class StressCells(ColumnMap map, Role role, NumberColumn numbers, Link? link)
{
    private readonly string header = map.Header.Cells[numbers.Column];

    private int written;
    private int filled;
    private int? firstEmptyRow;
    private int emptyRowsAtLastValue;

    /// <summary>Whether two rows in a run have one stress written out, which shows that empty cells are gaps.</summary>
    private bool isWrittenInEachRow;

    private bool wasLastWritten;
    private int? firstPercentageRow;
    private int? firstWholePercentRow;

    /// <summary>A stress that stood in a row of its own, above its block.</summary>
    private Heading? heading;

    /// <summary>Cells come in runs of one unit, which is looked up once.</summary>
    private string? lastUnitText;

    public Role Role => role;

    public NumberColumn Numbers => numbers;

    /// <summary>The unit in the header or in the cells; null if there is none.</summary>
    public string? Unit { get; private set; } =
        map.NameOf(numbers.Column).Degrees ?? StressUnits.OfHeader(map.Header.Cells[numbers.Column]);

    /// <summary>Whether a cell of this column was refused.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Adds the stress of the current row.</summary>
    /// <exception cref="InvalidInputException">The cell gives none.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(DataRows rows)
    {
        // It stays set if anything below throws.
        HasFailed = true;
        rows.RequireValue(numbers.Column);
        var text = rows.Text(numbers.Column);
        if (text.IsEmpty)
        {
            AddFromAbove(rows);
        }
        else if (heading is not null)
        {
            throw NoTime(heading);
        }
        else
        {
            var isMerged = rows.IsMergedDown(numbers.Column);
            wasLastWritten &= !isMerged;
            AddWritten(text, rows.StoredNumber(numbers.Column), rows.Kind(numbers.Column), rows.Number);
            wasLastWritten = !isMerged;
            written -= isMerged ? 1 : 0;
        }

        emptyRowsAtLastValue = rows.EmptyRows;
        HasFailed = false;
    }

    /// <summary>Keeps the stress of the current row, which holds nothing else, for the rows under it.</summary>
    public void TakeHeading(DataRows rows)
    {
        rows.RequireValue(numbers.Column);
        var column = numbers.Column;
        if (!rows.Text(column).IsEmpty)
        {
            if (heading is not null)
            {
                throw NoTime(heading);
            }

            heading = new Heading(
                rows.Text(column).ToString(),
                rows.StoredNumber(column),
                rows.Kind(column),
                rows.Number
            );
        }
    }

    /// <summary>Refuses empty cells that are more likely gaps than parts of a block.</summary>
    public void RefuseGaps()
    {
        if (heading is not null)
        {
            throw NoTime(heading);
        }

        if (firstEmptyRow is int row && (isWrittenInEachRow || filled < written))
        {
            HasFailed = true;
            throw Missing(row);
        }
    }

    /// <summary>Checks the unit against the link, and says what was assumed.</summary>
    public void Finish(Remarks remarks)
    {
        StressChoice.RefuseOtherDegrees(map, role, Unit, link);
        if (firstEmptyRow is not null)
        {
            remarks.Note(
                $"{UserText.Quote(header)} is written once for each block of rows, so an empty cell has the value above it."
            );
        }

        if (firstPercentageRow is int percentage)
        {
            WarnOfPercentages(percentage, remarks);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddWritten(ReadOnlySpan<char> text, double? stored, CellKind kind, int row)
    {
        var previous = numbers.Last;
        if (!numbers.TryAdd(text, stored, row))
        {
            if (TimeWords.IsDitto(text) && !double.IsNaN(previous))
            {
                numbers.RepeatLast();
                return;
            }

            AddWithUnit(text, row);
        }

        written++;
        isWrittenInEachRow |= wasLastWritten && numbers.Last == previous;
        if (kind == CellKind.Percentage)
        {
            firstPercentageRow ??= row;
        }
        else if (numbers.Last > 1)
        {
            firstWholePercentRow ??= row;
        }
    }

    private void AddFromAbove(DataRows rows)
    {
        wasLastWritten = false;
        firstEmptyRow ??= rows.Number;
        filled++;
        if (heading is not null)
        {
            AddWritten(heading.Text, heading.StoredNumber, heading.Kind, heading.Row);
            heading = null;
            return;
        }

        // An empty row ends a block.
        if (written == 0 || rows.EmptyRows > emptyRowsAtLastValue)
        {
            throw Missing(rows.Number);
        }

        numbers.RepeatLast();
    }

    private void AddWithUnit(ReadOnlySpan<char> text, int row)
    {
        var isAdded =
            NumberWithUnit.TrySplit(text, out var number, out var unit)
            && TryTakeUnit(unit, text, row)
            && numbers.TryAdd(number, storedNumber: null, row);
        if (!isAdded)
        {
            throw map.Header.CellError(
                row,
                numbers.Column,
                $"{UserText.Quote(text)} is not a finite number. Write the unit's stress as a plain number, "
                    + $"or name another column with the option --{role.Word()}."
            );
        }
    }

    private bool TryTakeUnit(ReadOnlySpan<char> unitText, ReadOnlySpan<char> cell, int row)
    {
        if (lastUnitText is not null && unitText.SequenceEqual(lastUnitText))
        {
            return true;
        }

        // A load of 10k is not in kelvin.
        var unit = StressUnits.Parse(unitText.ToString());
        var isTemperature = map.NameOf(numbers.Column).IsTemperature || link?.Unit is not null;
        if (unit is null || (unit == UnitWords.Kelvin && !isTemperature))
        {
            return false;
        }

        if (Unit is not null && unit != Unit)
        {
            throw map.Header.CellError(
                row,
                numbers.Column,
                $"{UserText.Quote(cell)} is in {unit}, but the column is in {Unit}. Convert it to {Unit}."
            );
        }

        Unit = unit;
        lastUnitText = unitText.ToString();
        return true;
    }

    private void WarnOfPercentages(int row, Remarks remarks)
    {
        if (firstWholePercentRow is not null)
        {
            throw map.Header.CellError(
                row,
                numbers.Column,
                $"the cell is formatted as a percentage, so 60% is 0.6, but the one in row {firstWholePercentRow} is not. "
                    + "Give the whole column one format, and type the values again."
            );
        }

        Unit = null;
        remarks.Warn(
            $"{UserText.Quote(header)} is formatted as a percentage, so 60% was read as 0.6. "
                + "Give the use stress on that scale: 0.4 for 40%."
        );
    }

    /// <summary>A stress with no block under it is a unit whose time was left out.</summary>
    private InvalidInputException NoTime(Heading alone) =>
        map.Header.CellError(alone.Row, map.TimeColumns[0], $"the value is missing. {LifeCells.HowToWriteTime}");

    private InvalidInputException Missing(int row) =>
        map.Header.CellError(
            row,
            numbers.Column,
            "the value is missing. Write the stress in every row, or only in the first row of each block."
        );

    private sealed record Heading(string Text, double? StoredNumber, CellKind Kind, int Row);
}
