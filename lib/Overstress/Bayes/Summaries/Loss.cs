namespace Overstress;

/// <summary>
/// What an error of estimation costs. Each loss is least at g⁻¹(E g(θ)), for a function g of its own.
/// </summary>
public sealed class Loss
{
    private readonly string name;
    private readonly Kind kind;

    /// <summary>The c of the LINEX and entropy losses.</summary>
    private readonly double asymmetry;

    private Loss(string name, Kind kind, double asymmetry)
    {
        this.name = name;
        this.kind = kind;
        this.asymmetry = asymmetry;
    }

    private enum Kind
    {
        /// <summary>g(θ) = θ.</summary>
        SquaredError,

        /// <summary>g(θ) = exp(−c θ).</summary>
        Linex,

        /// <summary>g(θ) = exp(−c log θ).</summary>
        Entropy,
    }

    /// <summary>Least at the mean.</summary>
    public static Loss SquaredError { get; } = new("squared-error", Kind.SquaredError, asymmetry: 0);

    /// <summary>Least at −log E exp(−cθ) / c. A positive c makes overestimates cost more.</summary>
    public static Loss Linex(double c)
    {
        CheckAsymmetry(c);
        return new Loss(Invariant($"LINEX (c = {c})"), Kind.Linex, c);
    }

    /// <summary>The general entropy loss of a positive quantity, least at (E θ^−c)^(−1/c).</summary>
    public static Loss Entropy(double c)
    {
        CheckAsymmetry(c);
        return new Loss(Invariant($"entropy (c = {c})"), Kind.Entropy, c);
    }

    /// <inheritdoc/>
    public override string ToString() => name;

    /// <summary>
    /// The terms to be averaged: g(θ) / exp(logScale) for each value θ. Unless a scale is given it is the largest g, so
    /// that none overflows.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal (double[] Terms, double LogScale) Terms(Quantity quantity, double[] values, double? logScale = null)
    {
        if (kind == Kind.SquaredError)
        {
            return (values, LogScale: 0);
        }

        var isEntropy = kind == Kind.Entropy;
        if (isEntropy && values.Min() < 0)
        {
            throw new InvalidInputException(
                $"The entropy loss needs a positive quantity, but {quantity} can be negative. "
                    + "Use the squared-error or the LINEX loss."
            );
        }

        // The array holds log g until it is exponentiated in place.
        var terms = GC.AllocateUninitializedArray<double>(values.Length);
        var largest = double.NegativeInfinity;
        for (var i = 0; i < terms.Length; i++)
        {
            var argument = isEntropy ? Math.Log(values[i]) : values[i];
            terms[i] = -asymmetry * argument;
            if (terms[i] > largest)
            {
                largest = terms[i];
            }
        }

        var chosenLogScale = logScale ?? largest;
        LaneMath.Exp(terms, -chosenLogScale);
        return (terms, chosenLogScale);
    }

    /// <summary>The Bayes estimate from some draws, for a caller that has no use for the terms.</summary>
    internal double EstimateOf(Quantity quantity, double[] values)
    {
        if (kind == Kind.Linex)
        {
            var (sum, largest) = LaneMath.SumOfExps(values, factor: -asymmetry);
            return EstimateFrom(sum / values.Length, logScale: largest);
        }

        var (terms, logScale) = Terms(quantity, values);
        return EstimateFrom(Vectors.Sum(terms) / terms.Length, logScale);
    }

    /// <summary>The Bayes estimate, g⁻¹(E g), from the mean of the <see cref="Terms"/> and their scale.</summary>
    internal double EstimateFrom(double meanTerm, double logScale)
    {
        if (kind == Kind.SquaredError)
        {
            return meanTerm;
        }

        var logExpectation = Math.Log(meanTerm) + logScale;
        var argument = -logExpectation / asymmetry;
        return kind == Kind.Entropy ? Math.Exp(argument) : argument;
    }

    private static void CheckAsymmetry(double c)
    {
        if (c == 0 || !double.IsFinite(c))
        {
            throw new InvalidInputException(
                Invariant($"The loss cannot have c = {c}. Give a finite value other than 0.")
            );
        }
    }
}
