namespace Overstress.Notebooks;

/// <summary>How the numbers of a column, or of one hole in a sentence, are written.</summary>
/// <param name="Format">A .NET numeric format, or <c>S</c> and a count of significant digits. Null chooses.</param>
/// <param name="ShowsErrors">Whether a simulated value stands with ± its Monte Carlo error.</param>
/// <param name="Notation">For numbers that are rounded to significant digits.</param>
internal readonly record struct NumberStyle(
    string? Format = null,
    bool ShowsErrors = false,
    Notation Notation = Notation.Own
)
{
    /// <summary>The style of a hole in a sentence, whose format may start with ± to ask for the error.</summary>
    public static NumberStyle Parse(string? format)
    {
        if (format is null || !format.StartsWith('±'))
        {
            return new NumberStyle(format);
        }

        return new NumberStyle(format.Length > 1 ? format[1..] : null, ShowsErrors: true);
    }
}
