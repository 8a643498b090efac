namespace Overstress;

/// <summary>
/// The likelihood ℓ with a quantity q held at a target. One coordinate, the pivot p, is solved for from the others, so
/// it follows coordinate i at the rate dᵢ = −qᵢ / qₚ. With the multiplier λ = ℓₚ / qₚ, the gradient is ℓᵢ + dᵢ ℓₚ, and
/// the curvature along the constraint is that of the Lagrangian ℓ − λ q.
/// </summary>
internal sealed class HeldLikelihood(
    Likelihood likelihood,
    ParameterFunction quantity,
    double target,
    int pivot,
    double[] start
) : IObjective
{
    private const double GainTolerance = 1e-10;
    private const double RoughTolerance = 1e-3;
    private const int MaxRoughSteps = 40;

    /// <summary>How nearly the quantity must meet its target, relative to its size, before one last step.</summary>
    private const double TargetTolerance = 1e-9;
    private const double CurvatureStep = 1e-3;
    private const int MaxRounds = 60;
    private const int MaxCuts = 30;

    /// <summary>
    /// A sound search moves the pivot some dozens of times; one lost in rounding would take millions.
    /// </summary>
    private const int MaxMoves = 5000;
    private const int MovesToFinish = 100;

    private readonly int size = start.Length;
    private readonly double[] point = [.. start];
    private readonly double[] gradient = new double[start.Length];
    private readonly double[] information = new double[start.Length * start.Length];
    private readonly double[] quantityGradient = new double[start.Length];
    private readonly double[] quantityHessian = new double[start.Length * start.Length];
    private readonly JointQuantity? byCause = JointQuantity.For(likelihood, quantity, sign: 1);
    private int movesLeft = MaxMoves;

    /// <summary>λ, at the point where the derivatives were last taken.</summary>
    private double Multiplier => gradient[pivot] / quantityGradient[pivot];

    /// <summary>The maximum with the quantity held, in all coordinates.</summary>
    public Ascent Maximise()
    {
        var search = Newton.Maximise(this, StartWithoutPivot(), GainTolerance);
        var value = ValueAt(search.Point);
        return search with { Point = [.. point], Value = value };
    }

    /// <summary>The log-likelihood at the start, once the pivot has moved; NaN if it cannot meet the target.</summary>
    public double ValueAtStart() => ValueAt(StartWithoutPivot());

    /// <summary>A point near that maximum, if its log-likelihood is above a threshold; otherwise null.</summary>
    public double[]? ClimbAbove(double threshold)
    {
        var climb = new TrustRegion(this, StartWithoutPivot());
        climb.Climb(RoughTolerance, MaxRoughSteps);
        return ValueAt(climb.Point) > threshold ? [.. point] : null;
    }

    public double Derivatives(ReadOnlySpan<double> x, Span<double> heldGradient, Span<double> heldInformation)
    {
        if (!TrySolvePivot(x))
        {
            return double.NaN;
        }

        var value = likelihood.Derivatives(point, gradient, information);
        WriteQuantityHessian();
        for (var row = 0; row < x.Length; row++)
        {
            var i = CoordinateOf(row);
            var di = PivotRate(i);
            heldGradient[row] = gradient[i] + di * gradient[pivot];
            for (var column = 0; column < x.Length; column++)
            {
                var j = CoordinateOf(column);
                var dj = PivotRate(j);
                heldInformation[row * x.Length + column] =
                    LagrangianInformation(i, j)
                    + di * LagrangianInformation(pivot, j)
                    + dj * LagrangianInformation(i, pivot)
                    + di * dj * LagrangianInformation(pivot, pivot);
            }
        }

        return value;
    }

    private double[] StartWithoutPivot() => [.. start.Where((_, coordinate) => coordinate != pivot)];

    private double ValueAt(double[] others)
    {
        movesLeft = Math.Max(movesLeft, MovesToFinish);
        return TrySolvePivot(others) ? likelihood.Value(point) : double.NaN;
    }

    /// <summary>The place among all coordinates of one that is not the pivot.</summary>
    private int CoordinateOf(int index) => index < pivot ? index : index + 1;

    private double PivotRate(int coordinate) => -quantityGradient[coordinate] / quantityGradient[pivot];

    /// <summary>An entry of minus the Lagrangian's Hessian.</summary>
    private double LagrangianInformation(int i, int j) =>
        information[i * size + j] + Multiplier * (quantityHessian[i * size + j] + quantityHessian[j * size + i]) / 2;

    /// <summary>Moves the pivot, by damped Newton steps, until the quantity meets its target.</summary>
    private bool TrySolvePivot(ReadOnlySpan<double> others)
    {
        var lastGood = point[pivot];
        others[..pivot].CopyTo(point);
        others[pivot..].CopyTo(point.AsSpan(pivot + 1));
        var gap = Gap();
        for (var round = 0; round < MaxRounds && double.IsFinite(gap); round++)
        {
            WriteQuantityGradient(quantityGradient);
            var step = gap / quantityGradient[pivot];
            if (Math.Abs(gap) < TargetTolerance * (1 + Math.Abs(target)) && double.IsFinite(step))
            {
                point[pivot] += step;
                return true;
            }

            gap = MovePivot(step, gap);
        }

        point[pivot] = lastGood;
        return false;
    }

    /// <summary>Cuts the step back until it narrows the gap. Returns the new gap, or NaN if no step does.</summary>
    private double MovePivot(double step, double gap)
    {
        var from = point[pivot];
        for (var cut = 0; cut < MaxCuts && movesLeft > 0; cut++)
        {
            movesLeft--;
            point[pivot] = from + step;
            var newGap = Gap();
            if (Math.Abs(newGap) < Math.Abs(gap))
            {
                return newGap;
            }

            step /= 3;
        }

        return double.NaN;
    }

    private double Gap() => target - likelihood.At(quantity, point);

    private void WriteQuantityGradient(Span<double> slopes)
    {
        if (byCause is null || !byCause.TryGradient(point, slopes))
        {
            likelihood.Gradient(quantity, point, slopes);
        }
    }

    /// <summary>By central differences of the gradient, unless it can be taken cause by cause.</summary>
    private void WriteQuantityHessian()
    {
        if (byCause is not null && byCause.TryHessian(point, quantityHessian))
        {
            return;
        }

        Span<double> ahead = stackalloc double[size];
        Span<double> behind = stackalloc double[size];
        for (var i = 0; i < size; i++)
        {
            var from = point[i];
            point[i] = from + CurvatureStep;
            WriteQuantityGradient(ahead);
            point[i] = from - CurvatureStep;
            WriteQuantityGradient(behind);
            point[i] = from;
            for (var j = 0; j < size; j++)
            {
                quantityHessian[i * size + j] = (ahead[j] - behind[j]) / (2 * CurvatureStep);
            }
        }
    }
}
