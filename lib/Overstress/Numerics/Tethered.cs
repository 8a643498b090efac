namespace Overstress;

/// <summary>
/// A function less ½ · stiffness · |x − centre|², with some coordinates held where they are. A slack tether hardly
/// moves a maximum, but gives Newton's method a place to stop on a ridge.
/// </summary>
internal sealed class Tethered(IObjective objective, double[] centre, double stiffness, Range held = default)
    : IObjective
{
    public double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
    {
        var value = objective.Derivatives(x, gradient, information);
        for (var i = 0; i < x.Length; i++)
        {
            var stretch = x[i] - centre[i];
            value -= stiffness * stretch * stretch / 2;
            gradient[i] -= stiffness * stretch;
        }

        gradient[held].Clear();
        Apply(information, x.Length, stiffness, held);
        return value;
    }

    /// <summary>Adds the stiffness to an information, and cuts the held coordinates off from the rest.</summary>
    public static void Apply(Span<double> information, int n, double stiffness, Range held)
    {
        for (var i = 0; i < n; i++)
        {
            information[i * n + i] += stiffness;
        }

        for (var i = held.Start.Value; i < held.End.Value; i++)
        {
            for (var j = 0; j < n; j++)
            {
                information[i * n + j] = 0;
                information[j * n + i] = 0;
            }

            information[i * n + i] = 1;
        }
    }
}
