namespace Overstress;

/// <summary>
/// The regression of log life on stress in one test: log scale = offset + row · coefficients. There is a row for each
/// stress level, or under steps for each step. The first column is the intercept, and the others are centred and
/// scaled, which removes the long ridge between the scale at use stress and the slopes.
/// </summary>
internal sealed class DesignMatrix
{
    private readonly double[] entries;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DesignMatrix(LifeModel model, StressLevel[] levels)
    {
        var acceleration = model.Acceleration;
        var steps = acceleration.Steps;
        Rows = steps is null ? levels.Length : steps.Stresses.Count;
        Columns = model.CoefficientCount;
        entries = new double[Rows * Columns];
        Offsets = new double[Rows];
        Centres = new double[Columns];
        Divisors = new double[Columns];
        for (var i = 0; i < Rows; i++)
        {
            var stress = steps is null ? levels[i].Stress : steps.Stresses[i];
            entries[i * Columns] = 1;
            Offsets[i] = acceleration.Row(stress, entries.AsSpan(i * Columns + 1, Columns - 1));
        }

        // Centring moves the intercept, so that must be free, and act on time as the other coefficients do.
        var mayCentre = model.ParameterAt(0).FixedAt is null && !acceleration.ScalesHazard && Rows > 0;
        var weighByFailures = steps is null && Array.Exists(levels, level => level.AllFailures > 0);
        for (var column = 1; column < Columns; column++)
        {
            if (mayCentre)
            {
                Centres[column] = Mean(column, weighByFailures ? levels : null);
            }

            Standardise(column);
        }
    }

    public int Rows { get; }

    /// <summary>The number of coefficients: the parameters that are not shapes.</summary>
    public int Columns { get; }

    /// <summary>The part of each row's log scale that has no coefficient, such as Eyring's −log T.</summary>
    public double[] Offsets { get; }

    /// <summary>What was subtracted from each column.</summary>
    public double[] Centres { get; }

    /// <summary>What each column was then divided by.</summary>
    public double[] Divisors { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Row(int index) => entries.AsSpan(index * Columns, Columns);

    /// <summary>Several rows, one after another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> RowsFrom(int first, int count) => entries.AsSpan(first * Columns, count * Columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogScale(int row, ReadOnlySpan<double> coefficients) =>
        Offsets[row] + Vectors.Dot(Row(row), coefficients);

    /// <summary>The mean of a column, weighted by the failures of the levels if they are given.</summary>
    private double Mean(int column, StressLevel[]? levels)
    {
        // Measured from the first row, so that equal stresses give exactly their own value.
        var first = entries[column];
        var totalWeight = 0.0;
        var sum = 0.0;
        for (var i = 0; i < Rows; i++)
        {
            var weight = levels is null ? 1 : levels[i].AllFailures;
            totalWeight += weight;
            sum += weight * (entries[i * Columns + column] - first);
        }

        return first + sum / totalWeight;
    }

    private void Standardise(int column)
    {
        var meanSquare = 0.0;
        for (var i = 0; i < Rows; i++)
        {
            var deviation = entries[i * Columns + column] - Centres[column];
            meanSquare += deviation * deviation / Rows;
        }

        Divisors[column] = meanSquare > 0 ? Math.Sqrt(meanSquare) : 1;
        for (var i = 0; i < Rows; i++)
        {
            entries[i * Columns + column] = (entries[i * Columns + column] - Centres[column]) / Divisors[column];
        }
    }
}
