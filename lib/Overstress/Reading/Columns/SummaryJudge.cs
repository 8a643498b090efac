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
    /// <summary>More labels than this are the names of groups, and adding up under each would be slow.</summary>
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
            var followers = run.Where(row => !row.IsUnderLabel && !row.HasStatus && labelColumns.Contains(row.Column));
            units.AddRange(run.Except(certain).Except(followers));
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
        if (row.IsUnderLabel || row.HasStatus || isAmongWords || row.Summary == Summary.Unnumbered)
        {
            return false;
        }

        if (row.Column == timeColumn)
        {
            return true;
        }

        if (row.Summary == Summary.Possible)
        {
            return IsUnderNames(row);
        }

        var others = unused.Find(each => each.Column == row.Column);
        if (others is null || (row.Time.Length == 0 && map.SurvivorTimes is null && !map.Has(Role.Lower)))
        {
            return true;
        }

        return row.Column < timeColumn && (others.HoldsNumbers || !others.HasRepeats || IsLastWord(row));
    }

    /// <summary>
    /// A lesser word must close a column of the units' numbers, or of their names if it fits the times.
    /// </summary>
    private bool IsUnderNames(LabelledRow row)
    {
        var names = unused.Find(each => each.Column == row.Column);
        if (names is null || names.HasRepeats || row.Column > timeColumn || !IsLastWord(row))
        {
            return false;
        }

        return names.HoldsNumbers || IsExtreme(row);
    }

    private bool IsExtreme(LabelledRow row)
    {
        var all = Times(0, times.Count).DefaultIfEmpty(double.NaN);
        var value = CellNumber.Of(row.Time);
        var isLeast = row.Label.StartsWith("min", StringComparison.OrdinalIgnoreCase) && value == all.Min();
        return isLeast || (row.Label.StartsWith("max", StringComparison.OrdinalIgnoreCase) && value == all.Max());
    }

    private double[] Times(int from, int to) =>
        [.. Enumerable.Range(from, to - from).Select(index => times[index]).Where(double.IsFinite)];

    /// <summary>Whether the label stands once, under all the data.</summary>
    private bool IsLastWord(LabelledRow row) => row.UnitsAbove == times.Count && rowsOfLabel[row.Label] == 1;

    /// <summary>Whether the row's time is the mean, the sum or the like of its block or of the whole table.</summary>
    private bool IsStatistic(LabelledRow row, int blockStart)
    {
        var value = CellNumber.Of(row.Time);
        var endsNumbering = row.Summary == Summary.Unnumbered && row.UnitsAbove == times.Count && !row.HasStatus;
        if (!(row.Summary == Summary.Likely || endsNumbering) || double.IsNaN(value))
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
        var values = Times(from, to);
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
