namespace Overstress;

/// <summary>
/// Draws from a proposal, weighted to stand for the posterior: weight ∝ posterior / sampling density.
/// </summary>
internal sealed class ImportanceSample
{
    /// <summary>
    /// The share of draws from the proposal's wide copy. It is more than a chain's, to find the tails.
    /// </summary>
    private const double WideShare = 0.35;

    /// <summary>Each try at tempering multiplies the power of the weights by this.</summary>
    private const double TemperingFactor = 0.7;

    /// <summary>At this power the weights are as flat as they can be.</summary>
    private const double LeastPower = 1e-9;

    private readonly PointBatch points;
    private readonly double[] logWeights;

    /// <summary>Each draw's part in the variance of the weights that the proposal would give a chain.</summary>
    private readonly double[] varianceTerms;

    private ImportanceSample(int count, PosteriorDensity target)
    {
        points = new PointBatch(target, count);
        logWeights = new double[count];
        varianceTerms = new double[count];
        Weights = new double[count];
    }

    public int Count => Weights.Length;

    /// <summary>The weights, which sum to 1.</summary>
    public double[] Weights { get; }

    /// <summary>The independent draws that the sample is worth: 1 / Σ weight².</summary>
    public double EffectiveSize { get; private set; }

    /// <summary>
    /// The effective draws for each draw, were they made as a chain makes them. NaN if every draw was impossible.
    /// </summary>
    public double Efficiency => 1 / (Count * varianceTerms.Sum());

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ImportanceSample Draw(MixtureProposal proposal, PosteriorDensity target, int count, Variates random)
    {
        var sample = new ImportanceSample(count, target);
        for (var i = 0; i < count; i++)
        {
            proposal.Draw(random, sample.Point(i), WideShare);
        }

        sample.points.Evaluate(first: 0, count, proposal);
        for (var i = 0; i < count; i++)
        {
            var (own, wide) = sample.points.Densities(i);
            var samplingDensity = double.Lerp(own, wide, WideShare);
            var chainDensity = double.Lerp(own, wide, MixtureProposal.WideShare);
            sample.logWeights[i] = sample.points.LogPosterior(i).Total - Math.Log(samplingDensity);
            sample.varianceTerms[i] = samplingDensity / chainDensity;
        }

        // term = (sampling density / chain's density) · weight².
        sample.SetWeights(power: 1);
        for (var i = 0; i < count; i++)
        {
            sample.varianceTerms[i] *= sample.Weights[i] * sample.Weights[i];
        }

        return sample;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Point(int draw) => points.Point(draw);

    /// <summary>The draw at which the proposal is thinnest beside the posterior.</summary>
    public double[] WorstCoveredPoint()
    {
        var worst = Array.IndexOf(varianceTerms, varianceTerms.Max());
        return Point(worst).ToArray();
    }

    /// <summary>
    /// Flattens the weights, by raising them to a power below 1, until they are worth this many draws.
    /// </summary>
    public void Temper(double leastEffectiveSize)
    {
        var power = TemperingFactor;
        while (EffectiveSize < leastEffectiveSize && power > LeastPower)
        {
            SetWeights(power);
            power *= TemperingFactor;
        }
    }

    private void SetWeights(double power)
    {
        var weights = Weights;
        var largest = logWeights.Max();
        var sum = 0.0;
        for (var i = 0; i < weights.Length; i++)
        {
            weights[i] = Math.Exp(power * (logWeights[i] - largest));
            sum += weights[i];
        }

        var sumOfSquares = 0.0;
        for (var i = 0; i < weights.Length; i++)
        {
            weights[i] /= sum;
            sumOfSquares += weights[i] * weights[i];
        }

        EffectiveSize = 1 / sumOfSquares;
    }
}
