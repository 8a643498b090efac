namespace Overstress;

/// <summary>The law of u = k·log(t / scale), in a family whose one shape only stretches log time by k.</summary>
internal interface IStandardLaw
{
    /// <summary>+1 where the shape is k, −1 where it is 1/k.</summary>
    static abstract int ShapePower { get; }

    /// <summary>The log hazard and cumulative hazard of u itself.</summary>
    static abstract (T LogHazard, T CumulativeHazard) At<T>(T u)
        where T : struct, IReal<T>;

    /// <summary>The u at which the cumulative hazard takes this value.</summary>
    static abstract T Inverse<T>(T cumulativeHazard)
        where T : struct, IReal<T>;
}
