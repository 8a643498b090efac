namespace Overstress;

/// <summary>The shapes of a family, at most two and both positive, with their logarithms ready made.</summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly struct Shapes<T>
    where T : struct, IReal<T>
{
    private readonly ShapeValues values;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Shapes(ShapeValues values) => this.values = values;

    /// <summary>The first shape.</summary>
    public T First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => LogFirst.Apply(new(values.First), new(values.First), new(values.First));
    }

    /// <summary>The second shape.</summary>
    public T Second
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => LogSecond.Apply(new(values.Second), new(values.Second), new(values.Second));
    }

    /// <summary>The logarithm of the first shape.</summary>
    public T LogFirst
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.Variable(new(values.LogFirst), 1);
    }

    /// <summary>The logarithm of the second shape.</summary>
    public T LogSecond
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.Variable(new(values.LogSecond), 2);
    }
}

internal readonly record struct ShapeValues(double First, double LogFirst, double Second, double LogSecond)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ShapeValues FromLogs(ReadOnlySpan<double> logs) =>
        logs.Length switch
        {
            0 => new(1, 0, 1, 0),
            1 => new(Math.Exp(logs[0]), logs[0], 1, 0),
            _ => new(Math.Exp(logs[0]), logs[0], Math.Exp(logs[1]), logs[1]),
        };
}
