namespace Overstress.Notebooks;

/// <summary>A table ready to be written: comparisons split in two, numbers rounded, disagreements marked.</summary>
internal sealed record TableLayout(string Caption, ShownColumn[] Columns, Sentence? Note)
{
    /// <summary>Stands before a printed value that disagrees with ours.</summary>
    public const string DisagreementMark = "≠ ";

    public int RowCount => Columns.Length == 0 ? 0 : Columns[0].Cells.Length;

    public static TableLayout Of(string caption, Column[] columns, Sentence? note)
    {
        var disagreeing = JudgedToDisagree(columns);
        var shownColumns = columns
            .SelectMany(column => column.SplitComparisons())
            .Select(column => ShownColumn.Of(column, disagreeing))
            .ToArray();
        var onErrors = ErrorNote.Of(shownColumns.SelectMany(column => column.Cells), note?.ToString() ?? "");
        if (onErrors is not null)
        {
            note = note is null ? onErrors : Sentence.Of($"{note} {onErrors}");
        }

        if (disagreeing.Count > 0)
        {
            note = Sentence.Of($"≠ marks a printed value outside the tolerance of ours, or with none of ours. {note}");
        }

        return new TableLayout(caption, shownColumns, note);
    }

    /// <summary>A value from a shortened simulation is not judged.</summary>
    private static HashSet<Comparison> JudgedToDisagree(Column[] columns)
    {
        var comparisons = columns.SelectMany(column => column.Values).OfType<Comparison>();
        var disagreeing = Comparison.Disagreeing(comparisons);
        return [.. disagreeing.Where(comparison => !comparison.IsSimulated || Profile.JudgesSimulations)];
    }
}

/// <summary>A column's cells as they are shown, and for each whether it is a printed value that disagrees.</summary>
internal sealed record ShownColumn(string[] Header, Shown[] Cells, bool[] Disagrees)
{
    /// <summary>Whether it holds only text and counts, as the columns that name the rows do.</summary>
    public bool CanNameRows { get; init; }

    public bool HasNumbers => Cells.Any(cell => cell.Value is not null);

    public static ShownColumn Of(Column column, HashSet<Comparison> disagreeing)
    {
        bool Disagrees(object? value) => value is Comparison comparison && disagreeing.Contains(comparison);

        return new ShownColumn(column.Header, column.ShowAll(), Array.ConvertAll(column.Values, Disagrees))
        {
            CanNameRows = column.Values.All(value => value is string or int or long),
        };
    }
}
