namespace Overstress.Notebooks;

/// <summary>All that a plotting position needs of an observation, in half the memory.</summary>
/// <param name="Lower">The last time its units are known to have worked, or the time they failed.</param>
/// <param name="Upper">The time by which they had failed; infinite for survivors.</param>
/// <param name="Count">The number of units.</param>
internal readonly record struct PlottedRow(double Lower, double Upper, double Count)
{
    public bool IsFailure => Upper < double.PositiveInfinity;

    public bool IsInterval => IsFailure && Lower < Upper;
}
