namespace Overstress;

/// <summary>Finds the header among whatever title lines stand above it, and with it the separator or sheet.</summary>
internal static class HeaderSearch
{
    /// <summary>How many characters of the first row a message shows.</summary>
    private const int LongestQuotedRow = 120;

    /// <summary>The row that names most of the known columns. Between sheets there must be no doubt.</summary>
    public static Header Find(string source, IEnumerable<ITable> tables, ReadOptions options)
    {
        var bestOfEachTable = new List<HeaderCandidate>();
        string[] widestFirstRow = [];
        foreach (var table in tables)
        {
            var top = TableTop.Read(table);
            if (top.Rows.Count > 0 && top.Rows[0].Cells.Length > widestFirstRow.Length)
            {
                widestFirstRow = top.Rows[0].Cells;
            }

            var best = Best(Candidates(top, options));
            if (best is not null)
            {
                bestOfEachTable.Add(best);
            }
        }

        RefuseSeveralSheets(source, bestOfEachTable);
        var winner = Best(bestOfEachTable);
        if (winner is null)
        {
            throw NoHeader(source, widestFirstRow, options);
        }

        return winner.ToHeader(source);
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
                $"{source} has a table of times on several sheets: {string.Join(", ", sheets)}. "
                    + "Choose one with the option --sheet."
            );
        }
    }

    private static InvalidInputException NoHeader(string source, string[] firstRow, ReadOptions options)
    {
        if (firstRow.Length == 0)
        {
            return new InvalidInputException(
                $"{source} is empty. Give a header row, such as time,status,stress, and then a row for each unit."
            );
        }

        var wanted = options.Time is null ? "of times" : $"'{options.Time}'";
        var quotedRow = UserText.Quote(string.Join(" | ", firstRow), LongestQuotedRow);
        return new InvalidInputException(
            $"{source} has no column {wanted}. Its first row is: {quotedRow}. "
                + "Add a header row with a column named time or hours, or name the column with the option --time. "
                + "Separate cells by commas, semicolons or tabs."
        );
    }
}
