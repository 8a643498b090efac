namespace Overstress.Notebooks;

public sealed partial class Printed
{
    /// <summary>How often the search for a formula's extreme goes through all of its inputs.</summary>
    private const int Sweeps = 3;

    /// <summary>How many values of an input are tried on each side of the printed one.</summary>
    private const int StepsEachWay = 10;

    /// <summary>The same digits read as cut off, not rounded: 1.80 then stands for 1.800 to 1.810.</summary>
    public Printed CutOff() => new(Text, Text.StartsWith('-') ? Value - Rounding : Value + Rounding, Rounding);

    /// <summary>Compares with an exact value of ours. The tolerance is the rounding of the printed digits.</summary>
    public Comparison Against(double computed) => new(this, computed, new Interval(computed, computed));

    /// <summary>Compares with a simulated value of ours, allowing for the Monte Carlo error of both studies.</summary>
    /// <param name="computed">Our figure and its error.</param>
    /// <param name="replicationRatio">
    /// Our replications divided by the paper's. The paper's variance is ours times this.
    /// </param>
    public Comparison Against(Simulated computed, double replicationRatio = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(replicationRatio);
        var range = new Interval(computed.Value, computed.Value);
        return new Comparison(this, computed.Value, range, computed.Error, replicationRatio);
    }

    /// <summary>
    /// Compares with a simulated share, such as a coverage. If the two agree they estimate one chance, so their errors
    /// come from both studies pooled: a share of exactly 1 has a tolerance too.
    /// </summary>
    /// <param name="share">Ours, between 0 and 1 as the printed one is.</param>
    /// <param name="replications">How many trials ours rests on.</param>
    /// <param name="printedReplications">How many the paper's does.</param>
    public Comparison AgainstShare(Simulated share, int replications, int printedReplications)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(replications);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(printedReplications);
        var ratio = (double)replications / printedReplications;
        var pooled = ((share.Value * ratio) + Value) / (ratio + 1);
        var pooledError = Math.Sqrt(pooled * (1 - pooled) / replications);
        var range = new Interval(share.Value, share.Value);
        return new Comparison(this, share.Value, range, share.Error, ratio, pooledError: pooledError);
    }

    /// <summary>
    /// Compares with a smooth formula of other printed values, allowing for their rounding too: the printed value may
    /// lie anywhere in the range that the formula takes over the numbers that round to the inputs.
    /// </summary>
    public Comparison Against(Func<double[], double> formula, params Printed[] inputs)
    {
        var computed = formula(ValuesOf(inputs));
        var least = LeastWithinRounding(formula, inputs);
        var greatest = -LeastWithinRounding(values => -formula(values), inputs);
        return new Comparison(this, computed, new Interval(least, greatest));
    }

    private static double[] ValuesOf(Printed[] inputs) => Array.ConvertAll(inputs, input => input.Value);

    /// <summary>
    /// Searches a grid, one input at a time. The corners alone would miss the least value where an input is an
    /// estimate, at which the formula is often stationary.
    /// </summary>
    private static double LeastWithinRounding(Func<double[], double> formula, Printed[] inputs)
    {
        var best = ValuesOf(inputs);
        var least = formula(best);
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (var (i, input) in inputs.Index())
            {
                for (var step = -StepsEachWay; step <= StepsEachWay; step++)
                {
                    double[] trial = [.. best];
                    trial[i] = input.Value + (input.Rounding * step / StepsEachWay);
                    var value = formula(trial);
                    if (value < least)
                    {
                        best = trial;
                        least = value;
                    }
                }
            }
        }

        return least;
    }
}
