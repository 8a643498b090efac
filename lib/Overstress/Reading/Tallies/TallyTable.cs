namespace Overstress;

/// <summary>
/// A table whose rows count failures. Its times and stresses are read as in any other table.
/// An "index" counts the rows of data from 0.
/// </summary>
internal sealed class TallyTable
{
    private const string NoColumn = "none";

    private readonly NumberColumn times;
    private readonly Stress[] stresses;

    private TallyTable(TallyChoice choice, ReadOptions options)
    {
        Failed = choice.Failed!;
        Total = choice.Total;
        Working = choice.Working;
        Removed = choice.Removed;
        Used = choice.Used;
        Causes = choice.Causes is int causes ? new WordColumn(Role.Mode, causes) : null;

        var map = MapOf(choice, options);
        Columns = ColumnReader.Read(map, WithoutCounts(options));
        TimeRole = map.Has(Role.Upper) ? Role.Upper : Role.Time;
        times = Columns.Numbers(TimeRole) ?? throw NoTimes();
        Starts = Columns.Numbers(Role.Lower);
        Labels = [.. Columns.Unused.Select(unused => new WordColumn(Role.Stress, unused.Column))];
        stresses = new Stress[RowCount];
    }

    public LifeColumns Columns { get; }

    public TallyColumn Failed { get; }

    /// <inheritdoc cref="TallyChoice.Total"/>
    public TallyColumn? Total { get; }

    public TallyColumn? Working { get; }

    public TallyColumn? Removed { get; }

    public TallyColumn[] Used { get; }

    public WordColumn? Causes { get; }

    /// <summary>The time, or the upper end where the table gives intervals.</summary>
    public Role TimeRole { get; }

    /// <summary>The lower ends, where the table gives intervals.</summary>
    public NumberColumn? Starts { get; }

    /// <summary>The other columns, one of which may tell lots apart. An empty cell continues the one above.</summary>
    public WordColumn[] Labels { get; }

    public int RowCount => Columns.RowCount;

    public IEnumerable<int> Indices => Enumerable.Range(0, RowCount);

    /// <summary>The roles of the columns that count nothing.</summary>
    public static ColumnMap MapOf(TallyChoice choice, ReadOptions options)
    {
        var reserved = choice.Used.Select(tally => tally.Column);
        if (choice.Causes is int causes)
        {
            // In an ordinary table, a cause would also say whether the row's units failed.
            reserved = reserved.Append(causes);
            options = options with { Mode = NoColumn };
        }

        return RoleChoice.Choose(choice.Header, WithoutCounts(options), reserved);
    }

    public static TallyTable Read(TallyChoice choice, ReadOptions options)
    {
        var table = new TallyTable(choice, options);
        table.RefuseBadTimes();
        table.ReadTallies(options.DecimalMark);
        var stressReader = new StressReader(table.Columns, options.Acceleration);
        foreach (var index in table.Indices)
        {
            table.RefuseBadFailures(index);
            table.stresses[index] = stressReader.Read(index, table.TimeAt(index));
        }

        return table;
    }

    public double TimeAt(int index) => times[index];

    public Stress StressAt(int index) => stresses[index];

    public int RowAt(int index) => Columns.RowNumbers[index];

    /// <summary>The number in the column of failures, which may be left empty at time 0.</summary>
    public double FailedAt(int index) => TallyColumn.OrZero(Failed, index);

    public string? CauseAt(int index) =>
        Causes?.TextAt(index) is { } cause && !StatusWords.IsPlaceholder(cause) ? cause : null;

    public InvalidInputException Error(Misfit misfit) =>
        Columns.Header.CellError(RowAt(misfit.Index), misfit.Column, $"{misfit.Problem} {misfit.Remedy}");

    private static ReadOptions WithoutCounts(ReadOptions options) =>
        options with
        {
            Status = NoColumn,
            Censored = NoColumn,
            Failed = [],
            Count = NoColumn,
            Removed = NoColumn,
        };

    private InvalidInputException NoTimes() =>
        new($"{Columns.Header.Source} has no column of the times of inspection. Name it with the option --time.");

    private void ReadTallies(DecimalMark? givenMark)
    {
        using var rows = new DataRows(Columns.Header, times.Column, numberColumns: []);
        var index = 0;
        while (index < RowCount && rows.MoveNext())
        {
            // A row such as a total has been passed over already.
            if (rows.Number == RowAt(index))
            {
                Array.ForEach(Used, tally => tally.Add(rows, givenMark));
                Array.ForEach(Labels, label => AddLabel(label, rows, index));
                Causes?.Add(rows.FreeText(Causes.Column), rows.Number);
                index++;
            }
        }

        Array.ForEach(Used, tally => tally.Settle(Columns));
    }

    private static void AddLabel(WordColumn label, DataRows rows, int index)
    {
        var text = rows.Text(label.Column);
        label.Add(text.IsEmpty && index > 0 ? label.TextAt(index - 1) : text, rows.Number);
    }

    private void RefuseBadTimes()
    {
        foreach (var index in Indices)
        {
            var time = TimeAt(index);
            if (!double.IsFinite(time) || time < 0 || Columns.CensoringMarks[index] != Fate.Unstated)
            {
                throw Columns.CellError(
                    index,
                    TimeRole,
                    "a row that counts failures needs the time at which they were counted. Write a plain number, "
                        + "0 or more; the units still running then are counted in a column of their own."
                );
            }
        }
    }

    private void RefuseBadFailures(int index)
    {
        var time = TimeAt(index);
        if (time > 0 && double.IsNaN(Failed[index]))
        {
            throw Error(new Misfit(index, Failed.Column, "the value is missing.", "Write 0 if no unit had failed."));
        }

        if (time == 0 && Failed[index] > 0)
        {
            var remedy =
                "If they were dead on arrival, write 0 and take them off the number of units; "
                + "otherwise give the time at which they were found.";
            throw Error(new Misfit(index, Failed.Column, "units cannot fail in no time.", remedy));
        }
    }
}
