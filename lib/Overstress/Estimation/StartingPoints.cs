namespace Overstress;

/// <summary>Starting values, from a least-squares line through the log failure times.</summary>
internal static class StartingPoints
{
    /// <summary>
    /// A Weibull's log life has the standard deviation 1.28 / shape, and a mean 0.45 of that below its log scale.
    /// </summary>
    private const double WeibullSpread = 1.28;
    private const double WeibullShift = 0.45;

    /// <summary>
    /// The most that shape · log(t / scale) may be for the longest survivor, which is then just plausible.
    /// </summary>
    private const double PlausibleSurvivor = 3;

    /// <summary>A level with no failures counts this much, as if one were about to come.</summary>
    private const double WeightWithoutFailures = 1e-3;

    /// <summary>
    /// A slope taken over from a search that ran off is brought back to this, where it still matters.
    /// </summary>
    private const double SteepestSlope = 3;

    private const int WiderStarts = 4;

    /// <summary>Under steps the likelihood can have several maxima, so each slope starts from all of these.</summary>
    private static readonly double[] StepSlopes = [1, -1, 3, -3];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<double[]> For(CauseLikelihood likelihood) =>
        likelihood.Model.Acceleration.Exposure.IsConstant ? AtConstantStress(likelihood) : UnderSteps(likelihood);

    /// <summary>The most likely few of a wide grid of shapes, for when the usual starts lead nowhere.</summary>
    public static IEnumerable<double[]> Wider(CauseLikelihood likelihood)
    {
        var grid = Grid(
            likelihood,
            For(likelihood)[0],
            scaleMoves: [0, 0.5, -0.5, 2, -2, 6, -6],
            shapeMoves: [0, 2, -2, 5, -5]
        );
        return grid.OrderByDescending(start => likelihood.Value(start)).Take(WiderStarts);
    }

    /// <summary>For a family with limits, whose likelihood can have several maxima: starts at other shapes.</summary>
    public static IEnumerable<double[]> OtherShapes(CauseLikelihood likelihood, double[]? slopesOf = null)
    {
        var model = likelihood.Model;
        var usual = For(likelihood)[0];
        for (var k = 0; slopesOf is not null && k < usual.Length; k++)
        {
            var isSlope = model.Free[k] > 0 && model.Free[k] < model.CoefficientCount;
            if (isSlope)
            {
                usual[k] = Math.Clamp(slopesOf[k], -SteepestSlope, SteepestSlope);
            }
        }

        if (!FamilyLimits.AreReachable(model))
        {
            // With a parameter held, the limits do not apply, but there may be other ridges towards them. A shape
            // of either sign has one on each side.
            double[] moves = model.Family.SignedShape is null ? [-3, 3] : [-7, -5, -3, 3, 5];
            return model.Family.ShapeNames.Count > 1 ? Grid(likelihood, usual, scaleMoves: [0], moves) : [];
        }

        return model.Family.OtherLogShapes.Select(moves => WithShapesMoved(usual, moves));
    }

    private static double[] WithShapesMoved(double[] point, double[] moves)
    {
        double[] moved = [.. point];
        var logShapes = moved.AsSpan(point.Length - moves.Length);
        Vectors.AddMultiple(logShapes, moves, 1, logShapes);
        return moved;
    }

