namespace Overstress;

/// <summary>Many smooth functions to maximise, of which each lane holds one at a time.</summary>
internal interface ILaneObjective
{
    /// <summary>Puts a function in a lane, unless it is one that cannot be searched there.</summary>
    bool TryLoad(int lane, int function);

    /// <summary>Writes the gradients, and the lower triangles of the information (row-major).</summary>
    /// <returns>The values, which are not finite where a function is undefined.</returns>
    Lanes Derivatives(ReadOnlySpan<Lanes> x, Span<Lanes> gradient, Span<Lanes> information);

    /// <summary>Takes the maximum of a function, and the Cholesky factor of its information.</summary>
    void Found(int function, ReadOnlySpan<double> point, ReadOnlySpan<double> factor);
}
