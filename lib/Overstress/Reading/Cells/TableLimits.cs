namespace Overstress;

/// <summary>The largest input that is read. Anything larger gets a message before it can exhaust the memory.</summary>
internal static class TableLimits
{
    /// <summary>The most rows of data in a table.</summary>
    public const int MostRows = 10_000_000;

    /// <summary>The header must be among this many rows from the top, not counting empty ones.</summary>
    public const int MostRowsToHeader = 200;

    /// <summary>The most characters in one row of a text file.</summary>
    public const int LongestRow = 1 << 20;

    /// <summary>The most sheets of a workbook that are searched for a table.</summary>
    public const int MostSheets = 200;

    public const long MostFileBytes = 2 * Gibibyte;

    /// <summary>Less than for a file, since what a pipe carries is held in memory.</summary>
    public const long MostPipedBytes = Gibibyte / 2;

    public const long MostUnpackedBytes = Gibibyte;

    private const long Gibibyte = 1L << 30;

    public static InvalidInputException TooManyRows(string source) =>
        new($"{source} has more than the limit of 10 million rows. Give rows that are alike one row with a count.");
}
