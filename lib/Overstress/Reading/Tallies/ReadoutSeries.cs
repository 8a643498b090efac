namespace Overstress;

/// <summary>Sorts the rows of a table of readouts into series: the rows of the same units, in order of time.</summary>
internal sealed class ReadoutSeries
{
    private static readonly WordList LabelWords = new(
        "lot|batch|group|leg|cell|chamber|oven|condition|supplier|vendor|design|material|plant|site|wafer|product"
    );

    private readonly TallyTable table;

    private ReadoutSeries(TallyTable table, WordColumn[] labels)
    {
        this.table = table;
        Labels = labels;
        var groups = table.Indices.GroupBy(index => (table.StressAt(index), LabelsAt(index)));
        Rows = [.. groups.Select(group => group.OrderBy(table.TimeAt).ToArray())];
        Steps = [.. Rows.SelectMany(rows => rows.Zip(rows.Skip(1)))];
    }

    /// <summary>The columns, besides the stress, that tell the series apart.</summary>
    public WordColumn[] Labels { get; }

    /// <summary>The indices of each series.</summary>
    public int[][] Rows { get; }

    /// <summary>Each readout but the last of its series, with the one after it.</summary>
    public (int Earlier, int Later)[] Steps { get; }

    public bool RepeatsTime => Array.Exists(Steps, IsRepeat);

    /// <summary>The steps over which the number of units falls by just the failures and the stated removals.</summary>
    public int ExactSteps => CountExact(Steps);

    /// <summary>The steps over which the number of units rises.</summary>
    public int RisingSteps => Steps.Count(step => UnitsAt(step.Later) > UnitsAt(step.Earlier));

    /// <summary>Whether the counts follow each other too closely to be those of different units.</summary>
    public bool IsChained => ExactSteps >= 2 && 2 * ExactSteps > Steps.Length;

    public static bool IsLabelName(string header) => Phrase.Words(header).Exists(LabelWords.Contains);

    public static ReadoutSeries Of(TallyTable table)
    {
        var byStress = new ReadoutSeries(table, labels: []);
        if (!byStress.RepeatsTime && byStress.ExactSteps == byStress.Steps.Length)
        {
            return byStress;
        }

        // Any column may explain why a time comes twice, but only one with a fitting name splits a series otherwise.
        var named = Array.FindAll(table.Labels, label => byStress.IsNamedLikeLabel(label));
        var singles = byStress.RepeatsTime ? named.Concat(table.Labels) : named;
        var choices = singles.Select(label => new[] { label }).Prepend(named);
        var candidates = choices.Select(labels => new ReadoutSeries(table, labels));
        return candidates.FirstOrDefault(series => series.IsBetterThan(byStress)) ?? byStress;
    }

    public bool IsRepeat((int Earlier, int Later) step) => table.TimeAt(step.Earlier) == table.TimeAt(step.Later);

    /// <summary>
    /// The first row at which units that have had failures seem to go on at another stress; else null.
    /// </summary>
    public int? StepInStress()
    {
        var steps = table.Indices.Zip(table.Indices.Skip(1)).ToArray();
        var isOneSeries =
            steps.All(step => table.TimeAt(step.First) < table.TimeAt(step.Second))
            && CountExact(steps) == steps.Length;
        if (!isOneSeries)
        {
            return null;
        }

        var changes = steps.Where(step => table.StressAt(step.First) != table.StressAt(step.Second));
        return changes.Select(step => (int?)step.Second).FirstOrDefault(index => UnitsAt(index!.Value) < UnitsAt(0));
    }

    /// <summary>The number of units that a row states, failed or not; NaN if it states none.</summary>
    public double UnitsAt(int index) =>
        table.Total?[index] ?? table.Working?[index] + table.FailedAt(index) ?? double.NaN;

    private string LabelsAt(int index) => string.Join(' ', Labels.Select(label => label.CodeAt(index)));

    private bool IsNamedLikeLabel(WordColumn label) =>
        IsLabelName(table.Columns.Header.Cells[label.Column])
        || table.Columns.Map.NameOf(label.Column).Role is Role.Stress or Role.Stress2;

    /// <summary>A column that differs in nearly every row, such as a note, would make each row a series.</summary>
    private bool IsBetterThan(ReadoutSeries other) =>
        Rows.Length > other.Rows.Length && !RepeatsTime && 2 * Rows.Length <= table.RowCount;

    /// <summary>The number of units may be counted before each readout, or after it.</summary>
    private int CountExact((int Earlier, int Later)[] steps)
    {
        var column = table.Total ?? table.Working;
        if (column is null)
        {
            return 0;
        }

        var before = steps.Count(step => column[step.Earlier] - column[step.Later] == LeavingAt(step.Earlier));
        var after = steps.Count(step => column[step.Earlier] - column[step.Later] == LeavingAt(step.Later));
        return Math.Max(before, after);
    }

    private double LeavingAt(int index) => table.FailedAt(index) + TallyColumn.OrZero(table.Removed, index);
}
