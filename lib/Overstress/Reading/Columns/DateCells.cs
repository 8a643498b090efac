namespace Overstress;

/// <summary>Turns a row's dates into ages in days.</summary>
internal sealed class DateCells(ColumnMap map, int startColumn)
{
    /// <summary>The first date that can be read in one order only, which then holds for them all.</summary>
    private readonly Evidence? evidence = FindOrder(map, [startColumn, .. map.TimeColumns]);

    /// <summary>
    /// Adds the days from the row's start to the date in a cell, and says whether the text is a date.
    /// </summary>
    public bool TryAddAge(NumberColumn ages, ReadOnlySpan<char> text, DataRows rows, int column)
    {
        if (Read(text, rows.Number, column) is not DateTime end)
        {
            return false;
        }

        rows.RequireValue(startColumn);
        var startText = rows.Text(startColumn);
        if (Read(startText, rows.Number, startColumn) is not DateTime start)
        {
            var problem = startText.IsEmpty ? "the date is missing." : $"{UserText.Quote(startText)} is not a date.";
            throw map.Header.CellError(
                rows.Number,
                startColumn,
                $"{problem} Write the day on which the unit started, as in 2024-03-01."
            );
        }

        if (end < start)
        {
            throw map.Header.CellError(
                rows.Number,
                column,
                $"{UserText.Quote(text)} is before the unit's start, {UserText.Quote(startText)}. "
                    + "Correct one of the two."
            );
        }

        ages.Add(NumberReadings.Certain((end - start).TotalDays), text, rows.Number);
        return true;
    }

    public void Finish(Remarks remarks)
    {
        if (evidence is not null)
        {
            var first = evidence.IsDayFirst ? "day" : "month";
            remarks.Note($"Dates were read with the {first} first, as in {evidence}.");
        }
    }

    private static Evidence? FindOrder(ColumnMap map, int[] columns)
    {
        using var rows = new DataRows(map.Header, columns[0], numberColumns: []);
        while (rows.MoveNext())
        {
            foreach (var column in columns)
            {
                var date = DateText.Parse(rows.Text(column));
                if (date.DayFirst.HasValue != date.MonthFirst.HasValue)
                {
                    return new Evidence(
                        IsDayFirst: date.DayFirst is not null,
                        rows.Text(column).ToString(),
                        rows.Number
                    );
                }
            }
        }

        return null;
    }

    private DateTime? Read(ReadOnlySpan<char> text, int row, int column)
    {
        var date = DateText.Parse(text);
        if (date.DayFirst == date.MonthFirst)
        {
            return date.DayFirst;
        }

        const string Remedy = "Write the dates with the year first, as in 2024-03-01.";
        if (evidence is null)
        {
            throw map.Header.CellError(
                row,
                column,
                $"the date {UserText.Quote(text)} could have the day or the month first, "
                    + $"and no other shows which. {Remedy}"
            );
        }

        return (evidence.IsDayFirst ? date.DayFirst : date.MonthFirst)
            ?? throw map.Header.CellError(
                row,
                column,
                $"the date {UserText.Quote(text)} has its day and month in another order than {evidence}. {Remedy}"
            );
    }

    private sealed record Evidence(bool IsDayFirst, string Text, int Row)
    {
        public override string ToString() => $"{UserText.Quote(Text)} in row {Row}";
    }
}
