namespace Overstress;

/// <summary>
/// Holds back the rows that may be no units: repeats of the header, and those labelled like a summary.
/// </summary>
/// <param name="map">The roles of the columns.</param>
/// <param name="unused">The columns with no role, as read so far.</param>
/// <param name="knownUnits">The labelled rows that an earlier reading showed to be units.</param>
internal sealed class LabelledRows(ColumnMap map, List<UnusedColumn> unused, HashSet<int> knownUnits)
{
    private const int MostListed = 12;

    private readonly string[] headers = map.Header.Cells;
    private readonly int timeColumn = map.TimeColumns[0];
    private readonly int[] labelColumns = LabelColumns(map);
    private readonly List<LabelledRow> rows = [];

    private int repeatedHeaders;

    /// <summary>Whether the first column has no role, and has so far given every row a number.</summary>
    private bool areUnitsNumbered = !map.IsUsed(0);

    /// <summary>The row before the current one, if it was held back.</summary>
    private LabelledRow? previous;

    public IReadOnlyList<LabelledRow> Rows => rows;

    /// <summary>Says whether the current row is held back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Take(DataRows row, ReadOnlySpan<char> time, int unitsAbove)
    {
        var isUnnumbered = areUnitsNumbered && row.Text(0) is not [>= '0' and <= '9', ..];
        areUnitsNumbered &= !isUnnumbered;
        isUnnumbered &= unitsAbove > 1;

        var mayHaveLabel = isUnnumbered || previous is not null || (!time.IsEmpty && char.IsLetter(time[0]));
        foreach (var column in labelColumns)
        {
            var text = row.Text(column);
            mayHaveLabel |= SummaryWords.CouldBeLabel(text) && SummaryWords.Of(text) != Summary.None;
        }

        return mayHaveLabel && TakeIfLabelled(row, unitsAbove, isUnnumbered);
    }

    /// <summary>Says which rows were left out, and which were read in spite of their labels.</summary>
    public void Finish(Remarks remarks, List<LabelledRow> labelledUnits, int units)
    {
        if (units == 0 && !map.SkipsEmptyTimes)
        {
            throw new InvalidInputException($"{map.Header.Source} has no row that is a unit. Add a row for each.");
        }

        if (rows.Count > 0)
        {
            remarks.Note($"Left out as summaries, not units: {List(rows)}.");
        }

        var unnamed = rows.FindAll(row => row.Summary == Summary.Unnumbered);
        if (unnamed.Count > 0)
        {
            remarks.Warn($"Taken for summaries: {List(unnamed)}. If such a row is a unit, number it like the others.");
        }

        if (repeatedHeaders > 0)
        {
            remarks.Note("The header is repeated among the rows, which were all read as one table.");
        }

        var doubtful = labelledUnits.FindAll(row =>
            row.Summary == Summary.Likely && row.Column != map[Role.Mode] && !row.HasStatus
        );
        var trailing = labelledUnits.FindAll(row =>
            row is { Summary: Summary.Unnumbered, Label.Length: > 0 } && row.UnitsAbove + labelledUnits.Count >= units
        );
        if (trailing.Count > 0 && !map.Has(Role.Status) && !map.Has(Role.Censored) && !map.SkipsEmptyTimes)
        {
            remarks.Warn(
                $"Read as units, although not numbered like those above: {List(trailing)}. "
                    + "If such a row is a summary, move its figure to a column of its own."
            );
        }

        if (doubtful.Count > 0)
        {
            remarks.Warn(
                $"Read as units, although labelled like summaries: {List(doubtful)}. "
                    + "If such a row is a summary, move its figure to a column of its own."
            );
        }
    }

    /// <summary>A label stands before the time, or in a column of free text.</summary>
    private static int[] LabelColumns(ColumnMap map)
    {
        var timeColumn = map.TimeColumns[0];
        var ofFigures = map.UsedRoles.Where(role => role != Role.Mode).Select(role => map[role]).ToList();
        var all = Enumerable.Range(0, map.Header.Cells.Length);
        return [.. all.Where(column => column < timeColumn || !ofFigures.Contains(column))];
    }

    private static string List(List<LabelledRow> labelled)
    {
        var listed = labelled.Take(MostListed).Select(Mention);
        var more = labelled.Count > MostListed ? $" and {labelled.Count - MostListed} more" : "";
        return string.Join(", ", listed) + more;
    }

    private static string Mention(LabelledRow row) =>
        row.Label.Length > 0 ? $"row {row.Row} ({UserText.Quote(row.Label)})" : $"row {row.Row}";

    private bool TakeIfLabelled(DataRows row, int unitsAbove, bool isUnnumbered)
    {
        if (IsHeaderAgain(row))
        {
            repeatedHeaders++;
            previous = null;
            return true;
        }

        previous = knownUnits.Contains(row.Number) ? null : Find(row, unitsAbove, isUnnumbered);
        if (previous is null)
        {
            return false;
        }

        rows.Add(previous with { HasStatus = HasStatusInWords(row) });
        return true;
    }

    private bool IsHeaderAgain(DataRows row)
    {
        for (var column = 0; column < headers.Length; column++)
        {
            if (!row.Text(column).Equals(headers[column], StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return true;
    }

    private bool HasStatusInWords(DataRows row)
    {
        var column = Math.Max(map[Role.Status], map[Role.Censored]);
        return column >= 0 && StatusWords.FateOfStatus(row.Text(column).ToString()) != Fate.Unstated;
    }

    private LabelledRow? Find(DataRows row, int unitsAbove, bool isUnnumbered)
    {
        var time = row.Text(timeColumn).ToString();
        for (var column = 0; column < headers.Length; column++)
        {
            var summary = SummaryWords.Of(row.Text(column));
            if (summary != Summary.None && !IsInSideTable(row, column, time))
            {
                return new LabelledRow(row.Number, column, row.Text(column).ToString(), summary, time, unitsAbove);
            }
        }

        var first = row.Text(0).ToString();
        if (isUnnumbered && SummaryWords.OfUnnumbered(first) != Summary.None)
        {
            return new LabelledRow(row.Number, Column: 0, first, SummaryWords.OfUnnumbered(first), time, unitsAbove);
        }

        if (previous is null || previous.IsUnderLabel)
        {
            return null;
        }

        if (previous.Column == timeColumn)
        {
            return previous with { Row = row.Number, Time = time, IsUnderLabel = true };
        }

        var label = row.Text(previous.Column).ToString();
        var kind = SummaryWords.OfUnnumbered(label);
        return kind != Summary.None && ContinuesSummaries(label, previous.Column)
            ? new LabelledRow(row.Number, previous.Column, label, kind, time, unitsAbove)
            : null;
    }

    /// <summary>Whether the label belongs to a figure of its own, which happens to stand beside a unit.</summary>
    private bool IsInSideTable(DataRows row, int column, string time)
    {
        var next = column + 1;
        var isOutsideTable =
            next < headers.Length && next != timeColumn && (column > timeColumn || headers[next].Length == 0);
        return isOutsideTable
            && time.Length > 0
            && column != timeColumn
            && !row.Text(next).IsEmpty
            && !map.IsUsed(next);
    }

    /// <summary>Under "Average", in a column of numbers, any words label a summary: "n", "Shape", "B10".</summary>
    private bool ContinuesSummaries(string label, int column)
    {
        var isWords = label.Length > 0 && char.IsLetter(label[0]);
        var others = unused.Find(each => each.Column == column);
        if (!isWords || others is null)
        {
            return false;
        }

        return others.Values.Count == 0 || others.HoldsNumbers || SummaryWords.OfUnnumbered(label) == Summary.Possible;
    }
}
