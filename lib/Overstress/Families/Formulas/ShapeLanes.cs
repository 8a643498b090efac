namespace Overstress;

/// <summary>The shapes with their logarithms, which may differ from lane to lane.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct ShapeLanes(Lanes first, Lanes logFirst, Lanes second, Lanes logSecond)
{
    public readonly Lanes First = first;
    public readonly Lanes LogFirst = logFirst;
    public readonly Lanes Second = second;
    public readonly Lanes LogSecond = logSecond;

    /// <summary>The same shapes in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator ShapeLanes(in ShapeValues shapes) =>
        new(new Lanes(shapes.First), new Lanes(shapes.LogFirst), new Lanes(shapes.Second), new Lanes(shapes.LogSecond));

    /// <summary>A shape that the family lacks is 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ShapeLanes FromLogs(ReadOnlySpan<Lanes> logs) =>
        logs.Length switch
        {
            0 => new ShapeLanes(Lanes.One, Lanes.Zero, Lanes.One, Lanes.Zero),
            1 => new ShapeLanes(LaneMath.Exp(logs[0]), logs[0], Lanes.One, Lanes.Zero),
            _ => new ShapeLanes(LaneMath.Exp(logs[0]), logs[0], LaneMath.Exp(logs[1]), logs[1]),
        };
}
