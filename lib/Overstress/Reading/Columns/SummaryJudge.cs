namespace Overstress;

/// <summary>
/// Decides which labelled rows are summaries. A word alone does not settle it: "Max" may be the operator, and "Average"
/// a grade.
/// </summary>
/// <param name="labelled">The rows that were held back, in order.</param>
/// <param name="map">The roles of the columns.</param>
/// <param name="unused">The columns with no role, without those rows.</param>
/// <param name="times">The times of the other rows.</param>
internal sealed class SummaryJudge(
    IReadOnlyList<LabelledRow> labelled,
    ColumnMap map,
    List<UnusedColumn> unused,
    NumberColumn times
)
{
    /// <summary>With more labels than this, they are the names of groups, and adding up under each would be slow.</summary>
    private const int MostBlocks = 100;

    private readonly int timeColumn = map.TimeColumns[0];
    private readonly Dictionary<(int From, int To), double[]> statisticsOfBlock = [];
    private readonly Dictionary<string, int> rowsOfLabel = labelled.CountBy(row => row.Label).ToDictionary();

    /// <summary>The rows that are units after all.</summary>
    public List<LabelledRow> FindUnits()
    {
        var units = new List<LabelledRow>();
        var blockStart = 0;

        // Summaries come in runs, and one that is certain speaks for the rest of its run.
        foreach (var run in labelled.GroupBy(row => row.UnitsAbove))
        {
            var certain = run.Where(row => IsOutOfPlace(row) || IsStatistic(row, blockStart)).ToHashSet();
            var labelColumns = certain.Select(row => row.Column).ToHashSet();
            units.AddRange(
                run.Where(row => !certain.Contains(row) && (row.IsUnderLabel || !labelColumns.Contains(row.Column)))
            );
            if (certain.Count > 0)
            {
                blockStart = run.Key;
            }
        }

        return units;
    }

    /// <summary>Half of the last digit written, with room for the rounding of the sum itself.</summary>
    private static double Tolerance(string written, double value)
    {
        var mark = written.LastIndexOfAny(['.', ',']);
        var places = mark < 0 ? 0 : written.Length - 1 - mark;
        return 0.5 * Math.Pow(10, -places) + 1e-9 * Math.Abs(value);
    }

    /// <summary>Whether no unit could have this label where it stands.</summary>
    private bool IsOutOfPlace(LabelledRow row)
    {
        var isAmongWords = row.Column == map[Role.Mode] || row.Column == map[Role.Status];
        if (row.IsUnderLabel || isAmongWords)
        {
            return false;
        }

        if (row.Column == timeColumn || row.Summary == Summary.Possible)
        {
            return row.Column == timeColumn || IsAmongNumbers(row);
        }

        var others = unused.Find(each => each.Column == row.Column);
        if (others is null || (row.Time.Length == 0 && map.SurvivorTimes is null && !map.Has(Role.Lower)))
        {
            return true;
        }

        return row.Column < timeColumn && (others.HoldsNumbers || !others.HasRepeats || IsLastWord(row));
    }

    private bool IsAmongNumbers(LabelledRow row) =>
        row.UnitsAbove == times.Count
        && row.Column < timeColumn
        && IsLastWord(row)
        && unused.Exists(each => each.Column == row.Column && each.HoldsNumbers && !each.HasRepeats);

    /// <summary>Whether the label stands once, under all the data.</summary>
    private bool IsLastWord(LabelledRow row) => row.UnitsAbove == times.Count && rowsOfLabel[row.Label] == 1;

    /// <summary>Whether the row's time is the mean, the sum or the like of its block or of the whole table.</summary>
    private bool IsStatistic(LabelledRow row, int blockStart)
    {
        var value = CellNumber.Of(row.Time);
        if (row.Summary != Summary.Likely || double.IsNaN(value))
        {
            return false;
        }

        var tolerance = Tolerance(row.Time, value);
        var isAtEdge = row.UnitsAbove == 0 || row.UnitsAbove == times.Count;
        var candidates = isAtEdge ? Statistics(0, times.Count) : [];
        var mayEndBlock = statisticsOfBlock.Count < MostBlocks;
        if (mayEndBlock)
        {
            candidates = [.. candidates, .. Statistics(blockStart, row.UnitsAbove)];
        }

        return Array.Exists(candidates, statistic => Math.Abs(statistic - value) <= tolerance);
    }

    private double[] Statistics(int from, int to)
    {
        if (statisticsOfBlock.TryGetValue((from, to), out var known))
        {
            return known;
        }

        // Of times that are all alike, each is the mean.
        var values = Enumerable.Range(from, to - from).Select(index => times[index]).Where(double.IsFinite).ToArray();
        double[] statistics = [];
        if (Array.Exists(values, value => value != values[0]))
        {
            var mean = values.Average();
            var squares = values.Sum(value => (value - mean) * (value - mean));
            statistics =
            [
                values.Sum(),
                mean,
                Math.Sqrt(squares / (values.Length - 1)),
                Math.Sqrt(squares / values.Length),
            ];
        }

        statisticsOfBlock[(from, to)] = statistics;
        return statistics;
    }
}
