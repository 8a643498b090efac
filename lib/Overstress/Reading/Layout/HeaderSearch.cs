namespace Overstress;

/// <summary>Finds the header among whatever title lines stand above it, and with it the separator or sheet.</summary>
internal static class HeaderSearch
{
    /// <summary>How many characters of the first row a message shows.</summary>
    private const int LongestQuotedRow = 120;

    /// <summary>The row that names most of the known columns. Between sheets there must be no doubt.</summary>
    public static Header Find(string source, IReadOnlyList<ITable> tables, ReadOptions options)
    {
        var tops = tables.Select(TableTop.Read).Where(top => top.Rows.Count > 0).ToList();
        var bestOfEachTable = BestOfEach(tops, options);
        RefuseSeveralSheets(source, bestOfEachTable);
        var header = Best(bestOfEachTable)?.ToHeader(source) ?? AsBareList(source, tops, options);
        if (header is null)
        {
            var notes = tables.SelectMany(table => table.Notes).Distinct();
            throw new InvalidInputException(string.Join(' ', [WhyNoHeader(source, tops, options), .. notes]));
        }

        return header;
    }

    private static List<HeaderCandidate> BestOfEach(List<TableTop> tops, ReadOptions options)
    {
        var best = new List<HeaderCandidate>();

        // Text that is not split comes first. It is slow to search, and seldom worth it once the others have been.
        for (var index = tops.Count - 1; index >= 0; index--)
        {
            var isOneColumn = tops[index].Table.Sheet is null && tops[index].Rows.All(row => row.Cells.Length == 1);
            var isBeaten = isOneColumn && best.Exists(other => other.BeatsOneColumn);
            var candidate = isBeaten ? null : Best(Candidates(tops[index], options));
            if (candidate is not null)
            {
                best.Insert(0, candidate);
            }
        }

        return best;
    }

    private static Header? AsBareList(string source, List<TableTop> tops, ReadOptions options)
    {
        var isOneTable = tops.Count == 1 || (tops.Count > 1 && tops[0].Table.Sheet is null);
        var namesColumns = options.Time is not null || options.Lower is not null || options.Upper is not null;
        return isOneTable && !namesColumns ? BareList.Find(source, tops[0], options) : null;
    }

    private static List<HeaderCandidate> Candidates(TableTop top, ReadOptions options)
    {
        var candidates = new List<HeaderCandidate>();
        for (var index = 0; index < top.Rows.Count; index++)
        {
            var candidate = HeaderCandidate.At(top, index, options);
            if (candidate is not null)
            {
                candidates.Add(candidate);
            }
        }

        return candidates;
    }

    /// <summary>The first with the highest score; null if there are none.</summary>
    private static HeaderCandidate? Best(List<HeaderCandidate> candidates) =>
        candidates.MaxBy(candidate => candidate.Score());

    private static void RefuseSeveralSheets(string source, List<HeaderCandidate> candidates)
    {
        var sheets = candidates.Select(candidate => candidate.Table.Sheet).Where(sheet => sheet is not null).ToList();
        if (sheets.Count > 1)
        {
            throw new InvalidInputException(
                $"{source} has a table of times on several sheets: {UserText.Printable(string.Join(", ", sheets))}. "
                    + "Choose one with the option --sheet, or copy their rows into one sheet to fit them together."
            );
        }
    }

    private static string WhyNoHeader(string source, List<TableTop> tops, ReadOptions options)
    {
        var likeliest = tops.Select(LikeliestHeader).MaxBy(row => row.Cells.Length);
        if (likeliest is null)
        {
            return $"{source} is empty. Give a header row, such as time,status,stress, and then a row for each unit.";
        }

        var quotedRow = UserText.Quote(string.Join(" | ", likeliest.Cells), LongestQuotedRow);
        var wanted = options.Time is null ? "of times" : $"'{options.Time}'";
        var finding = $"{source} has no column {wanted}. Row {likeliest.Number} is: {quotedRow}.";
        const string ForWide = "If each column holds the lives at one stress, give --layout wide.";
        if (Array.Exists(likeliest.Cells, cell => NumberText.LooksLikeOne(cell)))
        {
            return $"{finding} If that is a row of data, add a header row above it that names each column, "
                + $"such as time, status and stress. {ForWide}";
        }

        return $"{finding} If two columns hold the ends of an interval, name them with --lower and --upper. "
            + $"If one holds each unit's time, name it with --time. {ForWide} "
            + "Between cells put commas, semicolons or tabs, or else spaces, with quotation marks around a name of "
            + "several words.";
    }

    /// <summary>The row above the last run of rows with numbers, or else the first.</summary>
    private static TableTop.Row LikeliestHeader(TableTop top)
    {
        var aboveData = top
            .Rows.Zip(top.Rows.Skip(1))
            .Where(pair => !pair.First.LooksLikeData && pair.Second.LooksLikeData);
        return aboveData.Select(pair => pair.First).LastOrDefault(top.Rows[0]);
    }
}
