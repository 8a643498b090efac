namespace Overstress;

/// <summary>
/// Reads the cells of a stress that are written out: plain numbers, numbers with a unit, percentages.
/// </summary>
internal sealed class StressUnitCells(ColumnMap map, Role role, NumberColumn numbers, Link? link)
{
    private int? firstPercentageRow;
    private int? firstWholePercentRow;

    /// <summary>Cells come in runs of one unit, which is looked up once.</summary>
    private string? lastUnitText;

    /// <summary>The unit in the header or in the cells; null if there is none.</summary>
    public string? Unit { get; private set; } =
        map.NameOf(numbers.Column).Degrees ?? StressUnits.OfHeader(map.Header.Cells[numbers.Column]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> text, double? stored, CellKind kind, int row)
    {
        if (!numbers.TryAdd(text, stored, row) && !TryAddWithUnit(text, row))
        {
            throw Error(
                row,
                $"{UserText.Quote(text)} is not a finite number. Write the unit's stress as a plain number, "
                    + $"or name another column with the option --{role.Word()}."
            );
        }

        if (kind == CellKind.Percentage)
        {
            firstPercentageRow ??= row;
        }
        else if (numbers.Last > 1)
        {
            firstWholePercentRow ??= row;
        }
    }

    /// <summary>Checks the unit against the link, and warns of percentages.</summary>
    public void Finish(Remarks remarks)
    {
        StressChoice.RefuseOtherDegrees(map, role, Unit, link);
        if (firstPercentageRow is not int row)
        {
            return;
        }

        if (firstWholePercentRow is not null)
        {
            throw Error(
                row,
                "the cell is formatted as a percentage, in which 60% is 0.6, "
                    + $"but the one in row {firstWholePercentRow} is not. "
                    + "Give the whole column one format, and type the values again."
            );
        }

        Unit = null;
        remarks.Warn(
            $"{map.Quote(numbers.Column)} is formatted as a percentage, so 60% was read as 0.6. "
                + "Give the use stress on that scale: 0.4 for 40%."
        );
    }

    private bool TryAddWithUnit(ReadOnlySpan<char> text, int row) =>
        NumberWithUnit.TrySplit(text, out var number, out var unit)
        && TryTakeUnit(unit, text, row)
        && numbers.TryAdd(number, storedNumber: null, row);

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
            throw Error(
                row,
                $"{UserText.Quote(cell)} is in {unit}, but the column is in {Unit}. Convert it to {Unit}."
            );
        }

        Unit = unit;
        lastUnitText = unitText.ToString();
        return true;
    }

    private InvalidInputException Error(int row, string problem) => map.Header.CellError(row, numbers.Column, problem);
}
