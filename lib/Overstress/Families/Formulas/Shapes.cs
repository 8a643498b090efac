namespace Overstress;

/// <summary>The shapes of a family, at most two and both positive, with their logarithms ready made.</summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly struct Shapes<T>
    where T : struct, IReal<T>
{
    // The variables are the log shapes. A shape is exp of its variable, so it is its own slope and curvature.
    private readonly ShapeLanes values;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Shapes(in ShapeLanes values) => this.values = values;

    /// <summary>The first shape.</summary>
    public T First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => LogFirst.Apply(values.First, values.First, values.First);
    }

    /// <summary>The second shape.</summary>
    public T Second
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => LogSecond.Apply(values.Second, values.Second, values.Second);
    }

    /// <summary>The logarithm of the first shape.</summary>
    public T LogFirst
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.Variable(values.LogFirst, JetVariable.A);
    }

    /// <summary>The logarithm of the second shape.</summary>
    public T LogSecond
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.Variable(values.LogSecond, JetVariable.B);
    }
}
