namespace Overstress;

/// <summary>Finds the lines, such as "Oven A: 85 °C", that give the stress of the rows under them.</summary>
internal static class BlockHeadings
{
    /// <summary>The same table with the stresses in columns; null unless every row stands under such a line.</summary>
    public static Header? InColumns(Header header)
    {
        if (Array.Exists(header.Cells, cell => HeaderWords.Recognise(cell).Role?.IsStress() == true))
        {
            return null;
        }

        var headings = Find(header);
        if (headings.Count < 2 || headings.Values.DistinctBy(Wording).Count() > 1)
        {
            return null;
        }

        var names = Array.ConvertAll(headings.First().Value.Levels, level =>
            level.IsTemperature ? "Temperature" : "Stress level"
        );
        if (names.Distinct().Count() < names.Length)
        {
            return null;
        }

        return new Header
        {
            Source = header.Source,
            Table = new BlockTable(header, headings, names),
            Cells = [.. header.Cells, .. names],
            Row = header.Row,
            UnitsRow = header.UnitsRow,
            LinesAbove = header.LinesAbove - headings.Keys.Count(row => row < header.Row),
        };
    }

    /// <summary>The headings by row; none if a block lacks its heading, or a heading its block.</summary>
    private static SortedDictionary<int, StressLabel> Find(Header header)
    {
        var headings = new SortedDictionary<int, StressLabel>();
        (int Row, StressLabel Label)? waiting = null;
        using var cursor = header.Table.Open();
        while (cursor.Number <= TableLimits.MostRows && cursor.MoveNext())
        {
            var filled = Array.FindAll(cursor.TrimmedCells(), cell => cell.Length > 0);
            if (filled is [var only] && AsHeading(only, header) is { } label)
            {
                // Above the header, an earlier line is a title.
                if (waiting?.Row > header.Row)
                {
                    return [];
                }

                waiting = (cursor.Number, label);
            }
            else if (cursor.Number > header.Row && Array.Exists(filled, FirstCells.BeginsWithNumber))
            {
                if (waiting is var (row, stress))
                {
                    headings.Add(row, stress);
                    waiting = null;
                }

                if (headings.Count == 0)
                {
                    return [];
                }
            }
        }

        return waiting is null ? headings : [];
    }

    private static StressLabel? AsHeading(string text, Header header)
    {
        var label = StressLabel.Parse(text);
        if (label is null || !Array.TrueForAll(label.Levels, level => level.Unit is not null))
        {
            return null;
        }

        // In a list of times, "900 C" is as likely a time and its status.
        var mayBeUnit = header.Cells.Length == 1 && label.Rest.Length == 0 && text[^1] is 'C' or 'F' or 'c' or 'f';
        return mayBeUnit && !text.Contains('°', StringComparison.Ordinal) ? null : label;
    }

    /// <summary>Headings differ only in their numbers and letters. A remark on the stress has other words.</summary>
    private static string Wording(StressLabel label)
    {
        var words = Phrase.Words(label.Rest).Where(word => word.Length > 1 && !word.Any(char.IsDigit));
        return $"{label.Form}: {string.Join(' ', words)}";
    }
}
