using MathNet.Numerics.Distributions;

namespace Overstress.Notebooks;

/// <summary>A printed value beside ours. Make one with <see cref="Printed.Against(double)"/>.</summary>
public sealed class Comparison
{
    /// <summary>The chance that a correct simulation table has any cell outside its tolerance.</summary>
    private const double FalseAlarmRate = 0.01;

    /// <summary>A value exactly halfway may be rounded either way, and its binary form may fall just outside.</summary>
    private const double HalfwayAllowance = 1 + 1e-9;

    /// <summary>The values that ours could take, given the rounding of its inputs.</summary>
    private readonly Interval range;

    /// <summary>Our Monte Carlo standard error; null where our value is exact.</summary>
    private readonly double? error;

    /// <summary>For a share, the error that ours would have at the chance that both studies give together.</summary>
    private readonly double? pooledError;

    /// <summary>Our replications divided by the paper's.</summary>
    private readonly double replicationRatio;

    internal Comparison(
        Printed printed,
        double computed,
        Interval range,
        double? error = null,
        double replicationRatio = 0,
        string label = "",
        double? pooledError = null
    )
    {
        Printed = printed;
        Computed = computed;
        Label = label;
        this.range = range;
        this.error = error;
        this.pooledError = pooledError;
        this.replicationRatio = replicationRatio;
    }

    /// <summary>The paper's value.</summary>
    public Printed Printed { get; }

    /// <summary>Our value, or NaN where we have none, which agrees with nothing.</summary>
    public double Computed { get; }

    /// <summary>
    /// Of the values that the rounding of a formula's inputs allows, the nearest to the printed one; otherwise ours.
    /// </summary>
    public double Nearest => Math.Max(range.Lower, Math.Min(range.Upper, Printed.Value));

    internal string Label { get; }

    internal bool IsSimulated => error is not null;

    /// <summary>Our value as it is shown: with its error, if it has one.</summary>
    internal object Ours => error is null ? Computed : new Simulated(Computed, error.Value);

    /// <summary>
    /// The same comparison, with a name for a verdict to quote after "The clearest difference is in".
    /// </summary>
    public Comparison Named(string label) => new(Printed, Computed, range, error, replicationRatio, label, pooledError);

    /// <summary>
    /// Whether the two differ by no more than the printed rounding plus z standard errors of their difference.
    /// z is the Bonferroni bound that gives a correct table a 1% chance of any disagreement.
    /// </summary>
    /// <param name="among">How many simulated values are being compared together.</param>
    public bool Agrees(int among = 1) => DistanceInTolerances(among) <= 1;

    /// <inheritdoc/>
    public override string ToString() => Sentence.Text($"printed {Printed}, computed {Ours:±}");

    /// <summary>Those outside their tolerance, the farthest first; those with no value of ours come last.</summary>
    internal static Comparison[] Disagreeing(IEnumerable<Comparison> comparisons)
    {
        var printed = comparisons.Where(comparison => !comparison.Printed.IsMissing).ToArray();
        var among = Math.Max(1, printed.Count(comparison => comparison.IsSimulated));
        return printed
            .Where(comparison => !comparison.Agrees(among))
            .OrderByDescending(comparison => comparison.DistanceInTolerances(among))
            .ToArray();
    }

    /// <summary>|ours − printed| / (rounding + allowance for Monte Carlo error).</summary>
    private double DistanceInTolerances(int among)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(among);
        var allowance = MonteCarloAllowance(among);
        if (!double.IsFinite(allowance))
        {
            return double.NaN;
        }

        var distance = Math.Abs(Nearest - Printed.Value);
        var tolerance = (Printed.Rounding * HalfwayAllowance) + allowance;
        return distance / tolerance;
    }

    /// <summary>z × error × √(1 + replication ratio), since the variances of the two studies add.</summary>
    private double MonteCarloAllowance(int among)
    {
        if (error is null)
        {
            return 0;
        }

        var tailProbability = FalseAlarmRate / (2.0 * among);
        var z = -Normal.InvCDF(mean: 0, stddev: 1, tailProbability);
        return z * (pooledError ?? error.Value) * Math.Sqrt(1 + replicationRatio);
    }
}
