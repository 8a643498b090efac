namespace Overstress;

/// <summary>
/// The value of a cell under each decimal mark; NaN where it cannot be read that way. "1,234" is 1234 with a decimal
/// point and 1.234 with a decimal comma.
/// </summary>
internal readonly record struct NumberReadings(double WithPoint, double WithComma)
{
    public bool IsNumber => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    /// <summary>A number that does not depend on the decimal mark.</summary>
    public static NumberReadings Certain(double value) => new(value, value);

    public bool CouldBe(double value) => WithPoint == value || WithComma == value;
}
