namespace Overstress.Notebooks;

/// <summary>How observations are shown: one row each, headed by the names of the properties that code would use.</summary>
internal static class ObservationDisplay
{
    private const int RowsShown = 60;

    public static Table Show(IEnumerable<Observation> observations)
    {
        var all = observations.ToArray();
        List<Field> fields = [new("Time", row => row.Time), new("IsFailure", row => row.IsFailure)];
        if (all.Any(row => row.IsInterval))
        {
            fields.Add(new Field("Lower", row => row.IsInterval ? row.Lower : null));
        }

        fields.Add(new Field("Stress", row => $"{row.Stress}"));
        fields.Add(new Field("Count", row => row.Count));
        if (all.Any(row => row.Cause is not null))
        {
            fields.Add(new Field("Cause", row => row.Cause));
        }

        var rows = all.Take(RowsShown).Select(row => fields.ConvertAll(field => field.Of(row)));
        var table = Table.Of("Observations", fields.ConvertAll(field => field.Header), rows).Format("0.####", "Count");
        return all.Length > RowsShown ? table.Note($"The first {RowsShown} of {all.Length} rows.") : table;
    }

    private sealed record Field(string Header, Func<Observation, object?> Of);
}