    /// <summary>
    /// The start, slid along its first coordinate to where the data are likeliest, or at least possible.
    /// </summary>
    public static double[] Feasible(Likelihood likelihood, double[] start)
    {
        if (start.Length == 0)
        {
            return start;
        }

        var best = start;
        var highest = likelihood.Value(start);
        double[] moved = [.. start];

        // Ever further out, on each side in turn.
        for (var shift = 0.01; Math.Abs(shift) < 200; shift *= -1.5)
        {
            moved[0] = start[0] + shift;
            var value = likelihood.Value(moved);
            if (value > highest)
            {
                highest = value;
                best = [.. moved];
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<double[]> AtConstantStress(CauseLikelihood likelihood)
    {
        var map = likelihood.Map;
        var levels = likelihood.Test.Levels;
        var moments = new LogTimeMoments[levels.Length];
        for (var i = 0; i < levels.Length; i++)
        {
            moments[i] = LogTimeMoments.Of(levels[i]);
        }

        var point = map.ExpandedOrigin();
        if (!map.Model.Acceleration.ScalesHazard)
        {
            FitSlopes(map, moments, point);
        }

        var residuals = LogTimeMoments.Empty;
        for (var i = 0; i < levels.Length; i++)
        {
            residuals = residuals.Join(moments[i].Shifted(-Effect(map, i, point)));
        }

        var starts = new List<double[]>();
        AddStarts(map, residuals, point, starts);
        return starts;
    }

    private static List<double[]> UnderSteps(CauseLikelihood likelihood)
    {
        var map = likelihood.Map;
        var point = map.ExpandedOrigin();
        var starts = new List<double[]>();
        AddStarts(map, LogAges(likelihood, point), point, starts);
        foreach (var j in map.Model.Free.Where(j => j > 0 && j < map.Design.Columns))
        {
            foreach (var slope in StepSlopes)
            {
                point[j] = slope;
                AddStarts(map, LogAges(likelihood, point), point, starts);
            }

            point[j] = 0;
        }

        return starts;
    }

    /// <summary>A point with its first coordinate and each free shape moved in every combination.</summary>
    private static List<double[]> Grid(
        CauseLikelihood likelihood,
        double[] centre,
        double[] scaleMoves,
        double[] shapeMoves
    )
    {
        List<double[]> grid = [centre];
        foreach (var (coordinate, parameter) in likelihood.Model.Free.Index())
        {
            var isSlope = parameter > 0 && parameter < likelihood.Design.Columns;
            if (!isSlope)
            {
                var moves = parameter == 0 ? scaleMoves : shapeMoves;
                grid = [.. grid.SelectMany(start => moves.Select(move => Moved(start, coordinate, move)))];
            }
        }

        return grid;
    }

    private static double[] Moved(double[] point, int coordinate, double move)
    {
        double[] moved = [.. point];
        moved[coordinate] += move;
        return moved;
    }

    /// <summary>What stress adds to log life at a row of the design.</summary>
    private static double Effect(CoordinateMap map, int row, double[] point)
    {
        if (map.Model.Acceleration.ScalesHazard)
        {
            return 0;
        }

        return map.Design.Offsets[row] + Vectors.Dot(map.Design.Row(row)[1..], point.AsSpan(1));
    }

    /// <summary>Sets the free slopes by weighted least squares on the levels' means: XᵀWX β = XᵀWy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FitSlopes(CoordinateMap map, LogTimeMoments[] levels, double[] point)
    {
        var n = map.Design.Columns;
        Span<double> xwx = stackalloc double[n * n];
        Span<double> xwy = stackalloc double[n];
        xwx.Clear();
        xwy.Clear();
        for (var i = 0; i < levels.Length; i++)
        {
            var hasFailures = levels[i].Failures > 0;
            var weight = hasFailures ? levels[i].Failures : WeightWithoutFailures;
            var mean = hasFailures ? levels[i].Mean : levels[i].Latest + 1;
            var y = mean - Effect(map, i, point);
            var x = map.Design.Row(i);
            for (var j = 0; j < n; j++)
            {
                if (!IsSought(j))
                {
                    continue;
                }

                xwy[j] += weight * x[j] * y;
                for (var k = 0; k <= j; k++)
                {
                    if (IsSought(k))
                    {
                        xwx[j * n + k] += weight * x[j] * x[k];
                    }
                }
            }
        }

        var line = xwy;
        Cholesky.Factor(xwx, n, relativeFloor: 1e-9);
        Cholesky.Solve(xwx, line);
        for (var j = 1; j < n; j++)
        {
            point[j] += line[j];
        }

        bool IsSought(int j) => j == 0 || map.Model.ParameterAt(j).FixedAt is null;
    }

    /// <summary>The moments of the log ages at failure, if the steps age units as this point says.</summary>
    private static LogTimeMoments LogAges(CauseLikelihood likelihood, double[] point)
    {
        var exposure = likelihood.Model.Acceleration.Exposure;
        var shares = new double[exposure.Stages];
        var rates = new double[exposure.Stages];
        for (var stage = 0; stage < rates.Length; stage++)
        {
            rates[stage] = Math.Exp(-Effect(likelihood.Map, stage, point));
        }

        var moments = LogTimeMoments.Empty;
        foreach (var level in likelihood.Test.Levels)
        {
            for (var i = 0; i < level.Count; i++)
            {
                Include(level.LogTimes[i], level.Failed[i]);
            }

            foreach (var interval in level.Intervals)
            {
                Include(interval.LogUpper, interval.Count);
            }
        }

        return moments;

        void Include(double logTime, double failed)
        {
            var logAge = Math.Log(exposure.Age(logTime, exposure.StageAt(logTime), rates, shares));
            moments = moments.Join(new LogTimeMoments(failed, Mean: logAge, Squares: 0, Latest: logAge));
        }
    }

    /// <summary>Matches a Weibull to the residuals' moments, and adds the family's starts for that Weibull.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddStarts(CoordinateMap map, LogTimeMoments residuals, double[] point, List<double[]> starts)
    {
        var spread = residuals.StandardDeviation;
        var logScale = residuals.Failures > 0 ? residuals.Mean + WeibullShift * spread : residuals.Latest;
        var inverseShape = Math.Max(spread / WeibullSpread, (residuals.Latest - logScale) / PlausibleSurvivor);
        var showsSpread = inverseShape > 1e-12;
        var logShape = showsSpread ? -Math.Log(inverseShape) : 0;
        foreach (var logShapes in map.Model.Family.StartingLogShapes(logShape))
        {
            point[0] = map.Reference is null ? logScale : -Math.Log(map.Reference.CumulativeHazard);
            logShapes.CopyTo(point, map.Design.Columns);
            starts.Add(map.Contract(point));
        }
    }
}
