namespace Overstress;

/// <summary>
/// The working coordinates of one cause's model on one test. The first is the log of a life that the data pin down well: a
/// quantile among the failures, at the centre of the stresses. Next come the acceleration's parameters, per standard deviation
/// of stress, and then the log shapes. So the ridge between scale and slope is gone, and a shape can run off to a limit
/// while the other coordinates stay put.
/// </summary>
internal sealed class Design
{
    private readonly double[] rows,
        centres,
        spreads;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Design(LifeModel model, LifeTest test)
    {
        var (acceleration, levels) = (model.Acceleration, test.Levels);
        var count = acceleration.Steps?.Stresses.Count ?? levels.Length;
        (Model, Width, Count) = (model, model.FirstShape, count);
        (rows, Offsets, centres, spreads) = (
            new double[count * Width],
            new double[count],
            new double[Width],
            new double[Width]
        );
        for (var i = 0; i < count; i++)
        {
            Offsets[i] = acceleration.Row(
                acceleration.Steps?.Stresses[i] ?? levels[i].Stress,
                rows.AsSpan(i * Width + 1, Width - 1)
            );
            rows[i * Width] = 1;
        }

        var (failures, units, scaleIsFree) = (0.0, 0.0, model.ParameterAt(0).FixedAt is null);
        foreach (var level in levels)
        {
            (failures, units) = (failures + level.AllFailures, units + level.Units);
        }

        for (var j = 1; j < Width; j++)
        {
            Standardise(
                j,
                acceleration.Steps is null && failures > 0 ? levels : null,
                scaleIsFree && !acceleration.ScalesHazard
            );
        }

        // A complete sample is anchored at its 63rd percentile, a censored one as far into its failures.
        var failed = failures > 0 ? failures / units : 1;
        Anchor =
            scaleIsFree && model.Size > Width ? model.Family.Kernel.AnchorAt(-LaneMath.Log1p(-0.632 * failed)) : null;
    }

    private Design(Design other, LifeModel model, Anchor? anchor) =>
        (Model, Anchor, Width, Count, rows, Offsets, centres, spreads) = (
            model,
            anchor,
            other.Width,
            other.Count,
            other.rows,
            other.Offsets,
            other.centres,
            other.spreads
        );

    public LifeModel Model { get; }

    /// <summary>The number of coordinates that are not shapes.</summary>
    public int Width { get; }

    /// <summary>The number of stress levels, or of steps.</summary>
    public int Count { get; }

    public double[] Offsets { get; }

    /// <summary>The quantile that the first coordinate stands for; null where it is the log scale itself.</summary>
    public Anchor? Anchor { get; }

    /// <summary>The coefficients of the coordinates in the log life at a level or step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Row(int level) => rows.AsSpan(level * Width, Width);

    /// <summary>The same coordinates for another family, so that a point carries over between a family and its limit.</summary>
    public Design On(Family family) =>
        new(this, Model.On(family), Anchor is { } anchor ? family.Kernel.AnchorAt(anchor.CumulativeHazard) : null);

    /// <summary>Lays the coordinates out with the fixed parameters in their places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expand(ReadOnlySpan<double> coordinates, Span<double> all)
    {
        var (held, free) = (Model.HeldValues, Model.Free);
        for (var j = 0; j < all.Length; j++)
        {
            all[j] = j > 0 && j < Width ? held[j] * spreads[j] : held[j];
        }

        for (var j = 0; j < free.Length; j++)
        {
            all[free[j]] = coordinates[j];
        }
    }

    public double[] Contract(ReadOnlySpan<double> all)
    {
        var coordinates = new double[Model.Dimension];
        for (var j = 0; j < coordinates.Length; j++)
        {
            coordinates[j] = all[Model.Free[j]];
        }

        return coordinates;
    }

    /// <summary>The anchor's log time less the log scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Shift(in ShapeValues shapes) =>
        Anchor is { } anchor ? Model.Family.Kernel.LogTime(anchor, shapes) : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteParameters(ReadOnlySpan<double> coordinates, Span<double> parameters)
    {
        Expand(coordinates, parameters);
        parameters[0] -= Anchor is null ? 0 : Shift(ShapeValues.FromLogs(parameters[Width..]));
        for (var j = 1; j < Width; j++)
        {
            parameters[j] /= spreads[j];
            parameters[0] -= parameters[j] * centres[j];
        }
    }

    public double[] CoordinatesOf(ReadOnlySpan<double> parameters)
    {
        var all = parameters.ToArray();
        all[0] += Shift(ShapeValues.FromLogs(parameters[Width..]));
        for (var j = 1; j < Width; j++)
        {
            all[0] += all[j] * centres[j];
            all[j] *= spreads[j];
        }

        return Contract(all);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PullBack(
        ReadOnlySpan<double> coordinates,
        ReadOnlySpan<double> parameterGradient,
        Span<double> gradient
    )
    {
        var (inScale, shift) = (parameterGradient[0], default(Partials));
        if (inScale != 0 && Anchor is { } anchor)
        {
            Span<double> all = stackalloc double[Model.Size];
            Expand(coordinates, all);
            shift = Model.Family.Kernel.LogTimePartials(anchor, ShapeValues.FromLogs(all[Width..]));
        }

        for (var k = 0; k < gradient.Length; k++)
        {
            var j = Model.Free[k];
            gradient[k] =
                j == 0 ? inScale
                : j < Width ? (parameterGradient[j] - inScale * centres[j]) / spreads[j]
                : parameterGradient[j] - inScale * (j == Width ? shift.A : shift.B);
        }
    }

    private void Standardise(int column, StressLevel[]? weights, bool centre)
    {
        double total = 0,
            mean = 0,
            squares = 0;
        for (var i = 0; i < Count; i++)
        {
            var weight = weights?[i].AllFailures ?? 1;
            (total, mean) = (total + weight, mean + weight * (rows[i * Width + column] - rows[column]));
        }

        centres[column] = centre && Count > 0 ? rows[column] + mean / total : 0;
        for (var i = 0; i < Count; i++)
        {
            var deviation = rows[i * Width + column] -= centres[column];
            squares += deviation * deviation / Count;
        }

        spreads[column] = squares > 0 ? Math.Sqrt(squares) : 1;
        for (var i = 0; i < Count; i++)
        {
            rows[i * Width + column] /= spreads[column];
        }
    }
}
