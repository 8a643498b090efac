namespace Overstress.Notebooks;

// Other readings of the same printed table, for Verdict.OrCorrected.
public sealed partial class Audit
{
    /// <summary>Reads the columns under a header as another measure of the same methods.</summary>
    /// <param name="header">A whole header such as <c>"MLE|RAB"</c>, or a part such as <c>"RAB"</c>.</param>
    /// <param name="measure">What the paper may have meant.</param>
    public Audit Reread(string header, Func<Performance, Simulated> measure)
    {
        AuditColumn Remeasured(AuditColumn column)
        {
            if (column.WithMeasure is null)
            {
                throw new InvalidInputException(
                    $"The column \"{column.Header}\" is not compared with a measure of a study. "
                        + "Use Reread(header, column, row => value)."
                );
            }

            return column.WithMeasure(measure);
        }

        return Replace(header, Remeasured);
    }

    /// <summary>Compares the columns under a header with this printed column and this exact value instead.</summary>
    public Audit Reread(string header, string column, Func<AuditRow, double> ours) =>
        Replace(header, column, (row, printed) => printed.Against(ours(row)));

    /// <summary>Compares the columns under a header with this printed column and a simulated value instead.</summary>
    public Audit Reread(string header, string column, Func<AuditRow, Simulated> ours, double replicationRatio = 1) =>
        Replace(header, column, (row, printed) => printed.Against(ours(row), replicationRatio));

    /// <summary>
    /// Reads the table as if two of its headings had been exchanged: with "90" and "95", <c>wald_90_lower</c> is read
    /// from <c>wald_95_lower</c>, and the other way round.
    /// </summary>
    public Audit Exchange(string word, string other)
    {
        foreach (var each in new[] { word, other })
        {
            if (!PrintedHeaders.Any(AuditRow.WholeWord(each).IsMatch))
            {
                throw new InvalidInputException(
                    $"No printed column of “{look.Name}” has \"{each}\" as a whole word of its name. "
                        + $"The columns are {string.Join(", ", PrintedHeaders)}."
                );
            }
        }

        return WithRows(rows.Select(row => row.Exchanging(word, other)));
    }

    /// <summary>Leaves out the columns under a header.</summary>
    public Audit Without(string header) => WithColumns(columns.Except(FindColumns(header)));

    private Audit Replace(string header, string column, Func<AuditRow, Printed, Comparison> compare) =>
        Replace(header, old => AuditColumn.Comparing(old.Header, column, compare));

    private Audit Replace(string header, Func<AuditColumn, AuditColumn> replacement)
    {
        var chosen = FindColumns(header);
        return WithColumns(columns.Select(column => chosen.Contains(column) ? replacement(column).Over(rows) : column));
    }
}
