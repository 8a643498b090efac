namespace Overstress;

/// <summary>
/// The mathematics of a lifetime family, at scale 1. Implement it on a struct with the functions of <see cref="Real"/>,
/// and pass that to <see cref="Family.Define"/>. No derivatives are needed.
/// </summary>
public interface IFamilyFormula
{
    /// <summary>The log hazard and the cumulative hazard at x = t / scale.</summary>
    /// <param name="logTime">log x.</param>
    /// <param name="shapes">The family's shapes, in the order they were named.</param>
    (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
        where T : struct, IReal<T>;
}
