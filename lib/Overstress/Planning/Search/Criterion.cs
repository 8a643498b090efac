namespace Overstress;

/// <summary>
/// What a search makes least: the sum, or the greatest, of weight × variance over some scenarios. A scenario is one set
/// of planning values. A plan's information is held as one packed matrix for each scenario, end to end.
/// </summary>
internal sealed class Criterion
{
    /// <summary>
    /// A Cholesky pivot below this share of its diagonal entry counts as 0. It is stricter than that of the final
    /// figures, so that a search cannot end on a plan which they would call singular.
    /// </summary>
    private const double LeastRelativePivot = 2e-9;

    private readonly double[] weights;

    /// <summary>For each scenario, c: the gradient of the log target.</summary>
    private readonly double[][] gradients;
    private readonly int dimension;
    private readonly int entries;

    public Criterion(Quantity target, IReadOnlyList<(ModelPoint Values, double Weight)> scenarios, bool takesGreatest)
    {
        Scenarios = [.. scenarios.Select(scenario => scenario.Values)];
        TakesGreatest = takesGreatest;
        weights = [.. scenarios.Select(scenario => scenario.Weight)];
        gradients = Array.ConvertAll(Scenarios, values => GradientOfLog(target, values));
        dimension = Scenarios[0].Model.Dimension;
        entries = HazardScores.Entries(Scenarios[0].Model);
    }

    public ModelPoint[] Scenarios { get; }

    public bool TakesGreatest { get; }

    /// <summary>The length of a plan's information.</summary>
    public int Length => Scenarios.Length * entries;

    /// <summary>The work of one <see cref="Value"/>, as <see cref="Effort"/> counts it.</summary>
    public double Work => 20 * Length;

    /// <summary>The variance at one set of values.</summary>
    public static Criterion At(Quantity target, ModelPoint values) => new(target, [(values, 1)], takesGreatest: false);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Value(ReadOnlySpan<double> information)
    {
        Span<double> direction = stackalloc double[dimension];
        var value = 0.0;
        for (var scenario = 0; scenario < weights.Length; scenario++)
        {
            var term = weights[scenario] * Variance(information, scenario, direction);
            value = TakesGreatest ? Math.Max(value, term) : value + term;
        }

        return value;
    }

    /// <summary>
    /// Coefficients a such that every plan's value is at least F² / (a · its information), where F is the value of
    /// this one. With h = I⁻¹c at this plan, any other has V ≥ (h · c)² / hᵀIh, by the Cauchy-Schwarz inequality.
    /// </summary>
    public double[] Tangent(ReadOnlySpan<double> information)
    {
        var value = Value(information);
        var coefficients = new double[Length];
        Span<double> direction = stackalloc double[dimension];
        for (var scenario = 0; scenario < weights.Length; scenario++)
        {
            var term = weights[scenario] * Variance(information, scenario, direction);
            if (TakesGreatest && term < value)
            {
                continue;
            }

            var entry = scenario * entries;
            for (var i = 0; i < dimension; i++)
            {
                for (var j = 0; j <= i; j++)
                {
                    var timesInMatrix = i == j ? 1 : 2;
                    coefficients[entry++] = timesInMatrix * weights[scenario] * direction[i] * direction[j];
                }
            }

            if (TakesGreatest)
            {
                break;
            }
        }

        return coefficients;
    }

    private static double[] GradientOfLog(Quantity target, ModelPoint values)
    {
        // The function gives the target unconstrained, so the chain rule has one more factor.
        var function = target.For(values.Model);
        var outerSlope = Math.Exp(target.Range.LogSlope(function.At(values.Unconstrained))) / values[target];
        return Array.ConvertAll(values.Model.Free, j => outerSlope * function.Slope(values.Unconstrained, j));
    }

    /// <summary>V = cᵀI⁻¹c, which is infinite if I is singular. The direction receives I⁻¹c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Variance(ReadOnlySpan<double> information, int scenario, Span<double> direction)
    {
        Span<double> matrix = stackalloc double[dimension * dimension];
        var entry = scenario * entries;
        for (var i = 0; i < dimension; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                matrix[i * dimension + j] = information[entry++];
            }
        }

        if (!Cholesky.Factor(matrix, dimension, LeastRelativePivot))
        {
            return double.PositiveInfinity;
        }

        gradients[scenario].CopyTo(direction);
        Cholesky.Solve(matrix, direction);
        var variance = Vectors.Dot(gradients[scenario], direction);
        return double.IsNaN(variance) ? double.PositiveInfinity : variance;
    }
}
