using System.Numerics;

namespace Overstress;

/// <summary>Starting values, from a least-squares line through the log failure times.</summary>
internal static class StartingPoints
{
    /// <summary>Under steps the likelihood can have several maxima, so each slope starts from all of these.</summary>
    private static readonly double[] StepSlopes = [1, -1, 3, -3];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<double[]> For(CauseLikelihood likelihood)
    {
        var (design, levels, starts) = (likelihood.Design, likelihood.Test.Levels, new List<double[]>());
        var all = new double[design.Model.Size];
        design.Expand(new double[design.Model.Dimension], all);
        if (design.Model.Acceleration.Steps is not { } steps)
        {
            var summaries = new Summary[levels.Length];
            for (var i = 0; i < levels.Length; i++)
            {
                summaries[i] = Summary.Of(levels[i]);
            }

            FitLine(design, summaries, all);
            var residuals = Summary.Empty;
            for (var i = 0; i < levels.Length; i++)
            {
                residuals = residuals.Join(summaries[i].Shifted(-Effect(design, i, all)));
            }

            AddShapes(design, residuals, all, starts);
            return starts;
        }

        AddShapes(design, Exposures(design, steps, levels, all), all, starts);
        foreach (var j in design.Model.Free.Where(j => j > 0 && j < design.Width))
        {
            foreach (var slope in StepSlopes)
            {
                all[j] = slope;
                AddShapes(design, Exposures(design, steps, levels, all), all, starts);
            }

            all[j] = 0;
        }

        return starts;
    }

    /// <summary>The most likely few of a wide grid of shapes, for when the usual starts lead nowhere.</summary>
    public static IEnumerable<double[]> Wider(CauseLikelihood likelihood)
    {
        IEnumerable<double[]> grid = [For(likelihood)[0]];
        foreach (var (k, index) in likelihood.Model.Free.Index())
        {
            double[] moves =
                index == 0 ? [0, 0.5, -0.5, 2, -2, 6, -6]
                : index >= likelihood.Design.Width ? [0, 2, -2, 5, -5]
                : [0];
            grid = grid.SelectMany(start =>
                moves.Select(move => (double[])[.. start[..k], start[k] + move, .. start[(k + 1)..]])
            );
        }

        return grid.OrderByDescending(start => likelihood.Value(start)).Take(4);
    }

    /// <summary>The usual start with the free shapes moved far out, in every combination of directions.</summary>
    public static IEnumerable<double[]> FarShapes(CauseLikelihood likelihood)
    {
        IEnumerable<double[]> corners = [For(likelihood)[0]];
        foreach (var (k, _) in likelihood.Model.Free.Index().Where(each => each.Item >= likelihood.Design.Width))
        {
            corners = corners.SelectMany(start =>
                new[] { -3, 3 }.Select(move => (double[])[.. start[..k], start[k] + move, .. start[(k + 1)..]])
            );
        }

        return corners;
    }

    /// <summary>The start, slid along its first coordinate to where the data are likeliest, or at least possible.</summary>
    public static double[] Feasible(Likelihood likelihood, double[] start)
    {
        double[] moved = [.. start],
            best = start;
        var highest = likelihood.Value(start);
        for (var shift = 0.01; moved.Length > 0 && Math.Abs(shift) < 200; shift *= -1.5)
        {
            moved[0] = start[0] + shift;
            if (likelihood.Value(moved) is var value && value > highest)
            {
                (highest, best) = (value, [.. moved]);
            }
        }

        return best;
    }

