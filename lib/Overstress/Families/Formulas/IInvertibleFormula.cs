namespace Overstress;

/// <summary>A formula whose cumulative hazard has an inverse in closed form.</summary>
internal interface IInvertibleFormula : IFamilyFormula
{
    /// <summary>log x, where x = t / scale is the time at which the cumulative hazard takes this value.</summary>
    T LogTimeAt<T>(T cumulativeHazard, Shapes<T> shapes)
        where T : struct, IReal<T>;
}
