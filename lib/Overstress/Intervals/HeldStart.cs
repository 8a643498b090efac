namespace Overstress;

/// <summary>Prepares the search of a likelihood with a quantity held at a value.</summary>
internal sealed class HeldStart(Likelihood likelihood, ParameterFunction function)
{
    /// <summary>
    /// The first coordinate is the pivot unless the quantity depends on it less than this, relatively.
    /// </summary>
    private const double NegligibleSlope = 1e-6;

    /// <summary>Added to the information, so that a flat direction does not take all of a predicted move.</summary>
    private const double Ridge = 0.01;
    private const int MaxPredictionCuts = 10;

    /// <summary>The likelihood with the quantity held at a target, to be searched from near a point.</summary>
    public HeldLikelihood Toward(double target, double[] start)
    {
        var slopes = likelihood.Slopes(function, start);
        var predicted = Predict(start, slopes, target);
        return new HeldLikelihood(likelihood, function, target, ChoosePivot(slopes), predicted);
    }

    /// <summary>
    /// As <see cref="Toward"/>, but it also tries moving the pivot alone, and takes the likelier of the two starts.
    /// </summary>
    public HeldLikelihood Likelier(double target, double[] start)
    {
        var pivot = ChoosePivot(likelihood.Slopes(function, start));
        var predicted = Toward(target, start);
        var pivotAlone = new HeldLikelihood(likelihood, function, target, pivot, start);
        HeldLikelihood[] both = [predicted, pivotAlone];
        return both.MaxBy(held => held.ValueAtStart())!;
    }

    /// <summary>
    /// A cause's first coordinate slides all its lives alike, so a life or a reliability is sure to be monotone in it.
    /// Of competing causes, the one that matters most is chosen.
    /// </summary>
    private int ChoosePivot(double[] slopes)
    {
        var steepest = Enumerable.Range(0, slopes.Length).MaxBy(j => Math.Abs(slopes[j]));
        var first = FirstCoordinates().MaxBy(j => Math.Abs(slopes[j]));
        var dependsOnFirst = Math.Abs(slopes[first]) > NegligibleSlope * Math.Abs(slopes[steepest]);
        return dependsOnFirst ? first : steepest;
    }

    private IEnumerable<int> FirstCoordinates()
    {
        if (likelihood is not CompetingLikelihood competing)
        {
            return [0];
        }

        var ranges = Enumerable.Range(0, competing.Causes.Length).Select(competing.CoordinateRange);
        return ranges.Select(range => range.Start.Value).Where(first => first < likelihood.Dimension);
    }

    /// <summary>
    /// Moves towards the target along I⁻¹∇q, the path that costs least likelihood, as far as that brings it nearer.
    /// </summary>
    private double[] Predict(double[] start, double[] slopes, double target)
    {
        var n = start.Length;
        var information = new double[n * n];
        likelihood.Derivatives(start, gradient: new double[n], information);
        for (var j = 0; j < n; j++)
        {
            information[j * n + j] += Ridge;
        }

        double[] path = [.. slopes];
        Cholesky.Factor(information, n);
        Cholesky.Solve(information, path);

        var gap = target - likelihood.At(function, start);
        var length = gap / Vectors.Dot(slopes, path);
        var moved = new double[n];
        for (var cut = 0; cut < MaxPredictionCuts; cut++)
        {
            Vectors.AddMultiple(start, path, length, moved);
            var isNearer = Math.Abs(target - likelihood.At(function, moved)) <= Math.Abs(gap);
            if (isNearer && double.IsFinite(likelihood.Value(moved)))
            {
                return moved;
            }

            length /= 2;
        }

        return start;
    }
}
