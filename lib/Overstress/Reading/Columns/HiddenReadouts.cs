namespace Overstress;

/// <summary>
/// Notices a table of inspections whose failures stand under unknown names, such as a column for each cause. Read as
/// units, each inspection would be a failure.
/// </summary>
internal static class HiddenReadouts
{
    /// <summary>Smaller numbers of units follow each other by chance.</summary>
    private const int FewestOnTest = 5;

    /// <summary>Refuses such a table, unless an option has named its count.</summary>
    public static void Refuse(LifeColumns columns)
    {
        if (!columns.Map.IsNamed(Role.Count) && Doubt(columns) is string doubt)
        {
            throw new InvalidInputException($"{columns.Header.Source}: {doubt}");
        }
    }

    /// <summary>The warning for such a table whose count an option has named; null for any other.</summary>
    public static string? Warning(LifeColumns columns) =>
        columns.Map.IsNamed(Role.Count) && Doubt(columns) is string doubt
            ? $"The rows were taken as units, but {doubt}"
            : null;

    private static string? Doubt(LifeColumns columns)
    {
        var map = columns.Map;
        if (!columns.LacksStatus || columns.HasMarkedSurvivors || UnitsOnTest(columns) is not { } units)
        {
            return null;
        }

        var counts = columns
            .Unused.Where(column => column.Column != units.Column && MayCountFailures(column))
            .Select(column => CountsIn(column, columns.RowCount))
            .OfType<Counts>()
            .ToList();
        var failures = FailuresAmong(counts, units, map);
        if (failures.Count == 0)
        {
            return null;
        }

        var remedy = failures.Count == 1 ? "name that column 'failed'" : "add them up in a column named 'failed'";
        var withoutCount = map.IsNamed(Role.Count) ? ", and leave out --count" : "";
        return $"the numbers under {map.List(failures.Select(each => each.Column))} seem to count failures "
            + $"among the units under {map.Quote(units.Column)}. If they do, {remedy}{withoutCount}. "
            + "If every unit failed at the time in its row, give --status none.";
    }

    private static List<Counts> FailuresAmong(List<Counts> counts, Counts units, ColumnMap map)
    {
        var possible = counts.FindAll(each => each.Values.Zip(units.Values).All(pair => pair.First <= pair.Second));
        if (FallsBy(units, possible))
        {
            return possible;
        }

        return possible.FindAll(each =>
            TallyWords.EndsInFailures(map.Header.Cells[each.Column]) || FallsBy(units, [each])
        );
    }

    /// <summary>Whether, in most rows, the units are fewer than in the row above by the failures between.</summary>
    private static bool FallsBy(Counts units, List<Counts> failures)
    {
        var sums = units.Values.Select((_, index) => failures.Sum(each => each.Values[index])).ToArray();
        if (units.Values.Max() < FewestOnTest || sums.Distinct().Count() < 2)
        {
            return false;
        }

        var falls = units.Values.Zip(units.Values.Skip(1), (earlier, later) => earlier - later).ToArray();
        return IsMostly(sums) || IsMostly(sums[1..]);

        bool IsMostly(double[] failed)
        {
            var agreeing = falls.Where((fall, index) => fall == failed[index]).ToList();
            return agreeing.Count > 1 && 2 * agreeing.Count > falls.Length && agreeing.Sum() > 0;
        }
    }

    private static Counts? UnitsOnTest(LifeColumns columns)
    {
        var named = columns.Unused.Where(column =>
            TallyWords.Recognise(column.Header) is { } tally && (tally.IsTotal() || tally.IsWorking())
        );
        var unused = named.Select(column => CountsIn(column, columns.RowCount)).OfType<Counts>().FirstOrDefault();
        if (unused is not null || columns.Numbers(Role.Count) is not { } counts || columns.Unused.Length == 0)
        {
            return unused;
        }

        return new Counts(counts.Column, [.. Enumerable.Range(0, columns.RowCount).Select(index => counts[index])]);
    }

    private static bool MayCountFailures(UnusedColumn column) =>
        column.Name.Role is null && !DoubtfulNames.WordsOfLabels.ContainsAny(Phrase.Words(column.Header));

    /// <summary>With 0 for an empty cell; null unless the column holds only whole numbers.</summary>
    private static Counts? CountsIn(UnusedColumn column, int rows)
    {
        var numbers = column.Values.Select(value => value == "-" ? 0 : CellNumber.Of(value)).ToArray();
        var areCounts = numbers.Length > 0 && Array.TrueForAll(numbers, each => double.IsInteger(each) && each >= 0);
        if (!areCounts || column.Codes.Count != rows)
        {
            return null;
        }

        var values = column.Codes.Select(code => code == UnusedColumn.NoValue ? 0 : numbers[code]);
        return new Counts(column.Column, [.. values]);
    }

    private sealed record Counts(int Column, double[] Values);
}
