namespace Overstress;

/// <summary>The highest log-likelihood as a function of one quantity, and the interval on which it stays near the top.</summary>
internal sealed class ProfileLikelihood
{
    private readonly Fit fit;
    private readonly Likelihood likelihood;
    private readonly QuantityRange range;
    private readonly ParameterFunction function;

    /// <summary>Other places to search from, where the likelihood may have more than one ridge.</summary>
    private readonly double[][] restarts;

    public ProfileLikelihood(Fit fit, Quantity quantity)
    {
        if (fit.Ends.Length == 0 || !double.IsFinite(fit.LogLikelihood))
        {
            throw new NoEstimateException(fit);
        }

        (this.fit, likelihood, range, function) = (fit, fit.Likelihood, quantity.Range, quantity.For(fit.Model));
        var isPlain =
            fit is
            {
                Status: FitStatus.Estimated,
                Model.Family.Limits.Count: 0,
                Model.Acceleration.Steps: null,
                Ends.Length: 1
            };
        restarts = isPlain
            ? []
            :
            [
                .. fit.Ends.Where(end => end.Outcome == AscentOutcome.Converged).Select(end => end.Point),
                .. likelihood.Starts(),
            ];

        // A life under competing causes has a ridge for each cause that could be the weakest, even one that is idle at the maximum.
        if (fit is { Status: FitStatus.Estimated, Model.Risks.Length: > 0 } && function.Coefficients is null)
        {
            restarts =
            [
                .. restarts,
                .. Enumerable
                    .Range(0, fit.Model.Dimension)
                    .SelectMany(j => new[] { Displaced(j, -2), Displaced(j, 2) }),
            ];
        }
    }

    public Interval Interval(double level)
    {
        var z = Overstress.Interval.NormalPoint(level);
        return new Interval(Limit(-1, z), Limit(1, z)).Constrained(range);
    }

    /// <summary>The profile at each value, walking outwards from the top so that each search starts beside the last.</summary>
    public double[] Curve(double[] values)
    {
        var (top, heights) = (likelihood.At(function, fit.Ends[0].Point), new double[values.Length]);
        foreach (var side in values.Select(value => range.Unconstrain(value)).Index().GroupBy(each => each.Item > top))
        {
            var from = fit.Ends[0].Point;
            foreach (var (index, target) in side.OrderBy(each => Math.Abs(each.Item - top)))
            {
                var end = Hold(target, from)?.End;
                (heights[index], from) = (end?.Value ?? double.NaN, end?.Point ?? from);
            }
        }

        return heights;
    }

    // Newton's method on the signed root of the likelihood ratio, which is nearly a straight line, kept inside a bracket.
    private double Limit(int side, double z)
    {
        var accepted = fit
            .Ends.Where(end => end.Outcome != AscentOutcome.Failed && Root(end.Value) < z)
            .DefaultIfEmpty(fit.Ends[0])
            .ToArray();

        // On level ground a search's last step can be rounding error, so it must agree with the way the search came.
        if (
            accepted.Any(end =>
                likelihood.Drift(function, range, end) == side
                && (!fit.Model.Acceleration.ScalesHazard || LiesOut(end, side))
            )
        )
        {
            return side * double.PositiveInfinity;
        }

        var seed = accepted.MaxBy(end => side * likelihood.At(function, end.Point))!;
        var (inside, outside, from, insideRoot) = (
            likelihood.At(function, seed.Point),
            double.NaN,
            seed.Point,
            Root(seed.Value)
        );
        var error = seed == fit.Ends[0] && fit.Status == FitStatus.Estimated ? fit.StandardError(function) : double.NaN;
        if (error == 0)
        {
            return inside;
        }

        var stride = double.IsNaN(error) ? 0.5 * Size(from) : Math.Min(z * error, 5 * Size(from));
        var (origin, isOutward) = (inside, fit.Status == FitStatus.NoMaximum && LiesOut(seed, side));
        var (target, flatSteps, failures) = (inside + side * stride, 0, 0);
        for (var round = 0; round < 200; round++)
        {
            if (Hold(target, from) is not var (end, slope))
            {
                if (flatSteps > 0 || ++failures > 40)
                {
                    return flatSteps > 0 ? side * double.PositiveInfinity : double.NaN;
                }

                target = (inside + target) / 2;
                continue;
            }

            var root = Root(end.Value);
            var correction = (root - z) * root / slope;
            if (Math.Abs(root - z) < 1e-7 || Math.Abs(outside - inside) < 1e-10 * stride)
            {
                return Math.Abs(root - z) < 1e-7 ? target + correction : target;
            }

            if (root < z)
            {
                // Level ground below the top is the approach to a limit that the data do not reject.
                flatSteps =
                    double.IsNaN(outside) && root > 0.01 && Math.Abs(root - insideRoot) < 1e-7 ? flatSteps + 1 : 0;

                // So is a long stride that hardly descends. Further out the likelihood would be rounding error.
                var isPlateau =
                    double.IsNaN(outside)
                    && root > 0.01
                    && Math.Abs(target - inside) >= 2 * Size(from)
                    && Math.Abs(root - insideRoot) < 1e-3 * Math.Min(root, z - root);

                // The ridge that never falls must not be followed until doubles overflow, which would look like a limit.
                var isRidge = isOutward && root < 1e-4 && Math.Abs(target - origin) >= 15 * Size(from);
                (stride, inside, insideRoot, from) = (Math.Abs(target - inside), target, root, end.Point);
                if (flatSteps == 2 || isPlateau || isRidge || side * inside > Farthest(side, from))
                {
                    return side * double.PositiveInfinity;
                }
            }
            else
            {
                outside = target;
            }

            var (next, bound) = (target + correction, double.IsNaN(outside) ? inside + 2 * side * stride : outside);
            target =
                side * (next - inside) > 0 && side * (bound - next) > 0 ? next
                : double.IsNaN(outside) ? bound
                : (inside + outside) / 2;
        }

        return double.NaN;
    }

