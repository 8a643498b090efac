namespace Overstress.Notebooks;

/// <summary>A column of an audit: how to get its value in a row, and its values in the present rows.</summary>
internal sealed record AuditColumn(string Header, Func<AuditRow, object?> ValueIn)
{
    public object?[] Values { get; init; } = [];

    /// <summary>Whether it names the rows, and so stands before the others.</summary>
    public bool IsLabel { get; init; }

    /// <summary>The printed column that a label shows.</summary>
    public string? Source { get; init; }

    /// <summary>Makes the same column for another measure; null unless it compares a study's measure.</summary>
    public Func<Func<Performance, Simulated>, AuditColumn>? WithMeasure { get; init; }

    /// <summary>A column of comparisons. Where nothing is printed, ours is not worked out.</summary>
    public static AuditColumn Comparing(string header, string column, Func<AuditRow, Printed, Comparison> compare) =>
        new(header, row => row[column].IsMissing ? null : compare(row, row[column]));

    public static AuditColumn OfMeasure(
        string header,
        string column,
        Func<AuditRow, StudyMethod> method,
        Func<Performance, Simulated> measure
    )
    {
        Comparison Compare(AuditRow row, Printed printed)
        {
            var ours = row[method(row)];
            return printed.Against(measure(ours), row.Match.ReplicationRatio(ours));
        }

        var compared = Comparing(header, column, Compare);
        return compared with { WithMeasure = other => OfMeasure(header, column, method, other) };
    }

    public AuditColumn Over(AuditRow[] rows) => this with { Values = Array.ConvertAll(rows, row => ValueIn(row)) };

    /// <summary>Whether this is its whole header, or one of the parts between bars.</summary>
    public bool IsNamed(string name) => Header == name || Header.Split(Column.GroupSeparator).Contains(name);
}
