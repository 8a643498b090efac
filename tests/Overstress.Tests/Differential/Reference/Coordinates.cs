namespace Overstress.Tests.Differential;

/// <summary>
/// What a search moves. Each scale gives way to the cause's log H at one time and level, which stays put while shapes
/// and slopes run off.
/// </summary>
internal sealed record Coordinates(ReferenceModel Model, double Time, int Level)
{
    /// <summary>An exponent of e¹⁴ leaves a log time eight good digits.</summary>
    private const double LargestLogExponent = 14;

    /// <summary>A power of e⁶⁰⁰ still fits a double.</summary>
    private const double LargestLogPower = 600;

    /// <summary>A log power beyond this is compressed, since some limits are neared only as 1 / log power.</summary>
    private const double PowerKnee = 5;

    public double[] Of(double[] point)
    {
        var position = new double[point.Length];
        for (var i = 0; i < point.Length; i++)
        {
            position[i] = Of(i, point[i]);
        }

        for (var cause = 0; cause < Model.Scales.Length; cause++)
        {
            position[Model.Scales[cause]] = Model.Life(point, cause).CumulativeHazard(Time, Level).Log;
        }

        return position;
    }

    /// <summary>The coordinate of a coefficient or shape.</summary>
    public double Of(int index, double value)
    {
        var parameter = Model.Parameters[index];
        return parameter.Role == Role.Power ? PowerKnee * Math.Asinh(value / PowerKnee) : value * parameter.Leverage;
    }

    public double[] PointAt(double[] position)
    {
        var point = new double[position.Length];
        for (var i = 0; i < point.Length; i++)
        {
            point[i] = Model.Parameters[i].Role switch
            {
                Role.Scale => 0,
                Role.Exponent => Math.Clamp(position[i], -LargestLogExponent, LargestLogExponent)
                    / Model.Parameters[i].Leverage,
                Role.Power => Math.Clamp(
                    PowerKnee * Math.Sinh(position[i] / PowerKnee),
                    -LargestLogPower,
                    LargestLogPower
                ),
                _ => position[i] / Model.Parameters[i].Leverage,
            };
        }

        for (var cause = 0; cause < Model.Scales.Length; cause++)
        {
            var scale = Model.Scales[cause];
            point[scale] = Model.Life(point, cause).LogScaleFor(position[scale], Time, Level);
        }

        return point;
    }
}