    /// <summary>The maximum with one coordinate moved by some standard errors, and the others following it.</summary>
    private double[] Displaced(int coordinate, double errors)
    {
        double[] path = new double[fit.Model.Dimension],
            moved = new double[path.Length];
        path[coordinate] = 1;
        Cholesky.Solve(fit.Maximum.Factor, path);
        Vectors.AddMultiple(fit.Maximum.Point, path, errors / Math.Sqrt(path[coordinate]), moved);
        return moved;
    }

    /// <summary>Beyond this the quantity is at the end of its range, as far as doubles can tell.</summary>
    private double Farthest(int side, double[] point) =>
        range switch
        {
            QuantityRange.Positive => 740,
            QuantityRange.Probability => side > 0 ? 38 : 7,
            _ => 1e6 * Size(point),
        };

    private bool LiesOut(Ascent end, int side) =>
        side * (likelihood.At(function, end.Point) - likelihood.At(function, likelihood.Starts().First())) > 0;

    private double Root(double logLikelihood) => Math.Sqrt(2 * Math.Max(fit.LogLikelihood - logLikelihood, 0));

    private double Size(double[] point) => likelihood.Size(function, range, point);

    private (Ascent End, double Slope)? Hold(double target, double[] from)
    {
        (Ascent End, double Slope)? best = null;
        foreach (var start in restarts.Prepend(from))
        {
            var slopes = likelihood.Slopes(function, start);
            var steepest = Enumerable.Range(0, slopes.Length).MaxBy(j => Math.Abs(slopes[j]));

            // The first coordinate slides every life alike, so a life or a reliability is sure to be monotone in it.
            // With competing causes it slides only the first, which may hardly matter.
            var pivot =
                fit.Model.Risks.Length == 0 && Math.Abs(slopes[0]) > 1e-6 * Math.Abs(slopes[steepest]) ? 0 : steepest;
            var held = new HeldLikelihood(
                likelihood,
                function,
                target,
                pivot,
                Predict(start, slopes, target)
            ).Maximise();
            if (
                double.IsFinite(held.End.Value)
                && held.End.Outcome != AscentOutcome.Failed
                && !(held.End.Value <= best?.End.Value + 1e-9)
            )
            {
                best = held;
            }
        }

        return best;
    }

    /// <summary>Moves towards the target by the path that costs least likelihood, as far as the local quadratic is to be trusted.</summary>
    private double[] Predict(double[] start, double[] slopes, double target)
    {
        var n = start.Length;
        double[] path = [.. slopes],
            factor = new double[n * n],
            moved = new double[n];
        likelihood.Derivatives(start, moved, factor);
        for (var j = 0; j < n; j++)
        {
            factor[j * n + j] += 0.01;
        }

        Cholesky.Factor(factor, n);
        Cholesky.Solve(factor, path);
        var share = (target - likelihood.At(function, start)) / Vectors.Dot(slopes, path);
        for (var cut = 0; cut < 10; cut++, share /= 2)
        {
            Vectors.AddMultiple(start, path, share, moved);
            if (
                Math.Abs(target - likelihood.At(function, moved)) <= Math.Abs(target - likelihood.At(function, start))
                && double.IsFinite(likelihood.Value(moved))
            )
            {
                return moved;
            }
        }

        return start;
    }
}
