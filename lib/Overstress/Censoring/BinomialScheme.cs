using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>Progressive Type-II censoring whose removals are drawn as the test runs.</summary>
internal sealed class BinomialScheme : Scheme
{
    private RiskSet? riskSet;

    public BinomialScheme(int units, int failures, double probability)
    {
        CheckCounts(units, failures);
        (Units, Failures) = (units, failures);
        Probability = probability is >= 0 and <= 1
            ? probability
            : throw new InvalidInputException(
                Invariant(
                    $"The removal probability is {probability}, for n − m = {units} − {failures} = {units - failures} removals. Give a value from 0 to 1."
                )
            );
    }

    public override int Units { get; }

    public int Failures { get; }

    public double Probability { get; }

    public override string ToString() =>
        Invariant($"n = {Units}, m = {Failures}, binomial removals with p = {Probability}");

    // A state is the failures so far and the removals so far.
    internal override RiskSet RiskSet(LifeDistribution life)
    {
        var (spare, width) = (Units - Failures, Units - Failures + 1);
        return riskSet ??= new StagedRiskSet(
            [.. Enumerable.Range(0, Failures * width).Select(state => Units - state / width - state % width)],
            Next
        );

        (int, double)[] Next(int state) =>
            state / width == Failures - 1
                ? []
                :
                [
                    .. Enumerable
                        .Range(0, width - state % width)
                        .Select(removed =>
                            (state + width + removed, Binomial.PMF(Probability, spare - state % width, removed))
                        ),
                ];
    }

    internal override (StressLevel Level, Scheme Followed) Simulate(
        LifeDistribution life,
        Stress stress,
        SeededRandom random
    )
    {
        var (removals, left) = (new int[Failures], Units - Failures);
        for (var i = 0; i < Failures - 1; i++)
        {
            removals[i] = Binomial.Sample(random, Probability, left);
            left -= removals[i];
        }

        removals[^1] = left;
        return new ProgressiveScheme(Units, removals, 1).Simulate(life, stress, random);
    }
}