    private static double Effect(Design design, int level, double[] all) =>
        design.Model.Acceleration.ScalesHazard
            ? 0
            : design.Offsets[level] + Vectors.Dot(design.Row(level)[1..], all.AsSpan(1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FitLine(Design design, Summary[] levels, double[] all)
    {
        var n = design.Width;
        if (design.Model.Acceleration.ScalesHazard)
        {
            return;
        }

        Span<double> normal = stackalloc double[n * n],
            line = stackalloc double[n];
        normal.Clear();
        line.Clear();
        for (var i = 0; i < levels.Length; i++)
        {
            // A level with no failures counts a little, as if one were about to come.
            var (weight, mean) =
                levels[i].Weight > 0 ? (levels[i].Weight, levels[i].Mean) : (1e-3, levels[i].Latest + 1);
            var row = design.Row(i);
            for (var j = 0; j < n; j++)
            {
                line[j] += IsSought(j) ? weight * row[j] * (mean - Effect(design, i, all)) : 0;
                for (var k = 0; k <= j; k++)
                {
                    normal[j * n + k] += IsSought(j) && IsSought(k) ? weight * row[j] * row[k] : 0;
                }
            }
        }

        Cholesky.Factor(normal, n, 1e-9);
        Cholesky.Solve(normal, line);
        for (var j = 1; j < n; j++)
        {
            all[j] += line[j];
        }

        bool IsSought(int j) => j == 0 || design.Model.ParameterAt(j).FixedAt is null;
    }

    private static Summary Exposures(Design design, StressSteps steps, StressLevel[] levels, double[] all)
    {
        var (durations, rates, summary) = (new double[design.Count], new double[design.Count], Summary.Empty);
        for (var step = 0; step < rates.Length; step++)
        {
            rates[step] = Math.Exp(-Effect(design, step, all));
        }

        foreach (var level in levels)
        {
            for (var i = 0; i < level.Count + level.Intervals.Length; i++)
            {
                var (logTime, failed) =
                    i < level.Count
                        ? (level.LogTimes[i], level.Failed[i])
                        : (level.Intervals[i - level.Count].LogUpper, level.Intervals[i - level.Count].Count);
                steps.Durations(logTime, durations);
                var exposure = Math.Log(Vectors.Dot(durations, rates));
                summary = summary.Join(new(failed, exposure, 0, exposure));
            }
        }

        return summary;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddShapes(Design design, Summary residuals, double[] all, List<double[]> starts)
    {
        // The moments of a Weibull's log life, but no steeper than leaves the longest survivor plausible.
        var spread = residuals.Weight > 0 ? Math.Sqrt(residuals.Squares / residuals.Weight) : 0;
        var location = residuals.Weight > 0 ? residuals.Mean + 0.45 * spread : residuals.Latest;
        var stretch = Math.Max(spread / 1.28, (residuals.Latest - location) / 3);
        foreach (var shapes in design.Model.Family.Starts(stretch > 1e-12 ? -Math.Log(stretch) : 0))
        {
            all[0] = location;
            shapes.CopyTo(all, design.Width);
            starts.Add(design.Contract(all));
        }
    }

    /// <summary>The count, mean and sum of squares of some log failure times, and the latest that any unit was seen working.</summary>
    private readonly record struct Summary(double Weight, double Mean, double Squares, double Latest)
    {
        public static Summary Empty => new(0, 0, 0, double.NegativeInfinity);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static Summary Of(StressLevel level)
        {
            var logTimes = LaneMath.Vectors(level.LogTimes);
            var failed = LaneMath.Vectors(level.Failed);
            var mean = level.Failures > 0 ? level.FailedLogTime / level.Failures : 0;
            var (squares, latest) = (Lanes.Zero, new Lanes(double.NegativeInfinity));
            for (var i = 0; i < logTimes.Length; i++)
            {
                var deviation = logTimes[i] - new Lanes(mean);
                (squares, latest) = (
                    squares + failed[i] * deviation * deviation,
                    Vector.MaxNative(latest, logTimes[i])
                );
            }

            var summary = new Summary(level.Failures, mean, Vector.Sum(squares), latest[0]);
            for (var lane = 1; lane < Lanes.Count; lane++)
            {
                summary = summary with { Latest = Math.Max(summary.Latest, latest[lane]) };
            }

            foreach (var row in level.Intervals)
            {
                var half = Math.Min((row.LogUpper - row.LogLower) / 2, 1);
                summary = summary.Join(new(row.Count, row.LogUpper - half, row.Count * half * half / 3, row.LogLower));
            }

            return summary;
        }

        public Summary Shifted(double by) => this with { Mean = Mean + by, Latest = Latest + by };

        public Summary Join(Summary other)
        {
            var (weight, gap) = (Weight + other.Weight, other.Mean - Mean);
            var share = weight > 0 ? other.Weight / weight : 0;
            return new(
                weight,
                Mean + share * gap,
                Squares + other.Squares + Weight * share * gap * gap,
                Math.Max(Latest, other.Latest)
            );
        }
    }
}
