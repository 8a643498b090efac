namespace Overstress.Notebooks;

/// <summary>The results of a study as a paper prints them: every row, with the measures that the author chooses.</summary>
public static class StudyTables
{
    /// <summary>
    /// A row for each setting and quantity, and a group of columns for each method. A method that could not use some
    /// samples gets a column with the number that it used.
    /// </summary>
    /// <param name="result">A study's results.</param>
    /// <param name="caption">The table's caption.</param>
    /// <param name="measures">
    /// Named as in <see cref="StudyResult.ToFrame"/>. By default <c>bias</c>, <c>mse</c>, <c>coverage</c> and
    /// <c>meanLength</c>. Each is shown for the methods that it applies to.
    /// </param>
    /// <exception cref="InvalidInputException">A measure is unknown, or applies to no method.</exception>
    public static Table ToTable(this StudyResult result, string caption, params string[] measures) =>
        result.Rows.ToTable(caption, measures);

    /// <summary>The same table for some of the rows: <c>result.Rows.Where(...).ToTable(...)</c>.</summary>
    /// <exception cref="InvalidInputException">A measure is unknown, or applies to no method.</exception>
    public static Table ToTable(this IEnumerable<Performance> rows, string caption, params string[] measures)
    {
        var all = rows.ToList();
        var lines = all.GroupBy(row => (row.Cell, row.Quantity.Name)).Select(line => line.ToArray()).ToArray();
        var firsts = Array.ConvertAll(lines, line => line[0]);
        var columns = LabelColumns(firsts);
        columns.Add(ColumnOf(["Quantity"], firsts, row => row.Quantity.Name));
        columns.Add(ColumnOf(["Truth"], lines, TruthOf));

        var chosen = MeasureNames.Find(measures);
        RequireEachToApply(chosen, measure => all.Any(row => Applies(row.Of(measure))));
        foreach (var method in all.Select(row => row.Method.Name).Distinct())
        {
            columns.AddRange(MethodColumns(method, Array.ConvertAll(lines, line => RowOf(method, line)), chosen));
        }

        var counts = all.Select(row => row.Used + row.Unusable.Total).Distinct().Order().ToArray();
        var table = Table.OfColumns(caption, columns).WithErrors();
        return counts.Length == 0 ? table : table.Note($"{counts} replications in each setting.");
    }

    /// <summary>
    /// A row for each paired comparison. A method, quantity, baseline or count of pairs that all rows share is given
    /// once, in the note.
    /// </summary>
    /// <param name="comparisons">Such as <see cref="StudyResult.Minus"/> gives.</param>
    /// <param name="caption">The table's caption.</param>
    /// <param name="measures">As for a study's results.</param>
    /// <exception cref="InvalidInputException">A measure is unknown, or applies to no comparison.</exception>
    public static Table ToTable(
        this IEnumerable<PairedComparison> comparisons,
        string caption,
        params string[] measures
    )
    {
        var all = comparisons.ToArray();
        var columns = LabelColumns(Array.ConvertAll(all, each => each.First));
        Column[] descriptions =
        [
            ColumnOf(["Method"], all, each => each.First.Method.Name),
            ColumnOf(["Quantity"], all, each => each.First.Quantity.Name),
            ColumnOf(["Compared"], all, PairedDisplay.Contrast),
            ColumnOf(["Pairs used"], all, each => each.Used),
        ];
        columns.AddRange(descriptions.Where(column => !IsConstant(column)));
        var shared = descriptions.Where(IsConstant).Select(column => $"{column.Header[0]}: {column.Values[0]}. ");

        var chosen = MeasureNames.Find(measures);
        RequireEachToApply(chosen, measure => all.Any(each => Applies(each.Of(measure))));
        var figures = (chosen.Length > 0 ? chosen : MeasureNames.Usual).Select(measure =>
            ColumnOf(PairedHeader(measure, all), all, each => IfItApplies(each.Of(measure)))
        );
        columns.AddRange(figures.Where(HasValues));
        return Table
            .OfColumns(caption, columns)
            .WithErrors()
            .Note($"{string.Concat(shared)}{PairedDisplay.ErrorNotice}");
    }

    /// <summary>The measure, under "Difference" or "Ratio" unless the table holds both.</summary>
    private static string[] PairedHeader(Measure measure, PairedComparison[] comparisons)
    {
        var kinds = comparisons.Select(PairedDisplay.ContrastOf).Distinct().ToArray();
        var name = MeasureNames.Header(measure);
        return kinds.Length == 1 ? [kinds[0], name] : [name];
    }

    private static List<Column> LabelColumns(Performance[] rows)
    {
        var names = rows.SelectMany(row => row.Cell.Labels).Select(label => label.Name).Distinct();
        return [.. names.Select(name => ColumnOf([name], rows, row => LabelAsGiven(row.Cell.FindLabel(name))))];
    }

    /// <summary>A study file reads every number as a double, but a label such as n = 12345 is not to be rounded.</summary>
    private static object? LabelAsGiven(object? label) =>
        label is double number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue ? (int)number : label;

    /// <summary>A method that estimates nothing, such as the length of the test, has no truth.</summary>
    private static object? TruthOf(Performance[] line) => Array.Find(line, row => !double.IsNaN(row.Truth))?.Truth;

    private static Performance? RowOf(string method, Performance[] line)
    {
        var found = Array.FindAll(line, row => row.Method.Name == method);
        if (found.Length > 1)
        {
            throw new InvalidInputException(
                $"Two rows are for '{method}' and '{line[0].Quantity}' in the setting ({line[0].Cell}). "
                    + "Give each row once, and make a table for each study."
            );
        }

        return found.FirstOrDefault();
    }

    private static List<Column> MethodColumns(string method, Performance?[] rows, Measure[] chosen)
    {
        var columns = ColumnsOf(chosen.Length > 0 ? chosen : MeasureNames.Usual);
        if (columns.Count == 0 && chosen.Length == 0)
        {
            columns = ColumnsOf([Measure.Mean]);
        }

        if (rows.Any(row => row?.Unusable.Total > 0))
        {
            columns.Add(ColumnOf([method, "Samples used"], rows, row => row?.Used));
        }

        return columns;

        List<Column> ColumnsOf(Measure[] measures) => [.. measures.Select(ColumnFor).Where(HasValues)];

        Column ColumnFor(Measure measure) =>
            ColumnOf([method, MeasureNames.Header(measure)], rows, row => IfItApplies(row?.Of(measure)));
    }

    private static void RequireEachToApply(Measure[] measures, Predicate<Measure> applies)
    {
        if (Array.Find(measures, measure => !applies(measure)) is { } idle)
        {
            throw new InvalidInputException($"No row has a value for the measure '{idle.Name}'. Leave it out.");
        }
    }

    private static Column ColumnOf<T>(string[] header, T[] rows, Converter<T, object?> cell) =>
        new(header, Array.ConvertAll(rows, cell));

    private static bool IsConstant(Column column) => column.Values.Distinct().Count() == 1;

    private static bool HasValues(Column column) => column.Values.Any(value => value is not null);

    private static bool Applies(Simulated? figure) => figure is { Value: not double.NaN };

    private static Simulated? IfItApplies(Simulated? figure) => Applies(figure) ? figure : null;
}
