namespace Overstress;

/// <summary>
/// Reads the cells of the time and of an interval's ends, all in one unit: plain numbers, numbers with a unit, h:mm, or
/// dates.
/// </summary>
internal sealed class TimeCells
{
    private const double HoursInDay = 24;

    private readonly ColumnMap map;
    private readonly DateCells? dates;

    /// <summary>By column, the unit in its header where that is not <see cref="Unit"/>.</summary>
    private readonly TimeUnit?[] otherUnitOf;

    private readonly bool isUnitInHeader;
    private readonly SortedSet<string> converted = new(StringComparer.Ordinal);

    private int? firstBareRow;
    private (int Row, int Column)? firstWithUnit;
    private double longestClock = double.NaN;

    /// <summary>Cells come in runs of one unit, which is looked up once.</summary>
    private (string Text, TimeUnit? Unit) lastUnit = ("", null);

    public TimeCells(ColumnMap map)
    {
        this.map = map;
        otherUnitOf = new TimeUnit?[map.Header.Cells.Length];
        if (map.StartDates is int start)
        {
            dates = new DateCells(map, start);
            Unit = TimeUnit.Days;
            return;
        }

        foreach (var column in map.TimeColumns)
        {
            var unit = TimeUnits.OfHeader(map.Header.Cells[column]);
            var isOnlyAtNeed = map.SurvivorTimes is { IsList: false } second && second.Column == column;
            Unit ??= isOnlyAtNeed ? null : unit;
            otherUnitOf[column] = unit is null || (Unit is not null && unit.IsSameAs(Unit)) ? null : unit;
        }

        isUnitInHeader = Unit is not null;
    }

    /// <summary>The unit of the header, or else of the first cell that has one; null if none has.</summary>
    public TimeUnit? Unit { get; private set; }

    /// <summary>Adds the time in a cell of the current row, and says whether the text is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryAdd(NumberColumn numbers, ReadOnlySpan<char> text, DataRows rows, int column)
    {
        if (dates is not null)
        {
            return dates.TryAddAge(numbers, text, rows, column);
        }

        if (otherUnitOf[column] is not null || !numbers.TryAdd(text, rows.StoredNumber(column), rows.Number))
        {
            return TryAddWithUnit(numbers, text, rows, column);
        }

        // Zero is the same in any unit.
        if (firstBareRow is null && numbers.Last != 0)
        {
            firstBareRow = rows.Number;
        }

        return true;
    }

    /// <summary>Refuses times of which only some have a unit, and says what was done with the rest.</summary>
    public void Finish(Remarks remarks)
    {
        dates?.Finish(remarks);
        if (!isUnitInHeader && firstWithUnit is (int row, int column) && firstBareRow is not null)
        {
            throw map.Header.CellError(
                row,
                column,
                $"this time has a unit, but the one in row {firstBareRow} has none. "
                    + "Give the unit of the plain numbers in the header, as in 'Time (h)'."
            );
        }

        if (converted.Count > 0)
        {
            remarks.Warn(
                "The times are in more than one unit. "
                    + $"Those in {string.Join(" and ", converted)} were converted to {Unit}."
            );
        }

        if (!double.IsNaN(longestClock))
        {
            remarks.Note($"Times with a colon were read as elapsed time, in {Unit}.");
        }

        if (longestClock < HoursInDay && !isUnitInHeader)
        {
            remarks.Warn(
                "Times such as 12:30 were read as hours and minutes since the start. If they are minutes and seconds, "
                    + "add (mm:ss) to the header. If they are times of day, subtract the start."
            );
        }
    }

    private bool TryAddWithUnit(NumberColumn numbers, ReadOnlySpan<char> text, DataRows rows, int column)
    {
        var (value, unit) = Read(text, rows, column);
        if (unit is null || !double.IsFinite(value.WithPoint) && !double.IsFinite(value.WithComma))
        {
            return false;
        }

        var hasOwnUnit = !NumberText.Parse(text).IsNumber;
        if (hasOwnUnit)
        {
            firstWithUnit ??= (rows.Number, column);
        }

        var target = Unit ??= unit;
        if (!unit.ConvertsTo(target))
        {
            throw map.Header.CellError(
                rows.Number,
                column,
                $"{UserText.Quote(text)} is in {unit}, but other times are in {target}. Give them all in one unit."
            );
        }

        if (!unit.IsSameAs(target) && !ElapsedText.IsClock(text))
        {
            converted.Add(unit.Name);
        }

        numbers.Add(
            new NumberReadings(unit.Convert(value.WithPoint, target), unit.Convert(value.WithComma, target)),
            text,
            rows.Number
        );
        return true;
    }

    private (NumberReadings Value, TimeUnit? Unit) Read(ReadOnlySpan<char> text, DataRows rows, int column)
    {
        var plain = rows.StoredNumber(column) is double stored
            ? NumberReadings.Certain(stored)
            : NumberText.Parse(text);
        if (plain.IsNumber)
        {
            return (plain, otherUnitOf[column]);
        }

        if (ElapsedText.IsClock(text))
        {
            var value = ElapsedText.ClockValue(text);
            longestClock = double.MaxNumber(longestClock, value);
            return (NumberReadings.Certain(value), UnitOfClock(text, column));
        }

        if (NumberWithUnit.TrySplit(text, out var number, out var unitText) && UnitOf(unitText) is { } unit)
        {
            return (NumberText.Parse(number), unit);
        }

        return ElapsedText.HoursInParts(text) is double hours
            ? (NumberReadings.Certain(hours), TimeUnit.Hours)
            : default;
    }

    /// <summary>Under a header in minutes or seconds, a clock of two parts is minutes and seconds.</summary>
    private TimeUnit UnitOfClock(ReadOnlySpan<char> clock, int column)
    {
        var ofHeader = otherUnitOf[column] ?? (isUnitInHeader ? Unit : null);
        var isShort = ofHeader == TimeUnit.Minutes || ofHeader == TimeUnit.Seconds;
        return isShort && clock.Count(':') == 1 ? TimeUnit.Minutes : TimeUnit.Hours;
    }

    private TimeUnit? UnitOf(ReadOnlySpan<char> text)
    {
        if (!text.SequenceEqual(lastUnit.Text))
        {
            // Only letters, since Parse would pass over a sign that changes the meaning, as in "5 h?".
            var isWords = char.IsLetter(text[^1]) || text[^1] == '.';
            // Among hours, "1200 S" is more likely a suspension than seconds.
            var mayBeStatus = text is "S" || (text is "s" && Unit?.Size > TimeUnit.Minutes.Size);
            lastUnit = (text.ToString(), isWords && !mayBeStatus ? TimeUnits.Parse(text.ToString()) : null);
        }

        return lastUnit.Unit;
    }
}
