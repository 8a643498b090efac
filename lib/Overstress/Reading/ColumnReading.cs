namespace Overstress;

/// <summary>How one column was understood.</summary>
/// <param name="Role">
/// What it was used as: time, status, censored, count, stress, stress2, removed, mode, lower or upper.
/// </param>
/// <param name="Header">Its header as written, with the unit from a units row.</param>
/// <param name="Meaning">
/// What its values were taken to mean: each status, or the marks on a time.
/// Null where there is nothing to say.
/// </param>
public sealed record ColumnReading(string Role, string Header, string? Meaning)
{
    /// <inheritdoc/>
    public override string ToString()
    {
        var origin = $"{Role} from '{Header}'";
        return Meaning is null ? origin : $"{origin} ({Meaning})";
    }
}
