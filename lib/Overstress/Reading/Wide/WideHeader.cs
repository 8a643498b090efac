namespace Overstress;

/// <summary>A header that gives the stress of each column of lives.</summary>
/// <param name="Header">The row, and its place in its table.</param>
/// <param name="Labels">The stresses that each cell gives; null where it gives none.</param>
/// <param name="LifeColumns">The columns whose labels have the commonest form.</param>
internal sealed record WideHeader(Header Header, StressLabel?[] Labels, int[] LifeColumns)
{
    /// <summary>Whether no option is needed to take the numbers in the header for stresses.</summary>
    public bool IsCertain =>
        LifeColumns.Length > 1 && Array.TrueForAll(LifeColumns, column => Labels[column]!.IsCertain) && !IsNumbered;

    /// <summary>
    /// Whether the labels run 1, 2, 3 as in "Group 1" or "T1", and so name the columns and no stress.
    /// </summary>
    public bool IsNumbered
    {
        get
        {
            var labels = Array.ConvertAll(LifeColumns, column => Labels[column]!);
            var areNames = Array.TrueForAll(labels, label => label.Rest.Length > 0 && !label.HasUnits);
            return areNames
                && !labels[0].Rest.Contains('=', StringComparison.Ordinal)
                && FirstLevels.Index().All(each => each.Item == each.Index + 1);
        }
    }

    /// <summary>The first number in each label, as read with a decimal point.</summary>
    public double[] FirstLevels =>
        Array.ConvertAll(LifeColumns, column => NumberText.Parse(Labels[column]!.Levels[0].Number).WithPoint);

    private bool HasUnits => Labels[LifeColumns[0]]!.HasUnits;

    /// <summary>The first row of stresses that has lives under it; null if there is none.</summary>
    /// <param name="source">What messages call the file.</param>
    /// <param name="tables">The ways to see it as a table.</param>
    /// <param name="isAsked">Whether the user has said that it is wide, so that bare numbers will do.</param>
    public static WideHeader? Find(string source, IEnumerable<ITable> tables, bool isAsked)
    {
        var bestOfEachTable = new List<WideHeader>();
        foreach (var table in tables)
        {
            var top = TableTop.Read(table);
            var candidates = Enumerable.Range(0, top.Rows.Count).Select(index => At(source, top, index, isAsked));
            if (Best(candidates.OfType<WideHeader>()) is { } best)
            {
                bestOfEachTable.Add(best);
            }
        }

        // Any sheet of numbers has a row of bare numbers.
        var anyHasUnits = bestOfEachTable.Exists(each => each.HasUnits);
        var rivals = bestOfEachTable.Where(each => each.HasUnits == anyHasUnits);
        var sheets = rivals.Select(each => each.Header.Table.Sheet).OfType<string>().ToList();
        if (sheets.Count > 1)
        {
            throw new InvalidInputException(
                $"{source} has a table of lives on several sheets: {string.Join(", ", sheets)}. "
                    + "Choose one with the option --sheet."
            );
        }

        return Best(bestOfEachTable);
    }

    /// <summary>Several stresses beat one, units beat none, an earlier row a later, and more columns fewer.</summary>
    private static WideHeader? Best(IEnumerable<WideHeader> candidates) =>
        candidates
            .OrderByDescending(each => each.LifeColumns.Length > 1)
            .ThenByDescending(each => each.HasUnits)
            .ThenBy(each => each.Header.Row)
            .ThenByDescending(each => each.LifeColumns.Length)
            .ThenByDescending(each => each.Labels.Length)
            .FirstOrDefault();

    private static WideHeader? At(string source, TableTop top, int index, bool isAsked)
    {
        var cells = top.Rows[index].Cells;
        if (!isAsked && cells.Count(HasDigitAndLetter) < 2)
        {
            return null;
        }

        var hasNamesRow = WideNames.AreBelow(top, index);
        if (hasNamesRow)
        {
            cells = WideNames.Join(top, index);
        }

        var labels = Array.ConvertAll(cells, cell => StressLabel.Parse(cell));
        var labelled = Enumerable.Range(0, cells.Length).Where(column => IsOfLives(labels[column]));
        var columns = labelled.GroupBy(column => labels[column]!.Form).MaxBy(form => form.Count())?.ToArray();
        if (columns is null || (columns.Length == 1 && !labels[columns[0]]!.HasUnits))
        {
            return null;
        }

        if (!labels[columns[0]]!.HasUnits && IsUnderHeader(top, index, columns))
        {
            return null;
        }

        var firstLives = columns.Select(column => top.Cell(hasNamesRow ? index + 2 : index + 1, column)).ToList();
        if (
            !firstLives.Exists(FirstCells.BeginsWithNumber)
            || firstLives.Exists(cell => StressLabel.Parse(cell)?.HasUnits == true)
        )
        {
            return null;
        }

        var header = new Header
        {
            Source = source,
            Table = top.Table,
            Cells = cells,
            Row = top.Rows[index].Number,
            UnitsRow = hasNamesRow ? top.Rows[index + 1].Number : null,
            LinesAbove = index,
        };
        var wide = new WideHeader(header, labels, columns);
        return isAsked || wide.IsCertain ? wide : null;
    }

    /// <summary>
    /// Any row of lives is a row of numbers, but it has other lives or the names of its columns above it.
    /// </summary>
    private static bool IsUnderHeader(TableTop top, int index, int[] columns)
    {
        IEnumerable<string> CellsOf(int row) => columns.Select(column => top.Cell(row, column));
        if (!CellsOf(index).All(FirstCells.BeginsWithNumber))
        {
            return false;
        }

        var followsNumbers = Enumerable.Range(0, index).Any(row => CellsOf(row).Count(FirstCells.BeginsWithNumber) > 1);
        var followsNames =
            index > 0
            && top.Rows[index - 1].Number == top.Rows[index].Number - 1
            && CellsOf(index - 1).Where(cell => cell.Length > 0).Distinct().Count() == columns.Length;
        return followsNumbers || followsNames;
    }

    /// <summary>"85C status" gives a stress too, but holds no lives.</summary>
    private static bool IsOfLives(StressLabel? label) => label is not null && !WideColumns.IsCompanion(label.Rest);

    private static bool HasDigitAndLetter(string cell) =>
        cell.AsSpan().ContainsAnyInRange('0', '9')
        && cell.Any(character => char.IsLetter(character) || character is '%' or '°' or '℃' or '℉');
}
