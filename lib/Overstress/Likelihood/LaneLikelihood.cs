using System.Numerics;

namespace Overstress;

/// <summary>
/// A <see cref="CauseLikelihood"/> at several points at once, one in each lane, and each with a sample of its own. A
/// small test cannot fill the lanes with its rows, and spends much of its time between them, on the shapes and the
/// chain rule. This way all of that is done on vectors too. The rows go through the same kernel.
/// </summary>
internal sealed class LaneLikelihood
{
    /// <summary>A larger test fills the lanes well enough by itself, and its copies would crowd the cache.</summary>
    public const int MostRows = 2000;

    private readonly CoordinateMap map;
    private readonly FamilyKernel kernel;
    private readonly LaneLevel[] levels;

    /// <summary>The expanded point at which every coordinate is 0.</summary>
    private readonly double[] origin;

    /// <summary>Starts with the likelihood's own test in every lane.</summary>
    public LaneLikelihood(CauseLikelihood likelihood)
    {
        map = likelihood.Map;
        kernel = map.Model.Family.Kernel;
        origin = map.ExpandedOrigin();
        levels = Array.ConvertAll(likelihood.Test.Levels, _ => new LaneLevel());
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            Load(lane, likelihood.Test);
        }
    }

    public LifeModel Model => map.Model;

    /// <summary>Whether stress only sets the scale, and the test suits.</summary>
    public static bool Suits(CauseLikelihood likelihood) => likelihood.StressOnlySetsScale && Suits(likelihood.Test);

    /// <summary>Whether the test is small, and its times are all known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Suits(LifeTest test)
    {
        var rows = 0L;
        foreach (var level in test.Levels)
        {
            if (level.Count == 0 || level.Intervals.Length > 0)
            {
                return false;
            }

            rows += level.Count;
        }

        return rows <= MostRows;
    }

    /// <summary>Puts another test at the same stresses in one lane.</summary>
    public void Load(int lane, LifeTest test)
    {
        for (var i = 0; i < levels.Length; i++)
        {
            levels[i].Load(lane, test.Levels[i]);
        }
    }

    /// <summary>Puts one level of another test in a lane, with other times in place of that level's own.</summary>
    public void Load(int lane, int index, StressLevel level, ReadOnlySpan<double> logTimes) =>
        levels[index].Load(lane, level, logTimes);

    /// <summary>The values, which are not finite where undefined. The parameters are written out as well.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes Values(ReadOnlySpan<Lanes> coordinates, Span<Lanes> parameters)
    {
        var shapes = Expand(coordinates, parameters);
        if (map.Anchor is { } anchor)
        {
            parameters[0] -= kernel.LogTimeAt(new Lanes(anchor.CumulativeHazard), shapes);
        }

        var sum = LostDigits(parameters[0]);
        for (var i = 0; i < levels.Length; i++)
        {
            sum += kernel.LogLikelihoods(levels[i].Rows, LogScale(i, parameters), shapes);
        }

        // From the coefficients of the centred and scaled design to those of the model.
        var design = map.Design;
        for (var j = 1; j < design.Columns; j++)
        {
            parameters[j] /= design.Divisors[j];
            parameters[0] -= parameters[j] * design.Centres[j];
        }

        return sum;
    }

    /// <summary>The values. It writes the gradient, and the lower triangle of the information (row-major).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes Derivatives(ReadOnlySpan<Lanes> coordinates, Span<Lanes> gradient, Span<Lanes> information)
    {
        Span<Lanes> expanded = stackalloc Lanes[origin.Length];
        var shapes = Expand(coordinates, expanded);
        var shift = map.Anchor is { } anchor ? kernel.LogTimeJets(anchor, shapes) : default;
        expanded[0] -= shift.Value;

        var chain = new LaneChainRule(gradient, information, map.Model.Free, map.Design.Columns);
        var sum = LostDigits(expanded[0]);
        for (var i = 0; i < levels.Length; i++)
        {
            var term = kernel.LogLikelihoodJets(levels[i].Rows, LogScale(i, expanded), shapes);
            chain.Add(term, shift, map.Design.Row(i));
            sum += term.Value;
        }

        return sum;
    }

    /// <summary>NaN where the intercept is too large to leave any digits in z, and 0 elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes LostDigits(Lanes intercept)
    {
        var isModerate = LaneMath.Below(Vector.Abs(intercept), CauseLikelihood.LargestLogScale);
        return Vector.ConditionalSelect(isModerate, Lanes.Zero, new Lanes(double.NaN));
    }

    /// <summary>Lays the coordinates out with the fixed parameters in their places, and gives the shapes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ShapeLanes Expand(ReadOnlySpan<Lanes> coordinates, Span<Lanes> expanded)
    {
        for (var j = 0; j < origin.Length; j++)
        {
            expanded[j] = new Lanes(origin[j]);
        }

        var free = map.Model.Free;
        for (var k = 0; k < free.Length; k++)
        {
            expanded[free[k]] = coordinates[k];
        }

        return ShapeLanes.FromLogs(expanded[map.Design.Columns..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes LogScale(int level, ReadOnlySpan<Lanes> coefficients) =>
        new Lanes(map.Design.Offsets[level]) + LaneVectors.Dot(map.Design.Row(level), coefficients);
}
