using MathNet.Numerics.Distributions;

namespace Overstress.Notebooks;

/// <summary>A printed value beside ours. Make one with <see cref="Printed.Against(double)"/>.</summary>
public sealed class Comparison
{
    /// <summary>The chance that a correct simulation table has any cell outside its tolerance.</summary>
    private const double FalseAlarmRate = 0.01;

    private readonly (double Low, double High) range;
    private readonly double? error;
    private readonly double replicationRatio;

    internal Comparison(
        Printed printed,
        double computed,
        (double, double) range,
        double? error = null,
        double replicationRatio = 0,
        string label = ""
    ) =>
        (Printed, Computed, this.range, this.error, this.replicationRatio, Label) = (
            printed,
            computed,
            range,
            error,
            replicationRatio,
            label
        );

    /// <summary>The paper's value.</summary>
    public Printed Printed { get; }

    /// <summary>Our value, or NaN where we have none, which agrees with nothing.</summary>
    public double Computed { get; }

    /// <summary>Of the values that the rounding of a formula's inputs allows, the nearest to the printed one; otherwise ours.</summary>
    public double Nearest => Math.Max(range.Low, Math.Min(range.High, Printed.Value));

    internal string Label { get; }

    internal bool IsSimulated => error is not null;

    internal object Ours => error is { } known ? new Simulated(Computed, known) : Computed;

    /// <summary>The same comparison, with a name for a verdict to quote after "The clearest difference is in".</summary>
    public Comparison Named(string label) => new(Printed, Computed, range, error, replicationRatio, label);

    /// <summary>
    /// Whether the two differ by no more than the printed rounding plus z standard errors of their difference.
    /// z is the Bonferroni bound that gives a correct table a 1% chance of any disagreement.
    /// </summary>
    /// <param name="among">How many simulated values are being compared together.</param>
    public bool Agrees(int among = 1) => Gap(among) <= 1;

    /// <inheritdoc/>
    public override string ToString() => Sentence.Of($"printed {Printed}, computed {Ours}").ToString();

    /// <summary>Those outside their tolerance, the farthest first; those with no value of ours come last.</summary>
    internal static Comparison[] Disagreeing(IEnumerable<Comparison> comparisons)
    {
        var printed = comparisons.Where(comparison => !comparison.Printed.IsMissing).ToArray();
        var among = Math.Max(1, printed.Count(comparison => comparison.IsSimulated));
        return
        [
            .. printed
                .Where(comparison => !comparison.Agrees(among))
                .OrderByDescending(comparison => comparison.Gap(among)),
        ];
    }

    /// <summary>The distance between the two, in tolerances.</summary>
    private double Gap(int among)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(among);
        var noise = error is { } known
            ? -Normal.InvCDF(0, 1, FalseAlarmRate / (2.0 * among)) * known * Math.Sqrt(1 + replicationRatio)
            : 0;
        var distance = Math.Abs(Nearest - Printed.Value);

        // A value exactly halfway may be rounded either way, and its binary form may fall just outside.
        return double.IsFinite(noise) ? distance / ((Printed.Rounding * (1 + 1e-9)) + noise) : double.NaN;
    }
}
