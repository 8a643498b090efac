namespace Overstress;

/// <summary>The shapes as plain numbers, with their logarithms. A shape that the family lacks is 1.</summary>
internal readonly record struct ShapeValues(double First, double LogFirst, double Second, double LogSecond)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ShapeValues FromLogs(ReadOnlySpan<double> logs) =>
        logs.Length switch
        {
            0 => new ShapeValues(First: 1, LogFirst: 0, Second: 1, LogSecond: 0),
            1 => new ShapeValues(Math.Exp(logs[0]), logs[0], Second: 1, LogSecond: 0),
            _ => new ShapeValues(Math.Exp(logs[0]), logs[0], Math.Exp(logs[1]), logs[1]),
        };
}
