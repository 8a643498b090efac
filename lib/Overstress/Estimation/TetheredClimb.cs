namespace Overstress;

/// <summary>
/// One search of a joint likelihood. A cause that the data do not determine would send Newton's method off along level
/// ground, before the other causes had settled and to shapes too steep to integrate. So the search is on a tether until
/// a maximum is in sight.
/// </summary>
internal static class TetheredClimb
{
    /// <summary>A coordinate, the log of a life or a shape, is undetermined if its variance exceeds this.</summary>
    public const double FlatVariance = 1e5;

    /// <summary>A tether lets a coordinate run along a ridge until about this much is left to gain.</summary>
    private const double FirstStiffness = 1e-5;
    private const double LastStiffness = 1e-7;

    /// <summary>A search that fails this far from its start has run off.</summary>
    private const double RunOffDistance = 5;

    /// <summary>Newton's method confirms a maximum only if it stays this near.</summary>
    private const double SamePlace = 0.1;

    private const double Tolerance = 1e-11;
    private const int MaxSteps = 150;

    /// <summary>From the end of a climb a true maximum takes a few evaluations. More than this chase rounding.</summary>
    private const int MostToConfirm = 100;

    /// <summary>The outcome is a maximum only if every coordinate is determined there.</summary>
    public static Ascent Run(Likelihood likelihood, double[] start)
    {
        var near = From(likelihood, start, FirstStiffness);
        var far = From(likelihood, near, LastStiffness);

        var n = start.Length;
        var factor = new double[n * n];
        var value = likelihood.Derivatives(far, gradient: new double[n], factor);
        var way = new double[n];
        Vectors.AddMultiple(far, near, -1, way);
        if (!double.IsFinite(value))
        {
            return new Ascent(AscentOutcome.Failed, double.NegativeInfinity, far, factor, way);
        }

        var onRidge = new Ascent(AscentOutcome.RunsOff, value, far, factor, way);
        if (!(LargestVariance(factor, n) < FlatVariance))
        {
            return onRidge;
        }

        // Far along a ridge, rounding can pass for information. Newton's method then finds no maximum to confirm.
        var finish = Confirm(likelihood, far);
        var hasRunOff = finish.Outcome == AscentOutcome.Failed && Vectors.MaxDistance(far, start) > RunOffDistance;
        var hasLeft = Vectors.MaxDistance(finish.Point, far) > SamePlace;
        return hasRunOff || hasLeft ? onRidge : finish;
    }

    /// <summary>The highest point on a tether to the start.</summary>
    public static double[] From(Likelihood likelihood, double[] start, double stiffness)
    {
        var climb = new TrustRegion(new Tethered(likelihood, start, stiffness), start);
        if (double.IsFinite(climb.Value))
        {
            climb.Climb(Tolerance, MaxSteps);
        }

        return climb.Point;
    }

    /// <summary>
    /// The largest variance of a coordinate; infinite unless the information is positive definite. The information is
    /// overwritten by its Cholesky factor.
    /// </summary>
    public static double LargestVariance(double[] information, int n)
    {
        if (!Cholesky.Factor(information, n))
        {
            return double.PositiveInfinity;
        }

        var largest = 0.0;
        for (var i = 0; i < n; i++)
        {
            var unit = new double[n];
            unit[i] = 1;
            Cholesky.SolveLower(information, unit);
            largest = Math.Max(largest, Vectors.Dot(unit, unit));
        }

        return largest;
    }

    private static Ascent Confirm(Likelihood likelihood, double[] start)
    {
        var rationed = new Rationed(likelihood, MostToConfirm);
        var finish = Newton.Maximise(rationed, start);
        return rationed.HasRunOut ? finish with { Outcome = AscentOutcome.Failed } : finish;
    }

    /// <summary>A function that is undefined after so many evaluations, which ends a search.</summary>
    private sealed class Rationed(IObjective objective, int allowed) : IObjective
    {
        private int evaluations;

        public bool HasRunOut => evaluations > allowed;

        public double Derivatives(ReadOnlySpan<double> x, Span<double> gradient, Span<double> information)
        {
            evaluations++;
            return HasRunOut ? double.NaN : objective.Derivatives(x, gradient, information);
        }
    }
}
