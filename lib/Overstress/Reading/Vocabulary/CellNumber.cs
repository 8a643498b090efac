namespace Overstress;

/// <summary>The number in a cell, for a doubt or a warning, where the decimal mark need not be certain.</summary>
internal static class CellNumber
{
    /// <summary>Without any unit after it; NaN if the cell holds no number.</summary>
    public static double Of(ReadOnlySpan<char> text)
    {
        var number = NumberText.Parse(NumberWithUnit.TrySplit(text, out var bare, out _) ? bare : text);
        return double.IsNaN(number.WithPoint) ? number.WithComma : number.WithPoint;
    }
}
